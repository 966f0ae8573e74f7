"""Reads a point, line or polygon input into arrays in a working CRS."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsFeatureRequest,
    QgsFields,
    QgsGeometry,
    QgsProcessingFeatureSource,
    QgsProcessingUtils,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QDate, QDateTime, Qt

from ....core.geometry.shapes import Shapes, as_barriers, place
from ....core.messages import InputError, tr
from ....core.progress import Progress
from ..job import Job
from ..kinds import geometry_kind
from ..parameters import value_text
from ..projector import QgisProjector, crs_text
from ..writing.columns import Copied


@dataclass(frozen=True)
class LayerShapes(Shapes):
    """`attributes` holds each feature's values as QGIS gave them, in the order of `fields`."""

    fields: QgsFields
    attributes: list[list[Any]]

    def take(self, features: np.ndarray) -> LayerShapes:
        return replace(super().take(features), attributes=[self.attributes[n] for n in features])

    def copied(self, feature: np.ndarray) -> Copied:
        """The attributes of these features, for the rows of an output."""
        return Copied(self.fields, self.attributes, feature)


def plain(value: Any) -> Any:
    """An attribute with None for NULL, which Qt 5 gives as an object."""
    return None if hasattr(value, "isNull") and value.isNull() else value


def dated(value: Any) -> Any:
    """A date becomes ISO text. One with no zone is then read as UTC, and not as the machine's."""
    return value.toString(Qt.DateFormat.ISODate) if isinstance(value, (QDate, QDateTime)) else value


def input_layer(job: Job, name: str) -> QgsVectorLayer | None:
    """The layer behind an input, without its selection."""
    layer = job.parameters.get(name)
    if not isinstance(layer, QgsVectorLayer):
        layer = QgsProcessingUtils.mapLayerFromString(value_text(layer, job.context), job.context)
    return layer if isinstance(layer, QgsVectorLayer) and layer.isValid() else None


def open_source(job: Job, name: str) -> QgsProcessingFeatureSource:
    from ....core.reading.formats.shapefiles import check_shapefile

    layer = input_layer(job, name)
    if layer is not None and layer.storageType() == "ESRI Shapefile" and not layer.isEditable():
        check_shapefile(Path(layer.source().partition("|")[0]))
    source = job.algorithm.parameterAsSource(job.parameters, name, job.context)
    if source is None:
        raise InputError(
            tr("The layer given as {name} could not be opened. Check that it exists.").format(
                name=name
            )
        )
    return source


def features_of(source: QgsProcessingFeatureSource, request: QgsFeatureRequest) -> Iterator[Any]:
    """Features without the validity check: a fence that crosses itself is still a fence."""
    return source.getFeatures(
        request, QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    )


def load_shapes(job: Job, name: str, crs: str, progress: Progress) -> LayerShapes:
    """Read the input `name` into `crs`, or into a metric CRS chosen for it. It may be empty."""
    source = open_source(job, name)
    kind, total = geometry_kind(source.wkbType()), max(source.featureCount(), 1)
    features, attributes = [], []
    for count, feature in enumerate(features_of(source, QgsFeatureRequest())):
        progress(0.9 * count / total)
        features.append(list(_parts(feature.geometry())))
        if features[-1]:
            kind = kind or geometry_kind(feature.geometry().wkbType())
            attributes.append(feature.attributes())
    projector, own_crs = QgisProjector(job.context.transformContext()), crs_text(source.sourceCrs())
    placed = place(name, features, own_crs, crs, projector, progress.part(0.9, 1))
    columns = {
        field: [dated(plain(values[index])) for values in attributes]
        for index, field in enumerate(source.fields().names())
    }
    return LayerShapes(kind or "line", *placed, columns, source.fields(), attributes)


def load_barriers(
    job: Job, crs: str, progress: Progress, *, keep_rejected: bool = False
) -> LayerShapes:
    """The input BARRIERS: lines, or the outlines of polygons.

    Rows whose `review` is `rejected` are left out, unless the tool asks to `keep_rejected`.
    """
    return as_barriers(load_shapes(job, "BARRIERS", crs, progress), progress, keep_rejected)


def _parts(geometry: QgsGeometry) -> Iterator[tuple[list[tuple[float, float]], bool]]:
    """The vertices of each point, line and ring, with curves made straight, and if it is a hole."""
    if geometry.isNull():
        return
    geometry.convertToStraightSegment()
    for part in geometry.constParts():
        if part.isEmpty():
            continue
        rings = [part]
        if part.dimension() == 2:
            rings = [part.exteriorRing(), *map(part.interiorRing, range(part.numInteriorRings()))]
        for index, ring in enumerate(rings):
            yield [(vertex.x(), vertex.y()) for vertex in ring.vertices()], index > 0
