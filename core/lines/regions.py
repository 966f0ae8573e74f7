"""Splits a study into the areas that lie far apart."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components

from ..geometry.cells import cell_keys, key_cells
from ..progress import Progress
from ..steps import Steps, travel_scale
from .scales import FEWEST_STEPS

# Ground further apart than about this many step scales is studied separately.
_APART = 25


def regions(steps: Steps, progress: Progress) -> Iterator[Steps]:
    """The steps of each separate area, so that distant herds each get their own scale."""
    scale = travel_scale(steps)
    if scale == 0:
        return
    keys = np.empty(len(steps), np.int64)
    for batch in progress.batches(len(steps)):
        keys[batch] = cell_keys(np.floor(steps.start[batch] / (_APART * scale)))
    # Tracks stay long in one cell, so only the changes of cell need sorting.
    changes = np.flatnonzero(np.diff(keys, prepend=keys[0] - 1))
    occupied, visit = np.unique(keys[changes], return_inverse=True)
    beside = cell_keys(key_cells(occupied)[:, None] + [[0, 1], [1, -1], [1, 0], [1, 1]])
    slot = np.minimum(np.searchsorted(occupied, beside), len(occupied) - 1)
    cell, side = np.nonzero(occupied[slot] == beside)
    graph = coo_matrix((np.ones(len(cell)), (cell, slot[cell, side])), (len(occupied),) * 2)
    count, label = connected_components(graph, directed=False)
    if count == 1:
        yield steps
        return
    region = np.repeat(label[visit], np.diff(changes, append=len(keys)))
    del keys
    order = np.argsort(region, kind="stable")
    progress(0)
    for members in np.split(order, np.cumsum(np.bincount(region))[:-1]):
        if len(members) >= FEWEST_STEPS:
            yield steps[members]
