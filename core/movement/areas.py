"""Splits a study into the areas that lie far apart, and works out once how animals move in each."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..geometry.cells import cell_keys, key_cells, key_counts
from ..geometry.links import linked_groups
from ..progress import Progress
from ..steps import Steps, travel_scale, usual_interval
from .frame import frame_of, framed
from .gps_error import guess_gps_error
from .herds import independence
from .strides import steadied

# Fewer steps than this cannot show a barrier.
FEWEST_STEPS = 50
# In seconds: the longest interval of a fast schedule.
_FAST = 1200
# Ground further apart than about this many step scales is studied separately.
_APART = 25
# More steps than this per squared step scale place and measure a line little better.
_PLENTY = 300
# Time is dealt out in spells of about this many steps, which keeps a herd together.
SPELL = 40
_GOLDEN = 0.6180339887498949


@dataclass(frozen=True)
class Area:
    """The `steps` of one area, with their step scale, usual interval and GPS error.

    `sample` is as many of them as are worth working on, with bad fixes steadied, and
    `weight` is the independence of each of those. `density` is the sample's steps per squared
    step scale, on typical ground.
    """

    steps: Steps
    scale: float
    interval: float
    gps_error: float
    sample: Steps
    weight: np.ndarray
    density: float


def areas(steps: Steps, gps_error: float | None, progress: Progress) -> Iterator[Area]:
    """Each separate area with enough steps, so that distant herds each get their own scale."""
    for own in _regions(steps, travel_scale(steps), progress) if travel_scale(steps) else ():
        scale, interval = travel_scale(own), usual_interval(own)
        if not scale:
            continue
        density = _density(own, scale)
        sample = own[fair_share(own, interval, _PLENTY / density)] if density > _PLENTY else own
        if own.timed and interval < _FAST:
            sample = steadied(sample, interval, scale, progress)
        error = guess_gps_error(own) if gps_error is None else gps_error
        weight = independence(framed(sample), scale, progress)
        yield Area(own, scale, interval, error, sample, weight, min(density, _PLENTY))


def fair_share(steps: Steps, interval: float, share: float) -> np.ndarray:
    """Picks about a `share` of the steps, in whole spells that are spread evenly over time."""
    spell = max(min(SPELL * interval, np.ptp(steps.time) * share / 20), interval)
    return np.floor((steps.time - steps.time.min()) / spell) * _GOLDEN % 1 < share


def _density(steps: Steps, scale: float) -> float:
    """Steps per squared step scale, on the median square of the ground in use."""
    xy = steps.start[steps.some()]
    counts = key_counts(cell_keys(np.floor(frame_of(xy).places(xy) / (2 * scale))))[1]
    return float(np.median(counts)) / 4 * len(steps) / len(xy)


def _regions(steps: Steps, scale: float, progress: Progress) -> Iterator[Steps]:
    keys, frame = np.empty(len(steps), np.int64), frame_of(steps.start[steps.some()])
    for batch in progress.batches(len(steps)):
        keys[batch] = cell_keys(np.floor(frame.places(steps.start[batch]) / (_APART * scale)))
    # Tracks stay long in one cell, so only the changes of cell need sorting.
    changes = np.flatnonzero(np.diff(keys, prepend=keys[0] - 1))
    occupied, visit = np.unique(keys[changes], return_inverse=True)
    beside = cell_keys(key_cells(occupied)[:, None] + [[0, 1], [1, -1], [1, 0], [1, 1]])
    slot = np.minimum(np.searchsorted(occupied, beside), len(occupied) - 1)
    cell, side = np.nonzero(occupied[slot] == beside)
    label = linked_groups(cell, slot[cell, side], len(occupied))
    if not label.any():
        yield steps
        return
    region = np.repeat(label[visit], np.diff(changes, append=len(keys)))
    del keys
    order = np.argsort(region, kind="stable")
    progress(0)
    for members in np.split(order, np.cumsum(np.bincount(region))[:-1]):
        if len(members) >= FEWEST_STEPS:
            yield steps[members]
