"""Files and data frames to clean tracks.

files, delimited, spreadsheet, gpx, frames   any source -> a `Table` of text columns
layout, *_columns, animals, flags            which column is which
scan, coordinates, dates, times, zones       text -> numbers; `fixes` runs these for one table
pipeline, ordering, spikes                   fixes -> sorted, clean `Tracks` in metres
"""

from __future__ import annotations

import os
from pathlib import Path
from typing import Any

from ..progress import SILENT, Progress
from ..projection import Pyproj
from ..tracks import Tracks
from .frames import frame_table, geopandas_layers
from .pipeline import import_path, import_tables
from .table import Options

__all__ = ["read_tracks", "tracks_from_frame"]


def read_tracks(
    path: str | os.PathLike[str],
    *,
    id_field: str | None = None,
    time_field: str | None = None,
    track_crs: Any = None,
    date_order: str | None = None,
    time_zone: str | None = None,
    encoding: str | None = None,
    progress: Progress = SILENT,
) -> Tracks:
    """Read a collar export, a GIS file, an archive or a folder. For use outside QGIS.

    Give a setting only when the error or `Tracks.audit` shows that it is needed: `track_crs` for
    projected coordinates, `date_order` ("day", "month" or "year" first) for dates such as
    01/02/2024, `time_zone` for a local clock, and `encoding` for text in a Windows code page.
    """
    options = _options(id_field, time_field, track_crs, date_order, time_zone, encoding)
    return import_path(Path(path), options, Pyproj(), geopandas_layers, progress).tracks


def tracks_from_frame(
    frame: Any,
    *,
    id_field: str | None = None,
    time_field: str | None = None,
    track_crs: Any = None,
    date_order: str | None = None,
    time_zone: str | None = None,
    progress: Progress = SILENT,
) -> Tracks:
    """Like `read_tracks`, for a DataFrame or GeoDataFrame. `Tracks.row` indexes `frame.iloc`."""
    options = _options(id_field, time_field, track_crs, date_order, time_zone)
    return import_tables([frame_table(frame, "tracks")], options, Pyproj(), progress).tracks


def _options(*settings: Any) -> Options:
    texts = [f"EPSG:{value}" if isinstance(value, int) else str(value or "") for value in settings]
    return Options(*texts)  # type: ignore[arg-type]
