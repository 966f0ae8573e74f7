"""How often the same trials would seem to change, were their blocks of time in another order.

A real barrier is crossed in bursts: a gate is left open, or one animal finds a way for a week. With
few crossings the model cannot learn how bursty they are, but shuffled blocks keep every burst.
"""

from __future__ import annotations

import numpy as np
from scipy.special import xlogy

from ...statistics.nulls import upper_tail
from ..regression import Model, Trials

# Blocks are as long as they can be while this many hold trials, and hold whole spells at least.
_BLOCKS = 30
_SHUFFLES = 999
_MOST_DATES = 20


def shuffled_p_value(trials: Trials, unchanged: Model, dates: np.ndarray | None = None) -> float:
    """The chance of as large a change at the `dates` of the trials' lines, or at any date.

    `unchanged` is the model of the trials with no change in it.
    """
    known = np.zeros(0) if dates is None else np.unique(dates)
    known = known[:: len(known) // _MOST_DATES + 1]
    block, starts = _blocks(trials, known)
    date = 0 * block if dates is None else np.searchsorted(known, dates, "right") - 1
    size = len(starts), max(len(known), 1)
    seen, due = (
        np.bincount(block * size[1] + date, trials.share * values, size[0] * size[1]).reshape(size)
        for values in (trials.crossed, unchanged.fit.chance)
    )
    due = due * seen.sum() / due.sum()
    # Unlike numpy's newer generators, this one promises the same numbers in every version.
    order = np.random.RandomState(0).random_sample((_SHUFFLES + 1, size[0])).argsort(axis=1)
    order[0] = np.arange(size[0])
    if dates is None:
        seen_before, due_before = (np.cumsum(t[order, 0], axis=1) for t in (seen, due))
    else:
        before = starts[:, None] < known
        seen_before, due_before = (
            np.sum(t[order] * before, axis=(1, 2))[:, None] for t in (seen, due)
        )
    gain = _gain(seen_before, due_before) + _gain(seen.sum() - seen_before, due.sum() - due_before)
    return float(upper_tail(gain.max(axis=1, keepdims=True).round(9))[0, 0])


def _blocks(trials: Trials, dates: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Each trial's block, and the time of the first trial of each block. None spans a date."""
    spell = trials.clusters.spell - trials.clusters.spell.min()
    length = max((spell.max() + 1) / _BLOCKS, 1)
    while length > 1 and len(np.unique(spell // length)) < _BLOCKS:
        length = max(0.8 * length, 1)
    passed = np.searchsorted(dates, trials.time, "right")
    block = np.unique(spell // length * (len(dates) + 1) + passed, return_inverse=True)[1]
    starts = np.full(block.max() + 1, np.inf)
    np.minimum.at(starts, block, trials.time)
    return block, starts


def _gain(seen: np.ndarray, due: np.ndarray) -> np.ndarray:
    seen = np.maximum(seen, 0)
    return 2 * (xlogy(seen, seen / np.maximum(due, 1e-9)) - seen + due)
