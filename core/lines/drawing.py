"""Turns rough ridges into lines: fitted to the steps, open at gaps, closed at junctions."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass
from functools import partial
from typing import Callable, NamedTuple

import numpy as np
from scipy.ndimage import gaussian_filter1d
from scipy.spatial import cKDTree

from ..geometry.paths import heading, is_closed, path_length, resample, subpath
from ..geometry.segments import Segments
from ..movement.areas import Area
from ..movement.frame import framed
from ..movement.herds import independence
from ..movement.strides import strides, thinned
from ..progress import Progress
from ..runtime.threads import run_all
from ..steps import Steps
from .corners import fitted_by_legs
from .fitting import FINE, ROUGH, polish
from .gaps import Profile, crossing_ratio, profile
from .index import StepIndex
from .joining import Ridge
from .junctions import cut

# Lines are fitted to steps whose scale is at least this many of the cells that showed them.
_CELLS_PER_SCALE = 2.0
# The radius of a stride, in step scales, and the most steps that one is made of.
_STRIDE, _MOST_STEPS = 1.25, 8
# Animals that walk round an end seem to cross the last this many step scales of it.
_HIDDEN_END = 0.15
# In step scales: a shorter remnant beside a gap is dropped.
_SHORTEST = 1.5

# Gives, for places (..., 2) and the cell size to see each at, the log odds of a barrier there.
Odds = Callable[[np.ndarray, np.ndarray], np.ndarray]


class Line(NamedTuple):
    """`ratio` is the share of the expected crossings that it lets through, by all the steps.

    `when` is the period in which it holds, as a value for PERIOD, if that was looked into.
    """

    path: np.ndarray
    ratio: float
    sides: int
    p_value: float = 1.0
    when: str | None = None


@dataclass(frozen=True)
class Drawing:
    """The lines of one area, and the steps or strides that they were fitted to."""

    area: Area
    index: StepIndex
    lines: list[Line]


def fitting_scale(area: Area, ridges: list[Ridge]) -> float:
    """The step scale that suits some ridges: the area's own, unless its steps are too short."""
    cell = np.median(np.concatenate([ridge.cell for ridge in ridges])) if ridges else 0
    wanted = max(_CELLS_PER_SCALE * float(cell), 3 * area.gps_error)
    return wanted if wanted > _STRIDE * area.scale else area.scale


def indexed_steps(area: Area, scale: float, progress: Progress) -> StepIndex:
    """The area's steps, joined into strides if they are shorter than `scale`."""
    return StepIndex(*_steps_of_scale(area, scale, progress), scale, progress)


def draw(
    area: Area, index: StepIndex, ridges: list[Ridge], odds: Odds, progress: Progress
) -> Drawing:
    scale = index.scale
    meeting = Counter(vertex.tobytes() for ridge in ridges for vertex in ridge.path)
    paths = run_all(partial(_fitted, index, odds), ridges, progress.part(0, 0.8))
    for number, ridge in enumerate(ridges):
        for end in () if is_closed(ridge.path) else (-1, 0):
            if meeting[ridge.path[end].tobytes()] > 1:
                others = Segments(paths[:number] + paths[number + 1 :], scale)
                paths[number] = _ending_on(others, paths[number], max(scale, 3 * ridge.cell[end]))
            paths[number] = paths[number][::-1]
    standing = [
        (part, counts)
        for parts in run_all(partial(_between_gaps, index), paths, progress.part(0.8, 1))
        for part, counts in parts
        if not counts.is_open()
    ]
    lines = [
        Line(part, counts.ratio(), counts.sides()) for part, counts in cut(standing, index.scale)
    ]
    return Drawing(area, index, lines)


