"""Writes a raster that has a value in every cell of a given grid."""

from __future__ import annotations

from pathlib import Path

import numpy as np
from osgeo import gdal

from ....core.messages import InputError, tr
from ....core.permeability.resistance import Grid
from ....core.progress import Progress
from ..projector import crs_from_text
from .gdal_calls import checked, option, spatial_reference
from .raster import NO_DATA, driver_for

_OPTIONS = {
    "GTiff": ["COMPRESS=DEFLATE", "BIGTIFF=IF_SAFER"],
    "AAIGrid": ["SIGNIFICANT_DIGITS=7", "FORCE_CELLSIZE=TRUE"],
}


def write_dense_raster(
    path: str, grid: Grid, values: np.ndarray, label: str, progress: Progress
) -> None:
    """As a GeoTIFF or an ASCII grid. NaN becomes no data."""
    driver = driver_for(Path(path))
    if driver not in _OPTIONS or (driver == "AAIGrid" and not grid.is_square()):
        raise InputError(
            tr("Save this raster as .tif, or as .asc if its cells are square and face north.")
        )
    with checked(progress) as callback, option("GDAL_PAM_ENABLED", "NO"):
        dataset = gdal.GetDriverByName("MEM").Create(
            "", grid.columns, grid.rows, 1, gdal.GDT_Float32
        )
        dataset.SetGeoTransform(grid.transform)
        dataset.SetSpatialRef(spatial_reference(crs_from_text(grid.crs)))
        band = dataset.GetRasterBand(1)
        band.SetNoDataValue(NO_DATA)
        band.SetDescription(label)
        for rows in progress.batches(grid.rows, 256):
            block = np.nan_to_num(values[rows], nan=NO_DATA).astype(np.float32)
            band.WriteRaster(0, rows.start, grid.columns, len(block), block.tobytes())
        gdal.GetDriverByName(driver).CreateCopy(path, dataset, 0, _OPTIONS[driver], callback)
