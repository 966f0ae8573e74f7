"""The false discovery rate: how to read many p-values at once."""

from __future__ import annotations

import numpy as np


def adjusted(p_values: np.ndarray) -> np.ndarray:
    """Benjamini and Hochberg's adjusted p-values. A NaN is no test, and stays NaN.

    Of the tests whose adjusted value is under a level, at most that share should be false.

    >>> adjusted(np.array([0.01, np.nan, 0.04])).tolist()
    [0.02, nan, 0.04]
    """
    tested = np.flatnonzero(np.isfinite(p_values))
    order = tested[np.argsort(-p_values[tested], kind="stable")]
    result = np.full(len(p_values), np.nan)
    result[order] = np.minimum.accumulate(
        p_values[order] * len(order) / np.arange(len(order), 0, -1)
    )
    return result
