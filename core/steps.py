"""Steps between consecutive fixes: what every detector works on."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from scipy.ndimage import minimum_filter1d

from .geometry.paths import norm
from .messages import InputError, tr
from .progress import SILENT, Progress
from .tracks import Tracks

# A pause longer than this many usual intervals is a gap: one or two missed fixes are not.
GAP_FACTOR = 3.5
# The usual interval is the median of this many intervals, since schedules change with the season.
SCHEDULE_WINDOW = 21
# The median length of a Gaussian step, in standard deviations along one axis.
MEDIAN_STEP = float(np.sqrt(2 * np.log(2)))
# The same, with each step weighted by its length.
_WEIGHTED_MEDIAN = 1.538
_SAMPLE, _CHUNK = 500_000, 50_000


@dataclass(frozen=True)
class Steps:
    """Steps in order of animal, then time. None spans a gap.

    start, end  (n, 2) metres
    time        UTC seconds at the start
    duration    seconds
    animal      index into `Tracks.names`
    fix         index into `Tracks` of the starting fix
    timed       False when times are only positions in a table
    """

    start: np.ndarray
    end: np.ndarray
    time: np.ndarray
    duration: np.ndarray
    animal: np.ndarray
    fix: np.ndarray
    timed: bool = True

    def __len__(self) -> int:
        return len(self.time)

    def __getitem__(self, keep: np.ndarray | slice) -> Steps:
        arrays = (self.start, self.end, self.time, self.duration, self.animal, self.fix)
        if not isinstance(keep, slice) and keep.dtype == bool:
            keep = np.flatnonzero(keep)
        start, end, time, duration, animal, fix = (
            array[keep] if isinstance(keep, slice) else array.take(keep, axis=0) for array in arrays
        )
        return Steps(start, end, time, duration, animal, fix, self.timed)

    def some(self) -> slice:
        """An even sample, large enough for any statistic of the whole."""
        return slice(None, None, len(self) // _SAMPLE + 1)

    def lengths(self) -> np.ndarray:
        return norm(self.end - self.start)

    def follows(self) -> np.ndarray:
        """Whether each step starts at the fix where the one before it ended."""
        joined = np.zeros(len(self), bool)
        joined[1:] = (self.animal[1:] == self.animal[:-1]) & (
            np.abs(self.time[1:] - self.time[:-1] - self.duration[:-1]) < 1e-4
        )
        return joined

    def scale(self) -> float:
        """The standard deviation of a step along one axis, from the median: the paper's sqrt(t)."""
        lengths = self.lengths()
        moved = lengths[lengths > 0]
        return float(np.median(moved)) / MEDIAN_STEP if len(moved) else 0.0

    @cached_property
    def _travel_scale(self) -> float:
        """Half the distance travelled lies in steps shorter than the weighted median.

        So resting fixes, which decide the plain median, hardly move it. Lorry journeys are capped.
        """
        lengths = np.sort(self[self.some()].lengths())
        lengths = lengths[lengths > 0]
        if not len(lengths):
            return 0.0
        travelled = np.cumsum(np.minimum(lengths, lengths[int(0.98 * len(lengths))]))
        return float(lengths[np.searchsorted(travelled, travelled[-1] / 2)]) / _WEIGHTED_MEDIAN

    @cached_property
    def _interval(self) -> float:
        duration = self.duration[self.some()]
        middle = (len(duration) - 1) // 2
        return float(np.partition(duration, middle)[middle])


def travel_scale(steps: Steps) -> float:
    """The step scale of the steps that cover the ground. It is worked out once for any steps."""
    return steps._travel_scale


def usual_interval(steps: Steps, weight: np.ndarray | None = None) -> float:
    """The median duration of the steps, in seconds. With no `weight` it is worked out once."""
    if weight is None:
        return steps._interval
    duration = steps.duration[steps.some()]
    order = np.argsort(duration)
    total = np.cumsum(weight[steps.some()][order])
    return float(duration[order[np.searchsorted(total, total[-1] / 2)]])


def steps_between(
    tracks: Tracks, first: np.ndarray, second: np.ndarray, progress: Progress = SILENT
) -> Steps:
    """The steps from the fixes with indices `first` to those with indices `second`."""
    time = tracks.time[first]
    duration = tracks.time[second] - time
    progress(1)
    start, end = tracks.xy.take(first, axis=0), tracks.xy.take(second, axis=0)
    progress(1)
    return Steps(start, end, time, duration, tracks.animal[first], first, tracks.timed)


def scheduled(
    duration: np.ndarray, chosen: np.ndarray, progress: Progress = SILENT, ends: Any = "reflect"
) -> np.ndarray:
    """The usual interval around each `chosen` one. `ends` is a mode of `numpy.pad`."""
    half, usual = SCHEDULE_WINDOW // 2, np.empty(len(chosen))
    around = sliding_window_view(np.pad(duration, half, mode=ends), SCHEDULE_WINDOW)
    for batch in progress.batches(len(chosen), _CHUNK):
        usual[batch] = np.partition(around[chosen[batch]], half)[:, half]
    return usual


def make_steps(tracks: Tracks, progress: Progress = SILENT) -> Steps:
    """Join consecutive fixes of each animal, breaking the track at gaps and where a period ends."""
    first = np.flatnonzero(np.diff(tracks.pieces()) == 0)
    if not len(first):
        raise InputError(
            tr(
                "No animal has more than one fix, so there are no steps to study. Check that the "
                "animal column (ID_FIELD) names the animal and not the fix."
            )
        )
    duration = tracks.time[first + 1] - tracks.time[first]
    # The shortest interval nearby is far cheaper than the median, and clears nearly all.
    gap = duration > GAP_FACTOR * minimum_filter1d(duration, SCHEDULE_WINDOW)
    gap[gap] = duration[gap] > GAP_FACTOR * scheduled(duration, np.flatnonzero(gap), progress)
    first = first[~gap]
    progress(1)
    progress.info(
        tr("{steps:,} steps; tracks were broken at {gaps:,} gaps.").format(
            steps=len(first), gaps=int(gap.sum())
        )
    )
    return steps_between(tracks, first, first + 1, progress)
