"""Files and data frames to clean tracks."""

from __future__ import annotations

from typing import Any

import numpy as np
import pandas as pd

from ..progress import SILENT, Progress
from ..projection import WGS84, Projector, Pyproj, reproject, working_crs
from ..tracks import Audit, Tracks


def read_tracks(path: Any, **options: Any) -> Tracks:
    return tracks_from_frame(pd.read_csv(path), **options)


def tracks_from_frame(
    frame: Any,
    *,
    id_field: str | None = None,
    time_field: str | None = None,
    track_crs: str | None = None,
    date_order: str | None = None,
    time_zone: str | None = None,
    progress: Progress = SILENT,
    projector: Projector | None = None,
) -> Tracks:
    def first(*names: str | None) -> Any:
        return frame[next(name for name in names if name in frame)]

    if hasattr(frame, "geometry"):
        xy, crs = np.column_stack([frame.geometry.x, frame.geometry.y]), frame.crs.to_string()
    else:
        xy = np.column_stack(
            [first("x", "lon", "location-long"), first("y", "lat", "location-lat")]
        )
        crs = track_crs or WGS84
    ids = first(id_field, "animal", "individual-local-identifier", "id").astype(str)
    moments = pd.to_datetime(first(time_field, "timestamp", "time"), utc=True)
    time = (moments - pd.Timestamp(0, tz="UTC")).dt.total_seconds().to_numpy()
    animal, names = pd.factorize(ids, sort=True)
    row = np.lexsort((time, animal))
    row = row[np.isfinite(xy[row]).all(axis=1)]
    row = row[np.r_[True, (np.diff(time[row]) != 0) | (np.diff(animal[row]) != 0)]]
    projector = projector or Pyproj()
    target = working_crs(xy[row], crs, projector, progress)
    xy = reproject(xy[row], crs, target, projector, progress)
    return Tracks(xy, time[row], animal[row], tuple(names), row, target, True, Audit(len(frame)))
