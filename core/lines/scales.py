"""Chooses at what step lengths barriers are sought."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..geometry.paths import dot, unit
from ..movement.herds import independence
from ..movement.strides import steadied, strides, thinned
from ..progress import Progress
from ..steps import Steps, travel_scale, usual_interval
from .index import CELL, StepIndex

# Fewer steps than this cannot show a barrier.
FEWEST_STEPS = 50
# Each look at the tracks is this much coarser than the last.
_COARSER = 1.6
# The radius of a stride, in step scales.
_STRIDE = 1.25
# In seconds: the longest interval of a fast schedule, and the longest strides worth trying.
FAST, _SLOWEST = 1200, 4 * 3600
# Fast steps that turn back more than this are largely GPS error, and so are the shortest strides.
_JITTER = -0.05
# The fixes must spread over this many step scales, or every edge of the range looks sharp.
_LEAST_SPREAD = 3
# With this many steps per squared step scale, a coarser look adds nothing.
_PLENTY = 20
# A stride is made of about this many steps at most; faster tracks are thinned first.
_MOST_STEPS = 8


def looks(
    steps: Steps, scale: float | None, gps_error: float, progress: Progress
) -> Iterator[StepIndex]:
    """The versions of some tracks worth searching, the finest first, or the one for a `scale`.

    A single step may be mostly GPS error, or too short to show an animal turning back, so after
    the steps themselves come ever longer strides.
    """
    size = travel_scale(steps)
    if size == 0:
        return
    fast = steps.timed and usual_interval(steps) < FAST
    widest = scale or _spread(steps) / _LEAST_SPREAD
    if scale is None and fast and _COARSER**2 * size < widest and _persistence(steps) < _JITTER:
        size *= _COARSER
    elif scale is None or scale < _STRIDE * size:
        size = scale or size
        index = StepIndex(steps, independence(steps, size, progress), size, gps_error, progress)
        yield index
        if scale is not None or (not fast and _plentiful(index)):
            return
        del index
    if fast:
        steps = steadied(steps, progress)
    while size < widest:
        size = _COARSER * size if scale is None else min(_COARSER * size, scale)
        long, count = strides(steps, _STRIDE * size, progress)
        progress(0)
        # Strides overlap. Together they tell up to twice as much as those that do not.
        weight = (2 / (count + 1.0)).astype(np.float32)
        if size > widest or weight.sum() < FEWEST_STEPS:
            return
        interval = usual_interval(long, weight)
        if scale in (None, size):
            weight *= independence(long, size, progress)
            yield StepIndex(long, weight, size, gps_error, progress)
        if scale is None and (interval >= _SLOWEST or (not steps.timed and interval > _MOST_STEPS)):
            return
        if interval > _MOST_STEPS * usual_interval(steps):
            steps = thinned(steps, 2 * usual_interval(steps), progress)


def _plentiful(index: StepIndex) -> bool:
    thin = index.weights < _PLENTY * CELL**2
    return bool(index.counts[thin].sum() < 0.15 * index.counts.sum())


def _persistence(steps: Steps) -> float:
    """The mean cosine of the turn between consecutive steps."""
    second = np.flatnonzero(steps.follows())[steps.some()]
    before, after = (unit(steps.end[at] - steps.start[at]) for at in (second - 1, second))
    return float(dot(before, after).mean()) if len(second) else 0.0


def _spread(steps: Steps) -> float:
    """The standard deviation of the fixes along their longest axis, less the far-flung ones."""
    xy = steps.start[steps.some()]
    xy = xy - np.median(xy, axis=0)
    distance = np.hypot(*xy.T)
    xy = xy[distance <= np.quantile(distance, 0.98)]
    return float(np.sqrt(max(np.linalg.eigvalsh(np.cov(xy.T))[-1], 0)))
