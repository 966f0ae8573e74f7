"""Square cells anchored at the origin. Only visited cells exist, so cost follows the fixes."""

from __future__ import annotations

from functools import partial

import numpy as np

from ..geometry.cells import cell_keys, key_cells, key_counts, key_order, key_shifts, ranges
from ..progress import Progress
from ..runtime.threads import batches, run_all

# So many points stay in the processor's cache.
_CHUNK = 30_000
# Widths in blocks. Tiles keep a batch compact; no batch spans two regions, which limits rounding.
_TILE, _REGION = 6, 300


class Tally:
    """The `keys` of the visited cells, in order, and the `counts` of their points."""

    def __init__(self, size: float, keys: np.ndarray, counts: np.ndarray) -> None:
        self.size, self.keys, self.counts = size, keys, counts

    def __len__(self) -> int:
        return len(self.keys)

    def find(self, keys: np.ndarray) -> np.ndarray:
        """The index of each cell, or -1 for one that is empty."""
        slot = np.minimum(np.searchsorted(self.keys, keys), len(self) - 1)
        return np.where(self.keys[slot] == keys, slot, -1)


def tally(xy: np.ndarray, size: float, progress: Progress) -> Tally:
    """Count the points in each cell, which is far quicker than listing them."""

    def count(points: np.ndarray, check: Progress) -> Tally:
        chunks = check.batches(len(points), _CHUNK)
        parts = [key_counts(cell_keys(_cells_of(points[chunk], size))) for chunk in chunks]
        keys, counts = map(np.concatenate, zip(*parts))
        distinct, index = np.unique(keys, return_inverse=True)
        return Tally(size, distinct, np.bincount(index, counts).astype(int))

    return run_all(count, [xy], progress)[0]


class Cells(Tally):
    """The points in each visited cell. In `closed` cells a point on an edge counts in both."""

    def __init__(self, xy: np.ndarray, size: float, closed: bool, progress: Progress) -> None:
        work = partial(_sorted, size, closed)
        ((keys, self.first, counts, self.order),) = run_all(work, [xy], progress)
        super().__init__(size, keys, counts)

    def members(self, cells: np.ndarray) -> np.ndarray:
        """The points in the given cells, one cell after another."""
        return self.order[ranges(self.first[cells], self.counts[cells])]


def _cells_of(xy: np.ndarray, size: float) -> np.ndarray:
    # Division rounds differently from the products that define the edges.
    cell = np.floor(xy / size)
    cell -= cell * size > xy
    cell += (cell + 1) * size <= xy
    return cell


def _sorted(size: float, closed: bool, xy: np.ndarray, check: Progress) -> tuple[np.ndarray, ...]:
    keys, points = [], []
    for chunk in check.batches(len(xy), _CHUNK):
        part = xy[chunk]
        cell = _cells_of(part, size)
        key, on_edge = cell_keys(cell), (cell * size == part) & closed
        keys.append(key)
        points.append(np.arange(chunk.start, chunk.stop))
        left, below = on_edge.T
        for shared, shift in ((left, 2**32), (below, 1), (left & below, 2**32 + 1)):
            point = np.flatnonzero(shared)
            keys.append(key[point] - shift)
            points.append(chunk.start + point)
    key, point = np.concatenate(keys), np.concatenate(points)
    del keys, points
    order = key_order(key)
    check(0)
    key = key[order]
    starts = np.flatnonzero(np.concatenate([[True], key[1:] != key[:-1]]))
    return key[starts], starts, np.diff(starts, append=len(key)), point[order]


class GridPoints:
    """The grid points that have a fix within `reach`, in square blocks at least `reach` wide.

    blocks  the keys of the blocks that hold a fix or touch one that does, tile by tile
    nearby  the number of fixes in each of those and its eight neighbours
    """

    def __init__(self, xy: np.ndarray, spacing: float, reach: float, progress: Progress) -> None:
        self.spacing = spacing
        self.side = int(reach / spacing * 1.001) + 1
        self._cells = Cells(xy, self.side * spacing, False, progress)
        ((self.blocks, self.nearby),) = run_all(self._surroundings, [self._cells], progress)

    def centres(self, blocks: np.ndarray) -> np.ndarray:
        return (key_cells(blocks) * self.side + (self.side - 1) / 2) * self.spacing

    def nodes(self, blocks: np.ndarray) -> np.ndarray:
        """The grid points, in an array of shape (blocks, side * side, 2)."""
        inside = np.indices((self.side, self.side)).reshape(2, -1).T
        return (key_cells(blocks)[:, None] * self.side + inside) * self.spacing

    def fixes_near(self, blocks: np.ndarray) -> np.ndarray:
        """Indices that include every fix within reach of the blocks' grid points."""
        cells = self._cells.find(np.unique(blocks[:, None] + key_shifts(1)))
        return self._cells.members(cells[cells >= 0])

    def batches(self, chosen: np.ndarray, fixes: float, nodes: float) -> list[np.ndarray]:
        """The chosen blocks in compact groups of at most about so many fixes and grid points."""
        weights = self.nearby[chosen] / 9 / fixes + self.side**2 / nodes
        blocks = self.blocks[chosen]
        region = cell_keys(key_cells(blocks) // _REGION)
        weights[:-1] += region[1:] != region[:-1]
        return [blocks[part] for part in batches(weights, 1)]

    @staticmethod
    def _surroundings(cells: Cells, check: Progress) -> tuple[np.ndarray, np.ndarray]:
        blocks, counts = cells.keys, cells.counts
        for shift in (1, 2**32):
            check(0)
            spread = np.concatenate([blocks - shift, blocks, blocks + shift])
            blocks, index = np.unique(spread, return_inverse=True)
            counts = np.bincount(index, np.tile(counts, 3))
        order = np.lexsort([cell_keys(key_cells(blocks) // width) for width in (_TILE, _REGION)])
        return blocks[order], counts[order]
