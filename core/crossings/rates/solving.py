"""From summed evidence to rates per km and their intervals."""

from __future__ import annotations

import numpy as np
from scipy.special import pdtrc

from ...simulation.walk import passing_chance
from ..survey.model import RESISTANCES
from .evidence import Evidence

# The fields of each rate: the estimate, and its lower and upper limits.
RATES = (
    ("perm", "perm_lo", "perm_hi"),
    ("perm_lr", "lr_lo", "lr_hi"),
    ("perm_rl", "rl_lo", "rl_hi"),
)
# The chance left beyond each limit of an interval.
_TAIL = 0.025
_ANGLES = np.linspace(0, 2 * np.pi, 16, endpoint=False)


def solve_rates(
    both: Evidence, left: Evidence, right: Evidence, scale: float
) -> dict[str, np.ndarray]:
    """The `RATES` and the ratio of each row. `left` and `right` split `both` by starting side.

    A rate is infinite where the line may be open ground, and NaN where it was never tried.
    """
    resistances, critical = RESISTANCES * scale, both.critical()
    shares = [_share(both, errors * critical) for errors in (0, -1, 1)]
    limits = [
        [_meet(share, resistances)[0] for share in shares],
        _one_way(left, right, resistances),
        _one_way(right, left, resistances),
    ]
    rates: dict[str, np.ndarray] = {}
    for names, values, side in zip(RATES, limits, (both, left, right)):
        rates.update(zip(names, np.where(side.seen + side.avoided > 0, values, np.nan)))
    return {
        **rates,
        "n_obs": both.seen.astype(int),
        "n_exp": both.expected[:, 0],
        "ratio_lo": shares[1][:, 0],
        "ratio_hi": shares[2][:, 0],
        "inflation": both.inflation,
        "approaches": both.seen + both.avoided,
    }


def resistance_of(evidence: Evidence, scale: float) -> np.ndarray:
    """The best estimate of each row's resistance in metres: 0 for open ground, vast for a wall."""
    rate = _meet(_share(evidence, 0 * evidence.seen), RESISTANCES * scale)[0]
    return 1000 / np.maximum(rate, 1e-12)


def rate_of_ratio(ratio: np.ndarray, scale: float) -> np.ndarray:
    """The rate per km at which Gaussian steps of this `scale` make a `ratio` of their crossings."""
    # Steps that cross a line on open ground have a Rayleigh distribution of lengths across it.
    across = np.sqrt(-2 * np.log((np.arange(200) + 0.5) / 200))
    rates = np.geomspace(1e-4, 1e3, 141)[:, None]
    made = passing_chance(across, rates, rates, np.ones(1)).mean(axis=1)
    return 1000 / scale * np.interp(ratio, [0, *made], [0, *rates[:, 0]], right=np.inf)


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
    """The estimate, lower limit and upper limit of the rate from one side.

    It depends a little on the rate back, since a step may cross and return, so the limits are
    the extremes on the rim of the joint confidence region.
    """
    own, back = side.critical(), other.critical()
    rim = [
        _rate_from(side, other, own * np.cos(angle), back * np.sin(angle), resistances)
        for angle in _ANGLES
    ]
    estimate = _rate_from(side, other, 0 * own, 0 * back, resistances)
    return estimate, np.min(rim, axis=0), np.max(rim, axis=0)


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