def _steps_of_scale(area: Area, scale: float, progress: Progress) -> tuple[Steps, np.ndarray]:
    """Steps of about that scale, and their weights."""
    steps, interval = area.sample, area.interval
    if scale < _STRIDE * area.scale:
        return steps, area.weight
    # The steps in a stride grow faster than its length, but slower than a random walk's square.
    while (scale / area.scale) ** 1.5 > _MOST_STEPS * interval / area.interval:
        interval *= 2
    if interval > area.interval:
        steps = thinned(steps, interval, progress)
    long, count = strides(steps, _STRIDE * scale, progress)
    if not len(long):
        return area.sample, area.weight
    # Strides overlap. Together they tell up to twice as much as those that do not.
    overlap = (2 / (count + 1.0)).astype(np.float32)
    return long, overlap * independence(framed(long), scale, progress)


def _fitted(index: StepIndex, odds: Odds, ridge: Ridge, progress: Progress) -> np.ndarray:
    # Where a ridge closes, one vertex has two cell sizes, and a tie would fall by the CRS's axes.
    distinct, first = np.unique(ridge.path, axis=0, return_index=True)
    cell, vertices = float(np.median(ridge.cell)), cKDTree(distinct)
    ratio = min(crossing_ratio(index, ridge.path, progress.still()), 0.5)

    def prior(xy: np.ndarray) -> np.ndarray:
        nearest = vertices.query(xy[:, :1, xy.shape[2] // 2, None])[1]
        return odds(xy, ridge.cell[first[nearest]])

    def fit(leg: np.ndarray) -> np.ndarray:
        leg = _smoothed(leg, 1.5 * cell)
        if path_length(leg) > index.scale:
            for lattice in (ROUGH, FINE):
                leg = polish(index, leg, ratio, lattice, progress.still(), prior)
        return leg

    return fitted_by_legs(ridge.path, max(3 * cell, 0.8 * index.scale), fit)


def _smoothed(path: np.ndarray, width: float) -> np.ndarray:
    """The path without its wobbles of less than `width`, and with its ends where they were."""
    dense = resample(path, width / 2)
    if is_closed(path):
        ring = gaussian_filter1d(dense[:-1], 2, axis=0, mode="wrap")
        return np.vstack([ring, ring[:1]])
    padded = np.pad(dense, ((8, 8), (0, 0)), mode="reflect", reflect_type="odd")
    return gaussian_filter1d(padded, 2, axis=0)[8:-8]


def _ending_on(others: Segments, path: np.ndarray, reach: float) -> np.ndarray:
    """The path with its last vertex on the line that it runs into."""
    length = path_length(path)
    stub = subpath(path, 0, length - min(reach, length / 3))
    ahead = stub[-1:] + heading(stub, 2 * reach) * 2.5 * reach
    hits = others.crossings(stub[-1:], ahead)
    if len(hits.step):
        return np.vstack([stub, stub[-1] + hits.on_step.min() * (ahead - stub[-1])])
    (segment,), (fraction,), _ = others.nearest(path[-1:], reach)
    if segment < 0:
        return path
    return np.vstack([stub, others.start[segment] + fraction * others.vector[segment]])


def _between_gaps(
    index: StepIndex, path: np.ndarray, progress: Progress
) -> list[tuple[np.ndarray, Profile]]:
    """The parts of a line that stand, each with its counts."""
    whole, length = profile(index, path, progress), path_length(path)
    stretches = whole.stretches()
    if stretches == [(0, 1)]:
        return [(path, whole)]
    if is_closed(path) and len(stretches) > 1 and (stretches[0][0], stretches[-1][1]) == (0, 1):
        path = np.vstack([path, path[1:]])
        stretches = [*stretches[1:-1], (stretches[-1][0], 1 + stretches[0][1])]
    hidden, last = _HIDDEN_END * index.scale, path_length(path)
    parts = [
        subpath(path, max(start * length - hidden, 0), min(end * length + hidden, last))
        for start, end in stretches
        if (end - start) * length >= _SHORTEST * index.scale
    ]
    return [(part, profile(index, part, progress)) for part in parts]
