"""Splits the steps in two, so that one half places the lines and the other half judges them."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..geometry.paths import is_closed, path_length, resample, turns
from ..geometry.segments import Segments
from ..progress import Progress
from ..steps import Steps
from .fitting import FINE, polish
from .index import StepIndex
from .search import Search

# Time is dealt to the halves in spells of this many steps, which keeps a herd in one half.
_SPELL = 40
# A vertex that turns by more than this many radians is a corner, and stays where it is.
_CORNER = 0.5


class Folds(NamedTuple):
    """Two pairs of (paths, steps that had no part in placing them), and the error of the paths."""

    pairs: list[tuple[list[np.ndarray], Steps]]
    error: float


def split(search: Search, progress: Progress) -> Folds:
    index, steps, interval = search.index, search.plain_steps(progress.still()), search.interval()
    spell = max(min(_SPELL * interval, np.ptp(steps.time) / 20), interval)
    by_time = 0.25 < _half(steps[steps.some()], spell, True).mean() < 0.75
    progress(0)
    placing, judging = (_half(some, spell, by_time) for some in (index.steps, steps))

    pairs = []
    for half in (0, 1):
        own, phase = index.only(placing == half), progress.part(half / 2, (half + 1) / 2)
        paths = []
        for number, trace in enumerate(search.traces):
            phase(number / len(search.traces))
            paths.append(_refitted(own, trace.path, trace.ratio, phase.still()))
        phase(1)
        pairs.append((paths, steps[judging != half]))
        phase(1)
    places = np.vstack([resample(path, index.scale / 2) for path in pairs[0][0]])
    apart = Segments(pairs[1][0], index.scale).nearest(places).distance
    return Folds(pairs, float(np.sqrt(np.mean(apart**2) / 2)))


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
