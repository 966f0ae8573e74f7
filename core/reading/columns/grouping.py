"""Judges a way of grouping fixes into animals by the tracks that it makes.

A grouping is too coarse if a finer one turns zigzags into tracks, and too fine if it only cuts a
track where nothing happens.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...geometry.projection import Ground, distances

# Zigzags are looked for among this many fixes from the middle of the study, and cuts among more.
WINDOW, WIDE_WINDOW = 50_000, 1_000_000
# A step is impossible if it is faster than this many metres a second, beyond the GPS's error.
IMPOSSIBLE_SPEED, GPS_ERROR = 40.0, 30.0
# Fewer impossible steps than this share are bad fixes, and not a second animal.
MIXED_SHARE = 0.05
# An animal may commute between two places, but not within this many seconds, time after time.
COMMUTE = 4 * 3600.0
LARGEST_HERD = 20


@dataclass(frozen=True)
class Fit:
    """What the tracks of one grouping are like.

    impossible  the share of the steps that no animal makes
    step        their mean length
    steady      the share that last as long as the step before, as on a collar's schedule
    interval    the lower quartile of their durations
    """

    impossible: float
    step: float
    steady: float
    interval: float

    def mixes(self, finer: Fit, is_expected: bool) -> bool:
        """Whether these tracks each hold several of the animals of a `finer` grouping.

        Less proof is needed if there is another reason to expect it, such as a heading.
        """
        possible = self.impossible >= MIXED_SHARE and finer.impossible < self.impossible / 10
        steadier = finer.steady > self.steady + 0.3
        if is_expected:
            return possible or steadier or finer.step < 0.7 * self.step
        shorter = finer.step < self.step / 3
        return (possible and (shorter or steadier)) or (shorter and self.interval < COMMUTE)


class Sample:
    """Some fixes in order of time. `groups` always has a code for each of its `rows`."""

    def __init__(
        self, xy: np.ndarray, time: np.ndarray, rows: np.ndarray, ground: Ground, size: int
    ) -> None:
        if len(rows) > size:
            share = size / len(rows) / 2
            first, last = np.quantile(time[rows[:: len(rows) // size]], [0.5 - share, 0.5 + share])
            rows = rows[((time >= first) & (time <= last))[rows]][: 4 * size]
        rows = rows[np.argsort(time[rows], kind="stable")]
        # A position that is repeated exactly is a copy or a placeholder, and tells nothing.
        _, firsts = np.unique(xy[rows, 0] + 1j * xy[rows, 1], return_index=True)
        self.rows = rows[np.sort(firsts)]
        self._points, self._time = ground.points(xy[self.rows]), time[self.rows]

    def as_one(self) -> np.ndarray:
        return np.zeros(len(self.rows), int)

    def fit(self, groups: np.ndarray) -> Fit:
        _, _, length, interval = self._steps(groups)
        if not len(length):
            return Fit(0, np.inf, 0, np.inf)
        moving = interval[length > GPS_ERROR / 3]  # Else it may be one fix, rounded in two ways.
        steady = np.abs(np.diff(moving)) < 0.2 * moving[1:]
        return Fit(
            float(np.mean(length > IMPOSSIBLE_SPEED * interval + GPS_ERROR)),
            float(length.mean()),
            float(steady.sum() / max(len(steady), 1)),
            float(np.quantile(interval, 0.25)),
        )

    def changes(self, groups: np.ndarray, labels: np.ndarray) -> int:
        """How many steps within `groups` lead from one of the `labels` to another."""
        start, end, _, _ = self._steps(groups)
        return int((labels[start] != labels[end]).sum())

    def changes_at_breaks(self, groups: np.ndarray, labels: np.ndarray) -> bool:
        """Whether `labels` change within `groups`, and mostly where the track pauses or jumps."""
        start, end, length, interval = self._steps(groups)
        changes = labels[start] != labels[end]
        if not changes.any():
            return False
        pauses = interval > 3 * np.median(interval)
        jumps = length > 10 * np.median(length) + GPS_ERROR
        return bool((pauses | jumps)[changes].mean() > 0.5)

    def goes_to_and_fro(self, groups: np.ndarray) -> bool:
        """Whether a fix is usually nearer to one some places later than to the very next."""
        steps = self._steps(groups)[2]
        if len(steps) < 2 * LARGEST_HERD or np.median(steps) < GPS_ERROR:
            return False
        order = np.argsort(groups, kind="stable")
        for lag in range(2, LARGEST_HERD + 1):
            first = np.arange(0, len(order) - lag, len(order) // 2000 | 1)
            first = first[groups[order[first]] == groups[order[first + lag]]]
            later = distances(self._points[order[first]], self._points[order[first + lag]])
            if len(later) > LARGEST_HERD and np.median(later) < 0.5 * np.median(steps):
                return True
        return False

    def _steps(self, groups: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray]:
        """The first and the last fix of each step, its length and its duration."""
        order = np.argsort(groups, kind="stable")
        own = groups[order[1:]] == groups[order[:-1]]
        start, end = order[:-1][own], order[1:][own]
        length = distances(self._points[start], self._points[end])
        return start, end, length, self._time[end] - self._time[start]
