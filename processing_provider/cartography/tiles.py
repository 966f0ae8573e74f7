"""Fetches the tiles under a map into one picture.

A live XYZ layer would wait minutes on a dead server, could not be cancelled, and would not tell
that it had drawn nothing. Fetching first lets the map do without, promptly and with a warning.
"""

from __future__ import annotations

import itertools
import math
import time
from pathlib import Path

import numpy as np
from qgis.core import (
    QgsBilinearRasterResampler,
    QgsCoordinateReferenceSystem,
    QgsNetworkAccessManager,
    QgsRasterLayer,
)
from qgis.PyQt.QtCore import QEventLoop, QRect, QTimer, QUrl
from qgis.PyQt.QtGui import QImage, QPainter
from qgis.PyQt.QtNetwork import QNetworkReply, QNetworkRequest

from ...core.messages import tr
from ...core.progress import Progress
from .basemaps import Basemap

TILE = 256
RADIUS = 6378137.0
LAST_LATITUDE = 85.05
# The zoom is the deepest at which the map's longer side takes no more pixels than this.
MOST_PIXELS = 3000
# Servers end at different zooms, so this many are tried, from the deepest up.
ZOOMS_TRIED = 8
# A tile that is missing is cut from one at most this many zooms coarser.
PATCH_LEVELS = 3
# Seconds to wait for the next tile, and for all of one request.
PATIENCE = 8.0
DEADLINE = 60.0


class NoTiles(Exception):
    """The basemap cannot be had. The message says why."""


def fetch_mosaic(
    basemap: Basemap, lonlat: np.ndarray, path: Path, progress: Progress
) -> tuple[QgsRasterLayer, int]:
    """A layer, kept at `path`, that covers the positions `lonlat`, and the zoom of its tiles."""
    if np.abs(lonlat[:, 1]).min() > LAST_LATITUDE:
        raise NoTiles(tr("It has no tiles for this area."))
    world = _world_fractions(lonlat)
    low, high = world.min(axis=0), world.max(axis=0)
    deepest = min(int(math.log2(MOST_PIXELS / TILE / (high - low).max())), basemap.max_zoom)
    zooms = range(deepest, max(deepest - ZOOMS_TRIED, -1), -1)
    centres = [tile_url(basemap.url, z, *((low + high) / 2 * 2**z).astype(int)) for z in zooms]
    samples = _download(centres, progress.part(0, 0.1))
    zoom = next((z for z, sample in zip(zooms, samples) if not sample.isNull()), None)
    if zoom is None:
        raise NoTiles(tr("It has no tiles for this area."))

    (left, top), (right, bottom) = (np.array([low, high]) * 2**zoom).astype(int).tolist()
    places = list(itertools.product(range(left, right + 1), range(top, bottom + 1)))
    tiles = _download([tile_url(basemap.url, zoom, x, y) for x, y in places], progress.part(0.1, 1))
    for coarser in range(zoom - 1, max(zoom - 1 - PATCH_LEVELS, -1), -1):
        tiles = _patched(tiles, places, zoom - coarser, basemap.url, coarser, progress.part(1, 1))
    missing = sum(tile.isNull() for tile in tiles)
    if missing:
        progress.warn(
            tr("{missing} of the basemap's {total} tiles are missing.").format(
                missing=missing, total=len(tiles)
            )
        )
    size = (right - left + 1) * TILE, (bottom - top + 1) * TILE
    mosaic = QImage(*size, QImage.Format.Format_ARGB32)
    mosaic.fill(0)
    painter = QPainter(mosaic)
    for (x, y), tile in zip(places, tiles):
        painter.drawImage(QRect((x - left) * TILE, (y - top) * TILE, TILE, TILE), tile)
    painter.end()
    return _as_layer(mosaic, path, zoom, left, top), zoom


def _patched(
    tiles: list[QImage],
    places: list[tuple[int, int]],
    steps: int,
    url: str,
    zoom: int,
    progress: Progress,
) -> list[QImage]:
    """Cut each missing tile from the one at `zoom`, `steps` levels up: imagery ends unevenly."""
    gaps = [index for index, tile in enumerate(tiles) if tile.isNull()]
    above = {gap: tile_url(url, zoom, *(end >> steps for end in places[gap])) for gap in gaps}
    urls = sorted(set(above.values()))
    try:
        pictures = dict(zip(urls, _download(urls, progress))) if urls else {}
    except NoTiles:
        return tiles
    tiles = list(tiles)
    for gap in gaps:
        picture = pictures[above[gap]]
        side = picture.width() >> steps
        if side:
            tiles[gap] = picture.copy(*(end % 2**steps * side for end in places[gap]), side, side)
    return tiles


