"""What the menu's entries do. Each takes QGIS's `iface`."""

from __future__ import annotations

import html
from pathlib import Path
from typing import Any

from qgis.core import Qgis, QgsProject, QgsSettings, QgsVectorLayer
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.utils import OverrideCursor, isPluginLoaded

from ..core.messages import InputError, tr
from ..processing_provider.adapters.models import read_model
from ..processing_provider.cartography.basemaps import DEFAULT_PRESET, custom, live_layer, presets
from .demo import demo_layers

# An XYZ template under this key of the QGIS settings replaces the default basemap of the action.
BASEMAP_SETTING = "trackbarriers/basemap_url"
MESSAGE_SECONDS = 20
CANVAS_DELAY_MS = 200


def open_tool(iface: Any, algorithm: str) -> None:
    """Open a tool's dialog, and wait: once Python lets go of it, its Run button does nothing."""
    _require_processing()
    import processing

    dialog = processing.createAlgorithmDialog(f"trackbarriers:{algorithm}")

    def finished(succeeded: bool, results: dict[str, Any]) -> None:
        if algorithm == "barriermap":
            _link_to_map(dialog, results)
        else:
            bring_into_view(iface, results.get("LINES") or results.get("OUTPUT"))

    dialog.algorithmFinished.connect(finished)
    dialog.show()
    dialog.exec()
    dialog.close()


def bring_into_view(iface: Any, source: str | None) -> None:
    """Move the map to a result that is off it, as that of a collar file may well be."""
    canvas = iface.mapCanvas()
    for layer in QgsProject.instance().mapLayers().values():
        if source not in (layer.id(), layer.source()) or not layer.isSpatial():
            continue
        if not isinstance(layer, QgsVectorLayer) or layer.featureCount():
            extent = canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent())
            if not canvas.extent().intersects(extent):
                canvas.zoomToFeatureExtent(extent)


def add_basemap(iface: Any) -> None:
    url = QgsSettings().value(BASEMAP_SETTING, "")
    basemap = custom(url) if url else presets()[DEFAULT_PRESET]
    project, layer = QgsProject.instance(), live_layer(basemap)
    if all(other.source() != layer.source() for other in project.mapLayers().values()):
        project.addMapLayer(layer, False)
        project.layerTreeRoot().addLayer(layer)
    _tell(iface, tr("Basemap: {credit}").format(credit=basemap.credit))


def load_demo(iface: Any) -> None:
    _require_processing()
    with OverrideCursor(Qt.CursorShape.WaitCursor):
        layers = demo_layers()
    project = QgsProject.instance()
    group = project.layerTreeRoot().insertGroup(0, tr("Demo (an invented island)"))
    for layer in layers:
        project.addMapLayer(layer, False)
        group.addLayer(layer)
    iface.setActiveLayer(layers[0])
    # In an empty project, the canvas gets its size only once it has replaced the welcome page.
    QTimer.singleShot(CANVAS_DELAY_MS, iface.zoomToActiveLayer)
    _tell(
        iface,
        tr("Simulated animals on an invented island. Now choose Find barriers, and click Run."),
    )


def open_model(iface: Any, path: Path) -> None:
    _require_processing()
    from processing.modeler.ModelerDialog import ModelerDialog

    ModelerDialog.create(read_model(path)).show()


def _link_to_map(dialog: Any, results: dict[str, Any]) -> None:
    """QGIS loads nothing for a picture, and would not show that the run had ended."""
    dialog.showLog()
    bar = dialog.messageBar()
    bar.clearWidgets()
    if results.get("OUTPUT"):
        url = html.escape(Path(results["OUTPUT"]).absolute().as_uri())
        link = f'<a href="{url}">{tr("Open it")}</a>'
        bar.pushMessage(tr("The map is ready"), link, Qgis.MessageLevel.Success, 0)


def _require_processing() -> None:
    if not isPluginLoaded("processing"):
        raise InputError(
            tr("Turn on the Processing plugin first, under Plugins > Manage and Install Plugins.")
        )


def _tell(iface: Any, text: str) -> None:
    level = Qgis.MessageLevel.Info
    iface.messageBar().pushMessage(tr("Track Barriers"), html.escape(text), level, MESSAGE_SECONDS)
