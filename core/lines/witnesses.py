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
    distance = np.empty(len(steps))
    line = Proximity([path], scale)
    for batch in progress.batches(len(steps)):
        distance[batch] = line.distance(steps.start[batch], _LEFT * scale)
    step = np.flatnonzero(np.isfinite(distance))
    close = distance[step] <= _CLOSE * scale
    animal = steps.animal[step]
    stay = np.cumsum((np.diff(step, prepend=-2) > 1) | (np.diff(animal, prepend=-1) != 0))
    return len(np.unique(animal[close])), len(np.unique(stay[close]))
