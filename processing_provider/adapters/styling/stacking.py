"""Orders results in the layer tree, so that points and rasters do not hide the barrier lines."""

from __future__ import annotations

from qgis.core import QgsLayerTreeLayer, QgsMapLayer, QgsRasterLayer, QgsVectorLayer

from ..kinds import geometry_kind
from .style_files import read_style, style_of


def stack(node: QgsLayerTreeLayer) -> None:
    """Move a new layer beneath those in its group that it would hide, and above our others.

    Newer QGIS adds it above whichever layer is selected.
    """
    group, own = node.parent(), node.layer()
    layers = [n.layer() if isinstance(n, QgsLayerTreeLayer) else None for n in group.children()]
    now = group.children().index(node)
    highest = max((n + 1 for n, other in enumerate(layers) if _would_hide(own, other)), default=0)
    covering = (n for n in range(highest, now) if style_of(layers[n]))
    place = next(covering, max(highest, now))
    if place != now:
        group.insertChildNode(place, node.clone())
        group.removeChildNode(node)


def _would_hide(upper: QgsMapLayer, lower: QgsMapLayer | None) -> bool:
    if isinstance(upper, QgsRasterLayer) and isinstance(lower, QgsVectorLayer):
        return geometry_kind(lower.wkbType()) in ("point", "line")
    own, other = style_of(upper), style_of(lower)
    return bool(own and other) and read_style(own).level < read_style(other).level
