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
# A line is taken in parts of this many step scales. A part rests on one animal when that made more
# than this share of the approaches to it.
_PART, _ALONE = 2.0, 0.8


def witnesses(steps: Steps, scale: float, path: np.ndarray, progress: Progress) -> tuple[int, int]:
    """The number of animals that a line rests on, and the number of times that any came up to it.

    Those are all the animals that came, unless most of its parts rest on one and the same.
    """
    is_close, is_near = within(steps.start, path, scale, (_CLOSE * scale, _LEFT * scale), progress)
    step = np.flatnonzero(is_near)
    animal, close = steps.animal[step], is_close[step]
    stay = np.cumsum((np.diff(step, prepend=-2) > 1) | (np.diff(animal, prepend=-1) != 0))
    return _animals_behind(steps, step[close], scale, path), len(np.unique(stay[close]))


def animals_at(steps: Steps, scale: float, path: np.ndarray, progress: Progress) -> int:
    """The first count of `witnesses`, which needs far fewer of the fixes."""
    (is_close,) = within(steps.start, path, scale, (_CLOSE * scale,), progress)
    return _animals_behind(steps, np.flatnonzero(is_close), scale, path)


def _animals_behind(steps: Steps, close: np.ndarray, scale: float, path: np.ndarray) -> int:
    animals, animal = np.unique(steps.animal[close], return_inverse=True)
    if len(animals) < 2:
        return len(animals)
    came = (np.diff(close, prepend=-2) > 1) | (np.diff(animal, prepend=-1) != 0)
    part = cKDTree(resample(path, _PART * scale)).query(steps.start[close[came]])[1]
    pairs, approaches = np.unique(part * len(animals) + animal[came], return_counts=True)
    alone = approaches > _ALONE * np.bincount(part)[pairs // len(animals)]
    most = np.bincount(pairs % len(animals), alone).max()
    return 1 if most > len(np.unique(part)) / 2 else len(animals)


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
