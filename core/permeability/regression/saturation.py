"""The share of its crossings that a line lets through, which ends at none and at all.

Permeability runs from 0 to infinity, but crossings can tell only a part of that range. Below it not
one would be seen, and above it too few would be missing to notice. No factor may claim more.
"""

from __future__ import annotations

import numpy as np
from scipy.special import expit

from .inference import Estimate
from .trials import Trials

_SHIFTS = np.arange(-16, 16.1, 0.5)
_MOST_TRIALS = 20_000


class Saturation:
    """For a shift of the trials' `levels`. `floor` and `ceiling` are the shifts that a `part` of
    the trials could no longer tell from a wall, and from open ground.
    """

    def __init__(self, trials: Trials, levels: np.ndarray, part: float) -> None:
        expected = part * trials.share @ expit(trials.even)
        some = np.arange(0, len(levels), len(levels) // _MOST_TRIALS + 1)
        trials, levels = trials.take(some), levels[some]
        made = np.array([expit(trials.log_odds(levels + shift)[0]).sum() for shift in _SHIFTS])
        self._log_shares = np.log(made / expit(trials.even).sum())
        # Half a crossing, and a shortfall of one standard deviation.
        least, most = min(0.5 / expected, 0.25), max(1 - np.sqrt(0.5 / expected), 0.5)
        self.floor, self.ceiling = np.interp(np.log([least, most]), self._log_shares, _SHIFTS)

    def share(self, shift: np.ndarray) -> np.ndarray:
        """Of the crossings that would be made on open ground."""
        return np.exp(np.interp(shift, _SHIFTS, self._log_shares))

    def clip(self, shift: np.ndarray) -> np.ndarray:
        return np.clip(shift, self.floor, self.ceiling)

    def carried(self, factor: Estimate) -> Estimate:
        """A factor between two such parts, as a mere limit where it leaves their range."""
        (value, low, high), most = factor, float(np.exp(self.ceiling - self.floor))
        return Estimate(
            np.nan if value > most else 0.0 if value < 1 / most else value,
            0.0 if low < 1 / most else min(low, most),
            np.nan if high > most else max(high, 1 / most),
        )
