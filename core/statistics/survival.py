"""Typical waiting times, where some waits were not seen to their end."""

from __future__ import annotations

import numpy as np


def median_waits(group: np.ndarray, time: np.ndarray, ended: np.ndarray, groups: int) -> np.ndarray:
    """Kaplan and Meier's median for each group; NaN where more than half may still be waiting.

    A wait that has not `ended` is known only to be longer than its `time`.

    >>> ended = np.array([True, False, True, True, False])
    >>> median_waits(np.zeros(5, int), np.array([1.0, 2, 3, 4, 5]), ended, 2).tolist()
    [4.0, nan]
    """
    order = np.lexsort((~ended, time, group))
    group, time, ended = group[order], time[order], ended[order]
    waiting = np.searchsorted(group, group, "right") - np.arange(len(group))
    loss = np.log(np.maximum(1 - ended / waiting, 0.25))
    total = np.cumsum(loss)
    left = total - (total - loss)[np.searchsorted(group, group)]
    past_half = np.flatnonzero(left <= np.log(0.5) + 1e-7)
    reached, first = np.unique(group[past_half], return_index=True)
    medians = np.full(groups, np.nan)
    medians[reached] = time[past_half[first]]
    return medians
