"""The rules of BaBA 2.4, weaknesses included, so that published work can be repeated.

Where the R package stops with an error, these go on: a window or an encounter without movement has
no straightness.
"""

from __future__ import annotations

import numpy as np

from ...progress import Progress
from ...tracks import Tracks
from ..barriers import Barriers, best_of_each
from ..events import BOUNCE, QUICK_CROSS, TRACK_END, TRAPPED, Events
from ..settings import HOUR, Settings
from .shared_points import count_shared_points
from .straightness import Baseline, Walk, baseline, first_that_fits, judge_longer

# In hours: far less than a clock can show, and more than arithmetic can err.
_TINY = 1e-8


def baba_events(
    tracks: Tracks, barriers: Barriers, reach: np.ndarray, settings: Settings, progress: Progress
) -> Events:
    near = barriers.within(tracks.xy, reach, barriers.feature, progress.part(0, 0.5))
    near = near.take(best_of_each(near.point, near.distance))
    opens, members = _delimit(tracks, near.point, settings)
    met = near.take(opens)
    first = met.point
    low = np.searchsorted(members, first)
    high = np.append(low, len(members))[1:] - 1
    last = members[high]
    hours = (tracks.time[last] - tracks.time[first]) / HOUR
    short = hours <= settings.short_time + _TINY
    trapped = ~short & (hours > settings.trapped_time + _TINY)

    goes_on = np.r_[False, np.diff(tracks.pieces()) == 0, False]
    entry, exit = first - (short & goes_on[first]), last + (short & goes_on[last + 1])
    chords = _chords(members, first, last, entry, exit)
    start, end, owner = tracks.xy[chords[0]], tracks.xy[chords[1]], chords[2]
    crossings = count_shared_points(
        barriers, start, end, owner, len(first), progress.part(0.5, 0.8)
    )

    straight = Walk(tracks, members).straightness(low, high)
    judged = np.where(short | trapped, 0, hours)
    usual = _baseline(tracks, members, first, last, judged, settings, progress.part(0.8, 1))
    fewest = (settings.window / (settings.interval or 1) + 1) / 4 - _TINY
    conditions = {
        QUICK_CROSS: short & (crossings > 0),
        TRACK_END: short & ((entry == first) | (exit == last)),
        BOUNCE: short,
        TRAPPED: trapped,
    }
    return Events(
        first=first,
        last=last,
        entry=entry,
        exit=exit,
        start=tracks.time[first],
        end=tracks.time[last],
        xy=tracks.xy[first],
        leap=np.zeros(len(first), bool),
        path=met.path,
        along=met.along,
        outcome=first_that_fits(
            conditions, judge_longer(straight, usual, fewest, crossings, settings)
        ),
        crossings=crossings,
        straight=straight,
        mean=usual.mean,
        sd=usual.sd,
    )


def _tenths(seconds: np.ndarray) -> np.ndarray:
    """In hours, to one decimal."""
    return np.rint(seconds / (HOUR / 10)) / 10


def _delimit(tracks: Tracks, near: np.ndarray, settings: Settings) -> tuple[np.ndarray, np.ndarray]:
    """Which of the `near` fixes open an encounter, and the fixes of all encounters."""
    interval = settings.interval or 0
    same = np.diff(tracks.pieces()[near]) == 0
    excess = _tenths(np.diff(tracks.time[near]) - interval * HOUR)
    bridged = same & (interval - _TINY <= excess) & (excess <= settings.tolerance + _TINY)
    opens = np.ones(len(near), bool)
    opens[1:] = ~(bridged | (same & (excess == 0)))
    member = np.zeros(len(tracks), int)
    member[near[:-1][bridged]] += 1
    member[near[1:][bridged]] -= 1
    member = np.cumsum(member)
    member[near] = 1
    return opens, np.flatnonzero(member)


def _chords(
    members: np.ndarray, first: np.ndarray, last: np.ndarray, entry: np.ndarray, exit: np.ndarray
) -> np.ndarray:
    """The chords of all paths, as three rows: from fix, to fix, and encounter."""
    owner, number = np.searchsorted(first, members, "right") - 1, np.arange(len(first))
    own = np.array([members[:-1], members[1:], owner[1:]])[:, np.diff(owner) == 0]
    ways = np.hstack([[entry, first, number], [last, exit, number]])
    return np.hstack([own, ways[:, ways[0] != ways[1]]])


def _baseline(
    tracks: Tracks,
    members: np.ndarray,
    first: np.ndarray,
    last: np.ndarray,
    hours: np.ndarray,
    settings: Settings,
    progress: Progress,
) -> Baseline:
    interval, time = settings.interval or 1, tracks.time
    fixes = np.delete(np.arange(len(tracks)), members if settings.exclude_buffer else members[:0])
    cut = np.abs(_tenths(np.diff(time[fixes])) - interval) > _TINY

    def fits(owner: np.ndarray, start: np.ndarray, _: np.ndarray, end: np.ndarray) -> np.ndarray:
        return (time[end] - time[start]) / HOUR >= hours[owner] - _TINY

    size, seconds = (hours / interval + _TINY).astype(int), settings.window * HOUR / 2
    return baseline(tracks, Walk(tracks, fixes), cut, (first, last), size, seconds, fits, progress)
