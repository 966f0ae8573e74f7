"""Orders results in the layer tree, so that points and rasters do not hide the barrier lines."""

from __future__ import annotations

from qgis.core import QgsLayerTreeLayer, QgsMapLayer, QgsRasterLayer, QgsVectorLayer

from ..kinds import geometry_kind

STYLE_PROPERTY = "trackbarriers/style"
TOP_DOWN = ("crossings", "lines", "permeability", "points", "fixes")


def style_of(layer: QgsMapLayer | None) -> str:
    """The name of the style that this plugin gave a layer, or "" for any other layer."""
    return "" if layer is None else layer.customProperty(STYLE_PROPERTY, "")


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
    if not isinstance(lower, QgsVectorLayer):
        return False
    if isinstance(upper, QgsRasterLayer):
        return geometry_kind(lower.wkbType()) in ("point", "line")
    own = style_of(upper)
    return own in TOP_DOWN and style_of(lower) in TOP_DOWN[: TOP_DOWN.index(own)]
