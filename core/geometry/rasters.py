"""A raster in any CRS, read piece by piece where it is asked for."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Callable, NamedTuple

import numpy as np
from scipy.ndimage import map_coordinates

from ..messages import InputError, named, tr
from ..progress import Progress
from .cells import cell_keys, key_cells, key_order
from .projection import Projector, reproject

# The cells along a tile's side, and the points along it that are reprojected exactly.
_TILE, _LATTICE = 256, 9


class RasterSource(NamedTuple):
    """The first band of a raster that has not been read.

    transform  GDAL's six numbers, in `crs`
    read       takes a window as (column, row, columns, rows), and the (columns, rows) to thin it
               to. It returns floats as (rows, columns), with NaN for no data
    legend     the name of each value that has one
    """

    transform: tuple[float, ...]
    rows: int
    columns: int
    crs: str
    read: Callable[[tuple[int, int, int, int], tuple[int, int]], np.ndarray]
    legend: Mapping[int, str]


def checked_source(name: str, source: RasterSource, bands: Sequence[str]) -> RasterSource:
    """The input `name`, if it can be placed and is no picture. `bands` are GDAL's colour names."""
    if not source.crs:
        raise InputError(
            tr(
                "{name} has no coordinate reference system. Set one in the layer's "
                "properties, or with 'Assign projection'."
            ).format(name=named(name))
        )
    if {"red", "green", "blue"} <= {band.lower() for band in bands}:
        text = tr("{name} is a colour picture. Choose the raster that holds the values themselves.")
        raise InputError(text.format(name=named(name)))
    return source


def unreadable(name: str, reason: object) -> InputError:
    text = tr("{name} could not be read ({reason}). Check that the file is whole.")
    return InputError(text.format(name=named(name), reason=reason))


class TiledRaster:
    """A source on square cells of `cell` metres in `crs`. Only tiles that are asked for are read.

    `smooth` interpolates between the source's cells, as suits heights and not classes. `derive`
    turns each tile, indexed as (x, y), into the values to keep.
    """

    def __init__(
        self,
        source: RasterSource,
        crs: str,
        cell: float,
        projector: Projector,
        progress: Progress,
        *,
        smooth: bool = False,
        derive: Callable[[np.ndarray], np.ndarray] = np.asarray,
    ) -> None:
        self._source, self._crs, self._cell, self._projector = source, crs, cell, projector
        self._smooth, self._derive, self._progress = smooth, derive, progress
        self._tiles: dict[int, np.ndarray] = {}
        centres = (np.arange(_TILE) + 0.5) / _TILE * (_LATTICE - 1)
        self._spread = np.maximum(1 - np.abs(centres[:, None] - np.arange(_LATTICE)), 0)

    def at(self, xy: np.ndarray) -> np.ndarray:
        """The value at each position of an array (..., 2), and NaN where there is none."""
        cells = np.floor(xy.reshape(-1, 2) / self._cell).astype(np.int64)
        keys, (x, y) = cell_keys(cells // _TILE), (cells % _TILE).T
        order = key_order(keys)
        groups = np.split(order, np.flatnonzero(np.diff(keys[order])) + 1)
        found = np.concatenate([self._tile(keys[own[0]])[x[own], y[own]] for own in groups])
        values = np.empty_like(found)
        values[order] = found
        return values.reshape(xy.shape[:-1])

    def _tile(self, key: int) -> np.ndarray:
        if key not in self._tiles:
            self._progress(0)
            self._tiles[key] = self._derive(self._resampled(key_cells(np.array(key))))
        return self._tiles[key]

    def _resampled(self, corner: np.ndarray) -> np.ndarray:
        source, tile = self._source, np.full((_TILE, _TILE), np.nan, np.float32)
        lattice = np.mgrid[:_LATTICE, :_LATTICE].reshape(2, -1).T / (_LATTICE - 1)
        xy = (corner + lattice) * _TILE * self._cell
        xy = reproject(xy, self._crs, source.crs, self._projector)
        if not np.isfinite(xy).all():
            return tile
        matrix, size = np.reshape(source.transform, (2, 3)), [source.columns, source.rows]
        pixels = np.linalg.solve(matrix[:, 1:], (xy - matrix[:, 0]).T)
        low = np.clip(np.floor(pixels.min(axis=1)) - 1, 0, size).astype(int)
        span = np.clip(np.ceil(pixels.max(axis=1)) + 1, 0, size).astype(int) - low
        if not span.all():
            return tile
        shape = np.ceil(span / max(np.ptp(pixels, axis=1).min() / (2 * _TILE), 1)).astype(int)
        (column, row), (columns, rows), (wide, high) = low.tolist(), span.tolist(), shape.tolist()
        window = source.read((column, row, columns, rows), (wide, high)).T
        pixels = self._spread @ pixels.reshape(2, _LATTICE, _LATTICE) @ self._spread.T
        places = (pixels.reshape(2, -1).T - low) * shape / span
        inside = ((places >= 0) & (places < shape)).all(axis=1)
        tile.ravel()[inside] = map_coordinates(
            window, places[inside].T - 0.5, order=int(self._smooth), mode="nearest"
        )
        return tile
