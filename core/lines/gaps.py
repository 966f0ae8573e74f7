"""Counts crossings along a line, and finds the stretches of it where animals pass freely."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.ndimage import uniform_filter1d
from scipy.spatial import cKDTree

from ..geometry.paths import cross, dot, path_length, points_at, unit
from ..progress import SILENT, Progress
from .counts import Counts, Lattice, log_odds
from .index import StepIndex

_LINE = Lattice(spacing=1, offsets=0, slopes=0, density=150)
# In step scales: the ground beside a line lies between these distances from it.
_CLEAR, _BESIDE = 0.35, 2.0
_CHUNK = 24
# Stations per step scale.
_STATIONS = 3
# The log odds that each side of a gap costs.
_END_COST = 4.0
# Animals are not ideal, so counts beyond this many per station add little.
_TRUSTED = 50
# A side with less than this share of the other's use holds only stray fixes.
_STRAYS = 0.03
# At a barrier, about two in three of the steps nearby keep clear of it. On a trail, under this.
_ROOM = 0.1
# The weakest barrier lets through this share of the crossings. Dens in a row seem to stop the rest.
_WEAKEST = 0.6


@dataclass(frozen=True)
class Profile:
    """Weighted counts at evenly spaced stations along a line."""

    seen: np.ndarray
    expected: np.ndarray
    beside: np.ndarray  # (stations, 2): steps that keep to the ground on the right and on the left
    along: np.ndarray  # all steps that start near

    def ratio(self) -> float:
        """The share of the expected crossings that happened."""
        return _ratio(self.seen, self.expected)

    def part(self, stations: np.ndarray) -> Profile:
        return Profile(*(column[stations] for column in vars(self).values()))

    def turned(self) -> Profile:
        """The counts of the same line, run the other way."""
        return Profile(*(np.flip(column) for column in vars(self).values()))

    def then(self, other: Profile) -> Profile:
        return Profile(*map(np.concatenate, zip(vars(self).values(), vars(other).values())))

    def sides(self) -> int:
        """1 when, along most of the line, nobody uses the ground beyond it."""
        return 2 if np.mean(self._both_used(_STRAYS)) > 0.5 else 1

    def is_open(self) -> bool:
        """Whether the steps say that this is no barrier: only a trail, or crossed nearly freely."""
        trail = self.beside.sum() < _ROOM * self.along.sum()
        return bool(trail or (self.sides() == 2 and self.ratio() > _WEAKEST))

    def stretches(self) -> list[tuple[float, float]]:
        """Where the barrier stands, as fractions of the length."""
        standing = np.ones(len(self.seen), bool)
        # A gap makes the whole line seem leaky, so its strength is taken again without the gap.
        for _ in range(2):
            ratio = _ratio(self.seen[standing], self.expected[standing])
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
    guide, counts = _stations(index, path, progress)
    starts = range(0, len(guide) - 1, _CHUNK)
    right, left, along = np.hstack([_use(index, guide[at : at + _CHUNK + 1]) for at in starts])
    return Profile(counts.seen, counts.expected(), np.column_stack([right, left]), along)


def crossing_ratio(index: StepIndex, path: np.ndarray, progress: Progress = SILENT) -> float:
    """The `ratio` of a line's profile, without the work on the ground beside it."""
    counts = _stations(index, path, progress)[1]
    return _ratio(counts.seen, counts.expected())


def _ratio(seen: np.ndarray, expected: np.ndarray) -> float:
    return float((seen.sum() + 0.5) / (expected.sum() + 1))


def _stations(index: StepIndex, path: np.ndarray, progress: Progress) -> tuple[np.ndarray, Counts]:
    """The ends of the stations along a line, and the crossings of each station."""
    length = path_length(path)
    stations = max(round(length / index.scale * _STATIONS), 1)
    guide = points_at(path, np.linspace(0, length, stations + 1))
    return guide, Counts(*(column[:, 0, 0] for column in _LINE.crossings(index, guide, progress)))


def _use(index: StepIndex, guide: np.ndarray) -> np.ndarray:
    """At each edge, the steps that stay on its right, those that stay on its left, and all.

    A wild fix beyond a fence is followed by one inside, so it is no use of the ground there.
    """
    start, move, weight = index.near(guide, _BESIDE * index.scale, _LINE.density)
    middle, way = (guide[:-1] + guide[1:]) / 2, unit(np.diff(guide, axis=0))
    distance, edge = cKDTree(middle).query(start)
    offset = start - middle[edge]
    abreast = np.abs(dot(way[edge], offset)) < index.scale / _STATIONS
    weight = weight * (abreast & (distance < _BESIDE * index.scale))
    aside = np.array([cross(way[edge], place) for place in (offset, offset + move)]) / index.scale
    kinds = (aside < -_CLEAR).all(axis=0), (aside > _CLEAR).all(axis=0), True
    return np.array([np.bincount(edge, weight * kind, len(middle)) for kind in kinds])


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
