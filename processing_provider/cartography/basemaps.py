"""The tile servers on offer, and a live layer for any of them."""

from __future__ import annotations

from typing import NamedTuple
from urllib.parse import urlsplit

from qgis.core import QgsDataSourceUri, QgsRasterLayer

from ...core.messages import InputError, tr

DEFAULT_PRESET = 1
# Without this, Esri's servers answer for a tile that they lack with a grey picture.
_NO_BLANKS = "?blankTile=false"


class Basemap(NamedTuple):
    name: str
    url: str = ""
    credit: str = ""
    max_zoom: int = 19


def presets() -> list[Basemap]:
    """The choices of BASEMAP, in order. The first is none."""
    return [
        Basemap(tr("None")),
        Basemap(
            tr("Sentinel-2 cloudless 2016 (whole world)"),
            "https://tiles.maps.eox.at/wmts/1.0.0/s2cloudless_3857/default/g/{z}/{y}/{x}.jpg",
            "EOxCloudless https://cloudless.eox.at by EOX IT Services GmbH (Contains modified "
            "Copernicus Sentinel data 2016 & 2017), CC BY 4.0",
            14,
        ),
        Basemap(
            tr("Svalbard satellite mosaic"),
            "https://geodata.npolar.no/arcgis/rest/services/Basisdata/"
            "NP_Satellitt_Svalbard_WMTS_3857/MapServer/tile/{z}/{y}/{x}",
            "Norsk Polarinstitutt / USGS Landsat, CC BY 4.0",
        ),
        Basemap(
            tr("Esri World Imagery (needs an Esri licence)"),
            "https://server.arcgisonline.com/ArcGIS/rest/services/"
            "World_Imagery/MapServer/tile/{z}/{y}/{x}" + _NO_BLANKS,
            "Esri, Vantor, Earthstar Geographics and the GIS User Community",
        ),
    ]


def custom(url: str) -> Basemap:
    """The basemap at an XYZ template. It is credited by its host, which leaves out any key."""
    url = url.strip().replace("%7B", "{").replace("%7D", "}")
    has_tile = "{q}" in url or ("{z}" in url and "{x}" in url and ("{y}" in url or "{-y}" in url))
    try:
        parts = urlsplit(url)
    except ValueError:
        parts = urlsplit("")
    if parts.scheme not in ("http", "https", "file") or not has_tile:
        raise InputError(
            tr(
                "The basemap address must be an XYZ template that starts with https://, http:// "
                "or file://, such as {example}"
            ).format(example="https://example.org/tiles/{z}/{x}/{y}.png")
        )
    if (
        parts.path.lower().endswith("/mapserver/tile/{z}/{y}/{x}")
        and "blanktile" not in url.lower()
    ):
        url += _NO_BLANKS.replace("?", "&") if parts.query else _NO_BLANKS
    return Basemap(tr("Basemap"), url, parts.hostname or "")


def live_layer(basemap: Basemap) -> QgsRasterLayer:
    """A layer that fetches its tiles whenever it is drawn."""
    # Versions of QGIS differ in how they escape the address, and so its query.
    source = QgsDataSourceUri()
    for name, value in (
        ("type", "xyz"),
        ("zmin", 0),
        ("zmax", basemap.max_zoom),
        ("url", basemap.url),
    ):
        source.setParam(name, str(value))
    layer = QgsRasterLayer(bytes(source.encodedUri()).decode(), basemap.name, "wms")
    metadata = layer.metadata()
    metadata.setRights([basemap.credit])
    layer.setMetadata(metadata)
    return layer
