"""Reads a point, line or polygon input into arrays in a working CRS."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsFeatureRequest,
    QgsFields,
    QgsGeometry,
    QgsProcessingFeatureSource,
    QgsProcessingUtils,
    QgsVectorLayer,
)

from ....core.messages import InputError, tr
from ....core.progress import SILENT, Progress
from ..kinds import geometry_kind
from ..parameters import value_text

if TYPE_CHECKING:
    import numpy as np

    from ..job import Job


@dataclass(frozen=True)
class Shapes:
    """The features of a layer that have a geometry.

    kind        "point", "line" or "polygon"
    paths       (n, 2) metres in `crs`: one for each point, part of a line, or ring of a polygon
    feature     for each path, its index into `attributes`
    hole        for each path, whether it is an inner ring
    attributes  for each feature, its values as QGIS gave them, in the order of `fields`
    """

    kind: str
    paths: list[np.ndarray]
    feature: np.ndarray
    hole: np.ndarray
    fields: QgsFields
    attributes: list[list[Any]]
    crs: str

    def column(self, name: str) -> list[Any]:
        """One value for each feature, with None for NULL."""
        index = self.fields.lookupField(name)
        if index < 0:
            raise InputError(
                tr("The layer has no field '{name}'. Its fields are: {fields}.").format(
                    name=name, fields=", ".join(self.fields.names())
                )
            )
        return [plain(values[index]) for values in self.attributes]


def plain(value: Any) -> Any:
    """An attribute with None for NULL, which Qt 5 gives as an object."""
    return None if hasattr(value, "isNull") and value.isNull() else value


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


def load_shapes(job: Job, name: str, crs: str = "", progress: Progress = SILENT) -> Shapes:
    """Read the input `name` into `crs`, or into a metric CRS chosen for it. It may be empty."""
    import numpy as np

    from ....core.geometry.projection import reproject, working_crs
    from ..projector import QgisProjector, crs_text

    source = open_source(job, name)
    kind, total = geometry_kind(source.wkbType()), max(source.featureCount(), 1)
    attributes: list[list[Any]] = []
    paths, owners, holes, skipped = [], [], [], 0
    for count, feature in enumerate(features_of(source, QgsFeatureRequest())):
        progress(0.9 * count / total)
        parts = list(_parts(feature.geometry()))
        if not parts:
            skipped += 1
            continue
        kind = kind or geometry_kind(feature.geometry().wkbType())
        for vertices, is_hole in parts:
            paths.append(np.array(vertices, float))
            owners.append(len(attributes))
            holes.append(is_hole)
        attributes.append(feature.attributes())
    if skipped and not paths:
        raise InputError(
            tr("{name} has no geometry. Choose a layer of points, lines or polygons.").format(
                name=name
            )
        )
    if skipped:
        job.progress.warn(
            tr("Features of {name} left out for having no geometry: {count:,}.").format(
                name=name, count=skipped
            )
        )

    own_crs = crs_text(source.sourceCrs())
    if paths:
        if not own_crs:
            raise InputError(
                tr(
                    "{name} has no coordinate reference system. Set one in the layer's "
                    "properties, or with 'Assign projection'."
                ).format(name=name)
            )
        projector = QgisProjector(job.context.transformContext())
        xy = np.concatenate(paths)
        crs = crs or working_crs(xy, own_crs, projector, progress)
        xy = reproject(xy, own_crs, crs, projector, progress.part(0.9, 1))
        if not np.isfinite(xy).all():
            raise InputError(
                tr(
                    "Part of {name} cannot be placed on the map of the study area. Check its "
                    "CRS, or clip it to the study area."
                ).format(name=name)
            )
        paths = np.split(xy, np.cumsum([len(path) for path in paths])[:-1])
    owner, hole = np.array(owners, int), np.array(holes, bool)
    return Shapes(kind or "line", paths, owner, hole, source.fields(), attributes, crs or own_crs)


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
