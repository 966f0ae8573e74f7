"""The truncated Wasserstein distance between two samples of any size, in bounded memory."""

from __future__ import annotations

import threading
from collections.abc import Iterator
from contextlib import nullcontext
from typing import Callable, NamedTuple

import numpy as np
from scipy.sparse import csr_matrix
from scipy.spatial.distance import cdist

from ..progress import SILENT, Progress
from .bounds import Samples
from .solver import solve

# Sizes of a cost matrix: solved at once; solved on one thread at a time; never exceeded.
DIRECT = 100_000
LARGE = 1_500_000
LARGEST = 10_000_000
# Crowded samples are first compared as the squares of this many groups.
STRIPS = (12, 32)

_one_large_problem = threading.Lock()


class Bracket(NamedTuple):
    """The distance lies between these, which are equal once it is known exactly."""

    lower: float
    upper: float


def wasserstein(
    one: np.ndarray,
    other: np.ndarray,
    truncation: float = np.inf,
    enough: Callable[[Bracket], bool] = lambda _: False,
    progress: Progress = SILENT,
) -> Bracket:
    """The paper's W_u, or a bracket around it that is `enough` for the caller.

    When both samples hold thousands of distinct points, as on a den, the exact problem does not fit
    in memory and the result is the narrowest bracket that does.

    >>> wasserstein(np.array([[0, 0], [0, 1]]), np.array([[3, 0], [3, 1]]), truncation=2)
    Bracket(lower=2.0, upper=2.0)
    """
    if len(one) * len(other) <= DIRECT:
        cost = np.minimum(cdist(one, other), truncation)
        value = solve(cost, np.ones(len(one), np.int64), np.ones(len(other), np.int64), progress)[0]
        return Bracket(value, value)
    best = Bracket(0.0, truncation)
    for found in _narrowing(_Crowd.of(one), _Crowd.of(other), truncation, progress):
        if found.upper - found.lower <= 1e-11 * found.upper:
            return Bracket(found.upper, found.upper)
        best = Bracket(max(best.lower, found.lower), min(best.upper, found.upper))
        if enough(best):
            break
    return best


class _Crowd(NamedTuple):
    """Weighted points, each of which may stand for a group with some variance about it."""

    xy: np.ndarray
    weight: np.ndarray
    variance: np.ndarray

    @staticmethod
    def of(points: np.ndarray) -> _Crowd:
        distinct, weight = np.unique(points[:, 0] + 1j * points[:, 1], return_counts=True)
        xy = np.column_stack([distinct.real, distinct.imag])
        return _Crowd(xy, weight.astype(np.int64), np.zeros(len(xy)))

    def groups(self, strips: int) -> np.ndarray:
        """A label for each point: up to `strips` squared compact groups."""
        count = len(self.xy)
        label = np.empty(count, np.int64)
        order = Samples(self.xy, np.array([count])).serpentine(strips)
        label[order] = np.arange(count, dtype=np.int64) * min(strips**2, count) // count
        return label

    def merged(self, label: np.ndarray) -> _Crowd:
        weight = np.bincount(label, self.weight)
        local = self.xy - self.xy[0]
        mean = np.column_stack([np.bincount(label, self.weight * v) / weight for v in local.T])
        square = ((local - mean[label]) ** 2).sum(axis=1)
        variance = np.bincount(label, self.weight * square) / weight
        return _Crowd(mean + self.xy[0], weight.astype(np.int64), variance)


def _narrowing(a: _Crowd, b: _Crowd, truncation: float, progress: Progress) -> Iterator[Bracket]:
    """Brackets from ever finer groups, ending on the exact distance if memory allows.

    In the last stage the smaller sample is whole, and a group of the larger is split wherever its
    points prefer different destinations. When none does, grouping has cost nothing.
    """
    if len(a.xy) < len(b.xy):
        a, b = b, a
    for strips in STRIPS:
        label = a.groups(strips)
        if len(b.xy) <= 2 * strips**2:
            break
        yield _compare(a, label, b, b.merged(b.groups(strips)), truncation, progress)[0]
    while (label.max() + 1) * len(b.xy) <= LARGEST:
        if len(a.xy) <= 4 * (label.max() + 1) and len(a.xy) * len(b.xy) <= LARGEST:
            label = np.arange(len(a.xy))
        bracket, favourite = _compare(a, label, b, b, truncation, progress)
        finer = np.unique(label * len(b.xy) + favourite, return_inverse=True)[1]
        if finer.max() == label.max():
            yield Bracket(bracket.upper, bracket.upper)
            return
        yield bracket
        label = finer


def _compare(
    a: _Crowd, label: np.ndarray, b: _Crowd, targets: _Crowd, truncation: float, progress: Progress
) -> tuple[Bracket, np.ndarray]:
    """Transport the groups of `a` to `targets`, which stand for `b`.

    That plan is a coupling, so its cost is an upper bound. Its prices define a function that
    changes no faster than the truncated distance, so the gap in its mean is a lower bound. Also
    returns the target that each point of `a` likes best at those prices.
    """

    def distances(crowd: _Crowd) -> Iterator[tuple[slice, np.ndarray]]:
        rows = max(DIRECT * 5 // len(targets.xy), 1)
        for first in range(0, len(crowd.xy), rows):
            progress(0)
            yield slice(first, first + rows), cdist(crowd.xy[first : first + rows], targets.xy)

    weight = np.bincount(label, a.weight)
    with _one_large_problem if len(weight) * len(targets.xy) > LARGE else nullcontext():
        cost = np.zeros((len(weight), len(targets.xy)))
        for part, distance in distances(a):
            present, row = np.unique(label[part], return_inverse=True)
            mean = csr_matrix((a.weight[part] / weight[label[part]], (row, np.arange(len(row)))))
            cost[present] += mean @ np.minimum(np.sqrt(distance**2 + targets.variance), truncation)
        upper, prices = solve(cost, weight.astype(np.int64), targets.weight, progress)

    def potential(crowd: _Crowd) -> tuple[float, np.ndarray]:
        total, favourite = 0.0, np.empty(len(crowd.xy), np.int64)
        for part, distance in distances(crowd):
            net = np.minimum(distance, truncation) - prices
            favourite[part] = net.argmin(axis=1)
            total += float(net.min(axis=1) @ crowd.weight[part])
        return total / crowd.weight.sum(), favourite

    height, favourite = potential(a)
    return Bracket(height - potential(b)[0], upper), favourite
