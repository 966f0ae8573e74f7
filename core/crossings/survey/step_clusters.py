"""Animals that travel together, whose steps are not separate pieces of evidence."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ...geometry.links import linked_groups
from ...movement.frame import framed
from ...movement.herds import NEIGHBOURHOOD, independence
from ...progress import Progress
from ...steps import Steps

# A spell is this many fix intervals.
_SPELL = 12
# Herd mates are looked for among at most this many steps.
_SAMPLE = 200_000


class StepClusters(NamedTuple):
    """For each step: its animal, how many made it together, its herd, and its spell of time.

    An animal that mostly goes its own way is a herd of one.
    """

    animal: np.ndarray
    size: np.ndarray
    herd: np.ndarray
    spell: np.ndarray

    def take(self, keep: np.ndarray) -> StepClusters:
        return StepClusters(*(column[keep] for column in self))


def find_clusters(
    steps: Steps, index: np.ndarray, scale: float, progress: Progress
) -> StepClusters:
    """The clusters of the steps `index`, judged among those steps."""
    if not len(index):
        return StepClusters(*np.zeros((4, 0), int))
    distinct, entry = np.unique(index, return_inverse=True)
    steps = steps[distinct]
    size = 1 / independence(framed(steps), scale, progress)
    ticks = (steps.time - steps.time.min()) / np.median(steps.duration)
    herd = _herds(steps, ticks, size > 1.5, scale)
    return StepClusters(steps.animal, size, herd, (ticks // _SPELL).astype(int)).take(entry)


def _herds(steps: Steps, ticks: np.ndarray, together: np.ndarray, scale: float) -> np.ndarray:
    """Link each animal that mostly has company to those that were nearest it several times."""
    animal, count = steps.animal.astype(np.int64), int(steps.animal.max()) + 1
    sociable = np.bincount(animal, together) > np.bincount(animal) / 2
    some = np.flatnonzero(together & sociable[animal])
    some = some[ticks[some].astype(int) % (len(some) // _SAMPLE + 1) == 0]
    if len(some) < 2:
        return animal
    places = np.column_stack([steps.start[some] / (NEIGHBOURHOOD * scale), 1.5 * ticks[some]])
    nearest = cKDTree(places).query(places, 2, distance_upper_bound=1)[1]
    one, other = animal[some[nearest[nearest[:, 1] < len(some)]]].T
    pairs, times = np.unique(one * count + other, return_counts=True)
    first, second = np.divmod(pairs[times >= 3], count)
    return linked_groups(first, second, count)[animal]
