"""Finds the smooth path through a lattice of trial edges that the steps support best."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ..geometry.paths import directions, is_closed, norm, path_length, smooth_resample, turns
from ..progress import Progress
from .counts import Lattice, log_odds
from .index import StepIndex

# How much a barrier turns over one step scale, in radians: mostly little, sometimes sharply.
TURN_SIZES = np.array([0.05, 0.18, 0.6])
TURN_SHARES = np.array([0.55, 0.38, 0.07])

ROUGH = Lattice(spacing=1 / 16, offsets=8, slopes=5, density=60)
FINE = Lattice(spacing=1 / 48, offsets=10, slopes=5, density=300, edge=0.6)
# A wall is placed as if it leaked a little, so that GPS error does not push it outwards.
_LEAST_RATIO = 0.15
_WRAP = 6

# Gives, for places (..., 2), the log odds of a barrier there by other evidence than crossings.
Prior = Callable[[np.ndarray], np.ndarray]


def turn_density(angle: np.ndarray, length: float, blur: float = 0.0) -> np.ndarray:
    """The prior density of turning by `angle` over `length` step scales."""
    variance = TURN_SIZES**2 * length + blur**2
    terms = np.exp(-0.5 * angle[..., None] ** 2 / variance) / np.sqrt(2 * np.pi * variance)
    return terms @ TURN_SHARES


class Chain:
    """The forward pass over all paths through a lattice.

    `score` has the axes (edge, slope, starting offset) and `turning[k, new, old]` is the chance
    of a change of slope at the start of edge k. `totals[k]` is the log of the mean likelihood
    ratio over all paths up to edge k, so the freedom to wander is already paid for.
    """

    def __init__(self, score: np.ndarray, turning: np.ndarray, entry: np.ndarray) -> None:
        edges, slopes, offsets = score.shape
        self.turning = turning
        self.shift = np.arange(slopes) - slopes // 2
        peaks = score.max(axis=(1, 2))
        self.gain = np.exp(np.maximum(score - peaks[:, None, None], -200))
        self.forward = np.empty_like(score)
        sums = np.empty(edges)
        state = entry
        for edge in range(edges):
            state = (turning[edge] @ state) * self.gain[edge]
            sums[edge] = state.sum()
            self.forward[edge] = state / sums[edge]
            state = self._shifted(self.forward[edge], 1) + 1e-200
        self.totals = np.cumsum(np.log(sums) + peaks)
        self.columns = offsets

    def mean_offsets(self) -> np.ndarray:
        """The posterior mean offset of each vertex from the guide, in columns."""
        position = np.arange(self.columns) - self.columns // 2
        means = np.empty(len(self.forward) + 1)
        backward = np.ones_like(self.forward[0])
        for edge in range(len(self.forward) - 1, -1, -1):
            belief = self.forward[edge] * backward + 1e-300
            belief /= belief.sum()
            means[edge] = belief.sum(axis=0) @ position
            means[edge + 1] = means[edge] + belief.sum(axis=1) @ self.shift
            backward = self._shifted(self.turning[edge].T @ (backward * self.gain[edge]), -1)
            backward = backward / max(backward.max(), 1e-300) + 1e-200
        return means

    def _shifted(self, state: np.ndarray, sign: int) -> np.ndarray:
        """Each row moved sideways by its own slope."""
        columns = state.shape[1]
        source = np.arange(columns) - sign * self.shift[:, None]
        inside = (source >= 0) & (source < columns)
        return np.take_along_axis(state, source % columns, axis=1) * inside


def turning_chances(lattice: Lattice, guide_turns: np.ndarray, length: float) -> np.ndarray:
    """The `turning` of a `Chain`, for a guide with edges `length` step scales long."""
    unit = lattice.spacing / length
    angle = np.arctan(np.arange(-lattice.slopes, lattice.slopes + 1) * unit)
    turn = guide_turns[:, None, None] + angle[:, None] - angle
    return unit * turn_density(turn, length, unit / 3) + 1e-9


def polish(
    index: StepIndex,
    path: np.ndarray,
    ratio: float,
    lattice: Lattice,
    progress: Progress,
    prior: Prior | None = None,
) -> np.ndarray:
    """Move a line sideways to its posterior mean position: where crossings are fewest.

    `ratio` is the share of the crossings that it lets through.
    """
    closed = is_closed(path)
    spacing = index.scale * lattice.edge
    guide = smooth_resample(path, min(spacing, path_length(path) / (8 if closed else 2)))
    if closed:
        guide = np.vstack([guide[-_WRAP - 1 : -1], guide, guide[1 : _WRAP + 1]])
    length = float(np.median(norm(np.diff(guide, axis=0)))) / index.scale
    counts = lattice.crossings(index, guide, progress)
    score = log_odds(counts.seen, counts.expected(), max(ratio, _LEAST_RATIO))
    left = directions(guide)[:, ::-1] * [-1, 1]
    if prior is not None:
        slope, offset = np.indices(score.shape[1:])
        aside = (offset - lattice.offsets + (slope - lattice.slopes) / 2) * lattice.spacing
        middle, normal = ((ends[:-1] + ends[1:])[:, None, None] / 2 for ends in (guide, left))
        score += prior(middle + normal * aside[..., None] * index.scale)
    turning = turning_chances(lattice, np.append(0, turns(guide)), length)
    turning[0] = 1
    offsets = Chain(score, turning, np.ones(score.shape[1:])).mean_offsets()
    moved = guide + left * (offsets * lattice.spacing * index.scale)[:, None]
    return np.vstack([moved[_WRAP : -_WRAP - 1], moved[_WRAP]]) if closed else moved
