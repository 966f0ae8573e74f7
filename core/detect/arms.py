"""Weighs the crossings that are missing from a line with ground in use on both sides.

Each fix has two *arms*: the ways to the next fix and to the last. On open ground an arm is as
likely to point towards a line as away from it. Places are complex numbers, in step scales.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.ndimage import convolve1d
from scipy.spatial import cKDTree

from ..geometry.cells import cell_keys, key_ranks, sum_around
from ..geometry.paths import as_xy
from ..lines.counts import log_odds

# Lines are counted in columns of this length, and set against their flanks this far to each side.
COLUMN, FLANK = 2.0, 0.8
# A shorter arm is a rest, and a longer one is cut to the second length.
_SHORTEST, LONGEST = 0.15, 3.0
# A seam is taken to let through this share of the crossings.
RATIO = 0.25
# The log odds that each column costs, so that a seam does not run on over empty ground.
TOLL = 0.2
# More arms than this in a squared step scale are a den or a trough, and tell nothing new.
_PLENTY = 24
# Ground is searched where a square of 12 step scales holds this many arms, up to so many in all.
_BUSY, _MOST = 60, 30_000
# Animals repeat themselves, so one column counts for at most about this many steps.
_TRUSTED = 60
# The columns whose use of the ground is taken together, and how unequal the sides may be.
_NEARBY, _UNEQUAL = np.array([0.5, 1, 1, 1, 0.5]), 1.5


class Arms(NamedTuple):
    fix: np.ndarray
    way: np.ndarray
    weight: np.ndarray

    def only(self, kept: np.ndarray) -> Arms:
        return Arms(*(column[kept] for column in self))


def arms_of(start: np.ndarray, end: np.ndarray, weight: np.ndarray) -> Arms:
    """The arms on busy ground. They are thinned by the place of their fix, which favours no way."""
    arms = Arms(np.append(start, end), np.append(end - start, start - end), np.tile(weight, 2))
    arms = arms.only(np.abs(arms.way) > _SHORTEST)
    if not len(arms.fix):
        return arms
    square = key_ranks(cell_keys(np.floor(as_xy(arms.fix))))
    lot = np.random.RandomState(0).random_sample(len(square))
    lot *= np.maximum(np.bincount(square, arms.weight)[square] / _PLENTY, 1)
    arms, lot = arms.only(lot < 1), lot[lot < 1]
    keys, patch = np.unique(cell_keys(np.floor(as_xy(arms.fix) / 4)), return_inverse=True)
    busy = sum_around(keys, np.bincount(patch, arms.weight), 1)[patch] >= _BUSY
    arms = arms.only(busy & (lot * busy.sum() < _MOST))
    return arms._replace(way=arms.way * np.minimum(0.999 * LONGEST / np.abs(arms.way), 1))


def seam_odds(towards: np.ndarray, away: np.ndarray, flanks: np.ndarray) -> np.ndarray:
    """The log odds of a seam in each column of a line.

    `towards` counts the arms that cross it and `away` those whose reverses do, with the axes (side,
    column, ...). `flanks` is the mean number of arms that cross the lines on either side of it.

    A side counts only as far as the other is in use, or the rim of every range would be a seam.
    And no more crossings are expected than the flanks get, or a strip of poor habitat would be.
    """

    def nearby(counts: np.ndarray, axis: int) -> np.ndarray:
        return convolve1d(counts, _NEARBY, axis=axis, mode="constant") + 1e-6

    use = nearby(away, 1)
    shared = np.minimum(_UNEQUAL * use[::-1] / use, 1)
    # A step has two arms.
    seen, expected = ((counts * shared).sum(axis=0) / 2 for counts in (towards, away))
    expected *= np.minimum(nearby(flanks / 2, 0) / nearby(expected, 0), 1)
    return log_odds(seen, expected, RATIO) / (1 + (seen + expected) / _TRUSTED) - TOLL


def odds_along(arms: Arms, fixes: cKDTree, path: np.ndarray) -> np.ndarray:
    """`seam_odds` for each edge of a path, whose edges are about a column long."""
    middle, way = (path[:-1] + path[1:]) / 2, np.exp(1j * np.angle(np.diff(path)))
    around = fixes.query_ball_point(as_xy(middle), LONGEST + FLANK + 1)
    arms = arms.only(np.unique(np.concatenate(around)).astype(int))
    column = cKDTree(as_xy(middle)).query(as_xy(arms.fix))[1]
    place, rise = (arms.fix - middle[column]) / way[column], (arms.way / way[column]).imag
    weight = arms.weight * (np.abs(place.real) < 0.6 * COLUMN)

    def counts(aside: np.ndarray) -> np.ndarray:
        kind = (2 * (aside * rise > 0) + (aside > 0)) * len(middle) + column
        met = weight * (np.abs(aside) < np.abs(rise))
        return np.bincount(kind, met, 4 * len(middle)).reshape(2, 2, -1)

    flanks = (counts(place.imag - FLANK) + counts(place.imag + FLANK))[0].sum(axis=0) / 2
    towards, away = counts(place.imag)
    return seam_odds(towards, away, flanks)
