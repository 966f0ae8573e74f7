"""Esri's ways, on a stand-in: the real servers are never asked."""

import contextlib

import numpy as np
import pytest
from qgis.core import QgsRectangle
from qgis.PyQt.QtGui import QColor, QImage
from tile_server import BLUE, TileServer

from trackbarriers.core.progress import SILENT
from trackbarriers.processing_provider.cartography.basemaps import custom, live_layer, presets
from trackbarriers.processing_provider.cartography.tiles import fetch_mosaic

ESRI = presets()[3]


@pytest.fixture
def esri():
    """The preset's address on a server whose imagery ends at zoom 9. Deeper, it has a blank."""
    with contextlib.closing(TileServer()) as server:
        blank = server.tile(1, 1, 0)
        server.corner = (179.0, 80.0)

        def answer(z, y, x):
            if z <= 9:
                return server.tile(z, x, y)
            return 404 if server.requests[-1].endswith("?blankTile=false") else blank

        server.answer = answer
        host = ESRI.url.split("/")[2]
        url = ESRI.url.replace(f"https://{host}", f"http://127.0.0.1:{server.server_port}")
        assert url.startswith("http://127.0.0.1:")
        yield server, url


@pytest.mark.parametrize("pasted", [False, True])
def test_a_map_has_imagery_and_no_blank_tile(esri, tmp_path, pasted):
    url = esri[1]
    basemap = custom(url.partition("?")[0]) if pasted else ESRI._replace(url=url)
    area = np.array([[15, 60], [15.1, 60.05]])
    _, zoom = fetch_mosaic(basemap, area, tmp_path / "tiles.png", SILENT)
    assert zoom == 9
    assert QImage(str(tmp_path / "tiles.png")).pixelColor(9, 9) == QColor(*BLUE)


def test_a_live_layer_asks_for_no_blank_tile_and_credits_vantor(esri):
    server, url = esri
    layer = live_layer(ESRI._replace(url=url))
    layer.dataProvider().block(1, QgsRectangle(0, 0, 1e6, 1e6), 64, 64)
    assert {request.partition("?")[2] for request in server.requests} == {"blankTile=false"}
    assert "Vantor" in layer.metadata().rights()[0]


def test_a_live_layer_keeps_the_key_in_an_address(esri):
    server = esri[0]
    layer = live_layer(custom(server.url))
    layer.dataProvider().block(1, QgsRectangle(0, 0, 1e6, 1e6), 64, 64)
    assert {request.partition("?")[2] for request in server.requests} == {"key=a&b=c"}
