"""The page: a title, one map or several, the legend and the credits."""

from __future__ import annotations

import numpy as np
from qgis.core import (
    Qgis,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutSize,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsMapLayer,
    QgsMapLayerLegendUtils,
    QgsPrintLayout,
    QgsProject,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import Qt

from ...core.geometry.framing import shaped
from ...core.messages import tr
from .items import lettering, literal, place, text_width
from .panel import Panel, add_panel

# Millimetres. The page is as wide as two columns of a journal, and as tall as it needs to be.
PAGE_WIDTH = 180.0
MARGIN = 8.0
MAP_WIDTH = PAGE_WIDTH - 2 * MARGIN
GUTTER = 8.0
EDGE = 4.0
# The least and greatest height of a map, in widths: alone on the page, and one of several.
ALONE = (0.5, 1.2)
SEVERAL = (0.85, 0.85)
# Wrapped text fills at least this share of its lines.
FILL = 0.93
# Millimetres for each point of type.
LINE_HEIGHT = 0.45


def fit_to_page(frames: list[np.ndarray]) -> list[np.ndarray]:
    return [shaped(frame, *(ALONE if len(frames) == 1 else SEVERAL)) for frame in frames]


def build_layout(
    project: QgsProject,
    layers: list[QgsMapLayer],
    panels: list[Panel],
    title: str,
    credits: list[str],
) -> list[QgsLayoutItemMap]:
    """Add a layout to the project, and return its maps. `layers` go from the top down."""
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.setName(tr("Barrier map"))
    project.layoutManager().addLayout(layout)

    top = _add_text(layout, "title", [title], 12, EDGE) + 1 if title else EDGE
    width = MAP_WIDTH if len(panels) == 1 else (MAP_WIDTH - GUTTER) / 2
    views = []
    for first in range(0, len(panels), 2):
        for column, panel in enumerate(panels[first : first + 2]):
            views.append(add_panel(layout, panel, MARGIN + column * (width + GUTTER), top, width))
        top += views[-1].sizeWithUnits().height() + 6
    layout.setReferenceMap(views[0])

    bottom = _add_legend(layout, views[0], layers, top)
    bottom = _add_text(layout, "credit", credits, 6, bottom + 1)
    layout.pageCollection().page(0).setPageSize(QgsLayoutSize(PAGE_WIDTH, bottom + EDGE))
    return views


def _add_text(
    layout: QgsPrintLayout, name: str, lines: list[str], points: float, top: float
) -> float:
    """Add a label across the page, and return its lower edge."""
    label = QgsLayoutItemLabel(layout)
    text = "\n".join(lines)
    label.setText(literal(text))
    if hasattr(label, "setTextFormat"):
        label.setTextFormat(lettering(points))
    else:
        label.setFont(lettering(points).toQFont())
    rows = sum(1 + int(text_width(line, points) / FILL / MAP_WIDTH) for line in text.split("\n"))
    height = rows * points * LINE_HEIGHT + 0.5
    place(layout, label, name, MARGIN, top, MAP_WIDTH, height)
    return top + height


def _add_legend(
    layout: QgsPrintLayout, view: QgsLayoutItemMap, layers: list[QgsMapLayer], top: float
) -> float:
    """Add the legend of the vector layers beneath the map, and return its lower edge."""
    legend = QgsLayoutItemLegend(layout)
    legend.setLinkedMap(view)
    if hasattr(legend, "setSyncMode"):  # QGIS 4
        legend.setSyncMode(Qgis.LegendSyncMode.Manual)
    else:
        legend.setAutoUpdateModel(False)
    root = legend.model().rootGroup()
    root.removeAllChildren()
    for layer in layers:
        if isinstance(layer, QgsVectorLayer) and layer.featureCount():
            node = root.addLayer(layer)
            QgsLegendRenderer.setNodeLegendStyle(node, QgsLegendStyle.Style.Hidden)
            if isinstance(layer.renderer(), QgsSingleSymbolRenderer):
                # Tracks are faint so that they can pile up; one line of them would not show.
                opaque = layer.renderer().symbol().clone()
                opaque.setOpacity(1)
                QgsMapLayerLegendUtils.setLegendNodeCustomSymbol(node, 0, opaque)
                legend.model().refreshLayerLegend(node)
    style = legend.rstyle(QgsLegendStyle.Style.SymbolLabel)
    if hasattr(style, "setTextFormat"):
        style.setTextFormat(lettering(8))
    else:
        style.setFont(lettering(8).toQFont())
    legend.setStyleMargin(QgsLegendStyle.Style.Symbol, QgsLegendStyle.Side.Top, 1.0)
    legend.setSymbolWidth(10)
    legend.setSymbolHeight(3)
    legend.setBoxSpace(0.5)
    labels = [
        entry.data(Qt.ItemDataRole.DisplayRole)
        for node in root.findLayers()
        for entry in legend.model().layerLegendNodes(node)
    ]
    symbol_and_gaps = 18
    column = symbol_and_gaps + max((text_width(label, 8) for label in labels), default=0)
    legend.setColumnCount(int(np.clip(MAP_WIDTH // column, 1, 3)))
    legend.setColumnSpace(6)
    legend.setSplitLayer(True)
    legend.setBackgroundEnabled(False)
    size = QgsLegendRenderer(legend.model(), legend.legendSettings()).minimumSize()
    place(layout, legend, "legend", MARGIN, top, size.width(), size.height())
    return top + size.height()
