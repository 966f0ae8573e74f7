"""Expected gains for a ranking that holds raw estimates, as those with no `prev_sd` do.

The crossings prevented are a stretch's traffic times the share of it that is stopped. Either may be
high by luck, so each is drawn towards that of the other stretches.
"""

from __future__ import annotations

import numpy as np
from scipy.special import ndtri

from ...statistics.expectations import expected_shares, expected_values

# A 95% limit of `prevented` lies this many standard errors from it.
_ERRORS = 2.2


def shrunk(
    value: np.ndarray, high: np.ndarray, seen: np.ndarray, due: np.ndarray, chance: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The mean and deviation of `prevented`, from it, `prev_hi`, `n_obs`, `n_exp` and `p_value`."""
    mean, deviation, met = value.copy(), np.zeros(len(value)), high > value
    is_short = met & (value > 0)
    if not is_short.any():
        return mean, deviation
    if not (due > seen)[is_short].all():
        # With no counts to go by, the interval gives a variance that is nearly the same throughout.
        offset = 10 * high[met]
        unit = ((high - value)[met] / _ERRORS) ** 2 / (high[met] + offset)
        mean[met], deviation[met] = expected_values(value[met], offset, unit)
        return mean, deviation

    met &= seen + due > 0
    tries, short, own = (seen + due)[met], (due - seen)[met], is_short[met]
    worth = value[is_short] / short[own]
    repeats = _repeats(tries[own], short[own], high[is_short] / worth, chance[is_short])
    every = np.full(len(tries), np.median(repeats))
    every[own] = repeats
    share, share_sd = (part[own] for part in expected_shares(short / tries, np.sqrt(every / tries)))
    traffic, traffic_sd = expected_values(worth * tries[own], 0 * worth, worth * repeats)
    mean[is_short] = traffic * share
    squares = (traffic**2 + traffic_sd**2) * (share**2 + share_sd**2)
    deviation[is_short] = np.sqrt(np.maximum(squares - mean[is_short] ** 2, 0))
    return mean, deviation


def _repeats(
    tries: np.ndarray, short: np.ndarray, most: np.ndarray, chance: np.ndarray
) -> np.ndarray:
    """How many tries make one independent piece of evidence.

    The interval of the shortfall, up to `most`, says so, and the p-value too. Each errs high in
    its own way, the first with few animals and the second near the fringe of a range.
    """
    by_interval = ((most - short) / _ERRORS) ** 2 / (most - short + tries)
    errors = -ndtri(np.clip(np.nan_to_num(chance, nan=1), 1e-300, 0.499))
    return np.maximum(np.minimum(by_interval, short**2 / tries / errors**2), 1)
