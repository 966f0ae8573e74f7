"""Longer steps made from consecutive ones, for looking at a track on a coarser scale."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..geometry.paths import norm
from ..progress import SILENT, Progress
from ..steps import Steps

# The numbers of steps after which an animal is checked for having left a circle.
_LAGS = (1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64)
# A receiver can stay wrong for about this many seconds.
_BAD_SPELL, _MOST_BAD_FIXES = 300, 3
# In step scales: how far a bad fix lies from the most central of its neighbours.
_ASTRAY = 2.0
_BATCH = 100_000


def strides(steps: Steps, radius: float, progress: Progress) -> tuple[Steps, np.ndarray]:
    """From every fix to the first one found `radius` or more away, and the steps that took.

    Rests vanish, and no fix is wasted. On open ground a stride is as likely as its reverse.
    """
    run = np.cumsum(~steps.follows())
    lag = np.zeros(len(steps), np.int8)
    for batch in progress.batches(len(steps), _BATCH):
        waiting = np.arange(batch.start, batch.stop)
        for count in _LAGS:
            waiting = waiting[waiting + count <= len(steps)]
            waiting = waiting[run[waiting + count - 1] == run[waiting]]
            move = steps.end.take(waiting + count - 1, axis=0) - steps.start.take(waiting, axis=0)
            left = norm(move) >= radius
            lag[waiting[left]] = count
            waiting = waiting[~left]
    first = np.flatnonzero(lag)
    return _joined(steps, first, first + lag[first] - 1, progress), lag[first]


def thinned(steps: Steps, interval: float, progress: Progress = SILENT) -> Steps:
    """Consecutive steps joined into steps of about `interval` seconds; longer ones are kept."""
    new = ~steps.follows()
    elapsed = steps.time - steps.time[new][np.cumsum(new) - 1]
    progress(0)
    # The offset keeps fixes that come a little early on their own tick.
    tick = np.floor(elapsed / interval + 0.1)
    new[1:] |= tick[1:] != tick[:-1]
    first = np.flatnonzero(new)
    return _joined(steps, first, np.append(first[1:], len(steps)) - 1, progress)


def steadied(steps: Steps, interval: float, scale: float, progress: Progress) -> Steps:
    """The steps with each bad fix replaced by the most central of its neighbours in time.

    On a fast schedule this takes out short runs of bad fixes, which would look like crossings. A
    straight walk is left as it is.
    """
    reach = int(np.clip(_BAD_SPELL / interval, 1, _MOST_BAD_FIXES))
    far = _ASTRAY * scale
    follows = steps.follows()
    progress(0)
    run = np.cumsum(~follows)
    first = np.flatnonzero(~follows)
    last = np.append(first[1:], len(steps)) - 1
    progress(0)
    start, end = steps.start.copy(), steps.end.copy()
    inner = np.flatnonzero(follows)
    for batch in progress.batches(len(inner), _BATCH):
        at = inner[batch]
        window = at + np.arange(-reach, reach + 1)[:, None]
        low, high = first[run[at] - 1], last[run[at] - 1]
        xy = np.where(
            (window > high)[..., None], steps.end[high], steps.start[np.clip(window, low, high)]
        )
        apart = np.zeros(window.shape)
        for lag in range(1, len(window)):
            distance = norm(xy[lag:] - xy[:-lag])
            apart[lag:] += distance
            apart[:-lag] += distance
        central = xy[apart.argmin(axis=0), np.arange(len(at))]
        bad = norm(central - xy[reach]) > far
        start[at[bad]] = end[at[bad] - 1] = central[bad]
    return replace(steps, start=start, end=end)


def _joined(steps: Steps, first: np.ndarray, last: np.ndarray, progress: Progress) -> Steps:
    progress(1)
    begun = steps[first]
    progress(1)
    duration = steps.time[last] + steps.duration[last] - begun.time
    return replace(begun, end=steps.end.take(last, axis=0), duration=duration)
