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
    progress(0)
    reach, (x, y) = _LEFT * scale, steps.start.T
    low, high = path.min(axis=0) - reach, path.max(axis=0) + reach
    boxed = np.flatnonzero((x > low[0]) & (x < high[0]) & (y > low[1]) & (y < high[1]))
    line, distance = cKDTree(resample(path, scale / 4)), np.empty(len(boxed))
    for batch in progress.batches(len(boxed)):
        distance[batch] = line.query(steps.start[boxed[batch]], distance_upper_bound=reach)[0]
    step, close = boxed[distance <= reach], distance[distance <= reach] <= _CLOSE * scale
    animal = steps.animal[step]
    stay = np.cumsum((np.diff(step, prepend=-2) > 1) | (np.diff(animal, prepend=-1) != 0))
    return len(np.unique(animal[close])), len(np.unique(stay[close]))
