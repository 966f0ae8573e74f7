"""The resistance that a band of cells needs, to hold back a current as much as its line does.

Beside a straight line of slope p / q, a cell's voltage depends only on `q row - p column`. So the
grid folds into a chain in which each node is linked to those p, q, q - p and q + p further on. The
chain is solved once for some slopes and resistances, and the rest is interpolation.
"""

from __future__ import annotations

from functools import lru_cache

import numpy as np
from scipy.interpolate import RegularGridInterpolator

_RUN = 8
# The logs of the resistances that are tabulated, less 1, and of the cells that they add.
_LOGS = np.linspace(-5, 11, 33)


def circuit_factor(extra: np.ndarray, direction: np.ndarray) -> np.ndarray:
    """The resistance at which the cells `beside` a line add `extra` cells of open ground."""
    rise, run = np.sort(np.abs(direction), axis=1).T
    size = np.log(np.clip(extra, np.exp(_LOGS[0] + 1e-9), np.exp(_LOGS[-1] - 1e-9)))
    return 1 + extra * _per_cell()(np.column_stack([rise / np.maximum(run, 1e-300), size]))


@lru_cache(maxsize=1)
def _per_cell() -> RegularGridInterpolator:
    """The resistance above 1 for each cell added, by slope and by the log of the cells added."""
    table, excess = [], np.exp(_LOGS)
    for rise in range(_RUN + 1):
        added = np.array([_thickness(rise, 1 + more) for more in excess]) - _thickness(rise, 1.0)
        table.append(np.interp(_LOGS, np.log(added), excess / added))
    return RegularGridInterpolator((np.arange(_RUN + 1) / _RUN, _LOGS), np.array(table))


def _thickness(rise: int, resistance: float) -> float:
    """The cells of open ground that resist as much as half the band and some ground beyond, twice.

    The line lies before node 0, and the voltage is opposite on its two sides.
    """
    reaches = np.array([rise, _RUN, _RUN - rise, _RUN + rise])
    weights = np.array([1, 1, 0.5**0.5, 0.5**0.5])
    band = reaches.max()
    nodes = np.arange(4 * band)
    own = np.where(nodes < band, 1 / resistance, 1.0)
    apart, mirrored = np.abs(nodes - nodes[:, None]), nodes + nodes[:, None] + 1
    near, across = (
        (distance[..., None] == reaches) @ weights * (own + own[:, None]) / 2
        for distance in (apart, mirrored)
    )
    circuit = np.diag((near + across).sum(axis=1)) - near + across
    free, volts = 3 * band, np.ones(len(nodes))
    volts[:free] = np.linalg.solve(circuit[:free, :free], -circuit[:free, free:].sum(axis=1))
    return float(2 * (weights @ reaches**2) / (volts @ circuit @ volts) / np.hypot(rise, _RUN))
