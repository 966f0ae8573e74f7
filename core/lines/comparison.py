"""How closely found barriers match known ones."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ..geometry.paths import path_length, points_at
from ..geometry.segments import Segments
from ..progress import SILENT, Progress

# Lines are measured at this many places per tolerance, within limits on the number of places.
_PLACES_PER_TOLERANCE = 40
_FEWEST_PLACES, _MOST_PLACES = 20_000, 500_000
_BATCH = 2_000


class _Places(NamedTuple):
    xy: np.ndarray
    weight: np.ndarray  # the length of line that each stands for
    path: np.ndarray


class Measured(NamedTuple):
    """One side: its paths, places along them, and the distance from each to the other side."""

    paths: Sequence[np.ndarray]
    places: _Places
    distance: np.ndarray


@dataclass(frozen=True)
class Comparison:
    """Distances are metres and shares run from 0 to 1. None marks what an empty side leaves open.

    hausdorff     the largest distance from any place on one side to the other side
    precision     the share of what was found that lies within the tolerance of the reference
    recall        the share of the reference that lies within the tolerance of something found
    median_error  the median distance from what was found to the reference
    recall_of     the recall of each name in the reference
    """

    hausdorff: float | None
    precision: float | None
    recall: float | None
    median_error: float | None
    recall_of: dict[str, float]
    tolerance: float
    found: Measured = field(repr=False, compare=False)
    reference: Measured = field(repr=False, compare=False)


def compare(
    found: Sequence[np.ndarray],
    reference: Sequence[np.ndarray],
    tolerance: float,
    names: Sequence[str] = (),
    progress: Progress = SILENT,
) -> Comparison:
    """Compare two sets of paths. A path of one vertex is a point, and shares then count points.

    `names` may give a name for each path of the reference.
    """
    length = max(sum(map(path_length, paths)) for paths in (found, reference))
    wanted = tolerance / _PLACES_PER_TOLERANCE
    spacing = float(np.clip(wanted, length / _MOST_PLACES, length / _FEWEST_PLACES)) or 1.0
    ours, theirs = _Side(found, spacing), _Side(reference, spacing)
    error = theirs.distances(ours.places.xy, progress.part(0, 0.5))
    miss = ours.distances(theirs.places.xy, progress.part(0.5, 1))

    recall_of = {}
    if len(names):
        labels, label = np.unique(names, return_inverse=True)
        group, weight = label[theirs.places.path], theirs.places.weight
        shares = np.bincount(group, weight * (miss <= tolerance)) / np.bincount(group, weight)
        recall_of = dict(zip(labels.tolist(), shares.tolist()))
    both = len(error) and len(miss)
    return Comparison(
        hausdorff=float(max(error.max(), miss.max())) if both else None,
        precision=_share(error <= tolerance, ours.places.weight),
        recall=_share(miss <= tolerance, theirs.places.weight),
        median_error=_median(error, ours.places.weight) if both else None,
        recall_of=recall_of,
        tolerance=tolerance,
        found=Measured(found, ours.places, error),
        reference=Measured(reference, theirs.places, miss),
    )


class _Side:
    """One of the two sets: the places at which it is measured, and the distance to it."""

    def __init__(self, paths: Sequence[np.ndarray], spacing: float) -> None:
        self._segments = Segments(paths, 4 * spacing)
        parts = [_places_on(path, spacing) for path in paths] or [(np.empty((0, 2)), np.empty(0))]
        xy, weights = zip(*parts)
        owner = np.repeat(np.arange(len(parts)), [len(weight) for weight in weights])
        self.places = _Places(np.vstack(xy), np.concatenate(weights), owner)
        points = self.places.xy[~np.isin(owner, self._segments.path)]
        self._points = cKDTree(points) if len(points) else None

    def distances(self, xy: np.ndarray, progress: Progress) -> np.ndarray:
        distance = np.empty(len(xy))
        for rows in progress.batches(len(xy), _BATCH):
            distance[rows] = self._segments.nearest(xy[rows]).distance
            if self._points is not None:
                distance[rows] = np.minimum(distance[rows], self._points.query(xy[rows])[0])
        return distance


def _places_on(path: np.ndarray, spacing: float) -> tuple[np.ndarray, np.ndarray]:
    length = path_length(path) if len(path) > 1 else 0.0
    if not length:
        return path[:1], np.array([spacing])
    count = int(np.ceil(length / spacing))
    middles = points_at(path, (np.arange(count) + 0.5) * length / count)
    # The largest distance is usually at a vertex, so these are measured too, with no weight.
    return np.vstack([middles, path]), np.repeat([length / count, 0], [count, len(path)])


def _share(within: np.ndarray, weight: np.ndarray) -> float | None:
    return float(np.average(within, weights=weight)) if len(within) else None


def _median(values: np.ndarray, weight: np.ndarray) -> float:
    """The weighted median; of an even number of equal weights, the mean of the middle two."""
    order = np.argsort(values)
    total = np.cumsum(weight[order])
    middle = np.searchsorted(total, total[-1] / 2 * np.array([1 - 1e-9, 1 + 1e-9]))
    return float(values[order[middle]].mean())
