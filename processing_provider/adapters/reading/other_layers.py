"""Layers that are no single input: those of a list, and the one that an output will replace."""

from __future__ import annotations

import copy
from typing import Any

import numpy as np
from qgis.core import QgsFeatureRequest, QgsRectangle, QgsVectorLayer

from ....core.messages import InputError, named, tr
from ....core.progress import Progress
from ..job import Job
from ..projector import crs_from_text
from .geometry_input import LayerShapes, load_shapes

# Of a layer with more features than this, only the part around the study is read.
_LARGE = 5000


def load_layer_list(
    job: Job, name: str, crs: str, frame: np.ndarray, progress: Progress
) -> list[tuple[str, LayerShapes]]:
    """The name and shapes of each layer in the input `name`. Only the `frame` need be complete."""
    given = job.parameters.get(name) or []
    loaded = []
    for value in given if isinstance(given, list) else [given]:
        for layer in _opened(job, name, value):
            title = layer.name()
            if layer.featureCount() > _LARGE and layer.crs().isValid():
                request = QgsFeatureRequest().setFilterRect(QgsRectangle(*frame.ravel()))
                request.setDestinationCrs(crs_from_text(crs), job.context.transformContext())
                layer = layer.materialize(request)
            loaded.append((title, _load(job, name, layer, crs, progress)))
    return loaded


def load_replaced(job: Job, name: str, field: str, crs: str) -> list[LayerShapes]:
    """The layer that is now saved where the output `name` will go, if there is one with `field`."""
    address = job.existing(name)
    layer = QgsVectorLayer(address, name, "ogr") if address else None
    if layer is None or not layer.isValid() or layer.fields().lookupField(field) < 0:
        return []
    return [_load(job, name, layer, crs, job.progress.still())]


def _opened(job: Job, name: str, value: Any) -> list[QgsVectorLayer]:
    """QGIS would pass over an entry that it cannot open."""
    layers = job.algorithm.parameterAsLayerList({name: value}, name, job.context)
    if not layers or not all(isinstance(layer, QgsVectorLayer) for layer in layers):
        text = tr("The layer given as {name} could not be opened. Check that it exists.")
        raise InputError(text.format(name=f"{named(name)} ({value})"))
    return layers


def _load(job: Job, name: str, layer: QgsVectorLayer, crs: str, progress: Progress) -> LayerShapes:
    alone = copy.copy(job)
    alone.parameters = {name: layer}
    return load_shapes(alone, name, crs, progress)
