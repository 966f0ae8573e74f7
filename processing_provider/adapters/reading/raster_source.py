"""A raster input that is read window by window, with the names in its legend."""

from __future__ import annotations

from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import QgsPalettedRasterRenderer, QgsRasterLayer, QgsSingleBandPseudoColorRenderer

from ....core.geometry.rasters import RasterSource, checked_source, unreadable
from ....core.messages import InputError, named, tr
from ....core.reading.formats.legends import class_names, table_names
from ..job import Job
from ..projector import crs_text
from ..writing.gdal_calls import checked


def open_raster(job: Job, name: str) -> RasterSource | None:
    """None if it was left blank. The layer's own CRS and no-data values are honoured."""
    if not job.given(name):
        return None
    layer = job.algorithm.parameterAsRasterLayer(job.parameters, name, job.context)
    if layer is None or layer.providerType() != "gdal":
        raise InputError(
            tr("{name} must be a raster file, such as a GeoTIFF.").format(name=named(name))
        )
    blanks = [(blank.min(), blank.max()) for blank in layer.dataProvider().userNoDataValues(1)]

    def read(window: tuple[int, int, int, int], shape: tuple[int, int]) -> np.ndarray:
        try:
            with checked():
                band = dataset.GetRasterBand(1)
                stored = np.frombuffer(band.ReadRaster(*window, *shape, gdal.GDT_Float64))
                known = np.frombuffer(band.GetMaskBand().ReadRaster(*window, *shape), np.uint8) > 0
                values = stored * (band.GetScale() or 1) + (band.GetOffset() or 0)
        except OSError as error:
            raise unreadable(name, error) from error
        for low, high in blanks:
            known &= (values < low) | (values > high)
        return np.where(known, values, np.nan).reshape(shape[::-1])

    try:
        with checked():
            dataset = gdal.Open(layer.source())
            bands = [dataset.GetRasterBand(n + 1) for n in range(dataset.RasterCount)]
            colours = [gdal.GetColorInterpretationName(b.GetColorInterpretation()) for b in bands]
            legend = _shown_names(layer) or _stored_names(dataset.GetRasterBand(1))
            grid = dataset.GetGeoTransform(), dataset.RasterYSize, dataset.RasterXSize
    except OSError as error:
        raise unreadable(name, error) from error
    return checked_source(name, RasterSource(*grid, crs_text(layer.crs()), read, legend), colours)


def _shown_names(layer: QgsRasterLayer) -> dict[int, str]:
    renderer, items = layer.renderer(), []
    if isinstance(renderer, QgsPalettedRasterRenderer):
        items = renderer.classes()
    elif isinstance(renderer, QgsSingleBandPseudoColorRenderer) and renderer.shader():
        items = renderer.shader().rasterShaderFunction().colorRampItemList()
    return class_names((item.value, item.label) for item in items)


def _stored_names(band: Any) -> dict[int, str]:
    table = band.GetDefaultRAT()
    if (names := class_names(enumerate(band.GetCategoryNames() or []))) or table is None:
        return names
    columns = range(table.GetColumnCount())
    rows = [[table.GetValueAsString(r, c) for c in columns] for r in range(table.GetRowCount())]
    return table_names([table.GetNameOfCol(column) for column in columns], rows)
