"""A track seen at one resolution: rests and dawdling folded into the fixes around them."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..steps import Steps

# Thinning stops once a pass would drop less than this share of the fixes.
_SETTLED = 0.02


class PacedTracks(NamedTuple):
    """Fixes in order of animal, then time.

    joined  whether a step leads on to the next fix
    weight  1 for an animal on its own, 1/n for one of n that move as one
    dwell   how many of the original fixes each stands for
    """

    xy: np.ndarray
    joined: np.ndarray
    animal: np.ndarray
    weight: np.ndarray
    dwell: np.ndarray

    def arms(self) -> np.ndarray:
        """For each fix, the way to the next fix and to the last: (n, 2, 2), and zero at a gap."""
        arms = np.zeros((len(self.xy), 2, 2), np.float32)
        arms[:-1, 0] = np.diff(self.xy, axis=0) * self.joined[:-1, None]
        arms[1:, 1] = -arms[:-1, 0]
        return arms


def trail_of(steps: Steps, weight: np.ndarray) -> PacedTracks:
    """The fixes at the ends of some steps, each with the weight of its step."""
    last = np.flatnonzero(np.append(~steps.follows()[1:], True))
    step = np.insert(np.arange(len(steps)), last + 1, last)
    ends = last + 1 + np.arange(len(last))
    xy, joined = steps.start.take(step, axis=0), np.ones(len(step), bool)
    xy[ends], joined[ends] = steps.end[last], False
    return PacedTracks(xy, joined, steps.animal[step], weight[step], np.ones(len(step), np.float32))


def paced(trail: PacedTracks, pace: float) -> PacedTracks:
    """The trail with fixes dropped until nearly all its steps are at least `pace` long.

    So the same walk looks the same whether it was logged each second or each minute.
    """
    while True:
        move = np.diff(trail.xy, axis=0)
        short = np.zeros(len(trail.xy), bool)
        short[1:] = trail.joined[:-1] & (move[:, 0] ** 2 + move[:, 1] ** 2 < pace**2)
        # Every other fix of a run of short steps goes, so that none is judged by a dropped one.
        serial = np.arange(len(short))
        dropped = (serial - np.maximum.accumulate(np.where(short, 0, serial))) % 2 == 1
        if dropped.sum() <= _SETTLED * len(dropped):
            return trail
        kept = np.flatnonzero(~dropped)
        trail = PacedTracks(
            trail.xy.take(kept, axis=0),
            trail.joined[np.append(kept[1:], len(dropped)) - 1],
            trail.animal[kept],
            trail.weight[kept],
            np.add.reduceat(trail.dwell, kept),
        )
