"""How animals move on open ground: Gaussian steps whose scale varies from step to step."""

from __future__ import annotations

import copy
from typing import NamedTuple

import numpy as np

from ...geometry.paths import norm
from ...progress import Progress
from ...steps import MEDIAN_STEP, Steps
from ..network import Network

# The scales a step may have, as multiples of the typical one.
_LADDER = 1.4 ** np.arange(-10, 15)
_LENGTH_BINS = np.linspace(np.log(_LADDER[0]) - 1, np.log(_LADDER[-1]) + 1, 161)
_SAMPLE = 200_000
# With fewer sampled steps, an animal shares the fit of its group, and a group that of the study.
_OWN_FIT, _GROUP_FIT = 300, 50
# Open ground begins this many step scales from any line.
_OPEN = 3.0
# Round steps count as this much prior evidence against a preferred axis.
_ROUND_STEPS = 50
# Unmapped walls shorten steps across them, so a slight axis is not believed. These are the ratios
# of length to width at which it starts to count, and counts in full.
_SLIGHT_AXIS, _CLEAR_AXIS = 1.3, 1.8
# A step is too long to judge beyond both this many typical scales, and this many standard
# deviations of the animal's positions.
_LONG_STEP, _LONG_IN_RANGE = 3.0, 0.7


class Gait(NamedTuple):
    """A mixture of Gaussian steps, for steps of one second.

    scale    the typical standard deviation along one axis
    shape    the covariance of a step, with determinant 1: elongated where movement has an axis
    weights  the share of steps at each rung of the ladder of scales
    """

    scale: float
    shape: np.ndarray
    weights: np.ndarray


class StepScales(NamedTuple):
    """The scales that some steps may have had, one entry per plausible (step, scale).

    `deviation` is in metres across the line; the `weight`s of a step sum to 1.
    """

    step: np.ndarray
    deviation: np.ndarray
    weight: np.ndarray

    def mean(self, values: np.ndarray) -> np.ndarray:
        """For each step, the average of a value given per entry."""
        return np.bincount(self.step, self.weight * values)

    def of(self, chosen: np.ndarray) -> StepScales:
        """The entries of the steps for which `chosen` is true, with the steps numbered anew."""
        keep = chosen[self.step]
        step = (np.cumsum(chosen) - 1)[self.step[keep]]
        return StepScales(step, self.deviation[keep], self.weight[keep])


