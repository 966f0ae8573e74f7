"""Gives outputs their look: on the layer, in the file, and when QGIS loads them."""

from __future__ import annotations

from pathlib import Path
from typing import ClassVar

from osgeo import gdal
from qgis.core import (
    QgsColorRampShader,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsRasterLayer,
    QgsRuleBasedRenderer,
    QgsSingleBandPseudoColorRenderer,
    QgsVectorLayer,
)
from qgis.PyQt import sip

from ....core.messages import tr
from .aliases import set_aliases
from .stacking import stack
from .style_files import STYLE_PROPERTY, read_style

# The name under which a style is kept in a GeoPackage.
SAVED_STYLE = "Track Barriers"


def apply_style(layer: QgsMapLayer, style: str, output: str = "") -> None:
    """Give a layer the style `resources/styles/<style>.qml`, in the user's language."""
    file = read_style(style)
    layer.importNamedStyle(file.document)
    layer.setCustomProperty(STYLE_PROPERTY, style)
    if isinstance(layer, QgsRasterLayer):
        _finish_ramp(layer, file.stretch)
        return
    set_aliases(layer, output)
    if isinstance(layer.renderer(), QgsRuleBasedRenderer):
        for rule in layer.renderer().rootRule().descendants():
            rule.setLabel(tr(rule.label()))


def style_output(
    context: QgsProcessingContext, destination: str, style: str, output: str = ""
) -> None:
    """Style an output that is complete and closed. `destination` is its value in the results."""
    if not style:
        return
    in_memory = context.temporaryLayerStore().mapLayer(destination)
    if in_memory is not None:
        apply_style(in_memory, style, output)
    else:
        _save_with_file(destination, style, output)
    if context.willLoadLayerOnCompletion(destination):
        details = context.layerToLoadOnCompletionDetails(destination)
        details.setPostProcessor(_StyleOnLoad(style, output))


def _finish_ramp(layer: QgsRasterLayer, stretch: bool) -> None:
    """Build the legend's ramp, after stretching a style for 0 to 1 over the layer's values."""
    renderer = layer.renderer()
    if not isinstance(renderer, QgsSingleBandPseudoColorRenderer):
        return
    shader = renderer.shader().rasterShaderFunction()
    largest = _largest(layer) if stretch else 0.0
    if largest > 0:
        stops = [(item.value * largest, item.color) for item in shader.colorRampItemList()]
        shader.setColorRampItemList(
            [QgsColorRampShader.ColorRampItem(value, hue, f"{value:.3g}") for value, hue in stops]
        )
        renderer.setClassificationMax(largest)
    shader.setSourceColorRamp(shader.createColorRamp())


def _largest(layer: QgsRasterLayer) -> float:
    """From the statistics stored in the file: QGIS would read every cell of a sparse raster."""
    dataset = gdal.Open(layer.source())
    return dataset.GetRasterBand(1).GetMaximum() or 0.0


def _save_with_file(destination: str, style: str, output: str = "") -> None:
    """Keep the style where QGIS looks when it opens the file: qgis_process loads no layers."""
    path = Path(destination.split("|")[0])
    if not path.is_file():
        return
    layer = (
        QgsRasterLayer(destination) if read_style(style).is_raster else QgsVectorLayer(destination)
    )
    if not layer.isValid() or not layer.isSpatial():
        return
    apply_style(layer, style, output)
    if path.suffix.lower() != ".gpkg" or isinstance(layer, QgsRasterLayer):
        layer.saveNamedStyle(str(path.with_suffix(".qml")))
        return
    # Before QGIS 3.24, saving over a style opens a question box, even on a worker thread.
    own, ids, names = layer.listStylesInDatabase()[:3]
    for style_id, name in list(zip(ids, names))[: max(own, 0)]:
        if name == SAVED_STYLE:
            layer.deleteStyleFromDatabase(style_id)
    save = getattr(layer, "saveStyleToDatabaseV2", layer.saveStyleToDatabase)
    save(SAVED_STYLE, "", True, "")


class _StyleOnLoad(QgsProcessingLayerPostProcessorInterface):
    """Styles a layer as it joins the project, and keeps it from hiding the barriers."""

    # QGIS owns each post-processor but does not keep its Python half alive.
    alive: ClassVar[list[_StyleOnLoad]] = []

    def __init__(self, style: str, output: str) -> None:
        super().__init__()
        self.style, self.output = style, output
        self.alive[:] = [other for other in self.alive if not sip.isdeleted(other)] + [self]

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        apply_style(layer, self.style, self.output)
        layer.triggerRepaint()
        project = context.project()
        node = None if project is None else project.layerTreeRoot().findLayer(layer.id())
        if node is None:
            return
        # The panel unfolds the legend only on a change.
        node.setExpanded(False)
        node.setExpanded(True)
        # Points that only repeat the lines would fill the gaps between their dashes.
        if self.style == "points" and "line" in layer.fields().names() and _loads_lines(context):
            node.setItemVisibilityChecked(False)
        stack(node)


def _loads_lines(context: QgsProcessingContext) -> bool:
    loading = [details.postProcessor() for details in context.layersToLoadOnCompletion().values()]
    return any(isinstance(other, _StyleOnLoad) and other.style == "lines" for other in loading)
