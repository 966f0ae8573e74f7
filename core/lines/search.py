"""Runs the tracing in each separate area of a study, at the scales that show most."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import cKDTree

from ..geometry.paths import path_length, resample
from ..geometry.segments import Segments
from ..movement.strides import steadied, thinned
from ..permeability import guess_gps_error
from ..progress import Progress
from ..steps import Steps, travel_scale, usual_interval
from .growing import Allowed
from .index import StepIndex
from .regions import regions
from .scales import FAST, looks
from .tracing import Trace, trace

# A coarser scale places lines less well, so it must find this many times the length to be chosen.
_COARSER_MUST_ADD = 1.2
# Each look gets this part of what the finer ones left of the chance of a false alarm.
_LOOK_SHARE = 0.4


@dataclass(frozen=True)
class Search:
    """What was found among the `steps` of one area, looked at through one `index`.

    `share` is its part of the study's chance of a false alarm. One search of each area is the
    `best`; any others hold only the lines that it missed.
    """

    steps: Steps
    index: StepIndex
    share: float
    traces: list[Trace]
    best: bool = True

    def length(self) -> float:
        return sum(path_length(found.path) for found in self.traces)

    def interval(self) -> float:
        """The usual duration of the steps or strides that were searched, in seconds."""
        return usual_interval(self.index.steps, self.index.weight)

    def plain_steps(self, progress: Progress) -> Steps:
        """Steps that do not overlap, long enough to tell on which side of a line they end."""
        steps, interval = self.steps, usual_interval(self.steps)
        if travel_scale(steps) >= self.index.scale / 2:
            return steps
        steps = steadied(steps, progress) if steps.timed and interval < FAST else steps
        return thinned(steps, max(self.interval(), interval), progress)


def search(
    steps: Steps,
    false_alarm: float,
    progress: Progress,
    scale: float | None = None,
    gps_error: float | None = None,
    near: tuple[np.ndarray, float] | None = None,
) -> list[Search]:
    """Trace the barriers. `near`, some points and a distance, keeps the lines close to those.

    Each area gets its own `scale` and `gps_error` when those are left out.
    """
    searches, done = [], 0.0
    for region in regions(steps, progress.still()):
        share = len(region) / len(steps)
        phase = progress.part(done, done + share)
        error = guess_gps_error(region) if gps_error is None else gps_error
        tried: list[Search] = []
        for number, index in enumerate(looks(region, scale, error, phase.still())):
            left = (1 - _LOOK_SHARE) ** number
            own = share * left * _LOOK_SHARE
            allowed = None if near is None else _within(near[0], max(near[1], index.scale))
            here = phase.part(1 - 0.3**number, 1 - 0.3 ** (number + 1))
            tried.append(Search(region, index, own, trace(index, false_alarm, own, here, allowed)))
            if _best(tried).traces and _best(tried) is not tried[-1]:
                break
        searches += _distinct(tried) if tried else []
        done += share
    return searches


def _best(tried: list[Search]) -> Search:
    best = tried[0]
    for coarser in tried[1:]:
        too_fast = best.steps.timed and not best.traces and best.interval() < FAST
        if too_fast or coarser.length() > _COARSER_MUST_ADD * best.length():
            best = coarser
    return best


def _distinct(tried: list[Search]) -> list[Search]:
    """The best look at an area, and the lines that only the other looks found."""
    kept = [_best(tried)]
    for other in tried:
        if other is kept[0]:
            continue
        reach = 1.5 * max(other.index.scale, kept[0].index.scale)
        known = Segments([line.path for found in kept for line in found.traces], reach)
        new = [
            line
            for line in other.traces
            if np.mean(known.nearest(resample(line.path, reach / 4), reach).segment >= 0) < 0.3
        ]
        if new:
            kept.append(replace(other, traces=new, best=False))
    return kept


def _within(points: np.ndarray, reach: float) -> Allowed:
    tree = cKDTree(points)
    return lambda places: np.isfinite(tree.query(places, distance_upper_bound=reach)[0])
