"""Tight bounds for many pairs of small samples at once, from Sinkhorn's approximate plans.

An approximate plan, once its margins are mended, is a coupling and so gives an upper bound. Its
prices, once made feasible, give a lower one. Neither depends on how well the iteration converged.
"""

from __future__ import annotations

from typing import Callable

import numpy as np

from ..progress import Progress
from ..runtime.threads import batches
from .bounds import Samples

# Given some pairs by index, with their lower and upper bounds: which need no more work.
Settled = Callable[[np.ndarray, np.ndarray, np.ndarray], np.ndarray]

# Entries of cost matrices: the most for one pair, and how many are worked on together.
_LARGEST, _CHUNK = 150_000, 250_000
# The first blur, as a share of the mean cost. It is halved after each of these many iterations.
_BLUR, _ITERATIONS = 0.16, (3, 6, 12, 24, 40)
# Single precision errs by less than this share of the largest cost, in sums of so many terms.
_ROUNDING, _LONGEST = 2e-4, 1000
# Keeps the numbers clear of underflow, which is slow.
_TINY = np.float32(1e-12)


def tight_bounds(
    samples: Samples,
    pairs: np.ndarray,
    chosen: np.ndarray,
    truncation: float,
    settled: Settled,
    progress: Progress,
) -> np.ndarray:
    """Two rows: a lower and an upper bound for each chosen pair, left wide for crowded samples."""
    bounds = np.repeat([[0.0], [np.inf]], pairs.shape[1], axis=1)
    # Matrices of a like shape need little padding.
    pairs = np.where(samples.counts[pairs[0]] <= samples.counts[pairs[1]], pairs, pairs[::-1])
    rows, columns = samples.counts[pairs]
    order = chosen[(columns[chosen] <= _LONGEST) & ((rows * columns)[chosen] <= _LARGEST)]
    order = order[np.lexsort((columns[order], np.floor(4 * np.log(rows[order]))))]
    for part in batches((rows * columns)[order], _CHUNK):
        index = order[part]
        pieces = rows[index].max() * columns[index].max() * len(index) // (2 * _CHUNK) + 1
        for piece in np.array_split(index, min(pieces, len(index))):
            progress(0)
            # An iteration that overflows gives NaN, which tightens nothing.
            with np.errstate(all="ignore"):
                cost, a, b, slack = _problems(samples, pairs[:, piece], truncation)
                _tighten(cost, a, b, slack, piece, bounds, settled)
    return bounds[:, chosen]


def _problems(samples: Samples, pairs: np.ndarray, truncation: float) -> tuple[np.ndarray, ...]:
    """The cost matrices and both samples' masses, padded with points of no mass."""
    origin = samples.xy[samples.first[pairs[0]]][:, None]
    places, masses = [], []
    for sample in pairs:
        counts = samples.counts[sample, None]
        rank = np.arange(counts.max())
        xy = samples.xy[samples.first[sample, None] + rank % counts] - origin
        places.append(np.ascontiguousarray(xy.transpose(2, 0, 1), np.float32))
        masses.append(((rank < counts) / counts).astype(np.float32))
    cost, other = (places[0][axis][:, :, None] - places[1][axis][:, None] for axis in (0, 1))
    cost *= cost
    other *= other
    cost += other
    np.sqrt(cost, out=cost)
    slack = _ROUNDING * cost.max(axis=(1, 2))
    return np.minimum(cost, np.float32(min(truncation, 1e30)), out=cost), *masses, slack


def _tighten(
    cost: np.ndarray,
    a: np.ndarray,
    b: np.ndarray,
    slack: np.ndarray,
    index: np.ndarray,
    bounds: np.ndarray,
    settled: Settled,
) -> None:
    blur = _BLUR * (a * _right(cost, b)).sum(axis=1, keepdims=True) + _TINY
    plan = np.exp(np.maximum(cost * (-1 / blur[:, None]), -25))
    prices, u, v = np.zeros_like(b), np.ones_like(a), np.ones_like(b)
    for stage, iterations in enumerate(_ITERATIONS):
        if stage:
            # The square of a plan is the kernel for half the blur, at the prices found so far.
            plan *= u[:, :, None]
            plan *= v[:, None]
            np.clip(plan, _TINY, 1 / _TINY, out=plan)
            plan *= plan
            blur = blur / 2
        v = np.ones_like(b)
        for _ in range(iterations):
            u = np.minimum(1 / _right(plan, b * v), 1 / _TINY)
            v = np.clip(1 / _left(a * u, plan), _TINY, 1 / _TINY)
        prices += blur * np.log(v)
        if stage:
            lower = _lower(cost, a, b, prices) - slack
            upper = _upper(cost, a, b, plan, a * u, b * v) + slack
            bounds[0, index] = np.fmax(bounds[0, index], lower)
            bounds[1, index] = np.fmin(bounds[1, index], upper)
            left = ~settled(index, *bounds[:, index])
            if not left.any():
                return
            cost, plan, a, b, u, v, prices, blur, slack, index = (
                array[left] for array in (cost, plan, a, b, u, v, prices, blur, slack, index)
            )


def _lower(cost: np.ndarray, a: np.ndarray, b: np.ndarray, prices: np.ndarray) -> np.ndarray:
    """The dual value of the best feasible prices that these lead to."""
    rows = (cost - prices[:, None]).min(axis=2)
    columns = (cost - rows[:, :, None]).min(axis=1)
    return (a * rows).sum(axis=1) + (b * columns).sum(axis=1)


def _upper(
    cost: np.ndarray, a: np.ndarray, b: np.ndarray, plan: np.ndarray, u: np.ndarray, v: np.ndarray
) -> np.ndarray:
    """The cost of the plan u K v, cut back to its margins, with the rest coupled independently."""
    sent = _right(plan, v)
    u = np.minimum(u, a / sent)
    received = _left(u, plan)
    v = np.minimum(v, b / received)
    unsent, unmet = np.maximum(a - u * _right(plan, v), 0), np.maximum(b - v * received, 0)
    rest = (unsent * _right(cost, unmet)).sum(axis=1) / (unmet.sum(axis=1) + _TINY)
    return (u * _right(plan * cost, v)).sum(axis=1) + rest


def _right(matrices: np.ndarray, vectors: np.ndarray) -> np.ndarray:
    """Not by `@`, which inside QGIS on Linux reaches the slow products of the GSL."""
    return np.einsum("nij,nj->ni", matrices, vectors)


def _left(vectors: np.ndarray, matrices: np.ndarray) -> np.ndarray:
    return np.einsum("ni,nij->nj", vectors, matrices)
