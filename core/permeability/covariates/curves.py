"""What a fitted spline says: its curve, and factors that stay within what crossings can tell."""

from __future__ import annotations

import numpy as np

from ..regression import ALPHA, Estimate, Model, Test, Trials
from ..regression.saturation import Saturation
from .terms import Smooth

# A point of a curve rests on about this share of the trials, as a month does in a year.
_PART = 1 / 12


class Curve:
    """`pick` has a contrast for each column of the `smooth`, and `test` is that of any effect.

    The other covariates are held at their means. Shares are of the expected crossings.

    drawn   rows of (value, share made) at the points of the smooth
    shares  rows of (share made, lower, upper) at its marks
    """

    def __init__(
        self, smooth: Smooth, pick: np.ndarray, model: Model, trials: Trials, test: Test
    ) -> None:
        self._smooth, self._pick, self._model, self._test = smooth, pick, model, test
        coefficients, others = model.fit.coefficients[: model.terms], ~pick.any(axis=0)
        self._own, self._base = pick @ coefficients, (model.average() * others) @ coefficients
        self._scale = Saturation(trials, model.levels() - smooth.columns() @ self._own, _PART)
        line = smooth.columns(smooth.points) @ self._own
        self._average = float(np.nanmean(self._scale.clip(line)))
        self.drawn = np.column_stack([smooth.points, self._scale.share(line)])

        self._marks = np.array([*smooth.marks.values()])
        self._contrasts = model.average() * others + smooth.columns(self._marks) @ pick
        limits = np.array([model.estimate(contrast)[1:] for contrast in self._contrasts])
        with np.errstate(divide="ignore"):
            limits = np.log(np.where(np.isnan(limits), np.inf, limits))
        self._levels = np.column_stack([self._contrasts @ coefficients, limits]) - self._base
        self.shares = self._scale.share(self._levels)

    def against_average(self, mark: int) -> tuple[Estimate, float]:
        """The factor at one of the marks, and its p-value."""
        levels = self._levels[mark]
        factor, low, high = np.exp(self._scale.clip(levels) - self._average)
        low = low if levels[1] > self._scale.floor else 0.0
        high = high if levels[2] < self._scale.ceiling else np.nan
        test = self._model.test(self._contrasts[mark], self._base + self._average)
        return Estimate(factor, low, high), 1.0 if np.isclose(factor, 1) else test.p_value

    def extremes(self) -> tuple[float, float]:
        """The marks at which crossing is easiest and hardest. Of equals, the surest."""
        level, (_, low, high) = self._scale.clip(self._levels[:, 0]), self._levels.T
        return self._marks[np.lexsort((low, level))[-1]], self._marks[np.lexsort((high, level))[0]]

    def between(self, value: float, other: float, picked: bool) -> Estimate:
        """The factor from the `other` to the `value`. If those were `picked`, it is less sure."""
        columns = self._smooth.columns(np.array([value, other]))
        levels, among = columns @ self._own, self._test.terms if picked else 1
        factor = float(np.exp(np.subtract(*self._scale.clip(levels))))
        fitted = self._model.estimate(np.subtract(*columns) @ self._pick, among)
        _, low, high = self._scale.carried(fitted)
        low, high = min(low, factor), max(high, factor)
        if self._test.p_value >= ALPHA:
            low, high = min(low, 1), max(high, 1)
        saturated = picked and low > 1 and np.any(levels != self._scale.clip(levels))
        return Estimate(np.nan, low, np.nan) if saturated else Estimate(factor, low, high)
