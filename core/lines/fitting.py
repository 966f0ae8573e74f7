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


def mean_offsets(score: np.ndarray, turning: np.ndarray) -> np.ndarray:
    """The mean offset of each vertex from the guide, in columns, over all paths through a lattice.

    A path weighs as much as its likelihood. `score` is the log of that for each trial edge, with
    the axes (edge, slope, starting offset), and `turning[k, new, old]` is the chance of a change of
    slope at the start of edge k.
    """
    edges, slopes, columns = score.shape
    shift = np.arange(slopes) - slopes // 2
    onward, back = _sideways(shift, columns), _sideways(-shift, columns)
    gain = np.exp(np.maximum(score - score.max(axis=(1, 2), keepdims=True), -200))
    belief, state = np.empty_like(score), np.ones((slopes, columns))
    for edge in range(edges):
        state = (turning[edge] @ state) * gain[edge]
        belief[edge] = state / state.sum()
        state = onward(belief[edge]) + 1e-200
    state = np.ones((slopes, columns))
    for edge in reversed(range(edges)):
        belief[edge] *= state
        state = back(turning[edge].T @ (state * gain[edge]))
        state = state / max(state.max(), 1e-300) + 1e-200
    belief += 1e-300
    belief /= belief.sum(axis=(1, 2), keepdims=True)
    means = belief.sum(axis=1) @ (np.arange(columns) - columns // 2)
    return np.append(means[0], means + belief.sum(axis=2) @ shift)


def _sideways(shift: np.ndarray, columns: int) -> Callable[[np.ndarray], np.ndarray]:
    """Moves each row of a table sideways by its own `shift`."""
    source = np.arange(columns) - shift[:, None]
    inside = (source >= 0) & (source < columns)
    source = source % columns + columns * np.arange(len(shift))[:, None]
    return lambda table: table.take(source) * inside


def turning_chances(lattice: Lattice, guide_turns: np.ndarray, length: float) -> np.ndarray:
    """The `turning` of `mean_offsets`, for a guide with edges `length` step scales long."""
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
    offsets = mean_offsets(score, turning)
    moved = guide + left * (offsets * lattice.spacing * index.scale)[:, None]
    return np.vstack([moved[_WRAP : -_WRAP - 1], moved[_WRAP]]) if closed else moved
