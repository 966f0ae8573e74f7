"""What happens to an output as QGIS adds it to the project."""

from __future__ import annotations

from typing import Callable, ClassVar

from qgis.core import (
    QgsLayerTreeLayer,
    QgsMapLayer,
    QgsMapLayerLegendUtils,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsRasterLayer,
)
from qgis.PyQt import sip

from .stacking import stack
from .style_files import read_style


class OnLoad(QgsProcessingLayerPostProcessorInterface):
    """Styles a layer again, since QGIS may just have, and keeps it from hiding the barriers."""

    # QGIS owns each post-processor but does not keep its Python half alive.
    alive: ClassVar[list[OnLoad]] = []

    def __init__(self, style: str, apply: Callable[[QgsMapLayer], None]) -> None:
        super().__init__()
        self.style, self.apply = style, apply
        self.alive[:] = [other for other in self.alive if not sip.isdeleted(other)] + [self]

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        self.apply(layer)
        layer.triggerRepaint()
        project = context.project()
        node = None if project is None else project.layerTreeRoot().findLayer(layer.id())
        if node is None or not self.style:
            return
        if isinstance(layer, QgsRasterLayer):
            _head_legend(node, read_style(self.style).label)
        # The panel unfolds the legend only on a change.
        node.setExpanded(False)
        node.setExpanded(True)
        # Points that only repeat the lines would fill the gaps between their dashes.
        if self.style == "points" and "line" in layer.fields().names() and _loads_lines(context):
            node.setItemVisibilityChecked(False)
        stack(node)


def _head_legend(node: QgsLayerTreeLayer, label: str) -> None:
    """QGIS would put "Band 1" before it."""
    if label:
        QgsMapLayerLegendUtils.setLegendNodeUserLabel(node, 0, label)
        node.layer().legend().itemsChanged.emit()


def _loads_lines(context: QgsProcessingContext) -> bool:
    loading = [details.postProcessor() for details in context.layersToLoadOnCompletion().values()]
    return any(isinstance(other, OnLoad) and other.style == "lines" for other in loading)
