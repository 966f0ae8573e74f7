"""Import tracks, in Python."""

from __future__ import annotations

from typing import Any

from ..messages import tr
from ..progress import Progress
from .parts.call import calling
from .parts.frames import to_dataframe, to_geodataframe
from .parts.inputs import read_fixes


def import_tracks(
    fixes: Any, *, left_out: bool = False, progress: Progress | bool | None = None, **reading: Any
) -> Any:
    """A collar export, a folder of them or a table, as a GeoDataFrame of clean fixes.

    Its fields are `animal`, `time` in UTC and the source's other columns. `attrs["log"]` says what
    was recognised and left out. With `left_out`, the result is a pair: the fixes, and a DataFrame
    of each dropped row with its reason.
    """
    with calling(tr("Import tracks"), progress) as call:
        read = read_fixes(fixes, reading, call.progress, keep_all=True, list_left_out=left_out)
    frame = to_geodataframe(read.points(), read.tracks.crs)
    frame.attrs["log"] = call.log
    return (frame, to_dataframe(read.left_out or {})) if left_out else frame
