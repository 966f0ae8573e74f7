"""Permeability before and after a date, allowing for the seasons where that can be done."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...movement.sun import YEAR, share_of_year, waves
from ...progress import Progress
from ..regression import ALPHA, Estimate, Model, Trials, herd_columns, line_columns
from .shuffling import shuffled_p_value

FEWEST_CROSSINGS, FEWEST_TRIALS = 5, 10
# Over this many years, the seasons are always allowed for: they can then be told from a change.
_REPEATED = 1.5
# In a shorter study they are, if they improve on a change alone with a p-value under this.
_CLEAR_CYCLE = 0.01
# Two waves a year are fitted from this many crossings.
_TWO_WAVES = 60
_CONTROL_LEVELS = 10
BEFORE, AFTER, CHANGE = np.array([[1, 0], [1, 1], [0, 1]])


class Change(NamedTuple):
    """What is known of one row. Permeability is per km, and dates are UTC seconds.

    seasons   whether a yearly cycle was allowed for
    relative  the ratio over that of unchanged lines, with `relative_p`
    """

    date: float = np.nan
    earliest: float = np.nan
    latest: float = np.nan
    before: Estimate = Estimate()
    after: Estimate = Estimate()
    ratio: Estimate = Estimate()
    p_value: float = np.nan
    seasons: bool = False
    relative: Estimate = Estimate()
    relative_p: float = np.nan


def testable(trials: Trials, after: np.ndarray) -> bool:
    tried = min(trials.share @ after, trials.share @ ~after)
    return bool(tried >= FEWEST_TRIALS and trials.counted().sum() >= FEWEST_CROSSINGS)


def repeats(trials: Trials) -> bool:
    """Whether the trials span enough years to see each season more than once."""
    return bool(np.ptp(np.quantile(trials.time, [0.01, 0.99])) >= _REPEATED * YEAR)


def season_columns(trials: Trials) -> np.ndarray:
    """A smooth yearly cycle, as columns of mean 0 and variance 1 that do not overlap."""
    count = 2 if repeats(trials) and trials.counted().sum() >= _TWO_WAVES else 1
    cycle = waves(share_of_year(trials.time), count)
    columns, sizes, _ = np.linalg.svd(cycle - cycle.mean(axis=0), full_matrices=False)
    root = np.sqrt(len(cycle))
    # A wave that hardly bends within the study has nothing to say.
    return root * columns[:, sizes > 0.05 * root]


def fitted(trials: Trials, progress: Progress, *columns: np.ndarray) -> Model:
    """The columns, compared on the same lines, with the same animals if those are few."""
    design = np.column_stack([np.empty((len(trials.step), 0)), *columns])
    nuisance = np.hstack([line_columns(trials), herd_columns(trials)])
    return Model(trials, design, progress, nuisance, [trials.periods()])


def cycle_shows(
    trials: Trials, after: np.ndarray, plain: Model, handicap: float, progress: Progress
) -> bool:
    """Whether a yearly cycle adds to the `plain` model of a change, or fits better in its place.

    `handicap` is the deviance by which it must win.
    """
    cycle = season_columns(trials)
    if not cycle.shape[1]:
        return False
    both, alone = fitted(trials, progress, after, cycle), fitted(trials, progress, cycle)
    if both.test(np.eye(both.terms)[2:]).p_value < _CLEAR_CYCLE:
        return True
    wins = alone.fit.deviance + handicap < plain.fit.deviance
    return wins and alone.test(np.eye(alone.terms)[1:]).p_value < ALPHA


def unchanged(trials: Trials, progress: Progress) -> Model:
    """The model with no change. It has the seasons only where they cannot stand in for one."""
    return fitted(trials, progress, *[season_columns(trials)] * repeats(trials))


def described(model: Model, date: float, scale: float, least_p: float) -> Change:
    """From a model whose first column is 1 after the date, and whose others are the seasons.

    `least_p` is the p-value of a stricter test. Where that finds no change, the ratio's interval
    is widened, so that it does not seem surer than its test.
    """
    own = model.test(CHANGE).p_value
    p_value = max(own, least_p)
    alpha = max(ALPHA * own / p_value, 1e-12) if p_value >= ALPHA > own else ALPHA
    before, after = (model.estimate(when).times(1000 / scale) for when in (BEFORE, AFTER))
    ratio = model.estimate(CHANGE, alpha=alpha)
    return Change(date, np.nan, np.nan, before, after, ratio, p_value, model.terms > 2)


def compare_at(trials: Trials, dates: np.ndarray, scale: float, progress: Progress) -> Change:
    """`dates` has the date for each trial's line."""
    after = trials.time >= dates
    if not testable(trials, after):
        return Change()
    plain = fitted(trials, progress, after)
    shuffled = shuffled_p_value(trials, unchanged(trials, progress), dates)
    # The cycle has one term more than the change, which costs it 2, as in AIC.
    if not (repeats(trials) or cycle_shows(trials, after, plain, 2, progress)):
        return described(plain, np.nan, scale, shuffled)
    seasonal = fitted(trials, progress, after, season_columns(trials))
    change = described(seasonal, np.nan, scale, shuffled)
    if repeats(trials) or cycle_shows(trials, after, plain, np.inf, progress):
        return change
    # A cycle that is only a rival explanation casts doubt. It was picked for hiding the change,
    # so the estimates beside it would be too small.
    seen = described(plain, np.nan, scale, 0)
    return change._replace(
        before=_around(seen.before.value, change.before),
        after=_around(seen.after.value, change.after),
        ratio=_around(seen.ratio.value, change.ratio),
    )


def _around(value: float, limits: Estimate) -> Estimate:
    return Estimate(value, np.fmin(limits.low, value), np.maximum(limits.high, value))


def against_controls(
    change: Change, trials: Trials, own: np.ndarray, dates: np.ndarray, progress: Progress
) -> Change:
    """Adds the change on the `own` trials over that on the others, which are on unchanged lines.

    `dates` has the date for each of the own trials. Whatever happens to all lines alike, as those
    dates pass, is taken out.
    """
    passed = np.searchsorted(np.sort(dates), trials.time, side="right") / len(dates)
    if not testable(trials.take(~own), passed[~own] >= 0.5):
        return change
    after = np.zeros(len(own))
    after[own] = trials.time[own] >= dates
    design = np.column_stack([after, own, passed, *[season_columns(trials)] * change.seasons])
    nuisance = np.hstack([line_columns(trials, _CONTROL_LEVELS), herd_columns(trials)])
    model = Model(trials, design, progress, nuisance, [trials.periods()])
    return change._replace(relative=model.estimate(CHANGE), relative_p=model.test(CHANGE).p_value)
