"""The layers that a dialog opens on. QGIS itself would offer the last result for every input."""

from __future__ import annotations

from qgis import utils
from qgis.core import QgsMapLayer, QgsProcessingAlgorithm, QgsProject, QgsVectorLayer

from .kinds import geometry_kind
from .styling.style_files import is_output, style_of

# For each input, the styles of the layers that suit it, best first. "" is a user's own layer.
_SUITED: dict[str, tuple[str, ...]] = {
    "LINES": ("lines", "permeability"),
    "FOUND": ("lines",),
    "REFERENCE": ("reference", ""),
    "BARRIERS": ("reference", "", "lines"),
}
_SUITED_IN: dict[str, dict[str, tuple[str, ...]]] = {
    "barriermap": {"REFERENCE": ()},
    "refinebarriers": {"BARRIERS": ("lines",)},
    "resistance": {"BARRIERS": ("permeability", "lines")},
    "simulate": {"BARRIERS": ()},
}


def suggest_layers(algorithm: QgsProcessingAlgorithm) -> None:
    """Among layers that suit equally, the selected one comes first, then the uppermost."""
    active = None if utils.iface is None else utils.iface.activeLayer()
    nodes = QgsProject.instance().layerTreeRoot().findLayers()
    listed = [active, *(node.layer() for node in nodes)]
    layers = [layer for layer in listed if isinstance(layer, QgsVectorLayer) and layer.isValid()]
    lines = [layer for layer in layers if geometry_kind(layer.wkbType()) == "line"]
    suited = {**_SUITED, **_SUITED_IN.get(algorithm.name(), {})}
    for parameter in algorithm.parameterDefinitions():
        if parameter.type() != "source":
            continue
        if parameter.name() == "INPUT":
            found = _fixes(layers, active)
        else:
            styles = suited.get(parameter.name(), ())
            found = [layer for style in styles for layer in lines if style_of(layer) == style]
        if found:
            parameter.setGuiDefaultValueOverride(found[0].id())


def _fixes(layers: list[QgsVectorLayer], active: QgsMapLayer | None) -> list[QgsVectorLayer]:
    ours = [layer for layer in layers if style_of(layer) == "fixes"]
    others = [
        layer
        for layer in layers
        if not is_output(layer)
        and (not layer.isSpatial() or geometry_kind(layer.wkbType()) == "point")
    ]
    return [layer for layer in others if layer is active] + ours + others
