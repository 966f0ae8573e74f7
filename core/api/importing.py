"""Import tracks, in Python."""

from __future__ import annotations

from typing import TYPE_CHECKING

import pandas as pd

from ..messages import tr
from ..progress import Progress
from .parts.call import calling
from .parts.frames import to_dataframe, to_geodataframe
from .parts.inputs import read_fixes
from .parts.signatures import Fixes, Reading, documented

if TYPE_CHECKING:
    from geopandas import GeoDataFrame
    from typing_extensions import Unpack


@documented
def import_tracks(
    fixes: Fixes,
    *,
    left_out: bool = False,
    progress: Progress | bool | None = None,
    **reading: Unpack[Reading],
) -> GeoDataFrame | tuple[GeoDataFrame, pd.DataFrame]:
    """Read a collar export, a folder of them or a table into a GeoDataFrame of clean fixes.

    Its fields are `animal`, `time` in UTC and the source's other columns. `attrs["log"]` says what
    was recognised and left out. The other functions read the same sources, so use this to check or
    to filter the fixes first.

    left_out  gives a pair: the fixes, and a DataFrame of each dropped row with its reason

    >>> import pandas, trackbarriers as tb
    >>> export = pandas.DataFrame({
    ...     "collar": "Rudolf",
    ...     "timestamp": ["2024-03-01 00:00", "2024-03-01 02:00", "2024-03-01 04:00"],
    ...     "longitude": [7.501, None, 7.503],
    ...     "latitude": [59.201, None, 59.204],
    ... })
    >>> fixes, dropped = tb.import_tracks(export, left_out=True)
    >>> len(fixes), len(dropped)
    (2, 1)
    """
    with calling(tr("Import tracks"), progress) as call:
        read = read_fixes(fixes, reading, call.progress, keep_all=True, list_left_out=left_out)
    frame = to_geodataframe(read.points(), read.tracks.crs)
    frame.attrs["log"] = call.log
    return (frame, to_dataframe(read.left_out or {})) if left_out else frame
