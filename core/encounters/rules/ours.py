"""BaBA's classes by rules that take any fix schedule, and tie each encounter to one barrier.

An encounter is a stay at a barrier, or a leap: a crossing of a barrier that the animal was not
staying at.
"""

from __future__ import annotations

import numpy as np

from ...progress import Progress
from ...steps import Steps
from ...tracks import Tracks
from ..barriers import Barriers, best_of_each, pair_keys
from ..events import BOUNCE, FEW_FIXES, GAP, MOTIONLESS, QUICK_CROSS, TRACK_END, TRAPPED, Events
from ..settings import HOUR, Settings
from .sides import Passes, Sides, find_passes, follow_sides, stay_of_passes
from .stays import ERRORS, Stays
from .straightness import Baseline, Walk, baseline, first_that_fits, judge_longer

# A window of the baseline has the encounter's number of steps, and its duration within this factor.
_ALIKE = 1.45
_FEWEST_WINDOWS = 5


def our_events(
    tracks: Tracks,
    steps: Steps,
    barriers: Barriers,
    reach: np.ndarray,
    settings: Settings,
    progress: Progress,
) -> Events:
    stays = Stays(tracks, steps, barriers, reach, settings, progress.part(0, 0.5))
    passes = find_passes(steps, barriers, progress.part(0.5, 0.7))
    chain = barriers.chain[passes.path]
    stay = stay_of_passes(stays, passes, chain, progress.part(0.7, 0.75))
    sides = follow_sides(stays, passes, chain, stay)

    first, last = stays.first, stays.last
    least = tracks.time[last] - tracks.time[first] - stays.jitter[first]
    short = least <= np.maximum(settings.short_time * HOUR, stays.interval[first])
    trapped = ~short & (least > settings.trapped_time * HOUR)
    path, along, side = _barrier_met(stays, barriers, passes, sides, short)
    crossings, across = np.append(sides.changes, 0)[side], np.append(sides.across, False)[side]

    walk = Walk(tracks, np.arange(len(tracks)), ERRORS * (settings.gps_error or 0))
    straight = walk.straightness(first, last)
    judged = ~short & ~trapped & (last - first > 1) & np.isfinite(straight)
    usual = _baseline(tracks, stays, walk, judged, settings, progress.part(0.75, 1))
    fewest = np.maximum((settings.window * HOUR / stays.interval[first] + 1) / 4, _FEWEST_WINDOWS)
    goes_on = np.r_[False, tracks.animal[1:] == tracks.animal[:-1], False]
    conditions = {
        QUICK_CROSS: short & across,
        TRACK_END: short & ~(goes_on[first] & goes_on[last + 1]),
        GAP: short & ((stays.entry == first) | (stays.exit == last)),
        BOUNCE: short,
        MOTIONLESS: np.isnan(straight),
        TRAPPED: trapped,
        FEW_FIXES: ~judged,
    }
    stayed = Events(
        first=first,
        last=last,
        entry=stays.entry,
        exit=stays.exit,
        start=tracks.time[first],
        end=tracks.time[last],
        xy=tracks.xy[first],
        leap=np.zeros(len(first), bool),
        path=path,
        along=along,
        outcome=first_that_fits(
            conditions, judge_longer(straight, usual, fewest, crossings, settings)
        ),
        crossings=crossings,
        straight=straight,
        mean=usual.mean,
        sd=usual.sd,
    )
    told = passes.spot[sides.last_pass[side[side >= 0]]]
    others = np.union1d(np.flatnonzero(stay < 0), sides.last_pass[sides.across])
    others = others[~np.isin(passes.spot[others], told)]
    leaps = _leaps(passes.take(others[best_of_each(passes.spot[others], passes.path[others])]))
    events = Events(*map(np.concatenate, zip(stayed, leaps)))
    return events.take(np.lexsort((events.start, events.first)))


def _barrier_met(
    stays: Stays, barriers: Barriers, passes: Passes, sides: Sides, short: np.ndarray
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """For each stay, the path and place that it met, and its entry in `sides` or -1.

    A short stay met the barrier that it crossed. Otherwise it is the one that most of its fixes
    were near. The place is that of the crossing, or else of the closest approach.
    """
    near, crossed = stays.near, passes.take(sides.last_pass[sides.across])
    stay = np.concatenate([sides.stay[sides.across], stays.of_fix[near.point]])
    path, along = np.append(crossed.path, near.path), np.append(crossed.along, near.along)
    distance = np.append(np.full(len(crossed.fix), -1.0), near.distance)
    keys, pair = np.unique(pair_keys(stay, barriers.chain[path]), return_inverse=True)
    fixes = np.bincount(pair, distance >= 0)[pair]
    best = best_of_each(stay, ~(short[stay] & (distance < 0)), -fixes, distance)
    passed, chosen = pair_keys(sides.stay, sides.chain), keys[pair[best]]
    side = np.where(np.isin(chosen, passed), np.searchsorted(passed, chosen), -1)
    return path[best], along[best], side


def _baseline(
    tracks: Tracks,
    stays: Stays,
    walk: Walk,
    judged: np.ndarray,
    settings: Settings,
    progress: Progress,
) -> Baseline:
    first, last, time = stays.first, stays.last, tracks.time
    cut = ~stays.stepped[:-1]
    if settings.exclude_buffer:
        cut = cut | (stays.of_fix[:-1] >= 0) | (stays.of_fix[1:] >= 0)
    duration = time[last] - time[first]

    def fits(owner: np.ndarray, start: np.ndarray, end: np.ndarray, _: np.ndarray) -> np.ndarray:
        ratio = (time[end] - time[start]) / duration[owner]
        return (ratio < _ALIKE) & (ratio > 1 / _ALIKE)

    size = np.where(judged, last - first, 0)
    seconds = settings.window * HOUR / 2 + stays.jitter[first]
    return baseline(tracks, walk, cut, (first, last), size, seconds, fits, progress)


def _leaps(passes: Passes) -> Events:
    count = len(passes.fix)
    blank = np.full(count, np.nan)
    return Events(
        first=passes.fix,
        last=passes.fix,
        entry=passes.fix,
        exit=passes.fix + 1,
        start=passes.time,
        end=passes.time,
        xy=passes.xy,
        leap=np.ones(count, bool),
        path=passes.path,
        along=passes.along,
        outcome=np.full(count, QUICK_CROSS),
        crossings=np.ones(count, int),
        straight=blank,
        mean=blank,
        sd=blank,
    )