class Movement:
    """A gait for each animal, group and fix interval, fitted away from the lines.

    For steps that are each a `stride` of several, an animal keeps the own gait that those gave it.
    """

    def __init__(
        self, steps: Steps, group: np.ndarray, network: Network, progress: Progress, stride: int = 1
    ) -> None:
        self._steps, self._group, self._groups = steps, group, int(group.max(initial=0)) + 1
        # Multiples of the golden ratio spread evenly, and cannot fall in step with a daily cycle.
        spread = np.arange(_SAMPLE) * (np.sqrt(5) - 1) / 2 % 1
        sample = np.arange(len(steps)) if len(steps) <= _SAMPLE else (spread * len(steps))
        sample = np.sort(sample).astype(int)
        some = steps[sample]
        self._interval = float(np.median(some.duration)) if len(some) else 1.0
        root_time = np.sqrt(some.duration)
        moves = (some.end - some.start) / root_time[:, None]

        self._keys, members = [], []
        for strata, fewest in zip(
            self._strata(sample), (_GROUP_FIT, max(_OWN_FIT // stride, _GROUP_FIT))
        ):
            order = np.argsort(strata, kind="stable")
            keys, first, count = np.unique(strata[order], return_index=True, return_counts=True)
            large = count >= fewest
            self._keys.append(np.append(keys[large], np.iinfo(np.int64).max))
            members += [order[at : at + size] for at, size in zip(first[large], count[large])]
        members.append(np.arange(len(some)))
        moved = moves.any(axis=1)
        members = [own[moved[own]] for own in members]
        enough = [_open_ground(moves[own]) for own in members]
        # Room beyond what a gait counts as open ground changes nothing, and is slow to measure.
        reach = max(wide * root_time[own].max(initial=0) for wide, own in zip(enough, members))
        room = network.distance(some.start, reach) / root_time
        gaits = []
        for done, (wide, own) in enumerate(zip(enough, members)):
            progress(done / len(members))
            gaits.append(_fit_gait(moves[own], np.minimum(room[own], wide)))
        self._scale, self._shape, self._weights = (np.array(column) for column in zip(*gaits))
        self._range = _ranges(some, int(steps.animal.max(initial=0)) + 1)

    def displaced(self, steps: Steps) -> Movement:
        """The same gaits, for the same steps after their ends were moved."""
        other = copy.copy(self)
        other._steps = steps
        return other

    def longest(self, index: np.ndarray, normal: np.ndarray) -> np.ndarray:
        """How far the steps `index` can go along `normal` without meeting the range's limits.

        A step that spans the range has no reverse, for that would end outside it.
        """
        typical = self._scale[self._gait(index)] * np.sqrt(self._steps.duration[index])
        variance = _quadratic(self._range[self._steps.animal[index]], normal)
        return np.maximum(_LONG_STEP * typical, _LONG_IN_RANGE * np.sqrt(np.abs(variance)))

    def scales(self, index: np.ndarray, normal: np.ndarray) -> StepScales:
        """What the lengths of the steps `index` say about their scales along `normal`."""
        steps, gait = self._steps[index], self._gait(index)
        scale, shape = self._scale[gait] * np.sqrt(steps.duration), self._shape[gait]
        squared = _quadratic(_inverse(shape), steps.end - steps.start) / scale**2
        log_weight = np.log(self._weights[gait] / _LADDER**2) - squared[:, None] / (2 * _LADDER**2)
        weight = np.exp(log_weight - log_weight.max(axis=1, keepdims=True))
        weight[weight < 0.005] = 0
        weight /= weight.sum(axis=1, keepdims=True)
        step, rung = np.nonzero(weight)
        across = scale * np.sqrt(_quadratic(shape, normal))
        return StepScales(step, across[step] * _LADDER[rung], weight[step, rung])

    def _gait(self, index: np.ndarray) -> np.ndarray:
        """The animal's own gait if it has one, else its group's, else the last: the study's."""
        gait, before = np.full(len(index), -1), 0
        for keys, strata in zip(self._keys, self._strata(index)):
            place = np.searchsorted(keys, strata)
            gait = np.where(keys[place] == strata, before + place, gait)
            before += len(keys) - 1
        return gait

    def _strata(self, index: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Keys for the group and fix interval of some steps, and for their animal as well."""
        doublings = np.round(np.log2(self._steps.duration[index] / self._interval))
        shared = self._group[index].astype(np.int64) * 128 + np.clip(doublings, -63, 63).astype(int)
        return shared, self._steps.animal[index].astype(np.int64) * self._groups * 128 + shared


def _quadratic(matrix: np.ndarray, vectors: np.ndarray) -> np.ndarray:
    x, y = vectors.T
    return matrix[..., 0, 0] * x * x + 2 * matrix[..., 0, 1] * x * y + matrix[..., 1, 1] * y * y


def _inverse(shape: np.ndarray) -> np.ndarray:
    """Of symmetric matrices with determinant 1. LAPACK would wake its threads for each of them."""
    return shape[..., ::-1, ::-1] * [[1, -1], [-1, 1]]


def _ranges(steps: Steps, animals: int) -> np.ndarray:
    """The covariance of each animal's positions."""
    count = np.maximum(np.bincount(steps.animal, minlength=animals), 1)

    def mean(values: np.ndarray) -> np.ndarray:
        return np.bincount(steps.animal, values, animals) / count

    offsets = [axis - mean(axis)[steps.animal] for axis in steps.start.T]
    return np.array([[mean(one * other) for one in offsets] for other in offsets]).T


def _open_ground(moves: np.ndarray) -> float:
    """How far from a line such moves no longer feel it."""
    return _OPEN * float(np.median(norm(moves)) / MEDIAN_STEP) if len(moves) else 0.0


def _fit_gait(moves: np.ndarray, room: np.ndarray) -> Gait:
    """Barriers shorten the steps beside them, so use those that start with the most `room`."""
    if not len(moves):
        return Gait(1.0, np.eye(2), np.full(len(_LADDER), 1 / len(_LADDER)))
    moves = moves[room >= np.sort(room)[len(room) * 3 // 4]]
    shape = _fit_shape(moves)
    lengths = np.sqrt(_quadratic(_inverse(shape), moves))
    scale = float(np.median(lengths)) / MEDIAN_STEP
    return Gait(scale, shape, _fit_weights(lengths / scale))


def _fit_shape(moves: np.ndarray) -> np.ndarray:
    """Tyler's estimator, which looks only at directions and so ignores heavy tails."""
    shape = np.eye(2)
    for _ in range(8):
        weighted = moves / _quadratic(_inverse(shape), moves)[:, None]
        shape = 2 * weighted.T @ moves + _ROUND_STEPS * np.eye(2)
        shape /= np.sqrt(np.linalg.det(shape))
    variances, axes = np.linalg.eigh(shape)
    belief = np.interp(variances[1], [_SLIGHT_AXIS, _CLEAR_AXIS], [0, 1])
    return axes * variances**belief @ axes.T


def _fit_weights(lengths: np.ndarray) -> np.ndarray:
    """Expectation-maximisation on a histogram of the lengths."""
    clipped = np.clip(np.log(lengths), _LENGTH_BINS[0], _LENGTH_BINS[-1])
    counts = np.histogram(clipped, _LENGTH_BINS)[0]
    middles = np.exp(_LENGTH_BINS[:-1] + _LENGTH_BINS[1:])[counts > 0, None] / _LADDER**2
    density, shares = middles * np.exp(-middles / 2), counts[counts > 0] / len(lengths)
    weights = np.full(len(_LADDER), 1 / len(_LADDER))
    for _ in range(150):
        weights *= (shares / (density @ weights)) @ density
    # No scale is ruled out: the longest steps may all have been made beside a line.
    return weights + 1e-4 / np.maximum(_LADDER, 1) ** 2
