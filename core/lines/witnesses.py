"""Counts the animals, and their separate visits, that a line rests on."""

from __future__ import annotations

import numpy as np

from ..geometry.proximity import Proximity
from ..progress import Progress
from ..steps import Steps

# In step scales: a visit has a fix within the first, and ends with one beyond the second.
_CLOSE, _LEFT = 1.0, 3.0


def witnesses(steps: Steps, path: np.ndarray, scale: float, progress: Progress) -> tuple[int, int]:
    """The number of animals that came up to a line, and the number of times that they did."""
    line, reach = Proximity([path], scale), _LEFT * scale
    low, high = path.min(axis=0) - reach, path.max(axis=0) + reach
    found = [np.empty((2, 0), int)]
    for batch in progress.batches(len(steps)):
        x, y = steps.start[batch].T
        boxed = np.flatnonzero((x > low[0]) & (x < high[0]) & (y > low[1]) & (y < high[1]))
        distance = line.distance(steps.start[batch].take(boxed, axis=0), reach)
        found.append(
            np.array([boxed + batch.start, distance <= _CLOSE * scale])[:, distance <= reach]
        )
    step, close = np.hstack(found)
    animal = steps.animal[step]
    stay = np.cumsum((np.diff(step, prepend=-2) > 1) | (np.diff(animal, prepend=-1) != 0))
    return len(np.unique(animal[close == 1])), len(np.unique(stay[close == 1]))
