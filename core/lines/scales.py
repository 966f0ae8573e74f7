"""Chooses where, and at what step length, barriers are sought."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components

from ..geometry import cell_keys, dot, key_cells, unit
from ..progress import Progress
from ..steps import Steps

# The length-weighted median of a Gaussian step, in standard deviations along one axis.
_WEIGHTED_MEDIAN = 1.538
# Ground further apart than about this many step scales is studied separately.
_APART = 25
# Fewer steps than this cannot show a barrier.
FEWEST_STEPS = 50
# Each coarser look at a track joins this many steps into one.
_LAG = 4
# Schedules are thinned up to this interval, in seconds, and beyond it only for straight travel.
_LONGEST_INTERVAL = 2.5 * 3600
_SAMPLE = 500_000


def travel_scale(steps: Steps) -> float:
    """The step scale of the steps that cover the ground.

    Half the distance travelled lies in steps shorter than the weighted median, so resting fixes,
    which decide the plain median, hardly move it. Journeys by lorry are capped.
    """
    lengths = np.sort(steps[:: len(steps) // _SAMPLE + 1].lengths())
    lengths = lengths[lengths > 0]
    if not len(lengths):
        return 0.0
    travelled = np.cumsum(np.minimum(lengths, lengths[int(0.98 * len(lengths))]))
    return float(lengths[np.searchsorted(travelled, travelled[-1] / 2)]) / _WEIGHTED_MEDIAN


def regions(steps: Steps, progress: Progress) -> Iterator[Steps]:
    """The steps of each separate area, so that distant herds each get their own scale."""
    scale = travel_scale(steps)
    if scale == 0:
        return
    keys = cell_keys(np.floor(steps.start / (_APART * scale)))
    progress(0)
    # Tracks stay long in one cell, so only the changes of cell need sorting.
    changes = np.flatnonzero(np.diff(keys, prepend=keys[0] - 1))
    occupied, visit = np.unique(keys[changes], return_inverse=True)
    beside = cell_keys(key_cells(occupied)[:, None] + [[0, 1], [1, -1], [1, 0], [1, 1]])
    slot = np.minimum(np.searchsorted(occupied, beside), len(occupied) - 1)
    cell, side = np.nonzero(occupied[slot] == beside)
    graph = coo_matrix((np.ones(len(cell)), (cell, slot[cell, side])), (len(occupied),) * 2)
    count, label = connected_components(graph, directed=False)
    if count == 1:
        yield steps
        return
    region = np.repeat(label[visit], np.diff(changes, append=len(keys)))
    del keys
    order = np.argsort(region, kind="stable")
    progress(0)
    for members in np.split(order, np.cumsum(np.bincount(region))[:-1]):
        if len(members) >= FEWEST_STEPS:
            yield steps[members]


def thinned(steps: Steps, interval: float) -> Steps:
    """Consecutive steps joined into steps of about `interval` seconds; longer ones are kept."""
    first = ~steps.follows()
    elapsed = steps.time - steps.time[first][np.cumsum(first) - 1]
    # The offset keeps fixes that come a little early on their own tick.
    tick = np.floor(elapsed / interval + 0.5 / _LAG)
    first[1:] |= tick[1:] != tick[:-1]
    begin = np.flatnonzero(first)
    last = np.append(begin[1:], len(steps)) - 1
    joined = steps[begin]
    duration = steps.time[last] + steps.duration[last] - joined.time
    return Steps(
        joined.start, steps.end[last], joined.time, duration, joined.animal, joined.fix, steps.timed
    )


def levels(steps: Steps, scale: float | None = None) -> list[tuple[Steps, float]]:
    """The versions of some tracks worth searching, each with its step scale, the finest first.

    On a fast schedule a step is mostly GPS error, or too short to show an animal turning back,
    so the tracks are also tried thinned. Given a `scale`, only the closest version is returned.
    """
    found = [(steps, travel_scale(steps))]
    interval = usual_interval(steps)
    while len(found[-1][0]) >= 4 * _LAG * FEWEST_STEPS:
        finer, finer_scale = found[-1]
        interval *= _LAG
        fast = interval <= _LONGEST_INTERVAL or _persistence(finer) > 0.5
        if not (fast if scale is None else finer_scale < scale):
            break
        coarser = thinned(finer, interval)
        coarser_scale = travel_scale(coarser)
        if len(coarser) > 0.9 * len(finer):
            break
        if coarser_scale > 1.2 * finer_scale or scale is not None:
            found.append((coarser, coarser_scale))
        else:
            # Steps that do not grow with time are noise, or have already crossed the whole range.
            found.append((coarser, coarser_scale))
    found = [level for level in found if level[1] > 0]
    if scale is None or not found:
        return found
    return [(min(found, key=lambda level: abs(np.log(level[1] / scale)))[0], scale)]


def usual_interval(steps: Steps) -> float:
    return float(np.median(steps.duration[:: len(steps) // _SAMPLE + 1]))


def _persistence(steps: Steps) -> float:
    """The mean cosine of the turn between consecutive steps."""
    second = np.flatnonzero(steps.follows())[:: len(steps) // _SAMPLE + 1]
    before, after = (unit(steps.end[at] - steps.start[at]) for at in (second - 1, second))
    return float(dot(before, after).mean()) if len(second) else 0.0
