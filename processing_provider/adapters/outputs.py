"""Writes the core's results as layers."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsWkbTypes

from ...core.results import Raster
from .sinks import fill_sink, qgis_fields
from .table import Table

if TYPE_CHECKING:
    from .job import Job


def write_features(job: Job, name: str, table: Table, crs: QgsCoordinateReferenceSystem) -> str:
    kind = QgsWkbTypes.parseType(table.geometry)
    sink, destination = job.algorithm.parameterAsSink(
        job.parameters, name, job.context, qgis_fields(table), kind, crs
    )
    fill_sink(sink, table, job.progress.part(1, 1))
    return destination


def write_raster(job: Job, name: str, raster: Raster, crs: QgsCoordinateReferenceSystem) -> str:
    path = job.algorithm.parameterAsOutputLayer(job.parameters, name, job.context)
    low, high = raster.cells.min(axis=0), raster.cells.max(axis=0)
    width, height = (high - low + 1).tolist()
    grid = np.full((height, width), np.nan, np.float32)
    grid[high[1] - raster.cells[:, 1], raster.cells[:, 0] - low[0]] = raster.values
    dataset = gdal.GetDriverByName("GTiff").Create(path, width, height, 1, gdal.GDT_Float32)
    size = raster.cell_size
    dataset.SetGeoTransform((low[0] * size, size, 0, (high[1] + 1) * size, 0, -size))
    dataset.SetProjection(crs.toWkt())
    dataset.GetRasterBand(1).WriteRaster(0, 0, width, height, grid.tobytes())
    return path
