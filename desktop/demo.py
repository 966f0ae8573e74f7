"""The demo: animals simulated on the invented island in resources/demo."""

from __future__ import annotations

from qgis.core import QgsFeatureRequest, QgsVectorLayer

from ..core.messages import tr
from ..processing_provider.adapters.resources import RESOURCES
from ..processing_provider.adapters.styling.styles import apply_style

STUDY = {"ANIMALS": 40, "FIXES": 1000, "STEP_SCALE": 280, "SEED": 1}


def demo_layers() -> list[QgsVectorLayer]:
    """The fixes, the true barriers and the island, from the top of the map down."""
    import processing

    barriers = _landscape("barriers", tr("True barriers"), "reference")
    island = _landscape("domain", tr("Island"), "island")
    settings = {**STUDY, "DOMAIN": island, "BARRIERS": barriers, "OUTPUT": "TEMPORARY_OUTPUT"}
    fixes = processing.run("trackbarriers:simulate", settings)["OUTPUT"]
    fixes.setName(tr("Demo fixes"))
    layers = [fixes, barriers, island]
    for layer in layers:
        # The demo can be made again, so QGIS need not warn that closing loses it.
        layer.setCustomProperty("skipMemoryLayersCheck", 1)
    return layers


def _landscape(file: str, name: str, style: str) -> QgsVectorLayer:
    """A copy in memory, so that editing it never changes the plugin's own file."""
    shipped = QgsVectorLayer(str(RESOURCES / "demo" / f"{file}.geojson"))
    layer = shipped.materialize(QgsFeatureRequest())
    layer.setName(name)
    apply_style(layer, style)
    return layer
