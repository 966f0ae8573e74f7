"""How much more the estimates of a model vary than they would if every step were independent."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy.sparse import csr_matrix

from ...statistics.clusters import Spread, cluster_spread, widest
from .fitting import Fit
from .trials import Trials


class Clusters:
    """The scores of a fit, summed by spell of time and by each of some wider `groupings`."""

    def __init__(
        self, trials: Trials, design: np.ndarray, fit: Fit, groupings: Sequence[np.ndarray]
    ) -> None:
        self._design, self._fit = design, fit
        # Played both ways, a track has the same crossings but other steps that avoided the line.
        self._size = trials.clusters.size * (1 - fit.chance * (1 - trials.share))
        self._covariance = np.linalg.inv(fit.information)
        self._spells, *self._wider = map(_summing, (trials.clusters.spell, *groupings))

    def spread(self, contrast: np.ndarray) -> Spread:
        """The inflation of a contrast's variance, and its degrees of freedom.

        It is the largest of: the animals that step together, and the scatter between clusters.
        """
        influence = self._design @ (self._covariance @ contrast)
        variance = self._fit.weight * influence**2
        together = (variance @ self._size + 1e-300) / (variance.sum() + 1e-300)
        within = np.maximum(together, self._between(self._spells, influence).inflation)
        wider = (self._between(summing, influence) for summing in self._wider)
        inflation, freedom = widest(within, max(wider, key=lambda spread: spread.inflation[0]))
        return Spread(inflation[0], freedom[0])

    def _between(self, summing: csr_matrix, influence: np.ndarray) -> Spread:
        weighted = self._fit.weight * influence
        pull = summing.multiply(weighted).tocsr() @ self._design

        def overlap(weight: np.ndarray) -> float:
            shared = self._covariance @ (pull.T * weight) @ pull
            return float(np.sum(shared * shared.T))

        return cluster_spread(
            np.zeros(len(pull), int),
            1,
            summing @ (self._fit.score * influence),
            summing @ (weighted * influence),
            np.sum(pull @ self._covariance * pull, axis=1),
            overlap,
        )


def _summing(cluster: np.ndarray) -> csr_matrix:
    """The matrix that sums trials by cluster."""
    member = np.unique(cluster, return_inverse=True)[1]
    return csr_matrix((np.ones(len(member)), (member, np.arange(len(member)))))
