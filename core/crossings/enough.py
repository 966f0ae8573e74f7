"""How much more tracking would settle a row that has too little evidence."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np
from scipy.special import ndtri

from .verdict import BARRIER, LEVEL, OPEN_SHARE, UNKNOWN

# The chance of a verdict that the added tracking is to give.
POWER = 0.8
# The multiples of the present tracking that are tried.
_MULTIPLES = np.geomspace(1.25, 1e4, 120)


def more_months(
    fields: Mapping[str, np.ndarray], inflation: np.ndarray, months: np.ndarray | float
) -> np.ndarray:
    """The animal-months to add to the present `months`, if the `ratio` that was seen is true.

    Both counts are taken to grow in step with the tracking, until they surely fall short of open
    ground, or surely show no measurable effect. `inflation` is the factor on their variance for
    herds and unlike animals. It is NaN for a row that has a verdict, or too few crossings expected
    to show a ratio.
    """
    rows = np.flatnonzero((fields["effect"] == UNKNOWN) & np.isfinite(fields["ratio"]))
    seen, expected = (np.outer(fields[name][rows], _MULTIPLES) for name in ("n_obs", "n_exp"))
    error = np.sqrt(np.fmax(inflation[rows, None], 1) * (1 / (seen + 1) + 1 / (expected + 1)))
    # Among many rows, the next to be called a barrier must pass a stricter level.
    tests = max(int(np.isfinite(fields["p_adjusted"]).sum()), 1)
    level = LEVEL * min((np.sum(fields["effect"] == BARRIER) + 1) / tests, 1)
    barrier = np.log((expected + 1) / (seen + 1)) / error >= ndtri(POWER) - ndtri(level)
    no_effect = np.log((seen + 1) / (OPEN_SHARE * expected + 1)) / error
    settled = barrier | (no_effect >= ndtri(POWER) - ndtri(LEVEL))
    more = np.full(len(fields["effect"]), np.nan)
    more[rows] = np.where(settled.any(axis=1), _MULTIPLES[settled.argmax(axis=1)] - 1, np.nan)
    return np.ceil(more * months)
