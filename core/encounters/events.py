"""Encounters as arrays, the form in which both sets of rules hand them on, and their classes."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

# BaBA's spellings. The constants after them are their positions.
CLASSES = (
    "Quick_Cross",
    "Bounce",
    "Average_Movement",
    "Back_n_forth",
    "Trace",
    "Trapped",
    "unknown",
)
QUICK_CROSS, BOUNCE, AVERAGE, BACK_N_FORTH, TRACE, TRAPPED, UNKNOWN = range(7)
ALTERED = [BOUNCE, BACK_N_FORTH, TRACE, TRAPPED]

# An outcome is a class or, from UNKNOWN on, the reason why there is none.
REASONS = (
    "end of track",
    "gap in track",
    "thin baseline",
    "too many crossings",
    "motionless",
    "too few fixes",
)
TRACK_END, GAP, THIN_BASELINE, MANY_CROSSINGS, MOTIONLESS, FEW_FIXES = range(UNKNOWN, UNKNOWN + 6)


class Events(NamedTuple):
    """One entry per encounter, in order of animal, then time.

    first, last     its own first and last fix; for a leap, the fix before it
    entry, exit     the first and last fix of the path on which it was judged
    start, end, xy  its times in UTC seconds, and its place
    leap            whether it is a crossing between two fixes, with no fix of its own
    path, along     the place on the barrier that it met
    straight        its straightness, and `mean` and `sd` that of its baseline; NaN for none
    """

    first: np.ndarray
    last: np.ndarray
    entry: np.ndarray
    exit: np.ndarray
    start: np.ndarray
    end: np.ndarray
    xy: np.ndarray
    leap: np.ndarray
    path: np.ndarray
    along: np.ndarray
    outcome: np.ndarray
    crossings: np.ndarray
    straight: np.ndarray
    mean: np.ndarray
    sd: np.ndarray

    @property
    def kind(self) -> np.ndarray:
        """The position of each class in `CLASSES`."""
        return np.minimum(self.outcome, UNKNOWN)

    @property
    def across(self) -> np.ndarray:
        """Whether the animal ended up on the other side."""
        return (self.kind == QUICK_CROSS) | (np.nan_to_num(self.crossings) % 2 == 1)

    def take(self, keep: np.ndarray) -> Events:
        return Events(*(column[keep] for column in self))


def class_counts(kind: np.ndarray, row: np.ndarray, rows: int) -> np.ndarray:
    """The number of each class in each row, as (rows, classes)."""
    size = len(CLASSES)
    return np.bincount(row * size + kind, minlength=rows * size).reshape(rows, size)
