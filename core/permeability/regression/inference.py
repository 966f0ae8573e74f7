"""Intervals and tests from the profile likelihood, widened for the spread between animals.

Unlike a standard error, the profile also serves where a line was never crossed or had no effect.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy.linalg import null_space
from scipy.special import fdtrc, fdtri

from ...progress import Progress
from ...statistics.clusters import Spread
from .fitting import Fit, maximise
from .spread import Clusters
from .trials import Trials

ALPHA = 0.05
# Standard deviations of log permeability: one so wide that it only keeps a fit finite, and that
# assumed between lines until their own trials say more.
_VAGUE, _BETWEEN_LINES = 40.0, 1.5
# A limit that lies beyond a factor of e to this power does not exist.
_FARTHEST = 12.0
# An estimate is no more than a limit if the deviance is within this of its value out there.
_FLAT = 0.25
_TRIES = 12
# The least and the greatest standard deviation of a spline, and the rounds in which it is sought.
_SPLINE, _SMOOTHINGS = (0.2, 4.0), 8


class Estimate(NamedTuple):
    """A factor with its 95% limits. What the data cannot bound is 0, or NaN if it is too high."""

    value: float = np.nan
    low: float = np.nan
    high: float = np.nan

    def times(self, factor: float) -> Estimate:
        return Estimate(*(factor * number for number in self))


class Test(NamedTuple):
    """A model against a smaller one. `gain` is the fall in deviance, over its inflation."""

    p_value: float = np.nan
    gain: float = np.nan
    terms: int = 0

    def aic_gain(self) -> float:
        """How much lower the quasi-AIC is with the terms than without."""
        return self.gain - 2 * self.terms


class Model:
    """Log permeability as a constant, plus the `columns`, plus a little for each `nuisance`.

    A contrast weighs the constant, then the columns. Herds are always taken as clusters that may
    differ; `clusters` adds other ways to group the trials. `splines` lists the terms of each one
    among the columns, and `expected` has the standard deviation of terms known to be small.
    """

    def __init__(
        self,
        trials: Trials,
        columns: np.ndarray,
        progress: Progress,
        nuisance: np.ndarray | None = None,
        clusters: Sequence[np.ndarray] = (),
        splines: Sequence[np.ndarray] = (),
        expected: Mapping[int, float] | None = None,
    ) -> None:
        self._trials, self._progress = trials, progress.still()
        self._groupings = [trials.clusters.herd, *clusters]
        lines = np.empty((len(columns), 0)) if nuisance is None else nuisance
        # Centred, the lines leave the constant to mean the level of the average trial.
        self._design = np.column_stack([np.ones(len(columns)), columns, lines - lines.mean(axis=0)])
        self.terms = 1 + columns.shape[1]
        self._penalty = np.repeat([_VAGUE, _BETWEEN_LINES], [self.terms, lines.shape[1]]) ** -2.0
        for own in splines:
            self._penalty[own] = 1.0
        for term, deviation in (expected or {}).items():
            self._penalty[term] = deviation**-2
        start = np.zeros(len(self._penalty))
        start[0] = np.log((trials.crossed.sum() + 1) / (np.sum(~trials.crossed) + 1))
        self.fit = maximise(trials, self._design, self._penalty, start, self._progress)
        if splines:
            self._smooth(splines)

    def levels(self) -> np.ndarray:
        """The fitted log permeability of each trial."""
        return self._design @ self.fit.coefficients

    def spread(self, contrasts: np.ndarray) -> Spread:
        """The inflation of the variance, and its degrees of freedom.

        For several contrasts it is the mean over independent mixes of them (Rao and Scott).
        """
        rows = self._padded(contrasts)
        variances, mixes = np.linalg.eigh(rows @ self._covariance @ rows.T)
        each = np.array([self._clusters.spread(row) for row in mixes.T @ rows])
        return Spread(each[:, 0].mean(), len(variances) / np.mean(1 / each[:, 1]))

    def test(self, contrasts: np.ndarray, value: float = 0.0) -> Test:
        """Whether all the contrasts could be 0, or some other `value`."""
        rows, (inflation, freedom) = self._padded(contrasts), self.spread(contrasts)
        gain = max(self._held(rows, np.full(len(rows), value)).deviance - self.fit.deviance, 0)
        gain /= inflation
        return Test(float(fdtrc(len(rows), freedom, gain / len(rows))), gain, len(rows))

    def estimate(self, contrast: np.ndarray, among: int = 1, alpha: float = ALPHA) -> Estimate:
        """e to the power of a contrast. One picked by eye `among` the mixes of several terms gets
        Scheffé's wider limits.
        """
        row, (inflation, freedom) = self._padded(contrast), self.spread(contrast)
        allowed = inflation * among * fdtri(among, freedom, 1 - alpha)
        best = float(row[0] @ self.fit.coefficients)
        (low, sinks), (high, soars) = (self._limit(row, side, allowed) for side in (-1, 1))
        value = np.nan if soars else 0.0 if sinks else np.exp(best)
        return Estimate(value, np.exp(low), np.exp(high) if np.isfinite(high) else np.nan)

    def average(self) -> np.ndarray:
        """The contrast for the level of the average trial."""
        return self._design[:, : self.terms].mean(axis=0)

    def _smooth(self, splines: Sequence[np.ndarray]) -> None:
        """Gives each spline the penalty that makes the trials likeliest (Fellner and Schall)."""
        for _ in range(_SMOOTHINGS):
            before = self._penalty.copy()
            for own in splines:
                inflation = self.spread(np.eye(self.terms)[own[:2]]).inflation
                used = np.sum(1 - before[own] * np.diag(self._covariance)[own])
                variance = np.sum(self.fit.coefficients[own] ** 2) / max(used * inflation, 1e-9)
                self._penalty[own] = 1 / np.clip(variance, *np.square(_SPLINE))
            if np.allclose(self._penalty, before, rtol=0.1):
                self._penalty = before
                return
            start = self.fit.coefficients
            self.fit = maximise(self._trials, self._design, self._penalty, start, self._progress)
            del self._covariance, self._clusters

    def _limit(self, row: np.ndarray, side: int, allowed: float) -> tuple[float, bool]:
        """Where the deviance has risen by `allowed`, and whether it is flat on this side."""
        best, target = float(row[0] @ self.fit.coefficients), np.sqrt(allowed)
        # The root of the rise is nearly linear in the distance, so secants find it in a few tries.
        (near, low), (far, high) = (0.0, 0.0), (np.inf, np.inf)
        farthest = max(_FARTHEST - side * best, _FARTHEST / 2)
        distance = min(target * np.sqrt(row[0] @ self._covariance @ row[0]), 2.0)
        for _ in range(_TRIES):
            held = self._held(row, np.array([best + side * distance]))
            root = np.sqrt(max(held.deviance - self.fit.deviance, 1e-12))
            if root < target and distance >= farthest:
                return side * np.inf, bool(root**2 < _FLAT)
            if abs(root / target - 1) < 0.01:
                distance *= target / root
                break
            if root < target:
                near, low = distance, root
            else:
                far, high = distance, root
            if np.isinf(far):
                distance = min(distance * min(target / root, 2) ** 1.5, farthest)
            else:
                distance = near + (far - near) * np.clip((target - low) / (high - low), 0.1, 0.98)
        return best + side * distance, False

    def _held(self, rows: np.ndarray, values: np.ndarray) -> Fit:
        """The best fit in which the contrasts `rows` have the given values."""
        along, best = self._covariance @ rows.T, self.fit.coefficients
        start = best + along @ np.linalg.solve(rows @ along, values - rows @ best)
        free = null_space(rows)
        return maximise(
            self._trials, self._design, self._penalty, start, self._progress, free, self.fit
        )

    def _padded(self, contrasts: np.ndarray) -> np.ndarray:
        rows = np.atleast_2d(contrasts).astype(float)
        return np.pad(rows, [(0, 0), (0, len(self._penalty) - rows.shape[1])])

    @cached_property
    def _covariance(self) -> np.ndarray:
        return np.linalg.inv(self.fit.information)

    @cached_property
    def _clusters(self) -> Clusters:
        return Clusters(self._trials, self._design, self.fit, self._groupings)
