"""Files and data frames to clean tracks.

formats/    any source -> a `Table` of text columns
columns/    which column is the position, and which the animal
times/      text -> UTC seconds
cleaning/   sorting, and leaving out what no animal did

`one_table` takes a table through these stages, and `pipeline` joins the tables into `Tracks`.
"""

from __future__ import annotations

import os
from pathlib import Path
from typing import Any

from ..geometry.projection import Pyproj
from ..progress import SILENT, Progress
from ..tracks import Tracks
from .formats.frames import frame_table, geopandas_layers
from .pipeline import import_path, import_tables
from .table import Options

__all__ = ["read_tracks", "tracks_from_frame"]


def read_tracks(
    path: str | os.PathLike[str], *, progress: Progress = SILENT, **settings: Any
) -> Tracks:
    """Read a collar export, a GIS file, an archive or a folder. For use outside QGIS.

    Give a setting only when the error or `Tracks.audit` shows that it is needed:

    id_field, time_field, x_field, y_field   columns that are not recognised
    track_crs    for projected coordinates: a code such as "EPSG:32633" or 32633, or a pyproj CRS
    date_order   "day", "month" or "year" first, for dates such as 01/02/2024
    time_zone    for a local clock: "Europe/Oslo" or "UTC+2"
    encoding     for text in a Windows code page, such as "cp1250"

    `keep_doubtful=True` keeps the fixes that were judged not to be the animal's.
    """
    return import_path(Path(path), _options(settings), Pyproj(), geopandas_layers, progress).tracks


def tracks_from_frame(frame: Any, *, progress: Progress = SILENT, **settings: Any) -> Tracks:
    """Like `read_tracks`, for a DataFrame or GeoDataFrame. `Tracks.row` indexes `frame.iloc`."""
    table = frame_table(frame, "tracks")
    return import_tables([table], _options(settings), Pyproj(), progress).tracks


def _options(settings: dict[str, Any]) -> Options:
    if isinstance(settings.get("track_crs"), int):
        settings["track_crs"] = f"EPSG:{settings['track_crs']}"
    keep_doubtful = bool(settings.pop("keep_doubtful", False))
    texts: dict[str, Any] = {name: str(value or "") for name, value in settings.items()}
    return Options(**texts, keep_doubtful=keep_doubtful)
