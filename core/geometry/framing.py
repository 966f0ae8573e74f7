"""Which parts of the ground a map shows, and round numbers for its scale.

A frame is a (2, 2) array of metres: the lower left corner, then the upper right.
"""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from scipy import ndimage

from .paths import path_length, resample

# The share of fixes on each side that may fall off the map, so that strays do not shrink it.
STRAYS = 0.002
MARGIN = 0.06
SMALLEST_SIDE = 100.0
MOST_PANELS = 6
# Areas get a panel each when none spans more than this share of a map of them all.
SMALL_AREA = 0.2
# An area with no barrier needs this share of the fixes to get a panel.
FEWEST_FIXES = 0.02
# Ground narrower than this, in metres, is never split.
NEAR = 5000.0
_GRID = 32
_MOST_FIXES = 200_000


def map_frames(
    paths: Sequence[np.ndarray], fixes: np.ndarray, close: bool = False
) -> list[np.ndarray]:
    """One frame for each area that lies far from the others, from west to east.

    The frames hold all of the `paths`, which may be single points, and nearly all of the `fixes`.
    With `close`, they hold only the ground where paths and fixes meet, if there is any.
    """
    on_barriers = np.vstack([np.empty((0, 2)), *map(_filled_in, paths)])
    if close and len(fixes):
        met = inside(on_barriers, _around(fixes))
        on_barriers = on_barriers[met] if met.any() else on_barriers
    xy = np.vstack([on_barriers, fixes[:: len(fixes) // _MOST_FIXES + 1]])
    is_barrier = np.arange(len(xy)) < len(on_barriers)
    areas = _areas(xy, is_barrier, np.arange(len(xy)))
    if close and len(on_barriers):
        areas = [area for area in areas if is_barrier[area].any()]
    frames = [
        _frame(xy[area[is_barrier[area]]], xy[area[~is_barrier[area]]], close) for area in areas
    ]
    return sorted(frames, key=lambda frame: frame[0, 0])


def shaped(frame: np.ndarray, flattest: float, tallest: float) -> np.ndarray:
    """The frame, grown about its centre until its height in widths lies within the limits."""
    width, height = frame[1] - frame[0]
    half = np.array([max(width, height / tallest), max(height, width * flattest)]) / 2
    return frame.mean(axis=0) + np.outer([-1, 1], half)


def inside(xy: np.ndarray, frame: np.ndarray) -> np.ndarray:
    return np.all((xy >= frame[0]) & (xy <= frame[1]), axis=1)


def share_outside(xy: np.ndarray, frames: Sequence[np.ndarray]) -> float:
    return float(1 - np.any([inside(xy, frame) for frame in frames], axis=0).mean())


def round_down(value: float) -> float:
    """The largest of 1, 2 or 5 times a power of ten that does not exceed `value`.

    >>> round_down(730.0)
    500.0
    """
    power = 10.0 ** math.floor(math.log10(value))
    return power * max(digit for digit in (1, 2, 5) if digit * power <= value * (1 + 1e-9))


def _filled_in(path: np.ndarray) -> np.ndarray:
    """The vertices and points between them, so that a straight line is not just two ends."""
    length = path_length(path) if len(path) > 1 else 0
    return np.vstack([path, resample(path, length / _GRID)]) if length else path


def _areas(xy: np.ndarray, is_barrier: np.ndarray, members: np.ndarray) -> list[np.ndarray]:
    """Split the `members` of `xy` into groups far apart, leaving out strays and journeys."""
    span = np.ptp(xy[members], axis=0).max()
    if span < NEAR:
        return [members]
    cells = ((xy[members] - xy[members].min(axis=0)) / span * (_GRID - 1)).astype(int)
    cell, fixes = cells[:, 0] * _GRID + cells[:, 1], np.count_nonzero(~is_barrier)
    used = np.bincount(cell, minlength=_GRID**2) > STRAYS * fixes
    used[cell[is_barrier[members]]] = True
    around = np.ones((3, 3), bool)
    labels, count = ndimage.label(ndimage.binary_dilation(used.reshape(_GRID, -1), around), around)
    groups = [members[labels.ravel()[cell] == label] for label in range(1, count + 1)]
    groups = [g for g in groups if is_barrier[g].any() or len(g) >= FEWEST_FIXES * fixes]
    if not 0 < len(groups) <= MOST_PANELS:
        return [members]
    if max(np.ptp(xy[group], axis=0).max() for group in groups) > SMALL_AREA * span:
        return [members]
    finer = [area for group in groups for area in _areas(xy, is_barrier, group)]
    return finer if len(finer) <= MOST_PANELS else groups


def _frame(barriers: np.ndarray, fixes: np.ndarray, close: bool) -> np.ndarray:
    shown = [barriers]
    if close and len(barriers):
        low, high = barriers.min(axis=0), barriers.max(axis=0)
        reach = max((high - low).max(), SMALLEST_SIDE)
        fixes = fixes[inside(fixes, np.array([low - reach, high + reach]))]
    if len(fixes):
        shown.append(np.quantile(fixes, [STRAYS, 1 - STRAYS], axis=0))
    return _around(np.vstack(shown))


def _around(xy: np.ndarray) -> np.ndarray:
    low, high = xy.min(axis=0), xy.max(axis=0)
    half = np.maximum((high - low) / 2 + MARGIN * (high - low).max(), SMALLEST_SIDE / 2)
    return (low + high) / 2 + np.outer([-1, 1], half)
