"""Stays: the runs of fixes that an animal spends at one barrier."""

from __future__ import annotations

import numpy as np

from ...progress import Progress
from ...steps import Steps, scheduled
from ...tracks import Tracks
from ..barriers import Barriers, best_of_each, pair_keys
from ..settings import HOUR, Settings

# A fix may be this many GPS errors from where the animal was, but at most half the reach.
ERRORS = 2.0
# Two times count as equal within half a fix interval, but at most this.
_MOST_JITTER = HOUR / 3
# In reaches: how far the way between two places may stray from a line that bends.
_BEND = 0.25


class Stays:
    """A stay opens at a fix within reach. It ends at a gap in the track, at another barrier, or
    once the animal is out of reach by more than GPS error explains, for longer than the tolerance.

    near         each fix within reach of a barrier, once for each such barrier
    first, last  the fixes of each stay; `entry` and `exit` add the step in and out, if there is one
    of_fix       for each fix, its stay or -1
    interval     for each fix, the usual seconds between fixes at that time
    jitter       for each fix, the seconds by which a duration may be off
    """

    def __init__(
        self,
        tracks: Tracks,
        steps: Steps,
        barriers: Barriers,
        reach: np.ndarray,
        settings: Settings,
        progress: Progress,
    ) -> None:
        self._xy, self._barriers, self._reach = tracks.xy, barriers, reach
        margin = np.minimum(ERRORS * (settings.gps_error or 0), reach / 2)
        fringe = barriers.within(tracks.xy, reach + margin, barriers.chain, progress.part(0, 0.8))
        self.near = near = fringe.take(fringe.distance <= reach[fringe.path] + 1e-9)
        self._keys = pair_keys(near.point, barriers.chain[near.path])
        self._on_line = self._keys[near.distance <= margin[near.path] + 1e-9]
        self._nearest = nearest = near.take(best_of_each(near.point, near.distance))

        everyone = np.arange(len(tracks))
        step = np.minimum(np.searchsorted(steps.fix, everyone), len(steps) - 1)
        self.interval = scheduled(steps.duration, step, ends="edge")
        self.jitter = np.minimum(self.interval / 2, _MOST_JITTER)
        self.stepped = np.zeros(len(tracks), bool)
        self.stepped[steps.fix] = True

        before, after = nearest.point[:-1], nearest.point[1:]
        away = np.cumsum(np.bincount(fringe.point, minlength=len(tracks)) == 0)
        joined = away[before] == away[after]
        if settings.tolerance:
            absence = tracks.time[after - 1] - tracks.time[before]
            joined |= absence <= settings.tolerance * HOUR + self.jitter[before]
        gaps = np.cumsum(~self.stepped) - ~self.stepped
        joined &= gaps[before] == gaps[after]
        unsure = np.flatnonzero(joined & ~self._shares_with_next()[:-1])
        there = nearest.take(unsure + 1)
        joined[unsure] = self.leads_to(
            before[unsure], tracks.xy[there.point], there.distance, progress.part(0.8, 1)
        )

        count = len(nearest.point)
        self.first = nearest.point[np.r_[True, ~joined][:count]]
        self.last = nearest.point[np.r_[~joined, True][:count]]
        self.entry = self.first - self.stepped[self.first - 1]
        self.exit = self.last + self.stepped[self.last]
        stay = np.searchsorted(self.first, everyone, "right") - 1
        self.of_fix = np.where(everyone <= np.append(self.last, -1)[stay], stay, -1)

    def is_near(self, fix: np.ndarray, chain: np.ndarray) -> np.ndarray:
        return np.isin(pair_keys(fix, chain), self._keys)

    def is_on_line(self, fix: np.ndarray, chain: np.ndarray) -> np.ndarray:
        """Whether a fix is too close to a barrier to tell which side it is on."""
        return np.isin(pair_keys(fix, chain), self._on_line)

    def leads_to(
        self, fix: np.ndarray, xy: np.ndarray, distance: np.ndarray | float, progress: Progress
    ) -> np.ndarray:
        """Whether near fixes, and places some `distance` from a line, lie beside the same line.

        This holds a barrier together where the map has it in loose pieces. Halfway between two
        places beside one straight line, the distance to it is at most the mean of theirs. Between
        two lines it rises.
        """
        here = self._nearest.take(np.searchsorted(self._nearest.point, fix))
        limit = (here.distance + distance) / 2 + _BEND * self._reach[here.path]
        halfway, wide = (self._xy[fix] + xy) / 2, (1 + _BEND) * self._reach
        found = self._barriers.within(halfway, wide, self._barriers.chain, progress)
        close = found.point[found.distance <= limit[found.point]]
        return np.bincount(close, minlength=len(fix)) > 0

    def _shares_with_next(self) -> np.ndarray:
        """For each near fix, whether the next one is within reach of one of the same barriers."""
        fixes = self._nearest.point
        rank = np.searchsorted(fixes, self.near.point)
        shared = self.is_near(np.append(fixes, -1)[rank + 1], self._barriers.chain[self.near.path])
        return np.bincount(rank[shared], minlength=len(fixes)) > 0
