"""Whether a shortfall of crossings could have arisen on open ground.

The test compares steps with their reverses and uses no model of how far animals move. Away from
any barrier the two are equally likely, but for a pull such as that of a home range.
"""

from __future__ import annotations

import numpy as np
from scipy.special import expit, ndtr, xlogy

from .evidence import Evidence

# Odds of crossing above this are too close to even to be put down to the line.
_SLIGHT = 0.9
# A pull may always change the odds by this factor: down from one side and up from the other.
_USUAL_PULL = 4.0
# At the fringe of a range the pull is stronger. In log odds it lies between these multiples of
# the thinning of fixes towards the line, which goes on steepening, unseen, beyond it.
_FRINGE = (3.0, 10.0)
_TRIED = np.linspace(0, 1, 29)


def p_value(both: Evidence, left: Evidence, right: Evidence) -> np.ndarray:
    """The chance of so few crossings on open ground, given the pull that explains them best."""
    pulls = np.hstack([-_most_pull(left, right) * _TRIED, _most_pull(right, left) * _TRIED])
    # Pulls that differ along a line, or between lines, cancel but for the thinning that they cause.
    even = np.log(_SLIGHT * both.even[:, None]) - both.thinning[:, None]
    deviance = np.zeros(pulls.shape)
    for side, pull in ((left, pulls), (right, -pulls)):
        tries = (side.seen + side.avoided)[:, None]
        # A quarter of a crossing on each side corrects for the counts being whole numbers.
        seen = np.minimum(side.seen[:, None] + both.repetition[:, None] / 4, tries)
        due = np.maximum(tries * expit(even + pull), 1e-30)
        rest = np.maximum(tries - due, 1e-30)
        gap = xlogy(seen, seen / due) + xlogy(tries - seen, (tries - seen) / rest)
        deviance += np.where(seen < due, 2 * np.maximum(gap, 0), 0)
    return ndtr(-np.sqrt(deviance.min(axis=1) / both.repetition))


def _most_pull(side: Evidence, other: Evidence) -> np.ndarray:
    """The strongest credible pull away from the line on `side`, in log odds, as a column.

    A pull that holds animals back also hurries them home, so the other side shows its size.
    """
    homing = np.log((other.seen + 0.5) / (other.avoided + 0.5))
    least, most = np.outer(_FRINGE, side.thinning)
    return (np.log(_USUAL_PULL) + np.clip(homing, least, most))[:, None]
