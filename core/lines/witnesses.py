"""Counts the animals, and their separate visits, that a line rests on."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..geometry.paths import resample
from ..progress import Progress
from ..steps import Steps

# In step scales: a visit has a fix within the first, and ends with one beyond the second.
_CLOSE, _LEFT = 1.0, 3.0


def witnesses(steps: Steps, path: np.ndarray, scale: float, progress: Progress) -> tuple[int, int]:
    """The number of animals that came up to a line, and the number of times that they did."""
    step, distance = _within(steps, path, scale, _LEFT, progress)
    animal, close = steps.animal[step], distance <= _CLOSE * scale
    stay = np.cumsum((np.diff(step, prepend=-2) > 1) | (np.diff(animal, prepend=-1) != 0))
    return len(np.unique(animal[close])), len(np.unique(stay[close]))


def animals_at(steps: Steps, path: np.ndarray, scale: float, progress: Progress) -> int:
    """The first count of `witnesses`, which needs far fewer of the fixes."""
    return len(np.unique(steps.animal[_within(steps, path, scale, _CLOSE, progress)[0]]))


def _within(
    steps: Steps, path: np.ndarray, scale: float, scales: float, progress: Progress
) -> tuple[np.ndarray, np.ndarray]:
    """The steps that start within so many step scales of a line, and their distances."""
    progress(0)
    reach, (x, y) = scales * scale, steps.start.T
    low, high = path.min(axis=0) - reach, path.max(axis=0) + reach
    boxed = np.flatnonzero((x > low[0]) & (x < high[0]) & (y > low[1]) & (y < high[1]))
    line, distance = cKDTree(resample(path, scale / 4)), np.empty(len(boxed))
    for batch in progress.batches(len(boxed)):
        starts = steps.start.take(boxed[batch], axis=0)
        distance[batch] = line.query(starts, distance_upper_bound=1.001 * reach)[0]
    return boxed[distance <= reach], distance[distance <= reach]
