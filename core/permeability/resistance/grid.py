"""The grid of a resistance raster: the user's own, or one laid over the lines."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...geometry.framing import round_down
from ...messages import InputError, tr

MOST_CELLS = 100_000_000
# By default the longer side has at least this many cells, and the lines this share of it to spare.
_USUAL_SIDE, _BORDER = 500, 0.05
_FEWEST_ACROSS = 5


class Grid(NamedTuple):
    """`transform` is GDAL's six numbers: x and y of the corner of a column and a row are
    `t[0] + t[1] column + t[2] row` and `t[3] + t[4] column + t[5] row`.
    """

    transform: tuple[float, ...]
    rows: int
    columns: int
    crs: str

    def places(self, xy: np.ndarray) -> np.ndarray:
        """Points as (column, row), with whole numbers at the cells' corners."""
        matrix = np.reshape(self.transform, (2, 3))
        return (xy - matrix[:, 0]) @ np.linalg.inv(matrix[:, 1:]).T

    def is_square(self) -> bool:
        """Whether the cells are square and face north."""
        _, width, shear, _, tilt, height = self.transform
        return not (shear or tilt) and bool(np.isclose(width, -height, rtol=1e-6, atol=0))

    def holds(self, cells: np.ndarray) -> np.ndarray:
        return ((cells >= 0) & (cells < [self.columns, self.rows])).all(axis=1)


class Base(NamedTuple):
    """The resistance of the ground, as (rows, columns) with NaN for no data."""

    grid: Grid
    values: np.ndarray


def grid_over(
    paths: Sequence[np.ndarray], crs: str, cell_size: float | None, extent: Sequence[float] | None
) -> Grid:
    """Square cells from the upper left of `extent`: (west, south, east, north) in metres."""
    box = np.reshape(extent, (2, 2)).astype(float) if extent is not None else _around(paths)
    size = box[1] - box[0]
    if not (np.isfinite(size).all() and (size > 0).all()):
        raise InputError(tr("EXTENT has no area. Draw it anew, or leave it blank."))
    usual = round_down(size.max() / _USUAL_SIDE)
    cell = usual if cell_size is None else cell_size
    values = {"cell": cell, "usual": usual, "width": size[0], "height": size[1]}
    if not 0 < cell <= size.max() / _FEWEST_ACROSS:
        raise InputError(
            tr(
                "A CELL_SIZE of {cell:g} m cannot show lines in an area of {width:,.0f} by "
                "{height:,.0f} m. Give it in metres, such as {usual:g}, or leave it blank."
            ).format(**values)
        )
    if size.prod() > MOST_CELLS * cell**2:
        raise InputError(
            tr(
                "A CELL_SIZE of {cell:g} m makes too many cells in an area of {width:,.0f} by "
                "{height:,.0f} m; the limit is {most:,}. Give it in metres, such as {usual:g}, or "
                "choose a smaller EXTENT."
            ).format(most=MOST_CELLS, **values)
        )
    if extent is None:
        box = np.array([np.floor(box[0] / cell), np.ceil(box[1] / cell)]) * cell
    columns, rows = np.maximum(np.ceil((box[1] - box[0]) / cell - 1e-6), 1).astype(int).tolist()
    return Grid((float(box[0, 0]), cell, 0.0, float(box[1, 1]), 0.0, -cell), rows, columns, crs)


def check_base_size(rows: int, columns: int) -> None:
    if rows * columns > MOST_CELLS:
        raise InputError(
            tr(
                "BASE has {cells:,} cells, and the limit is {most:,}. Clip it to the study area, "
                "or give it larger cells."
            ).format(cells=rows * columns, most=MOST_CELLS)
        )


def _around(paths: Sequence[np.ndarray]) -> np.ndarray:
    xy = np.vstack(paths)
    border = _BORDER * np.ptp(xy, axis=0).max()
    return np.array([xy.min(axis=0) - border, xy.max(axis=0) + border])
