"""Files and data frames to clean tracks, and layers to clean barriers.

formats/    any source -> a `Table` of text columns
columns/    which column is the position, and which the animal
times/      text -> UTC seconds
cleaning/   sorting, and leaving out what no animal did

`one_table` takes a table through these stages, and `pipeline` joins the tables into `Tracks`.

layers/     any layer of points, lines or polygons -> `Shapes`
barriers/   `Shapes` -> clean barriers
values/     a column of the user's own -> numbers or classes
"""

from __future__ import annotations

import os
from dataclasses import fields
from pathlib import Path
from typing import Any

from ..geometry.projection import Pyproj
from ..messages import InputError, tr
from ..progress import SILENT, Progress
from ..tracks import Tracks
from .formats.frames import frame_table, geopandas_layers
from .pipeline import Imported, import_path, import_tables
from .table import Options
from .times.day_order import ORDERS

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

    `period` keeps only "night", "day", a part of every year such as "12-01/02-28", or dates such
    as "2019-05-01/2020-04-30". Join several by ";": "night;12-01/02-28" is the winter's nights.
    """
    return import_source(path, reading_options(settings), progress).tracks


def tracks_from_frame(frame: Any, *, progress: Progress = SILENT, **settings: Any) -> Tracks:
    """Like `read_tracks`, for a DataFrame or GeoDataFrame. `Tracks.row` indexes `frame.iloc`."""
    return import_source(frame, reading_options(settings), progress).tracks


def import_source(source: Any, options: Options, progress: Progress) -> Imported:
    """A path or a data frame, read without QGIS."""
    if isinstance(source, (str, os.PathLike)):
        return import_path(Path(source), options, Pyproj(), geopandas_layers, progress)
    return import_tables([frame_table(source, "tracks")], options, Pyproj(), progress)


def reading_options(settings: dict[str, Any]) -> Options:
    """From the settings of `read_tracks`. DATE_ORDER may be the toolbox's number."""
    settings, known = dict(settings), [field.name for field in fields(Options)]
    unknown = [name for name in settings if name not in known]
    if unknown:
        raise InputError(
            tr("There is no setting called {name}. Check its spelling in help().").format(
                name=unknown[0]
            )
        )
    if settings.get("date_order") in range(len(ORDERS) + 1):
        settings["date_order"] = ("", *ORDERS)[settings["date_order"]]
    if isinstance(settings.get("track_crs"), int):
        settings["track_crs"] = f"EPSG:{settings['track_crs']}"
    if isinstance(settings.get("period"), (list, tuple)):
        settings["period"] = ";".join(map(str, settings["period"]))
    keep_doubtful = bool(settings.pop("keep_doubtful", False))
    texts: dict[str, Any] = {name: str(value or "") for name, value in settings.items()}
    return Options(**texts, keep_doubtful=keep_doubtful)
