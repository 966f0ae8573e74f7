"""Shows an area to the network at many cell sizes, and keeps what it saw.

Each view has cells √2 times those of the last, on a grid that is turned a little further. A *level*
is the mean of three views in a row, so what only one grid or one size shows counts for little.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..geometry.cells import (
    cell_keys,
    key_cells,
    key_counts,
    key_order,
    key_ranks,
    ranges,
    sum_around,
)
from ..movement.frame import frame_of
from ..movement.pacing import PacedTracks, paced
from ..progress import Progress
from .neural_net import forward, shipped_weights
from .rasters import PACE, REACH, Marks, marks_of, rasterise

# The log odds are kept within this of 0, and are at their lowest where nothing was looked at.
LIMIT = 7.0
# In cells: the side of a stored block, and how much the network sees around the blocks of a window.
_BLOCK, _MARGIN = 32, 16
# Most of that margin needs no answer.
_TRIM = _MARGIN - 4
# In blocks: the side of a window.
_WINDOW = 5
# Ground is looked at where animals passed often enough for anything to show. Passes are counted in
# patches of so many cells a side, as the spells of so many fixes that leave one there. Their square
# roots, summed over nine patches, must reach the third: one track gives about 5, and so does a den.
_PATCH, _SPELL, _BUSY = 8, 16, 13
# The views end when fixes fill fewer cells than this: from afar, any range has an outline.
_FEWEST_CELLS = 240
# Views finer than this one cost most, so they look only where its log odds of near pass this.
_SCOUT, _SUSPECT = 3, -0.5
_TURN = 0.6
_CORNERS = np.array([[-1, -1], [-1, 1], [1, -1], [1, 1]])


class BarrierOdds:
    """The log odds that a barrier is on, or near, any place at any level.

    `cells` is the cell size of each level in metres, and `ground` the number of cells with a fix
    on busy ground.
    """

    def __init__(self, trail: PacedTracks, finest: float, progress: Progress) -> None:
        self.origin, self.angle = frame_of(trail.xy)
        trail = trail._replace(xy=trail.xy - self.origin)
        keys, blocks, grids = [], [np.full((_BLOCK + 1, _BLOCK + 1, 2), -LIMIT, np.float16)], []
        cell, grid = self._grid(finest, _SCOUT)
        marks = _marks(paced(trail, PACE * cell), grid)
        scouted = list(_looked_at(marks, key_cells(_busy_blocks(marks)), progress.part(0, 0.1)))
        suspects = _suspects(scouted) @ np.linalg.inv(grid)
        self.ground = 0
        for view in range(64):
            cell, grid = self._grid(finest, view)
            trail = paced(trail, PACE * cell)
            marks = _marks(trail, grid)
            if _is_tiny(marks.xy) and view >= 3:
                break
            grids.append(grid)
            wanted = _busy_blocks(marks)
            used = key_cells(key_counts(cell_keys(np.floor(marks.xy)))[0])
            self.ground += int(np.isin(cell_keys(used // _BLOCK), wanted).sum())
            if view < _SCOUT:
                wanted = np.intersect1d(wanted, _blocks_near(suspects @ grid))
            phase = progress.part(1 - 0.9 * 0.7**view, 1 - 0.9 * 0.7 ** (view + 1))
            seen = scouted if view == _SCOUT else _looked_at(marks, key_cells(wanted), phase)
            for block, odds in seen:
                keys.append(_keys(view, block))
                blocks.append(odds.astype(np.float16))
        order = np.argsort(keys).astype(int)
        self._keys = np.append(np.array(keys, np.int64)[order], np.iinfo(np.int64).max)
        self._blocks = np.array([blocks[0], *(blocks[1 + number] for number in order)])
        self._grids = np.array(grids)
        self.cells = finest * 2 ** (np.arange(1, len(grids) - 1) / 2)

    def odds(self, xy: np.ndarray, level: np.ndarray | int) -> np.ndarray:
        """For places (..., 2) and their levels, the log odds (..., 2) of on and of near."""
        return self._in_views(xy, np.asarray(level)[..., None] + np.arange(3)).mean(axis=-2)

    def all_levels(self, xy: np.ndarray) -> np.ndarray:
        """For each place, the log odds of on at each level."""
        on = self._in_views(xy, np.arange(len(self._grids)), slice(1))[..., 0]
        return (on[:, :-2] + on[:, 1:-1] + on[:, 2:]) / 3

    def on(self, xy: np.ndarray, cell: np.ndarray) -> np.ndarray:
        """The log odds of on, at the levels with these cell sizes."""
        return self.odds(xy, np.searchsorted(self.cells, cell))[..., 0]

    def likely_cells(self, level: int, least: float) -> np.ndarray:
        """The centres of the cells of a level's middle view whose log odds of on reach `least`."""
        first, last = np.searchsorted(self._keys, [(level + 1) << 56, (level + 2) << 56])
        slot, i, j = np.nonzero(self._blocks[first + 1 : last + 1, :-1, :-1, 0] >= least)
        key = self._keys[first + slot]
        block = np.column_stack([key >> 28, key]) % 2**28 - 2**27
        cells = block * _BLOCK + np.column_stack([i, j]) + 0.5
        return cells @ np.linalg.inv(self._grids[level + 1]) + self.origin

    def _grid(self, finest: float, view: int) -> tuple[float, np.ndarray]:
        """A view's cell size, and the matrix that takes metres from the origin to its cells."""
        cell, turn = finest * 2 ** (view / 2), self.angle + view * _TURN
        return cell, np.array([[np.cos(turn), -np.sin(turn)], [np.sin(turn), np.cos(turn)]]) / cell

    def _in_views(self, xy: np.ndarray, view: np.ndarray, which: slice = slice(2)) -> np.ndarray:
        x, y = (xy[..., axis, None, None] - self.origin[axis] for axis in (0, 1))
        place = x * self._grids[view, 0] + y * self._grids[view, 1] - 0.5
        cell = np.floor(place).astype(np.int64)
        key = _keys(view, cell // _BLOCK)
        slot = np.searchsorted(self._keys, key)
        block, side = np.where(self._keys[slot] == key, slot + 1, 0), _BLOCK + 1
        corner = (block * side + cell[..., 0] % _BLOCK) * side + cell[..., 1] % _BLOCK
        odds, place = self._blocks.reshape(-1, 2), place - cell
        u, v = place[..., :1], place[..., 1:]
        low, high = (
            odds.take(row, axis=0)[..., which] * (1 - v)
            + odds.take(row + 1, axis=0)[..., which] * v
            for row in (corner, corner + side)
        )
        return low * (1 - u) + high * u


def _keys(view: np.ndarray | int, block: np.ndarray) -> np.ndarray:
    return (np.int64(view) << 56) + ((block[..., 0] + 2**27) << 28) + block[..., 1] + 2**27


def _is_tiny(xy: np.ndarray) -> bool:
    """Whether the fixes, but for strays, fill too few cells for an edge to differ from a rim."""
    counts = key_counts(cell_keys(np.floor(xy[:: len(xy) // 20_000 + 1])))[1]
    filled = np.searchsorted(np.cumsum(np.sort(counts)[::-1]), 0.95 * counts.sum())
    return bool(filled < _FEWEST_CELLS)


def _marks(trail: PacedTracks, grid: np.ndarray) -> Marks:
    return marks_of(trail._replace(xy=trail.xy @ grid))


def _suspects(seen: list[tuple[np.ndarray, np.ndarray]]) -> np.ndarray:
    """The cells of one view's blocks that are worth a closer look."""
    cells = [np.argwhere(odds[..., 1] > _SUSPECT) + block * _BLOCK + 0.5 for block, odds in seen]
    return np.vstack([np.empty((0, 2)), *cells])


def _blocks_near(cells: np.ndarray) -> np.ndarray:
    return np.unique(cell_keys((cells[:, None] + _CORNERS * _PATCH) // _BLOCK))


def _busy_blocks(marks: Marks) -> np.ndarray:
    key = cell_keys(np.floor(marks.xy / _PATCH))
    order = key_order(key)
    key = key[order]
    first = np.diff(key, prepend=key[0] - 1) != 0
    passed = first | (np.diff(order // _SPELL, prepend=0) != 0)
    patches, passes = key[first], np.bincount(np.cumsum(first) - 1, marks.weight[order] * passed)
    busy = patches[sum_around(patches, np.sqrt(passes), 1) >= _BUSY]
    return _blocks_near((key_cells(busy) + 0.5) * _PATCH)


def _windows(blocks: np.ndarray) -> list[np.ndarray]:
    """The blocks in groups, cut apart for as long as that leaves fewer cells to look at."""

    def cells(groups: list[np.ndarray]) -> int:
        return sum(np.prod((np.ptp(own, axis=0) + 1) * _BLOCK + 2 * _MARGIN) for own in groups)

    cuts = [
        [blocks[at < edge], blocks[at >= edge]] for at in blocks.T for edge in np.unique(at)[1:]
    ]
    best = min([[blocks], *cuts], key=cells)
    return best if len(best) == 1 else [own for half in best for own in _windows(half)]


def _looked_at(
    marks: Marks, blocks: np.ndarray, progress: Progress
) -> Iterator[tuple[np.ndarray, np.ndarray]]:
    """Each block with its log odds, which reach one cell into the next."""
    if not len(blocks):
        return
    home = cell_keys(np.floor(marks.xy / _BLOCK))
    order = key_order(home)
    home = home[order]
    window = key_ranks(cell_keys((blocks + _WINDOW // 2) // _WINDOW))
    windows = [own for at in range(window.max() + 1) for own in _windows(blocks[window == at])]
    for number, own in enumerate(windows):
        progress(number / len(windows))
        low, high = own.min(axis=0), own.max(axis=0) + 1
        beyond = -(-(_MARGIN + REACH) // _BLOCK)
        columns = np.arange(low[0] - beyond, high[0] + beyond)
        first, last = (
            np.searchsorted(home, cell_keys(np.column_stack([columns, 0 * columns + row])))
            for row in (low[1] - beyond, high[1] + beyond)
        )
        chosen = np.sort(order[ranges(first, last - first)])
        near = Marks(*(values.take(chosen, axis=0) for values in marks))
        across, along = (high - low) * _BLOCK + 2 * _MARGIN
        picture = rasterise(near._replace(xy=near.xy - low * _BLOCK + _MARGIN), (across, along))
        odds = np.clip(forward(picture, shipped_weights(), _TRIM), -LIMIT, LIMIT)
        for block, (i, j) in zip(own, (own - low) * _BLOCK + _MARGIN - _TRIM):
            yield block, odds[i : i + _BLOCK + 1, j : j + _BLOCK + 1]
