"""A second simulator, which shares no code or formula with the plugin's.

Animals take many small Euler steps beside one straight barrier. Being simple, it can also give
them habits that the estimator's model lacks.
"""

from __future__ import annotations

import numpy as np

from trackbarriers.core.tracks import Tracks

from .open_ground import SCALE, as_tracks

# It runs north along x = 0, so its left is the west.
LINE = np.array([[0, -2e5], [0, 2e5]])
# Walls run this many step scales east and west of it.
_ROOM = 8.0
WALLS = [LINE + np.array([side * _ROOM * SCALE, 0]) for side in (-1, 1)]
_SUBSTEPS = 25


def beside_barrier(
    rng: np.random.Generator,
    rate_lr: np.ndarray | float,
    rate_rl: np.ndarray | float,
    pace: np.ndarray,
    *,
    hold: float = 0.0,
    shift: np.ndarray | float = 0.0,
) -> np.ndarray:
    """Positions (fixes, animals, 2) in step scales, for `as_tracks`. Rates are per km.

    A rate may be one for each animal, or (fixes, animals) for one that changes.

    pace   (fixes, animals) the scale of each step; 0 is a rest
    hold   the share of the way to its home that an animal is pulled in a step
    shift  (fixes, animals) how far east each home has moved
    """
    fixes, animals = pace.shape
    rates = (
        np.broadcast_to(np.multiply(rate, SCALE / 1000), pace.shape) for rate in (rate_lr, rate_rl)
    )
    home = rng.uniform(-_ROOM, _ROOM, (animals, 2)) * (0.5 if hold else 1)
    x, y = home.T.copy()
    xy = np.empty((fixes, animals, 2))
    for fix, (lr, rl, east) in enumerate(zip(*rates, np.broadcast_to(shift, pace.shape))):
        deviation = pace[fix] / np.sqrt(_SUBSTEPS)
        pull = np.minimum(hold * pace[fix] ** 2, 1)
        contact = deviation * np.sqrt(np.pi / 2)
        passing = contact / (1 + contact * (lr + rl) / 2)
        kicks = deviation * rng.standard_normal((_SUBSTEPS, animals))
        for kick, draw in zip(kicks, rng.random(kicks.shape)):
            new = x + kick + pull / _SUBSTEPS * (home[:, 0] + east - x)
            new = 2 * np.clip(new, -_ROOM, _ROOM) - new
            stopped = (new * x < 0) & (draw >= passing * np.where(x < 0, lr, rl))
            x = np.where(stopped, -new, new)
        y = y + pace[fix] * rng.standard_normal(animals) + pull * (home[:, 1] - y)
        xy[fix, :, 0], xy[fix, :, 1] = x, y
    return xy


def collared(
    rng: np.random.Generator, xy: np.ndarray, gps_error: float = 0.0, missed: float = 0.0
) -> Tracks:
    """What collars record of those positions, with `gps_error` in metres."""
    keep = rng.random(xy.shape[0] * xy.shape[1]) >= missed
    return as_tracks(xy + rng.normal(0, gps_error / SCALE, xy.shape), keep=keep)
