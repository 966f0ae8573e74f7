"""Splits the steps in two, so that one half places the lines and the other half judges them."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..geometry.paths import is_closed, path_length, resample, turns
from ..geometry.segments import Segments
from ..movement.areas import SPELL
from ..movement.strides import thinned
from ..progress import Progress
from ..runtime.threads import run_all
from ..steps import Steps, usual_interval
from .drawing import Drawing
from .fitting import FINE, polish
from .index import StepIndex

# A vertex that turns by more than this many radians is a corner, and stays where it is.
_CORNER = 0.5


class Folds(NamedTuple):
    """Two pairs of (paths, steps that had no part in placing them), and the error of the paths."""

    pairs: list[tuple[list[np.ndarray], Steps]]
    error: float


def split(drawing: Drawing, progress: Progress) -> Folds:
    index = drawing.index
    interval = usual_interval(index.steps, index.weight)
    steps = _judges(drawing, interval, progress.still())
    spell = max(min(SPELL * interval, np.ptp(steps.time) / 20), interval)
    by_time = 0.25 < _half(steps[steps.some()], spell, True).mean() < 0.75
    progress(0)
    placing, judging = (_half(some, spell, by_time) for some in (index.steps, steps))

    def fold(half: int, check: Progress) -> tuple[list[np.ndarray], Steps]:
        own = index.only(placing == half)
        paths = [_refitted(own, line.path, min(line.ratio, 0.5), check) for line in drawing.lines]
        return paths, steps[judging != half]

    pairs = run_all(fold, (0, 1), progress)
    places = np.vstack([resample(path, index.scale / 2) for path in pairs[0][0]])
    apart = Segments(pairs[1][0], index.scale).nearest(places).distance
    return Folds(pairs, float(np.sqrt(np.mean(apart**2) / 2)))


def _judges(drawing: Drawing, interval: float, progress: Progress) -> Steps:
    """Steps that do not overlap, long enough to tell on which side of a line they end."""
    area = drawing.area
    if drawing.index.steps is area.sample:
        return area.sample
    return thinned(area.sample, max(interval, area.interval), progress)


def _half(steps: Steps, spell: float, by_time: bool) -> np.ndarray:
    number = np.floor(steps.time / spell).astype(np.int64) if by_time else steps.animal
    return (number & 1).astype(bool)


def _refitted(index: StepIndex, path: np.ndarray, ratio: float, progress: Progress) -> np.ndarray:
    corners = np.flatnonzero(np.abs(turns(path)) > _CORNER) + 1
    if is_closed(path) and not len(corners):
        return polish(index, path, ratio, FINE, progress)
    bounds = [0, *corners, len(path) - 1]
    parts = [path[:1]]
    for first, last in zip(bounds[:-1], bounds[1:]):
        leg = path[first : last + 1]
        if path_length(leg) > index.scale:
            leg = polish(index, resample(leg, index.scale / 2), ratio, FINE, progress)
        parts += [leg[1:-1], path[last : last + 1]]
    return np.vstack(parts)
