"""Layers that show a file which the track reader takes faster, and with its ids as written."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProviderRegistry, QgsVectorLayer
from qgis.PyQt.QtCore import QUrl, QUrlQuery

from ....core.progress import Progress
from ....core.reading.columns.coordinates import with_points
from ....core.reading.columns.position_columns import Position
from ....core.reading.formats.delimited import delimited_table
from ....core.reading.headings import find_column
from ....core.reading.table import NotTracks, Options, Table
from ..projector import crs_text


def file_behind(layer: QgsVectorLayer) -> tuple[Path | None, str]:
    """The file of a layer that shows text, a sheet or GPX track points, and the sheet's name."""
    path = sheet = ""
    if layer.providerType() == "delimitedtext":
        path = QUrl.fromEncoded(layer.source().encode()).toLocalFile()
    elif layer.providerType() == "ogr":
        uri, kind = (
            QgsProviderRegistry.instance().decodeUri("ogr", layer.source()),
            layer.storageType(),
        )
        part = uri.get("layerName") or ""
        if kind in ("CSV", "XLSX", "XLS") or (kind, part) == ("GPX", "track_points"):
            path, sheet = uri["path"], part if kind in ("XLSX", "XLS") else ""
    return Path(path) if Path(path).is_file() else None, sheet


def text_layer_table(
    layer: QgsVectorLayer, path: Path, options: Options, progress: Progress
) -> Table | None:
    """A delimited-text point layer, with the x, y and CRS that the user chose for it.

    None if QGIS was told to read the file in some other way than it would be read here.
    """
    settings = QUrlQuery(QUrl.fromEncoded(layer.source().encode()))
    x_name, y_name, encoding = (
        settings.queryItemValue(key, QUrl.ComponentFormattingOption.FullyDecoded)
        for key in ("xField", "yField", "encoding")
    )
    if not x_name or not y_name or encoding.upper() not in ("", "UTF-8", "SYSTEM"):
        return None
    try:
        table = delimited_table(path, layer.name(), options, progress)
    except NotTracks:
        return None
    x, y = find_column(table.header, x_name), find_column(table.header, y_name)
    if x is None or y is None or x == y or list(table.header) != layer.fields().names():
        return None
    return with_points(table, Position(x, y, layer.crs().isGeographic()), crs_text(layer.crs()))
