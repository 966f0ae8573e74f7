"""Writes the core's results as layers."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsLineString,
    QgsPoint,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QVariant

from ...core.results import Lines, Points, Raster

if TYPE_CHECKING:
    from .job import Job


def write_features(
    job: Job, name: str, result: Points | Lines, crs: QgsCoordinateReferenceSystem
) -> str:
    types = {"f": QVariant.Double, "i": QVariant.LongLong}
    fields = QgsFields()
    for field, values in result.fields.items():
        fields.append(QgsField(field, types.get(values.dtype.kind, QVariant.String)))
    if isinstance(result, Points):
        kind, shapes = QgsWkbTypes.Type.Point, [QgsPoint(*xy) for xy in result.xy.tolist()]
    else:
        kind = QgsWkbTypes.Type.LineString
        shapes = [QgsLineString(*path.T.tolist()) for path in result.paths]
    sink, destination = job.algorithm.parameterAsSink(
        job.parameters, name, job.context, fields, kind, crs
    )
    columns = [values.tolist() for values in result.fields.values()]
    for index, shape in enumerate(shapes):
        feature = QgsFeature(fields)
        feature.setGeometry(QgsGeometry(shape))
        feature.setAttributes([c[index] if c[index] == c[index] else None for c in columns])
        sink.addFeature(feature)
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
