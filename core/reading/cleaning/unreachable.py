"""Finds the runs of fixes that an animal's track cannot have reached.

A track is cut at its leaps: steps far longer than the animal's others. From the piece in the
middle of its range, the pieces are followed forwards and backwards in time. What lies between a
leap and the track's return, or its end, is a run. A run is left out if nothing could have taken
the animal there; the longer the run, the stronger the proof must be. A lorry could, and so could a
migration during a gap.
"""

from __future__ import annotations

import numpy as np

from ...geometry.projection import Ground, distances
from ...progress import Progress

# What `find_unreachable` says of a fix: a brief trip out and back, or any other run.
SPIKE, JUMP = 1, 2

# A leap is this many times longer than nearly all of the animal's other steps.
MARGIN, NEARLY_ALL = 4.0, 0.995
# Too few other steps say little of what the animal can do, and call for a wider margin.
FEWEST_STEPS, ENOUGH_STEPS, WIDE_MARGIN = 5, 20, 30.0
# Leaps are the animal's habit when they are more than this share of its steps.
HABIT = 0.1
# Shares of the shorter leap: within one the track has returned, and within the other exactly so.
RETURN_SHARE, SAME_PLACE = 0.25, 0.05
# Fixes in a brief run, and pieces within which a return is looked for.
BRIEF, LOOK_AHEAD = 3, 64
# Metres a second, as the crow flies.
STROLL, LORRY, AIRCRAFT = 0.4, 40.0, 300.0
# Metres: the scatter of a collar that lies still, ordinary GPS error, and three kinds of journey.
STILL, GPS_ERROR, DRIVE, OUTING, CONTINENT = 50.0, 100.0, 1e4, 1e5, 1e6
# This many of an animal's fixes show where it ranges.
SAMPLE = 2000


def find_unreachable(
    xy: np.ndarray,
    time: np.ndarray | None,
    animal: np.ndarray,
    ground: Ground,
    progress: Progress,
) -> np.ndarray:
    """`SPIKE`, `JUMP` or 0 for each fix. They are sorted by animal and time, without duplicates."""
    verdict = np.zeros(len(xy), np.uint8)
    bounds = np.flatnonzero(np.r_[True, animal[1:] != animal[:-1], True])
    long_enough = np.diff(bounds) >= 4
    for start, end in zip(bounds[:-1][long_enough].tolist(), bounds[1:][long_enough].tolist()):
        part = progress.part(start / len(xy), end / len(xy))
        part(0)
        points = ground.points(xy[start:end])
        steps = _Steps(points, None if time is None else time[start:end], part)
        if steps.is_leap.any():
            pieces = _Pieces(xy[start:end], points, steps, ground)
            for direction in (1, -1):
                pieces.follow(direction, verdict[start:end], part)
    return verdict


class _Steps:
    """One animal's steps, and which of them are beyond it."""

    def __init__(self, points: np.ndarray, time: np.ndarray | None, progress: Progress) -> None:
        self.length = length = distances(points[1:], points[:-1])
        self.speed = speed = length / (3600.0 if time is None else np.diff(time))
        usual = max(_quantile(length, 0.25), GPS_ERROR / 10)
        self.is_absurd = (speed > LORRY) & (length > max(100 * usual, DRIVE))
        self.is_fast = self.is_absurd
        self.is_long = self.is_leap = self.is_absurd | (length > OUTING)

        # What the animal can do is judged without the trips that are in question.
        others = ~self.is_absurd
        for away in range(1, BRIEF + 1):
            progress(away / BRIEF / 2)
            miss = distances(points[away + 1 :], points[: -away - 1])
            out = np.flatnonzero(miss < RETURN_SHARE * np.minimum(length[away:], length[:-away]))
            others[out] = others[out + away] = False
        known = length[others]
        if len(known) < FEWEST_STEPS:
            return
        margin = MARGIN if len(known) >= ENOUGH_STEPS else WIDE_MARGIN
        # In a short track, the ways to and from a longer run are themselves among nearly all.
        without_them = min(NEARLY_ALL, max(1 - 6 / len(known), 0.5))
        leap = length > max(margin * _quantile(known, without_them), GPS_ERROR)
        if not leap.any():
            return
        long = length > max(margin * np.quantile(known, NEARLY_ALL), GPS_ERROR)
        fast = speed > margin * np.quantile(speed[others], NEARLY_ALL)
        fast &= long & (((speed > STROLL) & (time is not None)) | (length > OUTING))
        if fast.sum() <= max(HABIT * len(points), 4):
            self.is_fast, self.is_long = self.is_fast | fast, self.is_long | long
            self.is_leap = self.is_leap | leap


