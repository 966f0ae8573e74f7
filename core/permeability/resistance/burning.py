"""The cells that stand for a line.

Tools join the middle of each cell to its eight neighbours. A line is in the way of the links that
it cuts, at any angle and through any junction, so those links are what is made to resist.
All places here are (column, row), in cells.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...geometry.cells import expand
from .grid import Grid

# Lines are moved this little, so that none runs exactly through the middle or corner of a cell.
_NUDGE = np.array([1e-6 * np.pi, 1e-6])
_LINKS = np.array([[1, 0], [0, 1], [1, 1], [1, -1]])


def touched(start: np.ndarray, end: np.ndarray, grid: Grid) -> tuple[np.ndarray, np.ndarray]:
    """The cells that segments pass through, and the segment of each. They join side to side."""
    start, end = start + _NUDGE, end + _NUDGE
    cells, segments = [np.floor(start)], [np.arange(len(start))]
    for axis in np.eye(2):
        segment, place = _meetings(start, end, axis, grid)
        cells += [np.floor(place + side * axis) for side in (-0.5, 0.5)]
        segments += [segment, segment]
    return _inside(cells, segments, grid)


def beside(start: np.ndarray, end: np.ndarray, grid: Grid) -> tuple[np.ndarray, np.ndarray]:
    """The cells at both ends of each link that segments cut, and the segment of each.

    A circuit averages the conductances of a link's two cells, so it resists only if both do.
    """
    cells, segments = [], []
    for segment, first, link in _cut_links(start - 0.5 + _NUDGE, end - 0.5 + _NUDGE, grid):
        cells += [first, first + link]
        segments += [segment, segment]
    return _inside(cells, segments, grid)


def _cut_links(
    start: np.ndarray, end: np.ndarray, grid: Grid
) -> Iterator[tuple[np.ndarray, np.ndarray, np.ndarray]]:
    """For each way that links run: the segments that cut one, its first cell, and the way."""
    for link in _LINKS:
        segment, place = _meetings(start, end, link[::-1] * [1, -1], grid)
        onward = place[:, 0 if link[0] else 1] % 1
        yield segment, np.round(place - onward[:, None] * link), link


def _meetings(
    start: np.ndarray, end: np.ndarray, normal: np.ndarray, grid: Grid
) -> tuple[np.ndarray, np.ndarray]:
    """Each segment and place at which `place @ normal` passes a whole number, near the grid."""
    before, after, reach = start @ normal, end @ normal, grid.rows + grid.columns + 2
    low, high = np.floor(np.clip(np.sort([before, after], axis=0), -reach, reach)).astype(int)
    segment, rank = expand(high - low)
    share = (low[segment] + 1 + rank - before[segment]) / (after - before)[segment]
    return segment, start[segment] + share[:, None] * (end - start)[segment]


def _inside(
    cells: list[np.ndarray], segments: list[np.ndarray], grid: Grid
) -> tuple[np.ndarray, np.ndarray]:
    """Those on the grid, as places in its flattened values."""
    found = np.vstack(cells)
    keep = grid.holds(found)
    column, row = found[keep].astype(np.int64).T
    return row * grid.columns + column, np.concatenate(segments)[keep]
