"""Orders results in the layer tree, so that points and rasters do not hide the barrier lines."""

from __future__ import annotations

from qgis.core import QgsLayerTreeLayer, QgsMapLayer, QgsRasterLayer, QgsVectorLayer

from ..kinds import geometry_kind
from .style_files import read_style, style_of


def stack(node: QgsLayerTreeLayer) -> None:
    """Move a layer that was just added beneath those in its group that it would hide."""
    group = node.parent()
    siblings = group.children()
    hidden = [
        index
        for index, other in enumerate(siblings)
        if isinstance(other, QgsLayerTreeLayer) and _would_hide(node.layer(), other.layer())
    ]
    if hidden and hidden[-1] > siblings.index(node):
        group.insertChildNode(hidden[-1] + 1, node.clone())
        group.removeChildNode(node)


def _would_hide(upper: QgsMapLayer, lower: QgsMapLayer | None) -> bool:
    if isinstance(upper, QgsRasterLayer) and isinstance(lower, QgsVectorLayer):
        return geometry_kind(lower.wkbType()) in ("point", "line")
    own, other = style_of(upper), style_of(lower)
    return bool(own and other) and read_style(own).level < read_style(other).level
