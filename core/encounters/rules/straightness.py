"""How straight an encounter was, against the animal's own movement in the days around it."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Callable, NamedTuple

import numpy as np

from ...geometry.cells import expand
from ...geometry.paths import distances_along, dot, norm
from ...progress import Progress
from ...tracks import Tracks
from ..events import AVERAGE, BACK_N_FORTH, MANY_CROSSINGS, MOTIONLESS, THIN_BASELINE, TRACE
from ..settings import Settings

_BATCH = 1_000_000
# Rounding must not push a perfectly straight walk out of a band with no width.
_ROUNDING = 1e-9

# Whether windows count, from their encounter, first and last fix, and the last fix of their run.
Fits = Callable[[np.ndarray, np.ndarray, np.ndarray, np.ndarray], np.ndarray]


class Baseline(NamedTuple):
    windows: np.ndarray
    mean: np.ndarray
    sd: np.ndarray


class Walk:
    """Some `fixes` of the tracks, in order, with running sums that measure any span of them.

    A span whose fixes lie within `still` metres of their centre, as a root mean square, has not
    moved.
    """

    def __init__(self, tracks: Tracks, fixes: np.ndarray, still: float = 0.0) -> None:
        self.fixes, self._xy, self._still = fixes, tracks.xy[fixes], still
        self._travelled = distances_along(self._xy)
        if still:
            animal = tracks.animal[fixes]
            local = self._xy - self._xy[np.searchsorted(animal, animal)]
            moments = np.column_stack([local, dot(local, local)])
            self._sums = np.vstack([np.zeros(3), np.cumsum(moments, axis=0)])

    def straightness(self, first: np.ndarray, last: np.ndarray) -> np.ndarray:
        """Distance over path length, between positions in `fixes`; NaN if it has not moved."""
        length = self._travelled[last] - self._travelled[first]
        moved = length > 0
        if self._still:
            means = (self._sums[last + 1] - self._sums[first]) / (last + 1 - first)[:, None]
            moved &= means[:, 2] - dot(means, means) > self._still**2
        distance = norm(self._xy[last] - self._xy[first])
        return np.minimum(distance / np.where(moved, length, np.nan), 1)


def baseline(
    tracks: Tracks,
    walk: Walk,
    cut: np.ndarray,
    spans: tuple[np.ndarray, np.ndarray],
    size: np.ndarray,
    seconds: np.ndarray | float,
    fits: Fits,
    progress: Progress,
) -> Baseline:
    """The straightness of all windows of `size` steps within `seconds` of each encounter.

    cut    for each step of the walk, whether no window may span it
    spans  the first and last fix of each encounter; those of size 0 get no baseline
    """
    low, high = _around(tracks, walk.fixes, *spans, seconds)
    starts = np.where(size > 0, np.maximum(high - low - size, 0), 0)
    ends = np.append(np.flatnonzero(cut), len(cut))
    count, total, squares = np.zeros((3, len(size)))
    for some in _batches(starts, progress):
        owner, rank = expand(starts[some])
        owner = some[owner]
        first = low[owner] + rank
        last = first + size[owner]
        run_end = np.minimum(ends[np.searchsorted(ends, first)], high[owner] - 1)
        values = walk.straightness(first, last)
        keep = (last <= run_end) & np.isfinite(values)
        keep &= fits(owner, walk.fixes[first], walk.fixes[last], walk.fixes[run_end])
        owner, values = owner[keep], values[keep]
        count += np.bincount(owner, minlength=len(size))
        total += np.bincount(owner, values, len(size))
        squares += np.bincount(owner, (values - total[owner] / count[owner]) ** 2, len(size))
    mean = total / np.where(count > 0, count, np.nan)
    return Baseline(count, mean, np.sqrt(squares / np.where(count > 1, count - 1, np.nan)))


def judge_longer(
    straight: np.ndarray,
    usual: Baseline,
    fewest: np.ndarray | float,
    crossings: np.ndarray,
    settings: Settings,
) -> np.ndarray:
    """The outcome of encounters that are neither short nor Trapped."""
    excess = straight - usual.mean
    conditions = {
        MOTIONLESS: np.isnan(straight),
        THIN_BASELINE: (usual.windows < fewest) | np.isnan(usual.sd),
        AVERAGE: np.abs(excess) <= settings.sd_multiplier * usual.sd + _ROUNDING,
        MANY_CROSSINGS: crossings > settings.max_crossings,
        BACK_N_FORTH: excess < 0,
    }
    return first_that_fits(conditions, TRACE)


def first_that_fits(conditions: dict[int, np.ndarray], otherwise: np.ndarray | int) -> np.ndarray:
    return np.select(list(conditions.values()), list(conditions), otherwise)


def _around(
    tracks: Tracks,
    fixes: np.ndarray,
    first: np.ndarray,
    last: np.ndarray,
    seconds: np.ndarray | float,
) -> tuple[np.ndarray, np.ndarray]:
    """The slice of `fixes` that holds the same animal within `seconds` of each span."""
    time = np.rint((tracks.time - tracks.time.min()) * 1000).astype(np.int64)
    span = int(time.max())
    origin = tracks.animal.astype(np.int64) * (span + 1)
    around = np.rint(np.minimum(np.multiply(seconds, 1000), span)).astype(np.int64)
    keys = (origin + time)[fixes]
    return (
        np.searchsorted(keys, origin[first] + np.maximum(time[first] - around, 0), "left"),
        np.searchsorted(keys, origin[last] + np.minimum(time[last] + around, span), "right"),
    )


def _batches(sizes: np.ndarray, progress: Progress) -> Iterator[np.ndarray]:
    """The indices of the sizes above zero, in groups that add up to about a batch."""
    wanted = np.flatnonzero(sizes)
    batch = np.cumsum(sizes[wanted]) // _BATCH
    groups = np.split(wanted, np.flatnonzero(np.diff(batch)) + 1) if len(wanted) else []
    for done, group in enumerate(groups):
        progress(done / len(groups))
        yield group
