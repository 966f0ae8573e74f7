"""Runs the tracing in each separate area of a study, at the scale that shows most."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ..geometry import path_length
from ..progress import Progress
from ..steps import Steps
from .growing import Allowed
from .index import StepIndex
from .scales import levels, regions
from .tracing import Trace, trace

# A coarser scale places lines less well, so it must find this many times the length to be chosen.
_COARSER_MUST_ADD = 1.2


class Search(NamedTuple):
    """What was found in one area. `share` is its part of the study's chance of a false alarm."""

    index: StepIndex
    share: float
    traces: list[Trace]

    def length(self) -> float:
        return sum(path_length(found.path) for found in self.traces)


def search(
    steps: Steps,
    false_alarm: float,
    progress: Progress,
    scale: float | None = None,
    near: tuple[np.ndarray, float] | None = None,
) -> list[Search]:
    """Trace the barriers. `near`, some points and a distance, keeps the lines close to those."""
    searches, done = [], 0.0
    for region in regions(steps, progress.part(0, 0)):
        part = len(region) / len(steps)
        versions = levels(region, scale)
        best = None
        for number, (version, size) in enumerate(versions):
            phase = progress.part(done, done + part).part(1 - 0.5**number, 1 - 0.5 ** (number + 1))
            if len(versions) == 1:
                phase = progress.part(done, done + part)
            index = StepIndex(version, size, phase.part(0, 0.1))
            share = part / len(versions)
            allowed = None if near is None else _within(near[0], max(near[1], size))
            found = Search(
                index, share, trace(index, false_alarm, share, phase.part(0.1, 1), allowed)
            )
            if best is None or found.length() > _COARSER_MUST_ADD * best.length():
                best = found
            elif best.traces:
                break
        if best is not None:
            searches.append(best)
        done += part
    return searches


def _within(points: np.ndarray, reach: float) -> Allowed:
    tree = cKDTree(points)
    return lambda places: np.isfinite(tree.query(places, distance_upper_bound=reach)[0])
