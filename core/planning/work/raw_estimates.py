"""Expected gains for a ranking that holds raw estimates, as those with no `prev_sd` do.

The crossings prevented are a stretch's traffic times the share of it that is stopped. Either may be
high by luck, so each is drawn towards that of the other stretches.
"""

from __future__ import annotations

import numpy as np
from scipy.special import ndtri

from ...statistics.shrinking import prior_weight, shrunken_rate, shrunken_share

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
        # With no counts to go by, the interval tells how large a count the estimate is worth.
        unit = ((high - value)[met] / _ERRORS) ** 2 / high[met]
        mean[met], variance = shrunken_rate(value[met] / unit, 1 / unit)
        deviation[met] = np.sqrt(variance)
        return mean, deviation

    tries, short = (seen + due)[is_short], (due - seen)[is_short]
    worth = value[is_short] / short
    repeats = _repeats(tries, short, high[is_short] / worth, chance[is_short])
    every, met = np.full(len(value), np.median(repeats)), met & (seen + due > 0)
    every[is_short] = repeats
    made, failed = (seen / every)[met], (due / every)[met]
    prior = np.full(len(made), (made.sum() + 1) / (made.sum() + failed.sum() + 2))
    share = shrunken_share(made, failed, prior, prior_weight(made, failed, prior))
    stopped, doubt = 1 - 2 * share.mean[is_short[met]], 4 * share.variance[is_short[met]]
    traffic, variance = shrunken_rate(tries / repeats, 1 / (worth * repeats))
    mean[is_short] = traffic * np.maximum(stopped, 0)
    deviation[is_short] = np.sqrt(variance * stopped**2 + doubt * (traffic**2 + variance))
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
