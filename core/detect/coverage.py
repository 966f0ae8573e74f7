"""Where the steps were enough for a wall to have been seen."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy.special import ndtr

from ..geometry.cells import cell_keys, key_cells
from ..geometry.paths import norm
from ..lines.evidence import LENGTH_COST, MOST_PER_SCALE
from ..lines.search import Search
from ..lines.tracing import search_cost
from ..progress import Progress
from ..results import Raster

# Coverage is the chance of finding a straight wall this many step scales long.
WALL = 10
# The log odds that a wall earns for each crossing that open ground would have had.
_ODDS_PER_CROSSING = 0.55
# The raster's cells are at most this many times finer than the coarsest area's.
_MOST_SUBDIVISION = 12


def wall_chances(search: Search, false_alarm: float, progress: Progress) -> np.ndarray:
    """For each cell of the index, the chance that a wall through it would have been found."""
    index = search.index
    travel = np.zeros(len(index.keys))
    for slots in np.array_split(np.arange(len(index.keys)), len(index.steps) // 1_000_000 + 1):
        progress(slots[0] / len(index.keys) if len(slots) else 0)
        sample = index.sample(slots, np.inf)
        cell = np.repeat(np.arange(len(slots)), index.counts[slots])
        travel[slots] = np.bincount(cell, sample.weight * norm(sample.move), len(slots))
    # By Buffon's needle, a line is crossed 2 / pi times the travel per area, per unit length.
    rate = np.minimum(
        2 / np.pi * travel / index.cell**2 * index.scale, MOST_PER_SCALE / _ODDS_PER_CROSSING * 2
    )
    crossings = WALL * index.around(rate) / 9
    needed = search_cost(index, search.share) - np.log(false_alarm) + LENGTH_COST * WALL
    return ndtr((crossings - needed / _ODDS_PER_CROSSING) / np.sqrt(2 * crossings + 1))


def coverage(searches: Sequence[Search], chances: Sequence[np.ndarray]) -> Raster:
    """One raster of the chances in all areas, at the resolution of the finest."""
    sizes = [search.index.cell for search in searches] or [1.0]
    size = max(min(sizes), max(sizes) / _MOST_SUBDIVISION)
    keys, values = [np.empty(0, np.int64)], [np.empty(0)]
    for search, chance in zip(searches, chances):
        count = int(np.ceil(search.index.cell / size - 1e-9))
        inside = (np.mgrid[:count, :count].reshape(2, -1).T + 0.5) / count
        places = (search.index.cells()[:, None] + inside) * search.index.cell
        keys.append(cell_keys(np.floor(places / size)).ravel())
        values.append(np.repeat(chance, len(inside)))
    distinct, first = np.unique(np.concatenate(keys), return_index=True)
    return Raster(size, key_cells(distinct), np.concatenate(values)[first])
