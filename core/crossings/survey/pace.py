"""Sorts steps by how fast animals move in their circumstances.

An animal that merely moves more would otherwise seem to find a barrier more open.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...steps import Steps

# The classes are this far apart in speed. Within one, the gait's mixture of scales does the rest.
_CLASS = np.log(1.25)
_BINS = 12
# A level starts with this many steps of usual speed, so that a rare one is not classed by chance.
_DOUBT = 10
_ROUNDS = 3


def in_bins(values: np.ndarray, bins: int = _BINS) -> np.ndarray:
    """Numbers as levels of about equal size, with a level of their own for the blanks."""
    known = np.isfinite(values)
    if not known.any():
        return np.zeros(len(values), int)
    edges = np.unique(np.quantile(values[known], np.linspace(0, 1, bins + 1)))
    # A value on an edge has its own level, for it may be a common one, such as no snow.
    level = np.searchsorted(edges, values, "left") + np.searchsorted(edges, values, "right")
    return np.where(known, level, 2 * len(edges) + 1)


def pace_classes(steps: Steps, factors: Sequence[np.ndarray]) -> np.ndarray:
    """For each step a class from 0, by the speed that the `factors` predict for it.

    Each factor gives every step a level. Their effects on the log of step length add up, and are
    measured within animals, since each animal has its own gaits anyway.
    """
    if not factors:
        return np.zeros(len(steps), int)
    speed = steps.lengths() / np.sqrt(steps.duration)
    rest = np.log(np.maximum(speed, speed.mean() / 1000))
    rest -= rest.mean()
    predicted = np.zeros(len(steps))
    for _ in range(_ROUNDS):
        rest -= _means(rest, steps.animal)
        for level in factors:
            effect = _means(rest, level)
            rest -= effect
            predicted += effect
    classes = np.round((predicted - np.median(predicted)) / _CLASS).astype(int)
    return classes - classes.min()


def _means(values: np.ndarray, level: np.ndarray) -> np.ndarray:
    return (np.bincount(level, values) / (np.bincount(level) + _DOUBT))[level]
