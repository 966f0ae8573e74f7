"""Animals that travel together are one witness, not many."""

from __future__ import annotations

import numpy as np
from scipy.ndimage import uniform_filter1d

from ..geometry.cells import cell_keys, key_ranks
from ..geometry.paths import dot, norm
from ..progress import SILENT, Progress
from ..steps import Steps

# Steps are compared when made in the same fix interval and a square this many step scales wide.
NEIGHBOURHOOD = 8.0
# Agreement is averaged over this many of an animal's steps, so that chance cancels.
WINDOW = 41
_BATCH = 500_000


def independence(steps: Steps, scale: float, progress: Progress = SILENT) -> np.ndarray:
    """A weight for each step: 1 for an animal on its own, 1/n for one of n that move as one.

    The weight is the inverse of the design effect, 1 plus the summed correlation of the step's
    direction with those made at the same time and place. Strangers that merely share the ground
    are uncorrelated and keep their weight.
    """
    if not steps.timed or not len(steps) or steps.animal[0] == steps.animal[-1]:
        return np.ones(len(steps), np.float32)
    # Strides overlap, so they start more often than they last.
    every = len(steps) // _BATCH + 1
    apart = np.abs(steps.time[1::every] - steps.time[:-1:every])
    interval = float(np.median(np.minimum(apart, steps.duration[:-1:every]))) or 1.0
    companions = np.zeros(len(steps), np.float32)
    # A herd cut in two by one grid is whole in the other.
    for half, shift in enumerate((0.25, 0.75)):
        tick = np.floor((steps.time - steps.time.min()) / interval + shift).astype(np.int64)
        progress(half / 2)
        batches = len(steps) // _BATCH + 1
        batch = (tick % batches).astype(np.uint16)
        agreement = np.zeros(len(steps), np.float32)
        for number in range(batches):
            progress((half + number / batches) / 2)
            part = np.flatnonzero(batch == number)
            start, end = steps.start.take(part, axis=0), steps.end.take(part, axis=0)
            place = key_ranks(cell_keys(np.floor(start / (NEIGHBOURHOOD * scale) + shift)))
            group = key_ranks(cell_keys(np.array([tick[part], place]).T))
            agreement[part] = _agreement(end - start, group, scale)
        progress((half + 1) / 2)
        mean = uniform_filter1d(agreement, WINDOW)
        variance = np.maximum(uniform_filter1d(agreement**2, WINDOW) - mean**2, 0)
        companions = np.maximum(companions, np.where(mean**2 > 4 * variance / WINDOW, mean, 0))
        progress((half + 1) / 2)
    return 1 / (1 + companions)


def _agreement(move: np.ndarray, group: np.ndarray, scale: float) -> np.ndarray:
    """Each step's summed correlation with the others of its group. Rests count for little."""
    heading = move / np.maximum(norm(move), 0.5 * scale)[:, None]
    total = np.column_stack([np.bincount(group, heading[:, axis]) for axis in (0, 1)])
    power = dot(heading, heading).mean() if len(group) else 1.0
    return dot(heading, total.take(group, axis=0) - heading) / max(power, 1e-6)
