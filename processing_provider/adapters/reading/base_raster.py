"""Reads the first band of a raster input whole."""

from __future__ import annotations

import numpy as np
from osgeo import gdal

from ....core.messages import InputError, named, tr
from ....core.permeability.resistance import Base, Grid
from ....core.permeability.resistance.grid import check_base_size
from ..job import Job
from ..projector import crs_text
from ..writing.gdal_calls import checked


def load_base(job: Job, name: str) -> Base:
    """With NaN where the file, or the layer's own settings, say that there is no data."""
    layer = job.algorithm.parameterAsRasterLayer(job.parameters, name, job.context)
    name = named(name)
    if layer is None or layer.providerType() != "gdal":
        raise InputError(tr("{name} must be a raster file, such as a GeoTIFF.").format(name=name))
    crs = crs_text(layer.crs())
    if not crs:
        raise InputError(
            tr(
                "{name} has no coordinate reference system. Set one in the layer's "
                "properties, or with 'Assign projection'."
            ).format(name=name)
        )
    try:
        with checked():
            base = _read(layer.source(), crs)
    except OSError as error:
        raise InputError(
            tr("{name} could not be read ({reason}). Check that the file is whole.").format(
                name=name, reason=error
            )
        ) from error
    for blank in layer.dataProvider().userNoDataValues(1):
        base.values[(base.values >= blank.min()) & (base.values <= blank.max())] = np.nan
    return base


def _read(source: str, crs: str) -> Base:
    dataset = gdal.Open(source)
    rows, columns, band = dataset.RasterYSize, dataset.RasterXSize, dataset.GetRasterBand(1)
    check_base_size(rows, columns)
    values = np.frombuffer(band.ReadRaster(buf_type=gdal.GDT_Float32), np.float32)
    known = np.frombuffer(band.GetMaskBand().ReadRaster(), np.uint8) > 0
    values = values * np.float32(band.GetScale() or 1) + np.float32(band.GetOffset() or 0)
    values[~(known & np.isfinite(values))] = np.nan
    return Base(Grid(dataset.GetGeoTransform(), rows, columns, crs), values.reshape(rows, columns))
