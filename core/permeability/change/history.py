"""Permeability through time, for a chart."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...progress import Progress
from ..regression import Trials
from .comparing import fitted

_CROSSINGS_IN_A_PERIOD = 12
_FEWEST_PERIODS, _MOST_PERIODS = 4, 20
_MOST_TRIALS = 50_000


class History(NamedTuple):
    """For each period its first and last time, and its (permeability, lower, upper) per km."""

    times: np.ndarray
    rates: np.ndarray


def history(trials: Trials, date: float, scale: float, progress: Progress) -> History:
    """In periods with about as many trials each. One starts at the `date`, unless that is NaN."""
    order = np.argsort(trials.time, kind="stable")
    trials = trials.take(order[:: len(order) // _MOST_TRIALS + 1])
    count = np.clip(
        trials.counted().sum() // _CROSSINGS_IN_A_PERIOD, _FEWEST_PERIODS, _MOST_PERIODS
    )
    edges = np.quantile(trials.time, np.arange(1, count) / count)
    if np.isfinite(date):
        edges[np.abs(edges - date).argmin()] = date
    period = np.searchsorted(edges, trials.time, side="right")
    present, first = np.unique(period, return_index=True)
    model = fitted(trials, progress, period[:, None] == present[1:])
    contrasts = np.eye(len(present))
    contrasts[:, 0] = 1
    last = np.append(first[1:], len(period)) - 1
    rates = np.array([model.estimate(contrast).times(1000 / scale) for contrast in contrasts])
    return History(trials.time[np.column_stack([first, last])], rates)
