"""Counts the animals, and their separate visits, that a line rests on."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy.spatial import cKDTree

from ..geometry.cells import cell_keys, key_cells, key_order
from ..geometry.paths import resample
from ..progress import Progress
from ..steps import Steps

# In step scales: a visit has a fix within the first, and ends with one beyond the second.
_CLOSE, _LEFT = 1.0, 3.0


def witnesses(steps: Steps, scale: float, path: np.ndarray, progress: Progress) -> tuple[int, int]:
    """The number of animals that came up to a line, and the number of times that they did."""
    is_close, is_near = within(steps.start, path, scale, (_CLOSE * scale, _LEFT * scale), progress)
    step = np.flatnonzero(is_near)
    animal, close = steps.animal[step], is_close[step]
    stay = np.cumsum((np.diff(step, prepend=-2) > 1) | (np.diff(animal, prepend=-1) != 0))
    return len(np.unique(animal[close])), len(np.unique(stay[close]))


def animals_at(steps: Steps, scale: float, path: np.ndarray, progress: Progress) -> int:
    """The first count of `witnesses`, which needs far fewer of the fixes."""
    (is_close,) = within(steps.start, path, scale, (_CLOSE * scale,), progress)
    return len(np.unique(steps.animal[is_close]))


def within(
    xy: np.ndarray, path: np.ndarray, scale: float, reaches: Sequence[float], progress: Progress
) -> np.ndarray:
    """For each reach, which points lie within it of a line, marked every quarter of a `scale`.

    The points of one small cell share a search, unless a reach may fall between them.
    """
    cell, (x, y) = scale / 4, xy.T
    marks, slack = cKDTree(resample(path, cell)), 0.71 * cell
    farthest = max(reaches) + 2 * slack
    low, high = path.min(axis=0) - farthest, path.max(axis=0) + farthest
    boxed = np.flatnonzero((x > low[0]) & (x < high[0]) & (y > low[1]) & (y < high[1]))
    answer = np.zeros((len(reaches), len(xy)), bool)
    for batch in progress.batches(len(boxed)):
        places = xy.take(boxed[batch], axis=0)
        keys = cell_keys(np.floor(places / cell))
        order = key_order(keys)
        first = np.flatnonzero(np.diff(keys[order], prepend=keys[order[0]] - 1))
        centres = (key_cells(keys[order[first]]) + 0.5) * cell
        distance = marks.query(centres, distance_upper_bound=farthest)[0]
        distance = distance.repeat(np.diff(first, append=len(order)))
        unsure = np.any([np.abs(distance - reach) <= slack for reach in reaches], axis=0)
        distance[unsure] = marks.query(places.take(order[unsure], axis=0))[0]
        answer[:, boxed[batch][order]] = distance <= np.array(reaches)[:, None]
    return answer
