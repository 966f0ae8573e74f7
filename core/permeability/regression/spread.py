"""How much more an estimate varies than it would if every step were independent."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_matrix

from .fitting import Fit
from .trials import Trials

# With two or three animals, their spread alone would leave every interval without a limit.
_FEWEST_FREEDOMS = 3.0
_MANY_FREEDOMS = 1e6
# A cluster that alone decides an estimate leaves less of its own scatter than this, to learn from.
_LEAST_LEFT = 0.02


class Spread(NamedTuple):
    """The factor on the variance of an estimate, and the degrees of freedom of that factor."""

    inflation: float
    freedom: float


class Clusters:
    """The scores of a fit, summed by spell of time and by each of some wider `groupings`."""

    def __init__(
        self, trials: Trials, design: np.ndarray, fit: Fit, groupings: Sequence[np.ndarray]
    ) -> None:
        self._design, self._fit = design, fit
        # Played both ways, a track has the same crossings but other steps that avoided the line.
        self._size = trials.company.size * (1 - fit.chance * (1 - trials.share))
        self._covariance = np.linalg.inv(fit.information)
        self._spells, *self._wider = map(_summing, (trials.company.spell, *groupings))

    def spread(self, contrast: np.ndarray) -> Spread:
        """The largest of: the animals that step together, and the scatter between clusters."""
        influence = self._design @ (self._covariance @ contrast)
        variance = self._fit.weight * influence**2
        together = (variance @ self._size + 1e-300) / (variance.sum() + 1e-300)
        within = max(float(together), self._between(self._spells, influence).inflation)
        wider = (self._between(summing, influence) for summing in self._wider)
        inflation, freedom = max(wider, default=Spread(0, 0))
        if inflation <= within:
            return Spread(within, _MANY_FREEDOMS)
        # Only the part that is put down to unlike clusters is uncertain.
        return Spread(inflation, max(freedom / (1 - within / inflation), _FEWEST_FREEDOMS))

    def _between(self, summing: csr_matrix, influence: np.ndarray) -> Spread:
        """The sandwich estimate over the plain one, with Satterthwaite's degrees of freedom.

        Fitting draws each cluster's residual towards 0, by a known share that is given back.
        """
        weighted = self._fit.weight * influence
        variance = summing @ (weighted * influence)
        pull = summing.multiply(weighted).tocsr() @ self._design
        drawn = np.sum(pull @ self._covariance * pull, axis=1)
        usable = variance - drawn > _LEAST_LEFT * variance
        if usable.sum() < 2 or variance[usable].sum() < _LEAST_LEFT * variance.sum():
            return Spread(0, 0)
        total = variance[usable].sum()
        residual = (summing @ (self._fit.score * influence))[usable]
        variance, drawn, pull = variance[usable], drawn[usable], pull[usable]
        restored = variance / (variance - drawn) / total
        shared = self._covariance @ (pull.T * restored) @ pull
        squares = restored**2 @ (variance**2 - 2 * variance * drawn) + np.sum(shared * shared.T)
        return Spread(float(restored @ residual**2), float(1 / squares))


def _summing(cluster: np.ndarray) -> csr_matrix:
    """The matrix that sums trials by cluster."""
    member = np.unique(cluster, return_inverse=True)[1]
    return csr_matrix((np.ones(len(member)), (member, np.arange(len(member)))))
