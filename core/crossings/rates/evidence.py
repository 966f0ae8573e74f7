"""Approaches summed by row, and how much less they weigh than independent ones would."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.special import stdtrit

from ...geometry.cells import cell_keys, key_cells
from ...progress import Progress
from ...statistics.clusters import Spread, cluster_spread, widest
from ..survey.approaches import Approaches
from ..survey.step_clusters import StepClusters


class Evidence(NamedTuple):
    """Sums for each row. The tables are (rows, resistances), with open ground first.

    seen, avoided   approaches that crossed, and that did not
    leak            crossings that a wall would show, from its ends and from bad fixes
    expected        crossings expected at each resistance
    direct, square  the variance of `seen - w * expected` is `w * direct - w**2 * square`
    inflation       what that variance is multiplied by, for herds, spells and unlike animals
    within          the same for these very animals, however they differ
    freedom         the degrees of freedom of the inflation
    """

    seen: np.ndarray
    avoided: np.ndarray
    leak: np.ndarray
    expected: np.ndarray
    direct: np.ndarray
    square: np.ndarray
    inflation: np.ndarray
    within: np.ndarray
    freedom: np.ndarray

    def critical(self) -> np.ndarray:
        """How many plain standard errors make half a 95% interval."""
        return stdtrit(self.freedom, 0.975) * np.sqrt(self.inflation)


def weigh(
    approaches: Approaches, clusters: StepClusters, row: np.ndarray, rows: int, progress: Progress
) -> Evidence:
    """Sum the approaches, each into its `row`."""

    def total(values: np.ndarray) -> np.ndarray:
        progress(0)
        return np.bincount(row, values, rows).astype(float)

    crossed = approaches.crossed
    columns = list(zip(approaches.direct.T, approaches.bounced.T))
    seen, avoided = total(crossed), total(~crossed)
    expected = np.column_stack([total(np.where(crossed, b, d)) for d, b in columns])
    direct = np.column_stack([total(d) for d, _ in columns])
    square = np.column_stack([total(d * b) for d, b in columns])

    # Residuals about the row's own rate, from the tabulated resistance closest to it.
    mismatch = np.abs(np.log((expected + 1e-30) / np.maximum(seen, 0.5)[:, None]))
    closest = (np.arange(rows), mismatch.argmin(axis=1))
    factor = (seen / np.maximum(expected[closest], 0.5))[row]
    entry = (np.arange(len(row)), closest[1][row])
    loss, gain = factor * approaches.direct[entry], 1 - factor * approaches.bounced[entry]
    residual, variance = np.where(crossed, gain, -loss), loss * np.maximum(gain, 0.25)

    together = np.maximum(total(clusters.size) / np.maximum(seen + avoided, 1), 1)
    within = np.maximum(together, _spread(row, rows, clusters.spell, residual, variance).inflation)
    progress(0.5)
    inflation, freedom = widest(within, _spread(row, rows, clusters.herd, residual, variance))
    leak = total(approaches.leak)
    return Evidence(seen, avoided, leak, expected, direct, square, inflation, within, freedom)


def _spread(
    row: np.ndarray, rows: int, cluster: np.ndarray, residual: np.ndarray, variance: np.ndarray
) -> Spread:
    keys, member = np.unique(cell_keys(np.column_stack([row, cluster])), return_inverse=True)
    residual, variance = (np.bincount(member, own).astype(float) for own in (residual, variance))
    return cluster_spread(key_cells(keys)[:, 0], rows, residual, variance)
