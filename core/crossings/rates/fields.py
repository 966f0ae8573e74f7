"""From summed evidence to rates per km, their intervals and a verdict."""

from __future__ import annotations

import numpy as np
from scipy.special import pdtrc

from .chance import p_value
from .evidence import Evidence

BARRIER, NO_EFFECT, UNKNOWN = "barrier", "no measurable effect", "too little evidence"

# The chance left beyond each limit of an interval.
_TAIL = 0.025
# "No measurable effect" needs evidence that at least this share of expected crossings is made.
_OPEN_SHARE = 0.5
_ANGLES = np.linspace(0, 2 * np.pi, 16, endpoint=False)


def rate_fields(
    both: Evidence, left: Evidence, right: Evidence, resistances: np.ndarray, doubt: np.ndarray
) -> dict[str, np.ndarray]:
    """The statistical fields of each row. `left` and `right` split `both` by starting side."""
    critical = both.critical()
    low, rate, high = (
        _meet(_share(both, errors * critical), resistances)[0] for errors in (-1, 0, 1)
    )
    chance = np.maximum(p_value(both, left, right), doubt)
    barrier = (chance < _TAIL) & np.isfinite(rate)
    passable = _share(both, -critical)[:, 0] >= _OPEN_SHARE
    expected = both.expected[:, 0]

    fields = {}
    names = [
        ("perm", "perm_lo", "perm_hi"),
        ("perm_lr", "lr_lo", "lr_hi"),
        ("perm_rl", "rl_lo", "rl_hi"),
    ]
    limits = [
        (low, rate, high),
        _one_way(left, right, resistances),
        _one_way(right, left, resistances),
    ]
    for (name, low_name, high_name), (low, rate, high), side in zip(
        names, limits, (both, left, right)
    ):
        bounded = barrier & np.isfinite(rate) & (side.seen + side.avoided > 0)
        fields[name] = np.where(bounded, rate, np.nan)
        fields[low_name] = np.where(bounded | ((low > 0) & np.isfinite(low)), low, np.nan)
        fields[high_name] = np.where(bounded & np.isfinite(high), high, np.nan)
    return {
        "effect": np.where(barrier, BARRIER, np.where(passable, NO_EFFECT, UNKNOWN)).astype(object),
        **fields,
        "equiv_m": 1000 / np.where(fields["perm"] > 0, fields["perm"], np.nan),
        "n_obs": both.seen.astype(int),
        "n_exp": expected,
        "ratio": both.seen / np.where(expected >= 1, expected, np.nan),
        "p_value": np.where(both.seen + both.avoided > 0, chance, np.nan),
    }


def _share(evidence: Evidence, errors: np.ndarray) -> np.ndarray:
    """At each resistance, the `w` for which `w * expected` is `errors` above the count seen.

    This inverts the score test, as Wilson's interval does. It is infinite with no evidence.
    """
    expected, direct, square = evidence.expected, evidence.direct, evidence.square
    # More crossings than on open ground are no evidence of a rate beyond that of open ground.
    least = np.minimum(evidence.seen, expected[:, 0])
    # Nor do the few that a wall would show rule out a wall.
    least[pdtrc(np.maximum(evidence.seen - 1, 0), evidence.leak) > _TAIL] = 0
    seen = np.where(errors < 0, least, evidence.seen)[:, None]
    errors = errors[:, None]
    curve = expected**2 + errors**2 * square
    middle = seen * expected + errors**2 * direct / 2
    root = middle + np.sign(errors) * np.sqrt(np.maximum(middle**2 - curve * seen**2, 0))
    nothing = np.where((errors <= 0) & (seen == 0), 0, np.inf)
    return np.where(curve > 0, np.maximum(root, 0) / np.where(curve > 0, curve, 1), nothing)


def _meet(shares: np.ndarray, resistances: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Where each row of `shares` rises through 1: the rate per km, the column below, and how far
    it is to the next. The rate is infinite if the row starts above 1, and 0 if it never gets there.
    """
    shares = np.minimum(shares, 1e30)
    above = shares >= 1 - 1e-6
    below = np.maximum(above.argmax(axis=1) - 1, 0)
    rows = np.arange(len(shares))
    before, after = shares[rows, below], shares[rows, below + 1]
    onward = np.clip((1 - before) / np.maximum(after - before, 1e-30), 0, 1)
    rate = 1000 / (resistances[below] + onward * np.diff(resistances)[below])
    return np.where(above[:, 0], np.inf, np.where(above.any(axis=1), rate, 0)), below, onward


def _one_way(
    side: Evidence, other: Evidence, resistances: np.ndarray
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The lower limit, estimate and upper limit of the rate from one side.

    It depends a little on the rate back, since a step may cross and return, so the limits are
    the extremes on the rim of the joint confidence region.
    """
    own, back = side.critical(), other.critical()
    rim = [
        _rate_from(side, other, own * np.cos(angle), back * np.sin(angle), resistances)
        for angle in _ANGLES
    ]
    estimate = _rate_from(side, other, 0 * own, 0 * back, resistances)
    return np.min(rim, axis=0), estimate, np.max(rim, axis=0)


def _rate_from(
    side: Evidence,
    other: Evidence,
    errors: np.ndarray,
    errors_back: np.ndarray,
    resistances: np.ndarray,
) -> np.ndarray:
    own = np.minimum(_share(side, errors), 1e30)
    # The way back is at most as easy as open ground, and is taken as alike if it was never tried.
    easiest = other.direct[:, :1] / np.maximum(other.direct, 1e-30)
    back = np.minimum(_share(other, errors_back), easiest)
    back = np.where(other.direct[:, :1] > 0, back, own)
    mean_rate, below, onward = _meet((own + back) / 2, resistances)
    rows = np.arange(len(own))
    share = own[rows, below] * (1 - onward) + own[rows, below + 1] * onward
    open_ground = (own[:, 0] >= 1 - 1e-6) | np.isinf(mean_rate)
    return np.where(open_ground, np.inf, share * np.where(open_ground, 0, mean_rate))