class _Pieces:
    """One animal's track between its leaps. Piece i has the fixes from `bounds[i]` on."""

    def __init__(self, xy: np.ndarray, points: np.ndarray, steps: _Steps, ground: Ground) -> None:
        self._xy, self._points, self._steps, self._ground = xy, points, steps, ground
        self._bounds = np.r_[0, np.flatnonzero(steps.is_leap) + 1, len(xy)]
        starts, self._sizes = self._bounds[:-1], np.diff(self._bounds)
        centres = np.add.reduceat(points, starts) / self._sizes[:, None]
        scatter = distances(points, np.repeat(centres, self._sizes, axis=0))
        self._spread = np.add.reduceat(scatter, starts) / self._sizes

        # Placeholders and workshops can outnumber the true fixes, but they do not move.
        for counts in (self._spread > STILL, self._spread > 0.1, self._spread >= 0):
            weights = self._sizes * counts
            if weights.sum() >= 0.1 * len(xy):
                break
        middle = np.median(np.repeat(centres, weights, axis=0)[:: len(xy) // SAMPLE + 1], axis=0)
        is_major = weights >= min(weights.max(), BRIEF + 1)
        self._anchor = int(np.argmin(np.where(is_major, distances(centres, middle), np.inf)))
        is_track = (self._spread > STILL) | (np.arange(len(starts)) == self._anchor)
        fixes = np.flatnonzero(np.repeat(is_track, self._sizes))
        self._range = points[fixes[:: len(fixes) // SAMPLE + 1]]

    def follow(self, direction: int, verdict: np.ndarray, progress: Progress) -> None:
        """Judge the runs on one side of the anchor: 1 for later, and -1 for earlier."""
        pieces = np.arange(len(self._sizes))[self._anchor :: direction]
        entry, leaving = (self._bounds[pieces], self._bounds[pieces + 1] - 1)[::direction]
        leap_in = np.minimum(entry, entry - direction)[1:]  # To each piece but the anchor.
        length, here = self._steps.length[leap_in], 0
        while here + 1 < len(pieces):
            progress(0.5)
            ahead = slice(here + 2, here + 2 + LOOK_AHEAD)
            miss = distances(self._points[entry[ahead]], self._points[leaving[here]])
            shorter = np.minimum(length[here], length[here + 1 : here + 1 + LOOK_AHEAD])
            returns = np.flatnonzero(miss < RETURN_SHARE * shorter)
            after = here + 2 + int(returns[0]) if len(returns) else len(pieces)
            leaps = leap_in[[here, after - 1] if len(returns) else [here]]
            run, apart = pieces[here + 1 : after], miss[returns[0]] if len(returns) else np.inf
            found = self._judge(run, leaps, apart, leaving[here], entry[here + 1])
            if found:
                first, last = sorted((entry[here + 1], leaving[after - 1]))
                verdict[first : last + 1] = found
            here = after if found else here + 1

    def _judge(self, run: np.ndarray, leaps: np.ndarray, miss: float, home: int, first: int) -> int:
        """A `run` of pieces is entered from the fix `home` at `first`.

        It has one leap if it ends the track. Else it has two, and the track goes on within `miss`.
        """
        steps, count, returns = self._steps, self._sizes[run].sum(), len(leaps) == 2
        is_brief, is_minor = count <= BRIEF, 3 * count <= len(self._xy)
        # One leap may be slow, across a gap, but the trip is impossible if the other is.
        if returns and is_brief and steps.is_long[leaps].all() and steps.is_fast[leaps].any():
            return SPIKE
        length = steps.length[leaps].min()
        if steps.is_absurd[leaps].any():
            across_the_world = steps.speed[leaps].max() > AIRCRAFT and length > CONTINENT
            if (is_brief or across_the_world) and (returns or is_minor):
                return JUMP
            if steps.is_absurd[leaps].all() and miss < SAME_PLACE * length and is_minor:
                return JUMP
        if (returns or is_minor) and self._is_mirrored(home, first, length):
            return JUMP
        return JUMP if self._lies_apart(run, first, length, returns) else 0

    def _is_mirrored(self, home: int, first: int, length: float) -> bool:
        """Whether a fix would be on the track if it had not lost a minus sign."""
        if not self._ground.in_degrees or length < DRIVE:
            return False
        mirrored = self._ground.points(self._xy[first] * [[-1, 1], [1, -1], [-1, -1]])
        return bool(distances(mirrored, self._points[home]).min() < SAME_PLACE * length)

    def _lies_apart(self, run: np.ndarray, first: int, length: float, returns: bool) -> bool:
        """Whether a run goes nowhere, far from the whole track, like a collar in a workshop."""
        sizes, spread = self._sizes[run], self._spread[run].max()
        if spread > STILL:
            return False
        apart = min(distances(self._range, self._points[first]).min(), length)
        extent = 10 * self._spread[self._anchor]
        stays = sizes[sizes >= BRIEF].sum() >= 0.8 * sizes.sum()
        track = self._points[self._bounds[self._anchor] : self._bounds[self._anchor + 1]]
        if apart > max(CONTINENT, extent) and len(track) > sizes.sum():
            return bool(stays or (sizes.sum() <= BRIEF and not returns))
        lag = min(sizes.max(), len(track) // 2)
        if not stays or not lag or apart < max(DRIVE, min(extent, OUTING)):
            return False
        # The animal must be one that gets much farther in as many fixes.
        some = np.arange(0, len(track) - lag, len(track) // SAMPLE + 1)
        return bool(6 * spread < np.median(distances(track[some + lag], track[some])))


def _quantile(values: np.ndarray, share: float) -> float:
    place = int(share * (len(values) - 1))
    return float(np.partition(values, place)[place])
