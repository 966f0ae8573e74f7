"""Maximum likelihood by Fisher scoring."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.special import expit

from ...progress import Progress
from .trials import Trials

_ROUNDS, _HALVINGS = 60, 12
# A fit has settled when the deviance can fall by no more than this.
_SETTLED = 1e-3
# No level moves further than this in one round: the likelihood is flat towards open ground.
_STRIDE = 2.5


class Fit(NamedTuple):
    """`deviance` and `information` include the penalty. A trial's `score` and its variance
    `weight` are for its own level, and `chance` is that of its crossing.
    """

    coefficients: np.ndarray
    deviance: float
    information: np.ndarray
    score: np.ndarray
    weight: np.ndarray
    chance: np.ndarray


def maximise(
    trials: Trials,
    design: np.ndarray,
    penalty: np.ndarray,
    start: np.ndarray,
    progress: Progress,
    free: np.ndarray | None = None,
    nearby: Fit | None = None,
) -> Fit:
    """The best coefficients among `start` plus any mix of the columns of `free` (default: all).

    Each coefficient costs its `penalty` times its square, in deviance. The information of a
    `nearby` fit saves working it out anew, if by that measure `start` is already the best.
    """
    free = np.eye(len(start)) if free is None else free

    def judge(coefficients: np.ndarray) -> tuple[float, np.ndarray, np.ndarray]:
        log_odds, slope = trials.log_odds(design @ coefficients)
        return float(trials.deviances(log_odds).sum() + penalty @ coefficients**2), log_odds, slope

    coefficients, (deviance, log_odds, slope) = start, judge(start)
    for _ in range(_ROUNDS):
        progress(0)
        chance = expit(log_odds)
        score = trials.share * (trials.crossed - chance) * slope
        weight = trials.share * chance * (1 - chance) * slope**2
        gradient = score @ design - penalty * coefficients
        if nearby and _newton(nearby.information, gradient, free) @ gradient < 5 * _SETTLED:
            return Fit(coefficients, deviance, nearby.information, score, weight, chance)
        information = design.T @ (design * weight[:, None]) + np.diag(penalty)
        fit, nearby = Fit(coefficients, deviance, information, score, weight, chance), None
        move = _newton(information, gradient, free)
        if move @ gradient < _SETTLED:
            break
        move *= _STRIDE / max(np.abs(design @ move).max(), _STRIDE)
        for halving in range(_HALVINGS):
            coefficients = fit.coefficients + move / 2**halving
            deviance, log_odds, slope = judge(coefficients)
            if deviance < fit.deviance:
                break
        if fit.deviance - deviance < _SETTLED / 10:
            break
    return fit


def _newton(information: np.ndarray, gradient: np.ndarray, free: np.ndarray) -> np.ndarray:
    return free @ np.linalg.solve(free.T @ information @ free, free.T @ gradient)
