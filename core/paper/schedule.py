"""One fix interval for all animals, as the paper's algorithms assume."""

from __future__ import annotations

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import breadth_first_order

from ..messages import tr
from ..progress import SILENT, Progress
from ..runtime.threads import run_all
from ..steps import Steps

# A step may last this share more or less than the interval: a collar takes time to get its fix.
JITTER = 0.15
_CANDIDATES = 6
_SAMPLE = 100_000
_CHUNK = 1_000_000


def one_interval(steps: Steps, progress: Progress = SILENT) -> Steps:
    """The steps at the interval that gives most of them, with faster tracks thinned to it."""
    ((interval, even, spanned),) = run_all(_choose, [steps], progress)
    if steps.timed:
        progress.info(
            tr("Using {steps:,} steps at the fix interval of {interval}.").format(
                steps=len(even), interval=_duration(interval)
            )
        )
    joined, left = spanned[spanned > 1], len(steps) - int(spanned.sum())
    if len(joined):
        progress.info(
            tr("Faster tracks were thinned: {joined:,} steps were joined into {made:,}.").format(
                joined=int(joined.sum()), made=len(joined)
            )
        )
    if left:
        (progress.warn if left > 0.2 * len(steps) else progress.info)(
            tr(
                "This algorithm needs one fix interval, give or take {jitter:.0%}, so {left:,} "
                "steps were left out. Find barriers (findbarriers) takes any schedule."
            ).format(jitter=JITTER, left=left)
        )
    return even


def _choose(steps: Steps, check: Progress) -> tuple[float, Steps, np.ndarray]:
    """The best interval, its steps, and how many of the given steps each of those spans."""
    intervals = _usual_intervals(steps.duration)
    if _fits(steps.duration, intervals[0]).all():
        return intervals[0], steps, np.ones(len(steps), np.int8)
    best, first, last = intervals[0], np.zeros(0, int), np.zeros(0, int)
    for interval in intervals:
        usable = steps.duration[steps.duration <= interval * (1 + JITTER)].sum()
        if usable / (interval * (1 - JITTER)) > len(first):
            parts = []
            for start in range(0, len(steps), _CHUNK):
                check(0)
                parts.append(_thin(steps[start : start + _CHUNK], interval) + start)
            if sum(part.shape[1] for part in parts) > len(first):
                best, (first, last) = interval, np.hstack(parts)
    time = steps.time[first]
    duration = steps.time[last] + steps.duration[last] - time
    start, end = steps.start[first], steps.end[last]
    even = Steps(start, end, time, duration, steps.animal[first], steps.fix[first], steps.timed)
    return best, even, last - first + 1


def _fits(duration: np.ndarray, interval: float) -> np.ndarray:
    return np.abs(duration - interval) <= JITTER * interval


def _usual_intervals(durations: np.ndarray) -> list[float]:
    """The middles of the largest clusters of durations, largest first."""
    left = np.sort(durations[:: max(len(durations) // _SAMPLE, 1)])
    intervals: list[float] = []
    while len(left) and len(intervals) < _CANDIDATES:
        first = np.searchsorted(left, left * (1 - JITTER))
        last = np.searchsorted(left, left * (1 + JITTER), side="right")
        peak = np.argmax(last - first)
        intervals.append(float(left[(first[peak] + last[peak] - 1) // 2]))
        left = left[~_fits(left, intervals[-1])]
    return intervals


def _thin(steps: Steps, interval: float) -> np.ndarray:
    """The first and last step of each stretch that lasts `interval`, none overlapping."""
    count = len(steps)
    index = np.arange(count)
    # On this clock a break in the track lasts too long for any stretch to span it.
    arrive = np.cumsum(steps.duration + 2 * interval * ~steps.follows())
    leave = arrive - steps.duration
    late = np.minimum(np.searchsorted(arrive, leave + interval), count - 1)
    early = np.maximum(late - 1, index)
    miss_late, miss_early = (np.abs(arrive[end] - leave - interval) for end in (late, early))
    last = np.where(miss_early <= miss_late, early, late)
    fits = _fits(arrive[last] - leave, interval)
    # Walk from the first step, taking each stretch that fits and else moving on by one step.
    onward = np.append(np.where(fits, last, index) + 1, count)
    walk = csr_matrix((np.ones(count + 1), onward, np.arange(count + 2)), (count + 1, count + 1))
    visited = breadth_first_order(walk, 0, return_predecessors=False)[:-1]
    first = visited[fits[visited]]
    return np.array([first, last[first]])


def _duration(seconds: float) -> str:
    if seconds >= 3600:
        return tr("{hours:.3g} h").format(hours=seconds / 3600)
    if seconds >= 120:
        return tr("{minutes:.3g} min").format(minutes=seconds / 60)
    return tr("{seconds:.3g} s").format(seconds=seconds)
