"""The Python interface outside QGIS: a table or file of fixes in, GeoDataFrames out."""

from __future__ import annotations

import os
from dataclasses import dataclass
from typing import Any

from . import detect
from .lines import FALSE_ALARM
from .packages import require
from .progress import SILENT, Progress
from .reading import read_tracks, tracks_from_frame
from .results import Detection, Lines, Points
from .steps import make_steps
from .tracks import Tracks


@dataclass(frozen=True)
class Barriers:
    """`lines` and `points` are GeoDataFrames in the working CRS, with the plugin's fields."""

    lines: Any
    points: Any
    tracks: Tracks
    detection: Detection

    @property
    def summary(self) -> str:
        return self.detection.summary


def find_barriers(
    fixes: Any,
    *,
    false_alarm: float = FALSE_ALARM,
    scale: float | None = None,
    gps_error: float | None = None,
    progress: Progress = SILENT,
    **reading: Any,
) -> Barriers:
    """Find barriers in a GeoDataFrame of points, a DataFrame, or the file at a path.

    `reading` may hold `id_field`, `time_field`, `track_crs`, `date_order` and `time_zone`, for
    when those are not recognised. What was read and left out is in `result.tracks.audit`.
    """
    read = read_tracks if isinstance(fixes, (str, os.PathLike)) else tracks_from_frame
    tracks = read(fixes, progress=progress.part(0, 0.2), **reading)
    steps = make_steps(tracks, progress.part(0.2, 0.22))
    found = detect.find_barriers(steps, false_alarm, scale, gps_error, progress.part(0.22, 1))
    lines, points = (to_geodataframe(result, tracks.crs) for result in (found.lines, found.points))
    return Barriers(lines, points, tracks, found)


def to_geodataframe(result: Points | Lines, crs: str) -> Any:
    """Any points or lines from the core as a GeoDataFrame. `crs` is that of the tracks."""
    require("geopandas")
    import geopandas
    from shapely.geometry import LineString, Point

    if isinstance(result, Points):
        shapes = [Point(xy) for xy in result.xy]
    else:
        shapes = [LineString(path) for path in result.paths]
    return geopandas.GeoDataFrame(result.fields, geometry=shapes, crs=crs or None)
