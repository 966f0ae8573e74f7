"""Layers that show a text file, which is then read by column and with its ids as written."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from qgis.core import QgsProviderRegistry, QgsVectorLayer
from qgis.PyQt.QtCore import QUrl, QUrlQuery

from ...core.progress import Progress
from ...core.reading.coordinates import read_positions
from ...core.reading.delimited import delimited_table
from ...core.reading.headings import find_column
from ...core.reading.position_columns import Position
from ...core.reading.table import Chunk, NotTracks, Options, Table
from .projector import crs_text


def file_behind(layer: QgsVectorLayer) -> Path | None:
    """The text file of a layer that was dragged in or added as delimited text."""
    provider = layer.providerType()
    if provider == "delimitedtext":
        path = QUrl.fromEncoded(layer.source().encode()).toLocalFile()
    elif provider == "ogr" and layer.storageType() == "CSV":
        path = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())["path"]
    else:
        return None
    return Path(path) if Path(path).is_file() else None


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
    position = Position(x, y, layer.crs().isGeographic())

    def chunks(columns: Sequence[int], progress: Progress) -> Iterator[Chunk]:
        for chunk in table.chunks(sorted({*columns, *position.columns()}), progress):
            yield replace(chunk, xy=read_positions(chunk, position))

    return replace(table, chunks=chunks, crs=crs_text(layer.crs()))
