"""The one verdict on a line, whichever tool asks and however the lines are cut into rows."""

from __future__ import annotations

import numpy as np

from ..statistics.discoveries import adjusted
from .null.shortfall import Shortfall

BARRIER, POSSIBLE = "barrier", "possible barrier"
NO_EFFECT, UNKNOWN = "no measurable effect", "too little evidence"

# The share of open ground among the rows that are called barriers; for one row, the chance that
# open ground is called one.
LEVEL = 0.025
# The same for possible barriers.
LEANING = 0.1
# With fewer crossings to be expected not even a wall could show, so the row is not a test.
_TESTABLE = 3
# "No measurable effect" needs evidence that at least this share of expected crossings is made.
OPEN_SHARE = 0.5
# Reversed steps show a shortfall if surely less than this share is made.
_SLIGHT = 0.8


def verdicts(
    test: Shortfall,
    ratio_lo: np.ndarray,
    ratio_hi: np.ndarray,
    family: np.ndarray,
    at_work: np.ndarray | bool = False,
) -> tuple[np.ndarray, np.ndarray]:
    """Each row's `effect`, and its p-value adjusted for the number of rows.

    ratio_lo, ratio_hi  the limits of the crossings seen over those of reversed steps
    family              numbers the sets of rows, such as a season's, that speak for each other
    at_work             whether a larger whole that holds the row is known to be a barrier

    A row whose shortfall does not hold up among all the rows is a possible barrier, if it nearly
    does, or if barriers are known to be at work in its family.
    """
    short = test.seen < test.expected
    p_adjusted = adjusted(np.where(test.potential >= _TESTABLE, test.p_value, np.nan))
    barrier = short & (p_adjusted <= LEVEL)
    at_work = at_work | (np.bincount(family, barrier) > 0)[family]
    shown = short & ((test.p_value <= LEVEL) | (ratio_hi < _SLIGHT))
    likely = shown & (at_work | (p_adjusted <= LEANING))
    leaning = short & (test.p_value <= LEANING) & at_work
    effect = np.select(
        [barrier, likely, ratio_lo >= OPEN_SHARE, leaning],
        [BARRIER, POSSIBLE, NO_EFFECT, POSSIBLE],
        UNKNOWN,
    )
    return effect.astype(object), p_adjusted


def hinders(effect: np.ndarray) -> np.ndarray:
    """Whether each verdict is a barrier or a possible one: those get a rate."""
    return (effect == BARRIER) | (effect == POSSIBLE)
