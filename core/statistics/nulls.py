"""Where a real score lies among those of a null that was made by chance.

Tables are (draws, tests). Draw 0 is the real one, and NaN marks a draw that says nothing.
"""

from __future__ import annotations

import numpy as np

# A test's own centre and spread start from this many draws of those of all tests together.
_PRIOR_DRAWS = 10
# The tail is fitted to this share of the null, but to no fewer values than this.
_TAIL, _FEWEST_IN_TAIL = 0.05, 8


def centre_and_spread(scores: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The mean and standard deviation of each test's null.

    The real draw has a say like any other, up to three deviations. Without one it would seem a
    little more extreme than the rest, and without the limit a strong effect would hide itself.
    """
    centre, spread = _moments(scores[1:])
    held = np.clip(scores[:1], centre - 3 * spread, centre + 3 * spread)
    return _moments(np.vstack([held, scores[1:]]))


def upper_tail(scores: np.ndarray) -> np.ndarray:
    """For each score, the chance of one as high in the null of all the tests together.

    It is the score's rank. Beyond the highest few values the tail is taken as exponential, with
    allowance for having fitted it, so that p-values can be finer than one in the number of draws.

    >>> upper_tail(np.array([[50.5], *np.arange(1.0, 100)[:, None]]))[0].tolist()
    [0.5]
    """
    null = np.sort(scores[1:][np.isfinite(scores[1:])])
    chance = (len(null) - np.searchsorted(null, scores) + 1) / (len(null) + 1)
    count = max(int(_TAIL * len(null)), _FEWEST_IN_TAIL)
    if len(null) > 2 * count and (total := np.sum(null[-count:] - null[-count - 1])) > 0:
        beyond = np.maximum(scores - null[-count - 1], 0)
        fitted = (count + 1) / (len(null) + 1) * np.exp(-count * np.log1p(beyond / total))
        chance = np.where(beyond > 0, np.maximum(fitted, 1e-300), chance)
    return np.where(np.isnan(scores), np.nan, chance)


def best_of(chances: np.ndarray) -> np.ndarray:
    """From tables of `upper_tail` for several scores, the chance that any is as extreme."""
    return upper_tail(-np.log(np.fmin.reduce(chances)))


def _moments(scores: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    known = np.isfinite(scores)
    count, values = known.sum(axis=0), np.where(known, scores, 0)
    everywhere = max(count.sum(), 1)
    weight = count + _PRIOR_DRAWS
    centre = (values.sum(axis=0) + _PRIOR_DRAWS * values.sum() / everywhere) / weight
    squares = np.sum(known * (values - centre) ** 2, axis=0)
    variance = (squares + _PRIOR_DRAWS * squares.sum() / everywhere) / weight
    return centre, np.sqrt(np.maximum(variance, 1e-12))
