"""Whether a line has fewer crossings, for its traffic, than it has under the moved tracks."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...statistics.nulls import best_of, centre_and_spread, upper_tail
from .passages import Traffic

# However large the counts, the log ratio of crossings to traffic varies about this much from place
# to place. It only sets how large and small counts compare: the null gives the scale.
GROUND_VARIANCE = 0.2
# Far traffic is coarse evidence, and counts only where at most this share of the crossings is made.
# So a slope in the use of ground is no barrier, nor is a road that animals shun but dash across.
_MADE = 0.75
_Z = 1.96


class Shortfall(NamedTuple):
    """For each row. The last two are by the kind of traffic that shows the shortfall best.

    p_value    the chance of as great a shortfall on open ground; NaN where no animal came near
    potential  the crossings that open ground would have, by the kind of traffic that gives most
    from_afar  whether that best kind is the far one
    seen       the crossings, as they are counted for moved tracks
    expected   the crossings that open ground would have
    doubt      the factor from the ratio of crossings seen to expected, to its 95% limits
    """

    p_value: np.ndarray
    potential: np.ndarray
    from_afar: np.ndarray
    seen: np.ndarray
    expected: np.ndarray
    doubt: np.ndarray


def shortfall(traffic: Traffic) -> Shortfall:
    """Takes the most striking of four ratios, and allows for having chosen it.

    They are the crossings over the near, the two-sided and the far traffic; and all the steps that
    came near, across or not, over the far traffic.
    """
    rows = traffic.crossed.shape[1]
    met = np.flatnonzero(sum(table[0].toarray()[0] for table in traffic))
    result = Shortfall(
        np.full(rows, np.nan), np.zeros(rows), np.zeros(rows, bool), *np.zeros((3, rows))
    )
    if not len(met):
        return result
    crossed, near, far, two_sided, busiest = (table[:, met].toarray() for table in traffic)
    by_near, by_far = _compared(crossed, near), _compared(crossed, far)
    most = np.minimum(by_far.expected, busiest)
    # The near traffic counts a step from one side by a quarter.
    coarse = [by_far.score, _compared(crossed + 4 * near, far).score]
    scores = [
        by_near.score,
        _compared(crossed, two_sided).score,
        *np.where(crossed <= _MADE * most, coarse, np.minimum(coarse, 0)),
    ]
    chances = np.array([upper_tail(score) for score in scores])
    afar = np.nan_to_num(chances[:, 0], nan=2).argmin(axis=0) >= 2
    result.p_value[met], result.from_afar[met] = best_of(chances)[0], afar
    result.potential[met] = np.maximum(by_near.expected[0], most[0])
    result.seen[met] = crossed[0]
    result.expected[met] = np.where(afar, most[0], by_near.expected[0])
    result.doubt[met] = np.where(afar, by_far.doubt, by_near.doubt)
    return result


class _Compared(NamedTuple):
    """Each move's shortfall in standard deviations and its expected count; the real one's doubt."""

    score: np.ndarray
    expected: np.ndarray
    doubt: np.ndarray


def _compared(count: np.ndarray, traffic: np.ndarray) -> _Compared:
    tried = traffic >= 1
    expected = traffic * _usual_share(count[1:], traffic[1:], tried[1:])
    error = np.sqrt(1 / (count + 1) + 1 / (expected + 1) + GROUND_VARIANCE)
    score = np.where(tried, np.log((expected + 1) / (count + 1)) / error, np.nan)
    centre, spread = centre_and_spread(score)
    return _Compared((score - centre) / spread, expected, np.exp(_Z * spread * error[0]))


def _usual_share(crossed: np.ndarray, traffic: np.ndarray, tried: np.ndarray) -> np.ndarray:
    """For each row, the crossings per step of traffic in a typical move.

    Weighing moves by the root of their traffic keeps one that lays a colony on the line from
    deciding it. A row that moved tracks seldom reach takes the share of all rows.
    """
    weight = tried / np.sqrt(np.maximum(traffic + crossed, 1))
    made, offered = (np.sum(weight * table, axis=0) for table in (crossed, traffic))
    return (made + (made.sum() + 1) / (offered.sum() + 1)) / (offered + 1)
