"""Reads the points of a GeoPackage by column, many times faster than feature by feature."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import compress
from typing import Any

import numpy as np
from osgeo import gdal, ogr
from qgis.core import QgsProviderRegistry, QgsVectorLayer, QgsWkbTypes

from ....core.progress import Progress
from ....core.reading.formats.encoding import mended
from ....core.reading.table import CHUNK_ROWS, Chunk, Table, unreadable_layer
from ..projector import crs_text

SEPARATOR = "\x1f"
# Bytes of bounding box in a geometry's header, by the code in its flags.
ENVELOPE_BYTES = np.array([0, 32, 48, 48, 64, 0, 0, 0])


def is_as_saved(layer: QgsVectorLayer) -> bool:
    """Whether a layer has no unsaved edits, and no joined or computed fields."""
    return (
        not layer.isModified() and layer.fields().names() == layer.dataProvider().fields().names()
    )


def geopackage_table(
    layer: QgsVectorLayer, name: str, selected: Sequence[int] | None = None, limit: int = -1
) -> Table | None:
    """The layer with its filter, or None if it is not simply a GeoPackage's table of points.

    `selected` holds the ids of the features to read, and `limit` is how many to read at most.
    """
    if layer.providerType() != "ogr" or layer.storageType() != "GPKG" or not is_as_saved(layer):
        return None
    where = layer.subsetString()
    is_points = QgsWkbTypes.flatType(layer.wkbType()) == QgsWkbTypes.Type.Point
    if not is_points or re.match(r"\s*select\b", where, re.IGNORECASE):
        return None
    uri = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
    dataset = _open(uri["path"])
    if dataset is None or uri.get("geometryType"):
        return None
    saved = dataset.GetLayer(uri.get("layerName") or uri.get("layerId") or 0)
    if saved is None or not saved.GetFIDColumn():
        return None
    header = layer.fields().names()
    key, geometry = _quoted(saved.GetFIDColumn()), _quoted(saved.GetGeometryColumn())
    rows = f"{_quoted(saved.GetName())} WHERE ({where or 1}\n)"
    chosen = None if selected is None else np.sort(np.array(selected, np.int64))
    total = max(layer.featureCount(), 1)

    def chunks(columns: Sequence[int], progress: Progress) -> Iterator[Chunk]:
        own = _open(uri["path"])
        wanted = [key, f"hex({geometry})", *(_as_shown(header[column]) for column in columns)]
        seen, taken, last = 0, 0, -(2**62)
        while taken != limit:
            progress(seen / total)
            ids, blobs, *cells = _columns(own, wanted, f"{rows} AND {key} > {last} ORDER BY {key}")
            if not ids:
                return
            numbers = np.array(ids, np.int64)
            seen, last, xy = seen + len(ids), int(numbers[-1]), _points(blobs)
            keep = np.ones(len(ids), bool) if chosen is None else _among(numbers, chosen)
            if limit >= 0:
                keep &= np.cumsum(keep) <= limit - taken
            if not keep.all():
                cells = [list(compress(column, keep)) for column in cells]
            taken += int(keep.sum())
            yield Chunk(dict(zip(columns, cells)), numbers[keep].tolist(), xy[keep])

    return Table(name, header, chunks, crs_text(layer.crs()))


def _open(path: str) -> Any:
    try:
        return ogr.Open(path)
    except RuntimeError:
        return None


def _quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def _as_shown(name: str) -> str:
    """A field, with a whole number as 7 and not 7.0, even if its type is REAL."""
    field = _quoted(name)
    whole = f"CAST({field} AS INTEGER)"
    return f"CASE WHEN typeof({field}) = 'real' AND {field} = {whole} THEN {whole} ELSE {field} END"


def _among(numbers: np.ndarray, ordered: np.ndarray) -> np.ndarray:
    return np.searchsorted(ordered, numbers, "right") > np.searchsorted(ordered, numbers)


def _columns(dataset: Any, expressions: Sequence[str], rows: str) -> list[list[str]]:
    """The next rows as columns of text. SQLite joins each column, so Python takes it in one go."""
    inner = ", ".join(f"{expression} AS c{i}" for i, expression in enumerate(expressions))
    outer = ", ".join(
        f"group_concat(ifnull(replace(c{i}, char(31), ' '), ''), char(31))"
        for i in range(len(expressions))
    )
    # Names are quoted, and the filter is the SQL that the layer's owner gave QGIS.
    query = f"SELECT {outer} FROM (SELECT {inner} FROM {rows} LIMIT {CHUNK_ROWS})"  # nosec B608
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        result = dataset.ExecuteSQL(query) if dataset else None
    except RuntimeError:
        result = None
    finally:
        gdal.PopErrorHandler()
    if result is None:
        raise unreadable_layer()
    try:
        feature = result.GetNextFeature()
        if feature is None:
            raise unreadable_layer()
        texts = [mended(feature.GetFieldAsString(i)) for i in range(len(expressions))]
    finally:
        dataset.ReleaseResultSet(result)
    return [text.split(SEPARATOR) if texts[0] else [] for text in texts]


def _points(blobs: Sequence[str]) -> np.ndarray:
    """The x and y of GeoPackage points, given in hexadecimal, with NaN for NULL."""
    sizes = np.fromiter(map(len, blobs), np.int64, len(blobs)) // 2
    data = np.frombuffer(bytes.fromhex("".join(blobs)) + bytes(100), np.uint8)
    starts = np.cumsum(sizes) - sizes
    wkb = starts + 8 + ENVELOPE_BYTES[data[starts + 3] >> 1 & 7]
    raw = data[wkb[:, None] + np.arange(5, 21)]
    xy = np.where(data[wkb, None] == 1, raw.view("<f8"), raw.view(">f8"))
    xy[wkb + 21 > starts + sizes] = np.nan
    return xy