def tile_url(template: str, zoom: int, x: int, y: int) -> str:
    """Fill in a template. Columns wrap around the 180th meridian.

    >>> tile_url("{z}/{x}/{y}/{-y}/{q}", 3, 11, 5)
    '3/3/5/2/213'
    """
    x %= 2**zoom
    quadkey = "".join(str((x >> bit & 1) + 2 * (y >> bit & 1)) for bit in reversed(range(zoom)))
    for name, value in {"z": zoom, "x": x, "y": y, "-y": 2**zoom - 1 - y, "q": quadkey}.items():
        template = template.replace(f"{{{name}}}", str(value))
    return template


def _world_fractions(lonlat: np.ndarray) -> np.ndarray:
    """Positions on the Web Mercator square, from 0 to 1 eastward and southward.

    Where they straddle the 180th meridian, those beyond it carry on past 1.
    """
    east = lonlat[:, 0] / 360 + 0.5
    if np.ptp(east) > 0.5:
        east = np.where(east < 0.5, east + 1, east)
    latitude = np.radians(np.clip(lonlat[:, 1], -LAST_LATITUDE, LAST_LATITUDE))
    return np.column_stack([east, 0.5 - np.arcsinh(np.tan(latitude)) / (2 * np.pi)])


def _download(urls: list[str], progress: Progress) -> list[QImage]:
    """The picture at each address, null where there is none, through QGIS's proxy and cache."""
    replies = []
    for url in urls:
        request = QNetworkRequest(QUrl(url))
        request.setAttribute(
            QNetworkRequest.Attribute.RedirectPolicyAttribute,
            QNetworkRequest.RedirectPolicy.NoLessSafeRedirectPolicy,
        )
        replies.append(QgsNetworkAccessManager.instance().get(request))
    try:
        _wait(replies, progress)
        failures = [
            reply for reply in replies if reply.error() != QNetworkReply.NetworkError.NoError
        ]
        if len(failures) == len(replies):
            raise NoTiles(failures[0].errorString().replace(failures[0].url().toString(), "…"))
        return [QImage.fromData(reply.readAll()) for reply in replies]
    finally:
        for reply in replies:
            reply.abort()
            reply.deleteLater()


def _wait(replies: list[QNetworkReply], progress: Progress) -> None:
    loop, done = QEventLoop(), 0
    started = last_arrival = time.monotonic()
    while done < len(replies):
        QTimer.singleShot(25, loop.quit)
        loop.exec()
        now, finished = time.monotonic(), sum(reply.isFinished() for reply in replies)
        if finished > done:
            done, last_arrival = finished, now
        elif now - last_arrival > PATIENCE or now - started > DEADLINE:
            raise NoTiles(tr("The server did not answer in time."))
        progress(done / len(replies))


def _as_layer(mosaic: QImage, path: Path, zoom: int, left: int, top: int) -> QgsRasterLayer:
    """Save the mosaic in a Mercator centred on its own left edge, which no map then straddles."""
    light_compression = 90
    if not mosaic.save(str(path), "PNG", light_compression):
        raise NoTiles(tr("There is no room for it in the temporary folder."))
    pixel = 2 * math.pi * RADIUS / (TILE * 2**zoom)
    north = math.pi * RADIUS - top * TILE * pixel
    world_file = (pixel, 0, 0, -pixel, pixel / 2, north - pixel / 2)
    path.with_suffix(".pgw").write_text("\n".join(map(repr, world_file)))
    options = QgsRasterLayer.LayerOptions(False)
    options.skipCrsValidation = True
    layer = QgsRasterLayer(str(path), "", "gdal", options)
    layer.setCrs(
        QgsCoordinateReferenceSystem.fromProj(
            f"+proj=webmerc +datum=WGS84 +lon_0={left / 2**zoom * 360 - 180!r} +units=m +no_defs"
        )
    )
    layer.resampleFilter().setZoomedInResampler(QgsBilinearRasterResampler())
    layer.resampleFilter().setZoomedOutResampler(QgsBilinearRasterResampler())
    return layer
