"""Many small estimates made steadier by what they have in common: empirical Bayes."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.special import betaln

# A prior weighs as much as this many observations, at least and at most.
_WEIGHTS = np.geomspace(1, 32, 11)


class Posterior(NamedTuple):
    mean: np.ndarray
    variance: np.ndarray


def prior_weight(made: np.ndarray, failed: np.ndarray, prior: np.ndarray) -> float:
    """The weight, in trials, under which the counts best fit their `prior` shares.

    Where they cannot tell, as when they are few, the lighter weights are favoured.
    """
    one, other = np.outer(_WEIGHTS, prior), np.outer(_WEIGHTS, 1 - prior)
    fit = np.sum(betaln(one + made, other + failed) - betaln(one, other), axis=1)
    return float(_WEIGHTS[np.argmax(fit - np.log(_WEIGHTS))])


def shrunken_share(
    made: np.ndarray, failed: np.ndarray, prior: np.ndarray, weight: float
) -> Posterior:
    """The share of trials that are made, under a beta prior with the mean `prior`.

    >>> shrunken_share(np.array([1.0]), np.array([3.0]), np.array([0.5]), 4).mean.tolist()
    [0.375]
    """
    total = made + failed + weight
    mean = (made + weight * prior) / total
    return Posterior(mean, mean * (1 - mean) / (total + 1))


def shrunken_rate(count: np.ndarray, exposure: np.ndarray) -> Posterior:
    """Poisson rates under a gamma prior, whose mean and variance are those that they show."""
    usual = (count.sum() + 0.5) / exposure.sum()
    due = usual * exposure
    # The squared coefficient of variation of the true rates. It starts from 1, as if from two rows.
    scatter = np.sum(((count - due) ** 2 - count) / (due + 1) ** 2) + 2
    scatter /= np.sum((due / (due + 1)) ** 2) + 2
    shape = 1 / max(scatter, 1 / _WEIGHTS[-1])
    mean = (count + shape) / (exposure + shape / usual)
    return Posterior(mean, mean / (exposure + shape / usual))
