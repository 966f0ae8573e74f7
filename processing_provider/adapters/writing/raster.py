"""Writes a sparse raster, at a cost that follows its cells and not its extent."""

from __future__ import annotations

import tempfile
from pathlib import Path

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsRasterFileWriter

from ....core.messages import InputError, tr
from ....core.progress import Progress
from ....core.results import Raster
from .gdal_calls import checked, option, spatial_reference

NO_DATA = -9999.0
# A GeoTIFF lists every tile, even an empty one, so a wide extent gets larger tiles.
_TILE_SIDES = (256, 512, 1024, 2048)
_WANTED_TILES = 50_000
_MOST_TILES = 1_000_000
# Other formats store every cell of the extent.
_MOST_DENSE_CELLS = 100_000_000


def driver_for(path: Path) -> str:
    """GDAL's name for the format of a raster file, or "" if it is not one that can be written."""
    driver = QgsRasterFileWriter.driverForExtension(path.suffix.lower())
    return "" if driver in ("GPKG", "VRT") else driver


def write_raster(
    path: Path, raster: Raster, crs: QgsCoordinateReferenceSystem, label: str, progress: Progress
) -> None:
    """`label` names the band in legends. A raster with no cells becomes one cell of no data."""
    known = ~np.isnan(raster.values)
    raster = Raster(raster.cell_size, raster.cells[known].astype(np.int64), raster.values[known])
    if not len(raster.values):
        raster = Raster(raster.cell_size, np.zeros((1, 2), np.int64), np.array([NO_DATA]))
    driver = driver_for(path)
    if driver == "GTiff":
        with checked():
            _write_geotiff(path, _listable(raster, progress), crs, label, progress)
        return
    if _tile_count(raster.cells, 1) > _MOST_DENSE_CELLS:
        raise InputError(
            tr("The study is too wide for a {suffix} raster. Save it as .tif instead.").format(
                suffix=path.suffix
            )
        )
    with tempfile.TemporaryDirectory() as folder, checked(progress.part(0.5, 1)) as callback:
        source = Path(folder) / "source.tif"
        _write_geotiff(source, raster, crs, label, progress.part(0, 0.5))
        gdal.Translate(str(path), str(source), format=driver, callback=callback)


def _listable(raster: Raster, progress: Progress) -> Raster:
    """The raster, with larger cells if a GeoTIFF could not list its tiles."""
    factor = 1
    while _tile_count(raster.cells, _TILE_SIDES[-1] * factor) > _MOST_TILES:
        factor *= 2
    if factor == 1:
        return raster
    progress.warn(
        tr(
            "The study is too wide for a raster with cells of {fine:g} m. The raster has cells of "
            "{coarse:g} m, each with the largest value inside it."
        ).format(fine=raster.cell_size, coarse=raster.cell_size * factor)
    )
    return Raster(raster.cell_size * factor, raster.cells // factor, raster.values)


def _tile_count(cells: np.ndarray, side: int) -> float:
    return float(np.prod(np.ptp(cells, axis=0) // side + 1.0))


def _write_geotiff(
    path: Path, raster: Raster, crs: QgsCoordinateReferenceSystem, label: str, progress: Progress
) -> None:
    left, top = int(raster.cells[:, 0].min()), int(raster.cells[:, 1].max())
    columns, rows = raster.cells[:, 0] - left, top - raster.cells[:, 1]
    width, height = int(columns.max()) + 1, int(rows.max()) + 1
    fitting = (side for side in _TILE_SIDES if _tile_count(raster.cells, side) <= _WANTED_TILES)
    side = next(fitting, _TILE_SIDES[-1])
    options = [f"BLOCKXSIZE={side}", f"BLOCKYSIZE={side}", "TILED=YES", "SPARSE_OK=YES"]
    options += ["COMPRESS=DEFLATE", "ZLEVEL=1", "BIGTIFF=IF_SAFER"]
    dataset = gdal.GetDriverByName("GTiff").Create(
        str(path), width, height, 1, gdal.GDT_Float32, options
    )
    try:
        size = raster.cell_size
        dataset.SetGeoTransform((left * size, size, 0, (top + 1) * size, 0, -size))
        if crs.isValid():
            dataset.SetSpatialRef(spatial_reference(crs))
        band = dataset.GetRasterBand(1)
        band.SetNoDataValue(NO_DATA)
        band.SetDescription(label)
        values = raster.values.astype(np.float32)
        finite = values[np.isfinite(values) & (values != NO_DATA)].astype(float)
        if len(finite):
            band.SetStatistics(finite.min(), finite.max(), finite.mean(), finite.std())

        # Without overviews and statistics, QGIS would read the whole extent to draw it.
        factors = [4**level for level in range(1, 16) if max(width, height) > 512 * 4**level]
        if factors:
            with option("GDAL_TIFF_OVR_BLOCKSIZE", str(side)), option("SPARSE_OK_OVERVIEW", "YES"):
                dataset.BuildOverviews("NONE", factors)
        levels = [band, *map(band.GetOverview, range(len(factors)))]
        for index, level in enumerate(levels):
            part = progress.part(index / len(levels), (index + 1) / len(levels))
            x, y = columns * level.XSize // width, rows * level.YSize // height
            _write_tiles(level, x, y, values, side, part)
    finally:
        del dataset


def _write_tiles(
    band: gdal.Band, x: np.ndarray, y: np.ndarray, values: np.ndarray, side: int, progress: Progress
) -> None:
    """Write only the tiles that hold a value. Where values share a pixel, the largest stays."""
    tile = y // side * (band.XSize // side + 1) + x // side
    order = np.argsort(tile, kind="stable")
    groups = np.split(order, np.flatnonzero(np.diff(tile[order])) + 1)
    for index, members in enumerate(groups):
        progress(index / len(groups))
        left, top = int(x[members].min()), int(y[members].min())
        at = (y[members] - top, x[members] - left)
        window = np.full((at[0].max() + 1, at[1].max() + 1), NO_DATA, np.float32)
        np.maximum.at(window, at, values[members])
        band.WriteRaster(left, top, window.shape[1], window.shape[0], window.tobytes())
        band.FlushCache()
