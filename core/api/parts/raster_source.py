"""A raster file that is read window by window, outside QGIS."""

from __future__ import annotations

import os
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path

import numpy as np

from ...geometry.rasters import RasterSource, checked_source, unreadable
from ...reading.formats.legends import legend_beside
from ...runtime.packages import require


@contextmanager
def open_raster(path: str | os.PathLike[str] | None, name: str) -> Iterator[RasterSource | None]:
    """The input `name`, for as long as the block lasts. No `path` gives None."""
    if path is None:
        yield None
        return
    require("rasterio")
    import rasterio

    def read(window: tuple[int, int, int, int], shape: tuple[int, int]) -> np.ndarray:
        try:
            cells = file.read(
                1, window=rasterio.windows.Window(*window), out_shape=shape[::-1], masked=True
            )
        except OSError as error:
            raise unreadable(name, error) from None
        return cells.astype(float).filled(np.nan) * file.scales[0] + file.offsets[0]

    with ExitStack() as stack:
        try:
            file = stack.enter_context(rasterio.open(Path(path)))
        except (OSError, TypeError) as error:
            raise unreadable(name, error) from None
        crs, legend = file.crs.to_wkt() if file.crs else "", legend_beside(Path(path))
        source = RasterSource(file.transform.to_gdal(), file.height, file.width, crs, read, legend)
        yield checked_source(name, source, [band.name for band in file.colorinterp])
