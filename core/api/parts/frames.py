"""The core's results as data frames, with the fields that the toolbox writes."""

from __future__ import annotations

from typing import Any

import numpy as np
import pandas as pd

from ...results import Lines, Points, for_reading, unused_name
from ...runtime.packages import require


def to_dataframe(fields: dict[str, np.ndarray]) -> pd.DataFrame:
    """Times are marked as UTC, and masked numbers become NaN."""
    columns = {}
    for name, values in for_reading(fields).items():
        if np.ma.isMaskedArray(values):
            values = np.ma.filled(values.astype(float), np.nan)
        elif values.dtype.kind == "M":
            values = pd.to_datetime(values.astype("datetime64[ns]"), utc=True)
        columns[name] = values
    return pd.DataFrame(columns)


def to_geodataframe(
    result: Points | Lines,
    crs: str,
    copied: pd.DataFrame | None = None,
    owners: np.ndarray | None = None,
) -> Any:
    """Any points or lines from the core as a GeoDataFrame. `crs` is that of the tracks.

    `copied` holds fields of an input for each row. `owners[i]` is the row of path i.
    """
    require("geopandas")
    import geopandas
    from shapely.geometry import LineString, MultiLineString

    table = to_dataframe(result.fields)
    if isinstance(result, Points):
        shapes = geopandas.points_from_xy(*result.xy.T)
    elif owners is None:
        shapes = [LineString(path) for path in result.paths]
    else:
        parts: list[list[Any]] = [[] for _ in range(len(table))]
        for owner, path in zip(owners, result.paths):
            parts[owner].append(LineString(path))
        shapes = [own[0] if len(own) == 1 else MultiLineString(own) for own in parts]
    if copied is not None:
        taken = {"geometry", *map(str.lower, table)}
        names = [unused_name(f"src_{n}" if n.lower() == "fid" else n, taken) for n in copied]
        kept = copied.reset_index(drop=True).set_axis(names, axis=1)
        table = pd.concat([kept, table], axis=1)
    return geopandas.GeoDataFrame(table, geometry=shapes, crs=crs or None)
