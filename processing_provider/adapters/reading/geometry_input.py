"""Reads a point, line or polygon input into arrays in a working CRS."""

from __future__ import annotations

import os
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np
from qgis.core import (
    QgsFeatureRequest,
    QgsFields,
    QgsGeometry,
    QgsProcessingFeatureSource,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QDate, QDateTime, Qt

from ....core.geometry.shapes import Part, Shapes
from ....core.messages import named
from ....core.progress import Progress
from ..job import Job
from ..kinds import KINDS
from ..parameters import LINE, POINT, POLYGON
from ..projector import QgisProjector, crs_text
from ..writing.columns import Copied, columns_of
from ..writing.sinks import qgis_fields
from .opening import features_of, file_layers, input_layer, loose_path, open_source

if TYPE_CHECKING:
    from ....core.reading.layers.features import Features

# What reading a layer imports late, since it needs scipy, shapely or pandas.
LAYER_MODULES = ("core.reading.barriers.cleaning", "core.reading.layers.drawings")


@dataclass(frozen=True)
class LayerShapes(Shapes):
    """`attributes` holds each feature's values as QGIS gave them, in the order of `fields`."""

    fields: QgsFields = field(default_factory=QgsFields)
    attributes: list[list[Any]] = field(default_factory=list)

    def take(self, features: np.ndarray) -> LayerShapes:
        return replace(super().take(features), attributes=[self.attributes[n] for n in features])

    def without(self, names: Collection[str]) -> LayerShapes:
        kept = [index for index, name in enumerate(self.fields.names()) if name not in names]
        fields = QgsFields()
        for index in kept:
            fields.append(self.fields.at(index))
        attributes = [[values[index] for index in kept] for values in self.attributes]
        return replace(super().without(names), fields=fields, attributes=attributes)

    def copied(self, feature: np.ndarray) -> Copied:
        """The attributes of these features, for the rows of an output."""
        return Copied(self.fields, self.attributes, feature)


def plain(value: Any) -> Any:
    """An attribute with None for NULL, which Qt 5 gives as an object."""
    return None if hasattr(value, "isNull") and value.isNull() else value


def dated(value: Any) -> Any:
    """A date becomes ISO text. One with no zone is then read as UTC, and not as the machine's."""
    return value.toString(Qt.DateFormat.ISODate) if isinstance(value, (QDate, QDateTime)) else value


def load_shapes(job: Job, name: str, crs: str, progress: Progress) -> LayerShapes:
    """Read the input `name` as drawn, into `crs` or a metric CRS chosen for it. It may be empty."""
    from ....core.reading.layers.drawings import is_drawing, read_drawing
    from ....core.reading.layers.features import place

    kinds, path = _wanted_kinds(job, name), loose_path(job, name)
    path = path if path is not None and os.path.exists(path) else None
    if path is not None and is_drawing(path):
        features = read_drawing(path, progress.part(0, 0.9))
        cells = {heading: np.array(own, object) for heading, own in features.columns.items()}
        fields = qgis_fields(columns_of(cells, None))
        attributes = [list(row) for row in zip(*features.columns.values())]
    else:
        layer = None if path is None else _chosen_layer(named(name), path, kinds, progress)
        source = open_source(job, name) if layer is None else layer
        features, attributes = _read(
            source, input_layer(job, name) if layer is None else layer, progress
        )
        fields = source.fields()
    projector = QgisProjector(job.context.transformContext())
    shapes = place(named(name), features, crs, kinds, projector, progress.part(0.9, 1))
    return LayerShapes(
        **vars(shapes), fields=fields, attributes=[attributes[n] for n in shapes.row]
    )


def load_barriers(
    job: Job, crs: str, progress: Progress, name: str = "BARRIERS", **settings: Any
) -> LayerShapes:
    """The input `name` as clean barriers. `settings` are those of `clean_barriers`."""
    from ....core.reading.barriers.cleaning import clean_barriers

    shapes = load_shapes(job, name, crs, progress.part(0, 0.5))
    return clean_barriers(shapes, progress.part(0.5, 1), named(name), **settings)


def _wanted_kinds(job: Job, name: str) -> list[str]:
    """The kinds of geometry that the parameter asks for. Lines come before points."""
    definition = job.algorithm.parameterDefinition(name)
    types = definition.dataTypes() if hasattr(definition, "dataTypes") else [LINE, POLYGON]
    codes = [int(getattr(own, "value", own)) for own in (POINT, LINE, POLYGON, *types)]
    kinds = [kind for kind, code in zip(KINDS, codes) if code in codes[3:]]
    return [kind for kind in kinds if kind != "point"] or kinds


def _chosen_layer(
    name: str, path: Path, kinds: Collection[str], progress: Progress
) -> QgsVectorLayer | None:
    """The layer that is meant, or None if the file has just the one."""
    from ....core.reading.layers.choosing import SAMPLE, choose_layer

    if path.suffix.lower() in (".shp", ".geojson", ".json", ".csv"):
        return None
    layers = {layer.name(): layer for layer in file_layers(path)}
    if len(layers) < 2:
        return None
    request = QgsFeatureRequest().setNoAttributes().setLimit(SAMPLE)
    held = {
        own: {part.kind for row in layer.getFeatures(request) for part in _parts(row.geometry())}
        for own, layer in layers.items()
    }
    return layers[choose_layer(name, path, held, kinds, progress)]


def _read(
    source: QgsProcessingFeatureSource | QgsVectorLayer,
    layer: QgsVectorLayer | None,
    progress: Progress,
) -> tuple[Features, list[list[Any]]]:
    """The features, and their attributes as QGIS gives them."""
    from ....core.reading.layers.features import Features

    parts, attributes, total = [], [], max(source.featureCount(), 1)
    for count, feature in enumerate(features_of(source, QgsFeatureRequest())):
        progress(0.9 * count / total)
        parts.append(list(_parts(feature.geometry())))
        attributes.append(feature.attributes())
    crs = source.sourceCrs()
    if not crs.isValid() and layer is not None and not layer.isSpatial():
        crs = layer.dataProvider().crs()  # QGIS takes a layer of collections for a table.
    columns = {
        heading: [dated(plain(values[index])) for values in attributes]
        for index, heading in enumerate(source.fields().names())
    }
    return Features(parts, crs_text(crs), columns), attributes


def _parts(geometry: QgsGeometry) -> Iterator[Part]:
    """Each point, line and ring, with curves made straight."""
    if not geometry.isNull():
        geometry.convertToStraightSegment()
        yield from _members(geometry.constGet())


def _members(shape: Any) -> Iterator[Part]:
    if hasattr(shape, "numGeometries"):
        for index in range(shape.numGeometries()):
            yield from _members(shape.geometryN(index))
    elif not shape.isEmpty():
        rings, kind = [shape], KINDS[shape.dimension()]
        if kind == "polygon":
            rings = [
                shape.exteriorRing(),
                *map(shape.interiorRing, range(shape.numInteriorRings())),
            ]
        for index, ring in enumerate(rings):
            yield Part(kind, [(vertex.x(), vertex.y()) for vertex in ring.vertices()], index > 0)
