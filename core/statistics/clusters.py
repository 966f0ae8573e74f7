"""How much more an estimate varies than it would if its observations were independent."""

from __future__ import annotations

from typing import Callable, NamedTuple

import numpy as np

# With two or three clusters, their scatter alone would leave every interval without a limit.
_FEWEST_FREEDOMS, _MANY_FREEDOMS = 3.0, 1e6
# A cluster that alone decides an estimate leaves less of its own scatter than this, to learn from.
_LEAST_LEFT = 0.02


class Spread(NamedTuple):
    """For each estimate: the factor on its variance, and the degrees of freedom of that factor."""

    inflation: np.ndarray
    freedom: np.ndarray


def cluster_spread(
    estimate: np.ndarray,
    count: int,
    residual: np.ndarray,
    variance: np.ndarray,
    drawn: np.ndarray | None = None,
    overlap: Callable[[np.ndarray], float] | None = None,
) -> Spread:
    """The sandwich variance over the plain one, with Satterthwaite's degrees of freedom.

    Each cluster belongs to one of `count` estimates, and has a summed `residual` whose `variance`
    is known if its observations are independent. The inflation is 0 with under two clusters.

    Fitting draws each residual towards 0. That takes `drawn` from its variance, which is given
    back, and makes the residuals covary: `overlap(weights)` is the sum of the weighted squares of
    those covariances. Leave both out where each estimate is the only thing fitted to its clusters.
    """

    def total(values: np.ndarray) -> np.ndarray:
        return np.bincount(estimate, values, count).astype(float)

    plain = np.maximum(total(variance), 1e-300)
    drawn = variance**2 / plain[estimate] if drawn is None else drawn
    usable = variance - drawn > _LEAST_LEFT * variance
    kept = total(variance * usable)
    known = (total(usable) >= 2) & (kept >= _LEAST_LEFT * plain)
    usable &= known[estimate]
    weight = usable * variance / np.where(usable, (variance - drawn) * kept[estimate], 1)
    shared = total(weight * drawn) ** 2 if overlap is None else overlap(weight)
    squares = total(weight**2 * (variance**2 - 2 * variance * drawn)) + shared
    return Spread(total(weight * residual**2), known / np.where(known, squares, 1))


def widest(within: np.ndarray, between: Spread) -> Spread:
    """The larger of an inflation that is well known, and one from the scatter `between` clusters.

    Only the part that is put down to unlike clusters is uncertain.
    """
    inflation = np.maximum(within, between.inflation)
    freedom = between.freedom / np.maximum(1 - within / inflation, 1e-6)
    wider = between.inflation > within
    return Spread(inflation, np.where(wider, np.maximum(freedom, _FEWEST_FREEDOMS), _MANY_FREEDOMS))
