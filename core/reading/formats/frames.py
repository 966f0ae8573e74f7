"""Data frames and GeoDataFrames as tables, and through them GIS files outside QGIS."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from ...progress import Progress
from ...runtime.packages import require
from ..columns.coordinates import not_points
from ..table import CHUNK_ROWS, Chunk, Table, unreadable_layer


def frame_table(frame: pd.DataFrame, name: str) -> Table:
    """A named index, or one of times as MovingPandas has, counts as a column."""
    if isinstance(frame.index, pd.DatetimeIndex) and frame.index.name is None:
        frame = frame.rename_axis("time")
    levels = [level for level in frame.index.names if level and level not in frame.columns]
    frame = frame.reset_index(levels) if levels else frame
    geometry: Any = getattr(frame, "geometry", None)
    crs = None
    if hasattr(geometry, "geom_type"):
        crs = "" if geometry.crs is None else crs_text(geometry.crs)
        frame = pd.DataFrame(frame).drop(columns=geometry.name)

    def chunks(columns: Sequence[int], progress: Progress) -> Iterator[Chunk]:
        numbers = range(1, len(frame) + 1)
        for rows in progress.batches(len(frame), CHUNK_ROWS):
            cells = {column: _texts(frame.iloc[rows, column]) for column in columns}
            yield Chunk(cells, numbers[rows], None if crs is None else _points(geometry.iloc[rows]))

    return Table(name, [str(heading) for heading in frame.columns], chunks, crs)


def geopandas_layers(path: Path, name: str) -> list[Table]:
    """The layers of a GeoPackage, a shapefile or another GIS file."""
    require("geopandas")
    import geopandas

    try:
        layers = layer_names(path)
        frames = {layer: geopandas.read_file(path, layer=layer) for layer in layers}
    except (RuntimeError, ValueError, TypeError, OSError):
        raise unreadable_layer() from None
    return [
        frame_table(frame, name if len(layers) == 1 else f"{name}/{layer}")
        for layer, frame in frames.items()
    ]


def layer_names(path: Path) -> list[str]:
    import geopandas

    if hasattr(geopandas, "list_layers"):
        return list(geopandas.list_layers(path)["name"])
    import fiona

    return list(fiona.listlayers(f"zip://{path}" if path.suffix.lower() == ".zip" else str(path)))


def crs_text(crs: Any) -> str:
    authority = crs.to_authority(min_confidence=100)
    return ":".join(authority) if authority else crs.to_wkt()


def _texts(values: pd.Series) -> list[str]:
    missing = values.isna().to_numpy()
    if values.dtype.kind == "M":
        is_utc = values.dt.tz is not None
        moments = (values.dt.tz_convert(None) if is_utc else values).to_numpy()
        return np.datetime_as_string(moments, "us", "UTC" if is_utc else "naive").tolist()
    if values.dtype.kind == "m":
        values = values.dt.total_seconds()
    texts = ["" if blank else str(value) for value, blank in zip(values.tolist(), missing)]
    return [text.removesuffix(".0") for text in texts] if values.dtype.kind == "f" else texts


def _points(geometry: Any) -> np.ndarray:
    kinds = set(geometry.geom_type.dropna())
    left, bottom, right, top = geometry.bounds.to_numpy(float).T
    if kinds - {"Point", "MultiPoint"} or ((left < right) | (bottom < top)).any():
        raise not_points()
    return np.column_stack([left, bottom])
