"""Puts the fixes on the map beneath the results, when they came from a file or a table."""

from __future__ import annotations

import os
import zlib
from pathlib import Path

from qgis.core import QgsProcessingContext, QgsProcessingUtils, QgsProject, QgsVectorLayer

from ....core.messages import tr
from ....core.progress import Progress
from ....core.results import Points
from ..projector import crs_from_text
from ..styling.styles import style_output
from .sinks import temporary_layer
from .table import Table

# Tells a rerun that the project already shows these very fixes.
_CHECKSUM = "trackbarriers/fixes"


class Backdrop:
    """The layer is made at once, while a cancel can still undo all, and handed over by `load`."""

    def __init__(self, context: QgsProcessingContext, project: QgsProject) -> None:
        self._context, self._project = context, project
        self._layer: QgsVectorLayer | None = None

    def unmapped_name(self, source: str) -> str:
        """The name of an input that the map lacks; "" if it has it, or it is a model's own."""
        layer = QgsProcessingUtils.mapLayerFromString(source, self._context, False)
        if layer is not None and self._project.mapLayer(layer.id()) is not None:
            return "" if layer.isSpatial() else layer.name()
        path = source.partition("|")[0]
        is_coming = self._context.willLoadLayerOnCompletion(source)
        return Path(path).name if os.path.exists(path) and not is_coming else ""

    def make(self, name: str, fixes: Points, crs: str, progress: Progress) -> None:
        checksum = f"{len(fixes)}:{zlib.crc32(fixes.xy.tobytes())}"
        for store in (self._project, self._context.temporaryLayerStore()):
            for layer in store.mapLayers().values():
                # A temporary layer comes back empty in a project that is opened again.
                if layer.customProperty(_CHECKSUM) == checksum and layer.featureCount() > 0:
                    return
        title = tr("Fixes of {name}").format(name=name)
        self._layer = temporary_layer("fixes", Table(fixes), crs_from_text(crs), progress)
        self._layer.setName(title)
        self._layer.setCustomProperty(_CHECKSUM, checksum)

    def load(self) -> None:
        """Have QGIS add the layer to the project, along with the outputs."""
        if self._layer is None:
            return
        details = QgsProcessingContext.LayerDetails(self._layer.name(), self._project)
        details.forceName = True
        address = self._context.temporaryLayerStore().addMapLayer(self._layer).id()
        self._context.addLayerToLoadOnCompletion(address, details)
        style_output(self._context, address, "fixes")
