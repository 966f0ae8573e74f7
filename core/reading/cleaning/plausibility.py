"""Signs that a table was misunderstood, though every row of it could be read."""

from __future__ import annotations

import numpy as np

from ...geometry.projection import Ground, distances
from ...messages import InputError, tr
from ...tracks import Tracks
from .unreachable import GPS_ERROR

SAMPLE = 20_000
# No animal keeps up this many metres a second for half of its steps.
FASTEST_PACE = 25.0


def check_duplicates(apart: np.ndarray, fixes: int, warnings: list[str]) -> None:
    """Each dropped duplicate lies this far `apart` from the fix that was kept for its time."""
    elsewhere = apart[apart > 1]
    if len(elsewhere) <= max(0.05 * fixes, 2):
        return
    message = tr(
        "{count:,} of {fixes:,} fixes have the same animal and time as another but a different "
        "position. Either the column that tells the animals apart was not recognised (name it in "
        "ID_FIELD), or the times are incomplete (check TIME_FIELD)."
    ).format(count=len(elsewhere), fixes=fixes)
    if (elsewhere > GPS_ERROR).sum() > 0.3 * fixes:
        raise InputError(message)
    warnings.append(message)


def check_assumed_degrees(tracks: Tracks, ground: Ground) -> None:
    """Small x and y may be metres on a local grid. As degrees, those move impossibly fast."""
    first = np.arange(0, len(tracks) - 1, len(tracks) // SAMPLE + 1)
    first = first[tracks.animal[first] == tracks.animal[first + 1]]
    length = distances(ground.points(tracks.xy[first]), ground.points(tracks.xy[first + 1]))
    speed = length / (tracks.time[first + 1] - tracks.time[first])
    if len(first) and np.median(speed if tracks.timed else length / 1000) > FASTEST_PACE:
        raise InputError(
            tr(
                "The coordinates have no coordinate reference system, and as degrees they would "
                "mean impossible speeds. Set TRACK_CRS to the CRS they were recorded in."
            )
        )
    tracks.audit.warnings.append(
        tr(
            "The coordinates have no coordinate reference system, and were taken as longitude "
            "and latitude. If they are not, set TRACK_CRS."
        )
    )
