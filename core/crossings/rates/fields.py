"""The fields of a row: its verdict, and as much of its rates as that verdict can carry."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ..null.shortfall import Shortfall
from ..verdict import NO_EFFECT, hinders, verdicts
from .solving import RATES, rate_of_ratio

# What the expected crossings of a row were worked out from.
REVERSED, MOVED = "reversed steps", "moved tracks"


def judged_fields(
    rates: Mapping[str, np.ndarray],
    test: Shortfall,
    clear: np.ndarray,
    scale: float,
    family: np.ndarray,
    at_work: np.ndarray | bool = False,
    by_moves: np.ndarray | bool = False,
) -> dict[str, np.ndarray]:
    """From the `rates` of `tally`; `clear` counts the crossings with both ends clear of the line.

    The other arguments are those of `verdicts`.

    Animals that keep back from a barrier leave no steps beside it to reverse. Where the verdict
    rests on a shortfall that reversed steps do not show, the counts are those of the moved tracks,
    and the rate is that of a thin barrier with the same ratio. `by_moves` marks the rows that are
    parts of such a barrier.
    """
    effect, p_adjusted = verdicts(test, rates["ratio_lo"], rates["ratio_hi"], family, at_work)
    hindered = hinders(effect)
    unseen = ~(rates["n_obs"] < rates["n_exp"]) | (test.from_afar & ~(rates["ratio_hi"] < 1))
    moved = (hindered & unseen) | (by_moves & (test.expected > 0) & (effect != NO_EFFECT))
    seen = np.where(moved, clear, rates["n_obs"])
    expected = np.where(moved, test.expected * (clear + 1) / (test.seen + 1), rates["n_exp"])
    ratio = seen / np.where((expected >= 1) | (hindered & (expected > 0)), expected, np.nan)
    low = np.where(moved, ratio / np.maximum(test.doubt, 1), rates["ratio_lo"])
    high = np.where(moved, (seen + 1) / (expected + 1) * test.doubt, rates["ratio_hi"])

    # A longer stride may have reached across the strip that the animals leave empty.
    unbounded = ~np.isfinite(np.where(moved, rates["perm_hi"], rates["perm"]))
    by_ratio = hindered & unbounded
    of_ratio = rate_of_ratio(np.array([ratio, low, high]), scale)
    fields = {}
    for names in RATES:
        instead = of_ratio if names == RATES[0] else np.nan
        rate, least, most = np.where(by_ratio, instead, [rates[name] for name in names])
        bounded = hindered & np.isfinite(rate)
        fields[names[0]] = np.where(bounded, rate, np.nan)
        fields[names[1]] = np.where(bounded | ((least > 0) & np.isfinite(least)), least, np.nan)
        fields[names[2]] = np.where(bounded & np.isfinite(most), most, np.nan)
    return {
        "effect": effect,
        **fields,
        "equiv_m": 1000 / np.where(fields["perm"] > 0, fields["perm"], np.nan),
        "n_obs": seen,
        "n_exp": expected,
        "ratio": ratio,
        "ratio_lo": np.where(np.isnan(ratio), np.nan, low),
        "ratio_hi": np.where(np.isnan(ratio) | np.isinf(high), np.nan, high),
        "p_value": test.p_value,
        "p_adjusted": p_adjusted,
        "exp_from": np.where(moved, MOVED, REVERSED).astype(object),
        "animals": rates["animals"],
        "joint": rates["joint"],
    }
