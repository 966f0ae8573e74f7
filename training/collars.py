"""What a collar makes of true tracks: error, wild and missed fixes, gaps and rounding."""

from __future__ import annotations

import numpy as np
from scipy.signal import lfilter

from trackbarriers.core.tracks import Tracks

from .chance import Dice
from .terrain import SIZE
from .worlds import HOUR, World


def logged(dice: Dice, world: World) -> Tracks:
    """The fixes of a study, in cells and an hour apart."""
    true = world.tracks
    xy = true.xy

    error = dice.spread(0.02, 0.5) if dice.odds(0.8) else dice.spread(0.5, 1.8)
    memory = dice.maybe(0.4, dice.uniform(0, 0.9))
    kicks = dice.normal(size=xy.shape) * np.exp(
        dice.uniform(0, 0.75) * dice.normal(size=(len(xy), 1))
    )
    if dice.odds(0.3):
        # A collar on an animal that lies down sees less of the sky.
        moved = np.hypot(*np.diff(xy, axis=0, prepend=xy[:1]).T)
        kicks[moved < 0.1 * moved.mean()] *= dice.uniform(1, 2.5)
    xy = xy + error * lfilter([np.sqrt(1 - memory**2)], [1, -memory], kicks, axis=0)
    wild = dice.random(len(xy)) < dice.maybe(0.4, dice.spread(0.0005, 0.03))
    throw = dice.spread(1, 8) * dice.lognormal(0, 0.7, (wild.sum(), 1))
    thrown = np.zeros_like(xy)
    thrown[wild] = throw * dice.normal(size=(wild.sum(), 2))
    # A receiver may take some fixes to recover.
    xy += lfilter([1], [1, -dice.maybe(0.4, dice.uniform(0, 0.7))], thrown, axis=0)
    if dice.odds(0.05):
        grid = dice.spread(0.2, 1.1)
        xy = np.round(xy / grid) * grid

    kept = dice.random(len(xy)) > dice.maybe(0.6, dice.uniform(0, 0.25))
    if dice.odds(0.15):
        kept &= true.time // HOUR % int(dice.spread(8, 60)) >= 4
    if dice.odds(0.1):
        # Some publishers clip the fixes to the study area.
        cell = np.clip(xy, 0, SIZE - 1).astype(int)
        kept &= world.terrain.land[cell[:, 0], cell[:, 1]]
    kept[:2] = True
    return Tracks(xy[kept], true.time[kept], true.animal[kept], true.names, true.row[kept])
