"""A comparison as a layer: what matched, what is on no map, and what did not show."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ..geometry.paths import path_length, points_at, subpath
from ..progress import SILENT, Progress
from ..results import Lines, Points
from .comparison import Comparison, Measured

MATCHED, UNMAPPED, MISSED = "matched", "unmapped", "missed"
_MOST_POINTS = 50_000


class _Stretch(NamedTuple):
    path: np.ndarray
    status: str
    known: int  # the path of the reference that it is part of, or matches; else -1
    distance: float
    found: int = -1  # the found path that it is part of


def compared_stretches(
    result: Comparison,
    names: Sequence[str] = (),
    progress: Progress = SILENT,
    numbers: Sequence[object] = (),
) -> Lines | Points:
    """The found lines, cut into matched and unmapped stretches, then the missed known ones.

    If either side holds points, so does this: lines are then given as rows of points.
    `names` may give a name for each path of the reference, and `numbers` the line number of each
    found path.
    """
    found = list(_runs(result.found, result.tolerance, progress.part(0, 0.5)))
    stretches = [_Stretch(path, UNMAPPED, -1, far, n) for path, n, near, far in found if not near]
    matched = [_Stretch(path, MATCHED, -1, far, n) for path, n, near, far in found if near]
    if matched:
        known = result.reference.places
        middles = [points_at(one.path, np.array([path_length(one.path) / 2]))[0] for one in matched]
        beside = known.path[cKDTree(known.xy).query(middles)[1]]
        stretches[:0] = [one._replace(known=index) for one, index in zip(matched, beside)]
    for path, index, near, far in _runs(result.reference, result.tolerance, progress.part(0.5, 1)):
        if not near:
            stretches.append(_Stretch(path, MISSED, index, far))

    labels = [names[s.known] if len(names) and s.known >= 0 else None for s in stretches]
    lines = [numbers[s.found] if len(numbers) and s.found >= 0 else None for s in stretches]
    fields = {
        "status": np.array([stretch.status for stretch in stretches], object),
        "known": np.array(labels, object),
        "dist_m": np.array([stretch.distance for stretch in stretches], float),
        "line": np.array(lines, object),
    }
    paths = [stretch.path for stretch in stretches]
    lengths = np.array([path_length(path) for path in paths], float)
    if all(len(path) > 1 for side in (result.found, result.reference) for path in side.paths):
        return Lines(paths, {**fields, "length_m": lengths})
    spacing = max(result.tolerance, lengths.sum() / _MOST_POINTS) or 1.0
    counts = np.maximum(np.rint(lengths / spacing), 1).astype(int)
    rows = (points_at(p, (np.arange(n) + 0.5) * m / n) for p, m, n in zip(paths, lengths, counts))
    xy = np.vstack([np.empty((0, 2)), *rows])
    return Points(xy, {name: np.repeat(values, counts) for name, values in fields.items()})


def _runs(
    side: Measured, tolerance: float, progress: Progress
) -> Iterator[tuple[np.ndarray, int, bool, float]]:
    """Each stretch that is all within the tolerance or all beyond it.

    It comes with the index of its path, whether it is within, and its median distance.
    """
    counted = side.places.weight > 0
    owner, weight = side.places.path[counted], side.places.weight[counted]
    distance = side.distance[counted]
    near = distance <= tolerance
    starts = np.flatnonzero(np.diff(2 * owner + near, prepend=-1))
    origins = np.searchsorted(owner, owner[starts])
    for first, end, origin in zip(starts, [*starts[1:], len(owner)], origins):
        progress(first / len(owner))
        path, median = side.paths[owner[first]], float(np.median(distance[first:end]))
        if len(path) > 1:
            path = subpath(path, (first - origin) * weight[first], (end - origin) * weight[first])
        yield path, owner[first], near[first], median if np.isfinite(median) else np.nan
