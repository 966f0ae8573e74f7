"""A curve that may take any shape, a switch included, and pays for each rise and fall.

It runs straight between its knots, and the penalty is on the differences between neighbours. Such a
curve never overshoots: where the steps say no more than "open" or "shut", it stays level.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

_CYCLE_KNOTS, _MOST_KNOTS = 24, 13


class Spline(NamedTuple):
    """With a `period`, its end joins its start."""

    knots: np.ndarray
    period: float | None = None

    def columns(self, values: np.ndarray) -> np.ndarray:
        """The slowest waves come first. Coefficients of variance 1 give a curve of variance 1."""
        same = np.eye(len(self.knots))
        differences = (np.roll(same, 1, axis=1) - same)[: None if self.period else -1]
        costs, shapes = np.linalg.eigh(differences.T @ differences)
        shapes = shapes[:, 1:] / np.sqrt(costs[1:] * np.sum(1 / costs[1:]) / len(same))
        return np.column_stack(
            [np.interp(values, self.knots, shape, period=self.period) for shape in shapes.T]
        )


CYCLIC = Spline(np.arange(_CYCLE_KNOTS) / _CYCLE_KNOTS, 1.0)


def spline_over(values: np.ndarray) -> Spline:
    """With about as many of the values between each two knots, apart from the commonest."""
    common, counts = np.unique(values, return_counts=True)
    # One very common value, such as no snow, must not take the knots from all the others.
    rank = np.cumsum(np.minimum(counts, len(values) / _MOST_KNOTS))
    places = np.searchsorted(rank, np.linspace(0.02, 0.98, _MOST_KNOTS) * rank[-1])
    return Spline(common[np.unique(places)])
