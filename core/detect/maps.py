"""The rasters of a result: where a barrier is likely, and where a wall would have been seen."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..geometry.cells import cell_keys, key_cells, key_counts, square, sum_around
from ..movement.areas import Area
from ..progress import Progress
from ..results import Raster
from .calibration import wall_chance
from .sighting import Sighting
from .views import LIMIT

# Coverage is the chance of finding a straight wall this many step scales long.
WALL = 10
# In step scales: the side of a cell of coverage, and the most that one step counts for.
_CELL, _LONGEST = 2, 3
# A merged raster's cells are at most this many times finer than the coarsest area's.
_MOST_SUBDIVISION = 12
# The probability is mapped in patches of so many cells a side, around those with a few fixes.
_PATCH, _FEW = 4, 3


def coverage(area: Area, progress: Progress) -> Raster:
    """For each cell in use, the chance that a wall through it would have been found."""
    around = traffic(area, progress)
    return replace(around, values=wall_chance(around.values, area.gps_error / area.scale))


def traffic(area: Area, progress: Progress) -> Raster:
    """The independent travel around each cell in use, in step scales per squared step scale.

    It is averaged by its square root over the length of a wall, since a busy spot cannot make up
    for ground that nobody tried.
    """
    steps, size = area.sample, _CELL * area.scale
    # The part of a step that GPS error explains is no travel.
    travel = np.sqrt(np.maximum(steps.lengths() ** 2 - 4 * area.gps_error**2, 0)) / area.scale
    progress(0)
    keys, cell = np.unique(cell_keys(np.floor(steps.start / size)), return_inverse=True)
    root = np.sqrt(np.bincount(cell, area.weight * np.minimum(travel, _LONGEST)) / _CELL**2)
    progress(1)
    reach = WALL // _CELL // 2
    return Raster(size, key_cells(keys), (sum_around(keys, root, reach) / len(square(reach))) ** 2)


def barrier_odds(sighting: Sighting, progress: Progress) -> Raster:
    """The network's log odds that a barrier passes through each cell, by the level most sure."""
    area, sight, ridges = sighting.area, sighting.sight, sighting.ridges
    size = float(np.median(np.concatenate([r.cell for r in ridges]))) if ridges else 0
    size = max(size, area.scale / 3)
    keys, counts = key_counts(cell_keys(np.floor(area.sample.start / (_PATCH * size))))
    used = [key_cells(keys[counts >= _FEW]), *(ridge.path // (_PATCH * size) for ridge in ridges)]
    patches = key_cells(np.unique(cell_keys(np.vstack(used)[:, None] + square(1))))
    cells = (patches[:, None] * _PATCH + np.mgrid[:_PATCH, :_PATCH].reshape(2, -1).T).reshape(-1, 2)
    # A coarser level spreads its line over more cells, so it says less about each.
    blur = np.log(np.maximum(sight.cells / size, 1))
    odds = np.full(len(cells), -LIMIT)
    for batch in progress.batches(len(cells), 20_000):
        on = sight.all_levels((cells[batch] + 0.5) * size)
        odds[batch] = (on - 3 * blur).max(axis=1, initial=-LIMIT)
    return Raster(size, cells, odds)


def merged(rasters: Sequence[Raster]) -> Raster:
    """One raster for all areas, at the resolution of the finest."""
    if len(rasters) == 1:
        return rasters[0]
    sizes = [raster.cell_size for raster in rasters] or [1.0]
    size = max(min(sizes), max(sizes) / _MOST_SUBDIVISION)
    keys, values = [np.empty(0, np.int64)], [np.empty(0)]
    for raster in rasters:
        count = int(np.ceil(raster.cell_size / size - 1e-9))
        inside = (np.mgrid[:count, :count].reshape(2, -1).T + 0.5) / count
        places = (raster.cells[:, None] + inside) * raster.cell_size
        keys.append(cell_keys(np.floor(places / size)).ravel())
        values.append(np.repeat(raster.values, len(inside)))
    # Where cells share a place, the largest value stays.
    order = np.argsort(-np.concatenate(values), kind="stable")
    distinct, first = np.unique(np.concatenate(keys)[order], return_index=True)
    return Raster(size, key_cells(distinct), np.concatenate(values)[order[first]])
