"""Tells the layers of a second run from those of the first, by a number after their names."""

from __future__ import annotations

import os

from qgis.core import QgsProcessingContext, QgsVectorLayer


def number_repeated_names(context: QgsProcessingContext) -> None:
    """Call it on the main thread, before QGIS loads the layers."""
    for address in context.layersToLoadOnCompletion():
        details = context.layerToLoadOnCompletionDetails(address)
        layers = details.project.mapLayers().values() if details.project else ()
        taken = {layer.name() for layer in layers}
        name = _name_on_loading(address, details)
        if name in taken:
            numbered = (f"{name} ({number})" for number in range(2, len(taken) + 2))
            details.name = next(free for free in numbered if free not in taken)
            details.forceName = True


def _name_on_loading(address: str, details: QgsProcessingContext.LayerDetails) -> str:
    """By a setting of the user's, QGIS may call a layer after its file."""
    if not os.path.isfile(address.partition("|")[0]):
        return details.name
    trial = QgsVectorLayer(address, details.name, "ogr")
    details.setOutputLayerName(trial)
    return trial.name()
