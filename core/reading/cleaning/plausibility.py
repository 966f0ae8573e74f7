"""Signs that a table was misunderstood, though every row of it could be read."""

from __future__ import annotations

import numpy as np

from ...geometry.projection import crs_label
from ...messages import InputError, tr
from ...tracks import Tracks
from .spikes import SHORTEST_LEG, TOP_SPEED

SAMPLE = 20_000
LARGEST_HERD = 20


def check_duplicates(distances: np.ndarray, fixes: int, warnings: list[str]) -> None:
    """`distances` are from each dropped duplicate to the fix that was kept for its time."""
    elsewhere = distances[distances > 1]
    if len(elsewhere) <= max(0.05 * fixes, 2):
        return
    message = tr(
        "{count:,} of {fixes:,} fixes have the same animal and time as another but a different "
        "position. Either the column that tells the animals apart was not recognised (name it in "
        "ID_FIELD), or the times are incomplete (check TIME_FIELD)."
    ).format(count=len(elsewhere), fixes=fixes)
    if (elsewhere > SHORTEST_LEG).sum() > 0.3 * fixes:
        raise InputError(message)
    warnings.append(message)


def check_assumed_degrees(tracks: Tracks) -> None:
    """Small x and y may be metres on a local grid. As degrees, those move impossibly fast."""
    first, length = _sample_steps(tracks, 1)
    speed = length / (tracks.time[first + 1] - tracks.time[first])
    if len(first) and np.median(speed if tracks.timed else length / 1000) > TOP_SPEED / 4:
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


def check_not_degrees(xy: np.ndarray, crs: str, warnings: list[str]) -> None:
    """Degrees with a projected CRS are a speck beside its origin; a small arena is around it."""
    low, high = np.percentile(xy, [5, 95], axis=0)
    if (np.maximum(-low, high) <= [180, 90]).all() and np.abs(low).max() > 3 * (high - low).max():
        warnings.append(
            tr(
                "Coordinates such as {x:.8g}, {y:.8g} look like degrees, but were taken as "
                "lengths in {crs}. If they are degrees, leave TRACK_CRS blank, or set the layer's "
                "CRS to EPSG:4326."
            ).format(x=xy[0, 0], y=xy[0, 1], crs=crs_label(crs))
        )


def check_one_animal(tracks: Tracks) -> None:
    """Several animals taken for one make a track that jumps to and fro among them."""
    steps = _sample_steps(tracks, 1)[1]
    if len(steps) < 2 * LARGEST_HERD or np.median(steps) < SHORTEST_LEG:
        return
    later = (_sample_steps(tracks, lag)[1] for lag in range(2, LARGEST_HERD + 1))
    if any(
        len(lengths) > LARGEST_HERD and np.median(lengths) < 0.5 * np.median(steps)
        for lengths in later
    ):
        tracks.audit.warnings.append(
            tr(
                "The track jumps to and fro, as if it held several animals. If so, name the "
                "column that tells them apart in ID_FIELD: otherwise the results will be wrong."
            )
        )


def _sample_steps(tracks: Tracks, lag: int) -> tuple[np.ndarray, np.ndarray]:
    """Some fixes, and the distance from each to the same animal's fix `lag` places later."""
    first = np.arange(0, len(tracks) - lag, len(tracks) // SAMPLE + 1)
    first = first[tracks.animal[first] == tracks.animal[first + lag]]
    return first, np.hypot(*(tracks.xy[first + lag] - tracks.xy[first]).T)
