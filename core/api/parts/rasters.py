"""Rasters outside QGIS: to look up, plot and save."""

from __future__ import annotations

import os
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from ...geometry.cells import cell_keys
from ...messages import InputError, tr
from ...permeability.resistance.grid import MOST_CELLS, Base, Grid, check_base_size
from ...results import Raster
from ...runtime.packages import require
from .results import replacing

NO_DATA = -9999.0
_TILE = 512
_FORMATS: dict[str, dict[str, Any]] = {
    ".tif": {"driver": "GTiff", "compress": "deflate", "tiled": True, "sparse_ok": True},
    ".asc": {"driver": "AAIGrid"},
}
_FORMATS[".tiff"] = _FORMATS[".tif"]


@dataclass(frozen=True, repr=False, eq=False)
class RasterLayer:
    """A raster, kept as the `blocks` that hold data: (first row, first column, values) of each."""

    grid: Grid
    blocks: list[tuple[int, int, np.ndarray]]

    def __repr__(self) -> str:
        return tr("A raster of {columns:,} by {rows:,} cells, in {crs}").format(
            **self.grid._asdict()
        )

    @property
    def values(self) -> np.ndarray:
        """All cells as (rows, columns), from the top left, with NaN for no data."""
        if self.grid.rows * self.grid.columns > MOST_CELLS:
            raise InputError(tr("This raster is too wide to hold whole. Save it as .tif instead."))
        values = np.full((self.grid.rows, self.grid.columns), np.nan, np.float32)
        for row, column, block in self.blocks:
            values[row : row + len(block), column : column + block.shape[1]] = block
        return values

    def save(self, path: str | os.PathLike[str]) -> Path:
        """As a GeoTIFF (.tif) or an ASCII grid (.asc)."""
        require("rasterio")
        import rasterio

        path, (transform, rows, columns, crs) = Path(path), self.grid
        options = _FORMATS.get(path.suffix.lower())
        if options is None or (path.suffix.lower() == ".asc" and not self.grid.is_square()):
            raise InputError(
                tr("Save this raster as .tif, or as .asc if its cells are square and face north.")
            )
        blocks = self.blocks if "tiled" in options else [(0, 0, self.values)]
        shape = {"width": columns, "height": rows, "count": 1, "dtype": "float32"}
        place = {"crs": crs, "transform": rasterio.Affine.from_gdal(*transform), "nodata": NO_DATA}
        with replacing(path) as part, rasterio.open(part, "w", **shape, **place, **options) as file:
            for row, column, block in blocks:
                window = (row, row + len(block)), (column, column + block.shape[1])
                file.write(np.nan_to_num(block, nan=NO_DATA), 1, window=window)
        return path

    def plot(self, ax: Any = None, **settings: Any) -> Any:
        """Draw it with a colour bar. `settings` go to matplotlib's `imshow`."""
        require("matplotlib")
        from matplotlib import pyplot
        from matplotlib.colors import Normalize

        ax, (left, width, _, top, _, height) = ax or pyplot.subplots()[1], self.grid.transform
        known = np.concatenate([block[np.isfinite(block)] for *_, block in self.blocks] or [[]])
        norm = settings.pop("norm", Normalize(0, known.max(initial=1)))
        for row, column, block in self.blocks:
            x, y = (column, column + block.shape[1]), (row + len(block), row)
            extent = *(left + width * np.array(x)), *(top + height * np.array(y))
            image = ax.imshow(block, extent=extent, norm=norm, **settings)
        if self.blocks:
            ax.figure.colorbar(image, ax=ax, shrink=0.6)
        ax.set(xlim=(left, left + width * self.grid.columns))
        ax.set(ylim=(top + height * self.grid.rows, top))
        return ax


def sparse_layer(raster: Raster | None, crs: str) -> RasterLayer | None:
    if raster is None:
        return None
    size, cells = raster.cell_size, raster.cells.astype(np.int64)
    if not len(cells):
        return RasterLayer(Grid((0, size, 0, size, 0, -size), 1, 1, crs), [])
    left, top = cells[:, 0].min(), cells[:, 1].max()
    places = np.column_stack([top - cells[:, 1], cells[:, 0] - left])
    tile = cell_keys(places // _TILE)
    order, blocks = np.argsort(tile), []
    for members in np.split(order, np.flatnonzero(np.diff(tile[order])) + 1):
        first = places[members].min(axis=0)
        block = np.full(np.ptp(places[members], axis=0) + 1, np.nan, np.float32)
        block[tuple((places[members] - first).T)] = raster.values[members]
        blocks.append((int(first[0]), int(first[1]), block))
    rows, columns = (places.max(axis=0) + 1).tolist()
    return RasterLayer(
        Grid((left * size, size, 0, (top + 1) * size, 0, -size), rows, columns, crs), blocks
    )


def read_base(path: str | os.PathLike[str]) -> Base:
    """The first band of a raster file, with NaN for no data."""
    require("rasterio")
    import rasterio

    try:
        with rasterio.open(path) as file:
            check_base_size(file.height, file.width)
            if not file.crs:
                raise InputError(tr("BASE has no coordinate reference system. Save it with one."))
            values = file.read(1, masked=True).astype(np.float32).filled(np.nan)
            values = values * np.float32(file.scales[0]) + np.float32(file.offsets[0])
            values[~np.isfinite(values)] = np.nan
            return Base(
                Grid(file.transform.to_gdal(), file.height, file.width, file.crs.to_wkt()), values
            )
    except OSError as error:
        raise InputError(
            tr("{name} could not be read ({reason}). Check that the file is whole.").format(
                name="BASE", reason=error
            )
        ) from None
