"""The layers that a dialog opens on. QGIS itself would offer the last result for every input."""

from __future__ import annotations

from qgis import utils
from qgis.core import QgsMapLayer, QgsProcessingAlgorithm, QgsProject, QgsVectorLayer

from .kinds import geometry_kind
from .styling.style_files import is_output, style_of

# Kinds of layer, by their styles. A user's own has none.
_MAPPED, _FOUND, _MEASURED = {"", "reference"}, {"lines"}, {"permeability"}
_EXPLAINED = {"causes"}
# The kinds that suit each input, best first, unless it is listed for its algorithm.
_SUITED: dict[str, list[set[str]]] = {
    "LINES": [_FOUND | _EXPLAINED | _MEASURED | {"ranking", "plan"}],
    "FOUND": [_EXPLAINED, _FOUND],
    "REFERENCE": [_MAPPED],
    "BARRIERS": [_MAPPED, _EXPLAINED, _FOUND],
    "REVIEWED": [_EXPLAINED],
    "explain/BARRIERS": [_FOUND, _EXPLAINED],
    "barriermap/REFERENCE": [],
    "planstudy/BARRIERS": [_MAPPED],
    "refinebarriers/BARRIERS": [_FOUND],
    "resistance/BARRIERS": [_FOUND | _EXPLAINED | _MEASURED],
    "simulate/BARRIERS": [],
    "workplan/BARRIERS": [{"ranking"}],
    "workplan/ENCOUNTERS": [{"encounters"}],
}


def suggest_layers(algorithm: QgsProcessingAlgorithm) -> None:
    """Among layers that suit equally, the selected one comes first, then the uppermost."""
    active = None if utils.iface is None else utils.iface.activeLayer()
    listed = [
        active,
        *(node.layer() for node in QgsProject.instance().layerTreeRoot().findLayers()),
    ]
    layers = [layer for layer in listed if isinstance(layer, QgsVectorLayer) and layer.isValid()]
    lines = [layer for layer in layers if geometry_kind(layer.wkbType()) == "line"]
    ours = lines + [layer for layer in layers if style_of(layer) == "encounters"]
    for parameter in algorithm.parameterDefinitions():
        name = parameter.name()
        if parameter.type() != "source":
            continue
        if name == "INPUT":
            found = _fixes(layers, active)
        else:
            kinds = _SUITED.get(f"{algorithm.name()}/{name}", _SUITED.get(name, []))
            found = [layer for styles in kinds for layer in ours if style_of(layer) in styles]
        if found:
            # A temporary layer comes back empty in a project that is opened again.
            best = next((layer for layer in found if layer.featureCount()), found[0])
            parameter.setGuiDefaultValueOverride(best.id())


def _fixes(layers: list[QgsVectorLayer], active: QgsMapLayer | None) -> list[QgsVectorLayer]:
    ours = [layer for layer in layers if style_of(layer) == "fixes"]
    others = [
        layer
        for layer in layers
        if not is_output(layer)
        and (not layer.isSpatial() or geometry_kind(layer.wkbType()) == "point")
    ]
    return [layer for layer in others if layer is active] + ours + others
