"""The style files in resources/styles, and what each says about itself.

Beside QGIS's own elements, a file may hold one of ours. Each attribute is optional:

    <trackbarriers level="40" label="Chance of a barrier" stretch="1"/>

level    where the layer stands among the results, the highest on top. Without it: `_LEVELS`
label    the heading of a raster's legend, in place of "Band 1 (Gray)"
stretch  a raster's ramp, written for 0 to 1, is stretched over 0 to the layer's largest value
"""

from __future__ import annotations

from typing import NamedTuple

from qgis.core import QgsMapLayer
from qgis.PyQt.QtXml import QDomDocument

from ....core.messages import tr
from ..resources import RESOURCES

STYLE_PROPERTY = "trackbarriers/style"
# By the type of a style's first symbol. A raster has none.
_LEVELS = {"": 0, "fill": 10, "line": 50, "marker": 70}


class StyleFile(NamedTuple):
    document: QDomDocument
    is_raster: bool
    level: int
    label: str
    stretch: bool


def read_style(style: str) -> StyleFile:
    document = QDomDocument()
    document.setContent((RESOURCES / "styles" / f"{style}.qml").read_text(encoding="utf-8"))
    own = document.documentElement().firstChildElement("trackbarriers")
    symbol = document.elementsByTagName("symbol").at(0).toElement().attribute("type")
    return StyleFile(
        document,
        is_raster=not document.elementsByTagName("rasterrenderer").isEmpty(),
        level=int(own.attribute("level") or _LEVELS[symbol]),
        label=tr(own.attribute("label")),
        stretch=own.attribute("stretch") == "1",
    )


def is_output(layer: QgsMapLayer) -> bool:
    """Whether this plugin made a layer. Its tables count, though they have no style."""
    return STYLE_PROPERTY in layer.customPropertyKeys()


def style_of(layer: QgsMapLayer | None) -> str:
    """The name of the style that this plugin gave a layer, or "" for any other layer."""
    style = "" if layer is None else layer.customProperty(STYLE_PROPERTY, "")
    # A project may come from another version of the plugin.
    return style if (RESOURCES / "styles" / f"{style}.qml").is_file() else ""
