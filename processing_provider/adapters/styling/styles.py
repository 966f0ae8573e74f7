"""Gives outputs their look: on the layer and in the file."""

from __future__ import annotations

from functools import partial
from pathlib import Path

from osgeo import gdal
from qgis.core import (
    QgsColorRampShader,
    QgsMapLayer,
    QgsProcessingContext,
    QgsRasterLayer,
    QgsRuleBasedRenderer,
    QgsSingleBandPseudoColorRenderer,
    QgsVectorLayer,
)

from ....core.messages import tr
from .attribute_table import dress_columns
from .by_group import fold_by_group
from .on_load import OnLoad
from .style_files import STYLE_PROPERTY, read_style

# The name under which a style is kept in a GeoPackage.
SAVED_STYLE = "Track Barriers"


def apply_style(layer: QgsMapLayer, style: str, output: str = "") -> None:
    """Give a layer the style `resources/styles/<style>.qml`, in the user's language.

    With no `style`, as for a table, only its columns are dressed. `output` is "algorithm/OUTPUT".
    """
    if style:
        file = read_style(style)
        layer.importNamedStyle(file.document)
        if isinstance(layer, QgsRasterLayer):
            _finish_ramp(layer, file.stretch)
        elif isinstance(layer.renderer(), QgsRuleBasedRenderer):
            for rule in layer.renderer().rootRule().descendants():
                rule.setLabel(tr(rule.label()))
            fold_by_group(layer, style)
    layer.setCustomProperty(STYLE_PROPERTY, style)
    if isinstance(layer, QgsVectorLayer):
        dress_columns(layer, output)


def style_output(
    context: QgsProcessingContext, destination: str, style: str, output: str = ""
) -> None:
    """Style an output that is complete and closed. `destination` is its value in the results."""
    temporary = context.temporaryLayerStore().mapLayer(destination)
    if temporary is not None:
        apply_style(temporary, style, output)
    else:
        _save_with_file(destination, style, output)
    if context.willLoadLayerOnCompletion(destination):
        details = context.layerToLoadOnCompletionDetails(destination)
        details.setPostProcessor(OnLoad(style, partial(apply_style, style=style, output=output)))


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
    if not style or not path.is_file():
        return
    is_raster = read_style(style).is_raster
    layer = QgsRasterLayer(destination) if is_raster else QgsVectorLayer(destination)
    # QGIS would open a GeoPackage's table of styles in place of a table without geometry.
    if not layer.isValid() or not layer.isSpatial():
        return
    apply_style(layer, style, output)
    if is_raster or path.suffix.lower() != ".gpkg":
        layer.saveNamedStyle(str(path.with_suffix(".qml")))
        return
    # Before QGIS 3.24, saving over a style opens a question box, even on a worker thread.
    own, ids, names = layer.listStylesInDatabase()[:3]
    for style_id, name in list(zip(ids, names))[: max(own, 0)]:
        if name == SAVED_STYLE:
            layer.deleteStyleFromDatabase(style_id)
    save = getattr(layer, "saveStyleToDatabaseV2", layer.saveStyleToDatabase)
    save(SAVED_STYLE, "", True, "")
