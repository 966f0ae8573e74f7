"""Follows a barrier from a seed for as long as the steps support it."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Callable

import numpy as np
from scipy.spatial import cKDTree

from ..geometry.paths import directions, dot, resample, unit
from ..progress import Progress
from .counts import CONTROL, Lattice, log_odds, open_share
from .fitting import Chain, turning_chances
from .index import StepIndex

AHEAD = Lattice(spacing=1 / 8, offsets=24, slopes=6, density=80)
# In step scales: how far the search looks ahead, and how much of that it commits to.
LOOK, STRIDE = 8, 3
# The log odds that a line pays per step scale, so that it ends where evidence does.
LENGTH_COST = 0.2
# No single place, such as a waterhole, may give more log odds than about this.
_SATURATION = 8.0
# One short edge says little about its control lines, so both counts are raised by this much.
_BENEFIT_OF_DOUBT = 3.0
# Lines closer than this many step scales, and within about 35 degrees, are the same barrier.
_SAME_PLACE, _SAME_DIRECTION = 0.8, 0.82

Allowed = Callable[[np.ndarray], np.ndarray]


class Taken:
    """The ground already explained by some lines."""

    def __init__(self, paths: Sequence[np.ndarray], scale: float) -> None:
        dense = [resample(path, scale / 4) for path in paths if len(path) > 1]
        self._tree = cKDTree(np.vstack([np.empty((0, 2)), *dense]))
        self._heading = np.vstack([*map(directions, dense), np.zeros((1, 2))])
        self._reach = _SAME_PLACE * scale

    def near(self, xy: np.ndarray) -> np.ndarray:
        return np.isfinite(self._tree.query(xy, distance_upper_bound=1.5 * self._reach)[0])

    def covers(self, xy: np.ndarray, heading: np.ndarray) -> np.ndarray:
        found = self._tree.query(xy, distance_upper_bound=self._reach)[1]
        return np.abs(dot(self._heading[found], heading)) > _SAME_DIRECTION


def grow(
    index: StepIndex,
    seed: np.ndarray,
    ratio: float,
    taken: Taken,
    allowed: Allowed | None,
    progress: Progress,
) -> np.ndarray:
    """Extend the edge `seed` in both directions. `ratio` is the share of crossings let through."""
    path = seed
    for backwards in (False, True):
        # Beside a strong barrier a seed may lie askew, so its stretch is grown again.
        path = path[:-2] if backwards and len(path) > LOOK else path
        while True:
            progress(0)
            behind = Taken([path[:-2]], index.scale)
            more = _advance(index, path, ratio, (taken, behind), allowed)
            if not len(more):
                break
            path = np.vstack([path, more])
        path = path[::-1]
    return _without_overlap(path, index.scale)


def _without_overlap(path: np.ndarray, scale: float) -> np.ndarray:
    """A ring whose ends have run past each other, with both cut back to where they meet."""
    third = len(path) // 3
    if third < 3:
        return path
    doubled = []
    for way in (path, path[::-1]):
        beside = Taken([way[-third:]], scale).near(way[:third])
        doubled.append(int(np.append(beside, False).argmin()))
    cut = min(doubled) // 2
    return path[cut : len(path) - cut]


def _advance(
    index: StepIndex,
    path: np.ndarray,
    ratio: float,
    taken: Sequence[Taken],
    allowed: Allowed | None,
) -> np.ndarray:
    """The next few vertices, or none when no continuation pays for itself."""
    heading = unit(path[-1] - path[-2])
    left = heading[::-1] * [-1, 1]
    guide = path[-1] + np.arange(LOOK + 1)[:, None] * heading * index.scale
    counts = AHEAD.crossings(index, guide)
    controls = (_beside(count, round(CONTROL / AHEAD.spacing)) for count in counts[:2])
    expected = counts.expected() * open_share(*controls)
    score = _SATURATION * np.arcsinh(log_odds(counts.seen, expected, ratio) / _SATURATION)

    columns = np.arange(-AHEAD.offsets, AHEAD.offsets + 1) * AHEAD.spacing * index.scale
    middles = (guide[:-1] + guide[1:])[:, None, None] / 2 + columns[:, None] * left
    slopes = np.arange(-AHEAD.slopes, AHEAD.slopes + 1) * AHEAD.spacing
    headings = unit(heading + slopes[:, None] * left)[:, None]
    for ground in taken:
        score = np.where(ground.covers(middles, headings), np.minimum(score, -4), score)
    if allowed is not None:
        score = np.where(allowed(middles), score, np.minimum(score, -1))

    entry = np.zeros(score.shape[1:])
    entry[AHEAD.slopes, AHEAD.offsets - 1 : AHEAD.offsets + 2] = [0.2, 0.6, 0.2]
    chain = Chain(score - LENGTH_COST, turning_chances(AHEAD, np.zeros(LOOK), 1.0), entry)
    last = int(chain.totals.argmax())
    if chain.totals[last] <= 0:
        return np.empty((0, 2))
    slope, offset = (column[:STRIDE] for column in chain.likeliest(last))
    sideways = columns[offset] + slopes[slope] * index.scale
    return guide[1 : len(slope) + 1] + sideways[:, None] * left


def _beside(count: np.ndarray, columns: int) -> np.ndarray:
    """The sum of the counts some columns to the left and right, padded against chance."""
    total = np.full_like(count, _BENEFIT_OF_DOUBT)
    total[..., columns:] += count[..., :-columns]
    total[..., :-columns] += count[..., columns:]
    return total
