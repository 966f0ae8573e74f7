"""QGIS layers as tables for the track reader."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import islice
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsFeatureRequest,
    QgsGeometry,
    QgsProcessingFeatureSource,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime

from ....core.progress import Progress
from ....core.reading.columns.coordinates import not_points
from ....core.reading.table import Chunk, Table, unreadable_layer
from ..kinds import geometry_kind
from ..projector import crs_text
from .geometry_input import plain
from .geopackage_table import geopackage_table
from .opening import features_of, file_layers

CHUNK_FEATURES = 2000


def layer_tables(path: Path, name: str) -> list[Table]:
    """The layers of a GIS file. Those of lines and polygons are left, if there are others."""
    # Some versions of QGIS drop the zone of a time, so times are asked for as they are written.
    as_written = "|option:DATE_AS_STRING=YES" * (path.suffix.lower() in (".geojson", ".json"))
    layers = file_layers(path, as_written)
    if not layers:
        raise unreadable_layer()
    layers = [layer for layer in layers if _may_hold_fixes(layer)] or layers[:1]
    tables = []
    for layer in layers:
        own_name = name if len(layers) == 1 else f"{name}/{layer.name()}"
        tables.append(geopackage_table(layer, own_name) or feature_table(layer, own_name))
    return tables


def feature_table(source: QgsProcessingFeatureSource | QgsVectorLayer, name: str) -> Table:
    """Any source, feature by feature, with whatever selection, filter and edits it has."""
    if not _may_hold_fixes(source):
        raise not_points()
    fields = source.fields()
    has_geometry = source.wkbType() != QgsWkbTypes.Type.NoGeometry

    def chunks(columns: Sequence[int], progress: Progress) -> Iterator[Chunk]:
        request = QgsFeatureRequest().setSubsetOfAttributes(list(columns))
        features = features_of(source, request)
        done = 0
        while batch := list(islice(features, CHUNK_FEATURES)):
            progress(done / max(source.featureCount(), 1) if done else 0)
            cells = {column: [_text(f.attribute(column)) for f in batch] for column in columns}
            xy = np.array([_point(f.geometry()) for f in batch], float) if has_geometry else None
            yield Chunk(cells, range(done + 1, done + len(batch) + 1), xy)
            done += len(batch)

    return Table(
        name, fields.names(), chunks, crs_text(source.sourceCrs()) if has_geometry else None
    )


def _may_hold_fixes(source: QgsProcessingFeatureSource | QgsVectorLayer) -> bool:
    return geometry_kind(source.wkbType()) not in ("line", "polygon")


def _point(geometry: QgsGeometry) -> tuple[float, float]:
    if geometry.isEmpty():
        return np.nan, np.nan
    try:
        point = geometry.asPoint()
    except TypeError:
        if geometry.constGet().nCoordinates() > 1:
            raise not_points() from None
        point = geometry.vertexAt(0)
    return point.x(), point.y()


def _text(value: Any) -> str:
    if isinstance(value, str):
        return value
    if isinstance(value, (int, float)):
        return repr(value).removesuffix(".0")
    if plain(value) is None:
        return ""
    if isinstance(value, QDateTime):
        if value.timeSpec() != Qt.TimeSpec.LocalTime:
            return value.toUTC().toString(Qt.DateFormat.ISODateWithMs)
        # Qt's local time is only a clock's reading: the machine's zone must not be applied to it.
        return f"{_text(value.date())}T{_text(value.time())}"
    if isinstance(value, (QDate, QTime)):
        return value.toString(Qt.DateFormat.ISODateWithMs)
    return str(value)
