"""Counts of the steps that cross trial edges, and what they say about a barrier.

On open ground a step is as likely as its reverse (the same start, the opposite displacement),
whatever its length and whether or not animals prefer one axis. So a line should be crossed as
often by the steps as by their reverses. A barrier is crossed by the reverses only.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..geometry.paths import dot, norm
from ..progress import SILENT, Progress
from .index import Sample, StepIndex

# In step scales: how close to a line a fix must be to show that animals came up to it.
NEAR = 0.35
# Reversed steps count only up to this multiple of what the fixes near the line would give.
NEAR_ALLOWANCE = 2.0
_REACH = 3.0
_CHUNK = 8


class Counts(NamedTuple):
    """Weighted crossings of each trial edge.

    seen      by the steps
    mirrored  by their reverses
    nearby    expected on open ground from the fixes right beside the edge
    """

    seen: np.ndarray
    mirrored: np.ndarray
    nearby: np.ndarray

    def expected(self) -> np.ndarray:
        return np.minimum(self.mirrored, NEAR_ALLOWANCE * self.nearby)


def log_odds(seen: np.ndarray, expected: np.ndarray, ratio: np.ndarray | float) -> np.ndarray:
    """The log likelihood ratio of a barrier that lets through `ratio` of the crossings.

    This is a sign test: on open ground, each step that crosses one way or the other is a fair
    coin between the two.
    """
    return seen * np.log(2 * ratio / (1 + ratio)) + expected * np.log(2 / (1 + ratio))


def spans(
    row: np.ndarray, a: np.ndarray, b: np.ndarray, weight: np.ndarray, shape: tuple[int, int]
) -> np.ndarray:
    """Add each weight, in its row, to the whole-numbered columns between `a` and `b`."""
    rows, columns = shape
    base, size = row * (columns + 1), rows * (columns + 1)
    weights = np.broadcast_to(weight, a.shape).ravel()
    ends = []
    for edge in (np.minimum(a, b), np.maximum(a, b)):
        edge += 1
        column = np.minimum(np.maximum(edge, 0, out=edge), columns, out=edge).astype(np.intp)
        column += base
        ends.append(np.bincount(column.ravel(), weights, size))
    change = ends[0] - ends[1]
    return np.maximum(np.cumsum(change.reshape(rows, columns + 1)[:, :-1], axis=1), 0)


def _products(few: np.ndarray, many: np.ndarray) -> np.ndarray:
    """`few @ many`, which for so short a sum is slower, whatever library does it."""
    return np.einsum("ij,jk->ik", few, many)


class Lattice(NamedTuple):
    """Trial edges beside each edge of a guide line.

    They start up to `offsets` spacings to either side of the guide, left being positive, and
    move up to `slopes` spacings sideways along their length. Lengths are in step scales, `edge`
    is the length that suits a guide's edges, and `density` is the most steps per squared step
    scale that are worth counting.
    """

    spacing: float
    offsets: int
    slopes: int
    density: float
    near: float = NEAR
    edge: float = 1.0

    def crossings(self, index: StepIndex, guide: np.ndarray, progress: Progress = SILENT) -> Counts:
        """Counts with the axes (edge of the guide, slope, starting offset)."""
        reach = (_REACH + self.spacing * self.offsets) * index.scale
        parts = []
        for first in range(0, len(guide) - 1, _CHUNK):
            progress(first / len(guide))
            chunk = guide[first : first + _CHUNK + 1]
            parts.append(self._count(index.near(chunk, reach, self.density), chunk, index.scale))
        return Counts(*np.concatenate(parts, axis=1))

    def _count(self, sample: Sample, guide: np.ndarray, scale: float) -> np.ndarray:
        vector = np.diff(guide, axis=0)
        length = np.maximum(norm(vector), 1e-9 * scale)[:, None]
        # Along runs from 0 to 1 over an edge; across is in columns of the lattice.
        forward = vector / length**2
        left = vector[:, ::-1] * [-1, 1] / (length * self.spacing * scale)
        start, corner = sample.start - guide[0], guide[:-1] - guide[0]
        start, move = np.ascontiguousarray(start.T), np.ascontiguousarray(sample.move.T)
        along = _products(forward, start) - dot(forward, corner)[:, None]
        advance = _products(forward, move)
        pair = np.flatnonzero(np.abs(along - 0.5) < np.abs(advance) + 0.5)
        across = (_products(left, start) - dot(left, corner)[:, None]).take(pair)
        drift = _products(left, move).take(pair)
        near = self.near / self.spacing
        close = np.abs(across) <= self.offsets + self.slopes + np.maximum(np.abs(drift), near)
        close = np.flatnonzero(close)
        pair, across, drift = pair[close], across[close] + self.offsets, drift[close]
        edge, step = np.divmod(pair, max(len(sample.weight), 1))
        along, advance, weight = along.take(pair), advance.take(pair), sample.weight[step]
        advance[advance == 0] = 1e-12

        slope = np.arange(-self.slopes, self.slopes + 1)[:, None]
        shape = (len(vector) * len(slope), 2 * self.offsets + 1)
        row = edge * len(slope) + slope + self.slopes
        across, drift = across - slope * along, drift - slope * advance
        counts = []
        for sign in (1, -1):
            bounds = np.array([-along, 1 - along]) / (sign * advance)
            bounds = np.minimum(np.maximum(bounds, 0), 1)
            inside = np.flatnonzero(bounds[0] != bounds[1])
            begin, move = across.take(inside, axis=1), drift.take(inside, axis=1)
            a, b = (begin + sign * at[inside] * move for at in bounds)
            counts.append(spans(row.take(inside, axis=1), a, b, weight[inside], shape))
        inside = np.flatnonzero((along >= 0) & (along < 1))
        row, across, drift = (values.take(inside, axis=1) for values in (row, across, drift))
        flux = weight[inside] * np.abs(drift) / (2 * near)
        counts.append(spans(row, across - near, across + near, flux, shape))
        return np.reshape(counts, (3, len(vector), len(slope), -1))
