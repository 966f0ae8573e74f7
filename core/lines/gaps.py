"""Counts crossings along a line, and finds the stretches of it where animals pass freely."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.ndimage import uniform_filter1d

from ..geometry.paths import path_length, points_at
from ..progress import SILENT, Progress
from .counts import NEAR, Counts, Lattice, log_odds
from .index import StepIndex

# A line, in column 3, and its parallels up to a step scale away.
_PARALLELS = Lattice(spacing=NEAR, offsets=3, slopes=0, density=150)
_LINE, _BESIDE = 3, [0, 6]
# Stations per step scale.
_STATIONS = 3
# The log odds that each side of a gap costs.
_END_COST = 4.0
# Animals are not ideal, so counts beyond this many per station add little.
_TRUSTED = 50
# A side with less than this share of the other's use holds only stray fixes.
_STRAYS = 0.03


@dataclass(frozen=True)
class Profile:
    """Weighted counts at evenly spaced stations along a line."""

    seen: np.ndarray
    expected: np.ndarray
    beside: np.ndarray  # (stations, 2): use of the ground to the right and to the left
    along: np.ndarray  # use of the ground on the line itself

    def ratio(self) -> float:
        """The share of the expected crossings that happened."""
        return float((self.seen.sum() + 0.5) / (self.expected.sum() + 1))

    def sides(self) -> int:
        """1 when, along most of the line, nobody uses the ground beyond it."""
        return 2 if np.mean(self._both_used(_STRAYS)) > 0.5 else 1

    def is_trail(self) -> bool:
        """Whether animals only walk along here. At a barrier they use the ground beside too."""
        return bool(self.beside.sum() < _STRAYS * self.along.sum())

    def stretches(self) -> list[tuple[float, float]]:
        """Where the barrier stands, as fractions of the length."""
        standing = np.ones(len(self.seen), bool)
        # A gap makes the whole line seem leaky, so its strength is taken again without the gap.
        for _ in range(2):
            ratio = (self.seen[standing].sum() + 0.5) / (self.expected[standing].sum() + 1)
            trust = 1 / (1 + (self.seen + self.expected) / _TRUSTED)
            odds = trust * log_odds(self.seen, self.expected, float(np.clip(ratio, 0.1, 0.5)))
            # Crossings that lead nowhere are bad fixes, and open no gap.
            standing = _likeliest(np.where(self._both_used(0.2), odds, np.maximum(odds, 0)))
        bounds = np.flatnonzero(np.diff(standing, prepend=False, append=False)) / len(standing)
        return list(zip(bounds[::2], bounds[1::2]))

    def _both_used(self, share: float) -> np.ndarray:
        use = uniform_filter1d(self.beside, 6 * _STATIONS + 1, axis=0)
        return use.min(axis=1) > share * use.max(axis=1) + 1e-9


def profile(index: StepIndex, path: np.ndarray, progress: Progress = SILENT) -> Profile:
    length = path_length(path)
    stations = max(round(length / index.scale * _STATIONS), 1)
    guide = points_at(path, np.linspace(0, length, stations + 1))
    counts = Counts(*(column[:, 0] for column in _PARALLELS.crossings(index, guide, progress)))
    seen, expected, nearby = counts.seen, counts.expected(), counts.nearby
    return Profile(seen[:, _LINE], expected[:, _LINE], nearby[:, _BESIDE], nearby[:, _LINE])


def _likeliest(odds: np.ndarray) -> np.ndarray:
    """The stations at which a barrier most likely stands, given its log odds at each."""
    off, on = -_END_COST, 0.0
    came_from_on = np.zeros((len(odds), 2), bool)
    for station, value in enumerate(odds.tolist()):
        came_from_on[station] = on - _END_COST > off, on >= off - _END_COST
        off, on = max(off, on - _END_COST), max(on, off - _END_COST) + value
    state, standing = on >= off - _END_COST, np.zeros(len(odds), bool)
    for station in reversed(range(len(odds))):
        standing[station] = state
        state = came_from_on[station, int(state)]
    return standing
