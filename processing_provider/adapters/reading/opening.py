"""Finds what is behind a vector input: a layer, a narrowed view of one, or just a file."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsFeatureRequest,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsProviderRegistry,
    QgsVectorLayer,
)

from ....core.messages import named
from ..job import Job
from ..parameters import value_text


def input_layer(job: Job, name: str) -> QgsVectorLayer | None:
    """The layer behind an input, without its selection."""
    layer = job.parameters.get(name)
    if not isinstance(layer, QgsVectorLayer):
        layer = QgsProcessingUtils.mapLayerFromString(value_text(layer, job.context), job.context)
    return layer if isinstance(layer, QgsVectorLayer) and layer.isValid() else None


def open_source(job: Job, name: str) -> QgsProcessingFeatureSource:
    from ....core.reading.formats.shapefiles import check_shapefile
    from ....core.reading.layers.choosing import cannot_open

    layer = input_layer(job, name)
    if layer is not None and layer.storageType() == "ESRI Shapefile" and not layer.isEditable():
        check_shapefile(Path(layer.source().partition("|")[0]))
    source = job.algorithm.parameterAsSource(job.parameters, name, job.context)
    if source is None:
        raise cannot_open(named(name))
    return source


def loose_path(job: Job, name: str) -> Path | None:
    """An input that is only text, as a path. None for a layer, which may have a filter or edits."""
    value = job.parameters.get(name)
    is_narrowed = isinstance(value, QgsProcessingFeatureSourceDefinition) and (
        value.selectedFeaturesOnly
        or value.featureLimit >= 0
        or getattr(value, "filterExpression", "")
    )
    if is_narrowed or isinstance(value, QgsVectorLayer):
        return None
    reference, project = value_text(value, job.context), job.context.project()
    layers = project.mapLayers().values() if project else ()
    taken = {"", *(text for layer in layers for text in (layer.source(), layer.name()))}
    return None if reference in taken else Path(reference)


def file_layers(path: Path, suffix: str = "") -> list[QgsVectorLayer]:
    """The layers of a GIS file. `suffix` is put after the source of each."""
    sublayers = QgsProviderRegistry.instance().providerMetadata("ogr").querySublayers(str(path))
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    layers = [QgsVectorLayer(s.uri() + suffix, s.name(), "ogr", options) for s in sublayers]
    return [layer for layer in layers if layer.isValid() and layer.name() != "layer_styles"]


def features_of(
    source: QgsProcessingFeatureSource | QgsVectorLayer, request: QgsFeatureRequest
) -> Iterator[Any]:
    """Features without the validity check: a fence that crosses itself is still a fence."""
    if isinstance(source, QgsVectorLayer):
        return source.getFeatures(request)
    return source.getFeatures(
        request, QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    )
