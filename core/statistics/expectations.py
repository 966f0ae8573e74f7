"""Expected values of many rough estimates, each drawn towards the others by how rough it is.

How the true values are spread is learnt from all the estimates together. Both functions give the
posterior mean and standard deviation of each.
"""

from __future__ import annotations

import numpy as np
from scipy.special import betainc, gammainc, logsumexp, xlogy

_CELLS, _MEANS = 400, 24
# The true values are 0 in one of these shares. The rest have a gamma or beta law of these shapes.
_ZEROS = np.array([0.02, 0.2, 0.4, 0.6, 0.8, 0.95])[:, None, None, None]
_SHAPES = np.array([0.5, 1, 2, 4, 8])[:, None, None]


def expected_values(
    estimate: np.ndarray, offset: np.ndarray, unit: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """For values of 0 or more. An estimate of `v` has the variance `unit * (v + offset)`."""
    most = np.max(estimate + 4 * np.sqrt(unit * (estimate + offset)) + 8 * unit)
    edges = np.append(0, np.geomspace(most * 1e-5, most, _CELLS))
    values = np.append(0, np.sqrt(edges[1:-1] * edges[2:]))
    means = np.geomspace(most * 1e-4, most, _MEANS)[:, None]
    due = values + offset[:, None]
    fit = (xlogy((estimate + offset)[:, None], due) - due) / unit[:, None]
    return _posterior(values, gammainc(_SHAPES, _SHAPES * edges / means), fit)


def expected_shares(estimate: np.ndarray, error: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """For values from 0 to 1, whose estimates have a standard `error` and may lie outside."""
    edges = np.linspace(0, 1, _CELLS + 1)
    values = np.append(0, (edges[1:-1] + edges[2:]) / 2)
    laws = betainc(_SHAPES, _SHAPES.reshape(-1, 1), edges)
    return _posterior(values, laws, -(((estimate[:, None] - values) / error[:, None]) ** 2) / 2)


def as_gamma(mean: np.ndarray, deviation: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The shape and scale of the gamma distribution with this mean and standard deviation."""
    mean = np.maximum(mean, 1e-12)
    shape = np.clip((mean / np.maximum(deviation, 1e-12)) ** 2, 1e-3, 1e6)
    return shape, mean / shape


def _posterior(
    values: np.ndarray, laws: np.ndarray, fit: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """`laws` are cumulative, at the edges of the cells. `fit` is each estimate's log likelihood."""
    priors = _ZEROS * (values == 0) + (1 - _ZEROS) * np.maximum(np.diff(laws), 1e-200)
    priors = priors.reshape(-1, len(values))
    likelihood = np.exp(fit - fit.max(axis=1, keepdims=True))
    support = np.log(likelihood @ priors.T).sum(axis=0)
    posterior = likelihood * (np.exp(support - logsumexp(support)) @ priors)
    posterior /= posterior.sum(axis=1, keepdims=True)
    mean = posterior @ values
    return mean, np.sqrt(np.maximum(posterior @ values**2 - mean**2, 0))
