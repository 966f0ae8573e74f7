"""A smooth curve through shares that were each seen a few times, or not at all.

Its log odds are a Gaussian process: a plane, and a smooth departure from it. So where runs are many
it follows them, and where they are few it borrows from their neighbours and says how unsure it is.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.special import expit

# In log odds: the doubt about the level before any run.
_LEVEL = 3.0
# The distance over which departures from the plane are alike.
_SMOOTH = 1.5
_LEAST_DISPERSION = 1e-3


class Curve(NamedTuple):
    """The log odds at each point, and their covariance."""

    log_odds: np.ndarray
    covariance: np.ndarray

    @property
    def share(self) -> np.ndarray:
        return expit(self.log_odds)

    @property
    def error(self) -> np.ndarray:
        """The standard error of each `share`: a quarter of the width of its 95% interval."""
        reach = 2 * self._deviation()
        return (expit(self.log_odds + reach) - expit(self.log_odds - reach)) / 4

    def gain(self) -> np.ndarray:
        """For each point, how far one more run there would lower the summed squares of `error`."""
        deviation = self._deviation()
        slope = self.error / deviation
        return slope**2 @ self.covariance**2 * slope / (1 + slope * deviation**2)

    def _deviation(self) -> np.ndarray:
        return np.sqrt(np.maximum(np.diag(self.covariance), 1e-12))


def prior_curve(points: np.ndarray, slopes: np.ndarray, doubt: float) -> Curve:
    """What is expected before any run: about these `slopes` along the axes of the `points`.

    `doubt` is the standard deviation of each slope, and twice that of the departures.
    """
    points = points - points.mean(axis=0)
    apart = np.sum((points[:, None] - points) ** 2, axis=2)
    shape = points @ points.T + np.exp(-apart / (2 * _SMOOTH**2)) / 4
    return Curve(points @ slopes, _LEVEL**2 + doubt**2 * shape)


def fit_curve(prior: Curve, point: np.ndarray, outcome: np.ndarray, weight: float = 1.0) -> Curve:
    """The curve after some runs, each at a `point` with an `outcome` of 0 or 1 (Laplace's method).

    >>> flat = prior_curve(np.zeros((1, 1)), np.zeros(1), 0.0)
    >>> curve = fit_curve(flat, np.zeros(400, int), np.arange(400) < 80)
    >>> round(float(curve.share[0]), 2), round(float(curve.error[0]), 3)
    (0.2, 0.02)
    """
    seen, index = np.unique(point, return_inverse=True)
    runs, total = weight * np.bincount(index), weight * np.bincount(index, outcome)
    across, log_odds = prior.covariance[:, seen], prior.log_odds
    for _ in range(100):
        share = expit(log_odds[seen])
        precision = np.maximum(runs * share * (1 - share), 1e-9)
        noisy = across[seen] + np.diag(1 / precision)
        target = log_odds[seen] + (total - runs * share) / precision - prior.log_odds[seen]
        change = prior.log_odds + across @ np.linalg.solve(noisy, target) - log_odds
        # Newton's method overshoots where the curve is flat.
        largest = np.abs(change[seen]).max()
        log_odds = log_odds + change / max(largest, 1)
        if largest < 1e-4:
            break
    return Curve(log_odds, prior.covariance - across @ np.linalg.solve(noisy, across.T))


def fit_mean_curve(prior: Curve, point: np.ndarray, outcome: np.ndarray) -> Curve:
    """`fit_curve` for outcomes anywhere from 0 to 1, which are weighed by their own scatter."""
    share = fit_curve(prior, point, outcome, 10.0).share[point]
    dispersion = np.sum((outcome - share) ** 2) / np.sum(share * (1 - share))
    return fit_curve(prior, point, outcome, 1 / max(dispersion, _LEAST_DISPERSION))
