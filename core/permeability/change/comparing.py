"""Permeability before and after a date, allowing for the seasons where that can be done."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...movement.sun import YEAR, share_of_year, waves
from ...progress import Progress
from ..regression import ALPHA, Estimate, Model, Trials, herd_columns, line_columns
from ..regression.splines import CYCLIC
from .shuffling import shuffled_p_value

FEWEST_CROSSINGS, FEWEST_TRIALS = 5, 10
# Over this many years, the seasons are always allowed for: they can then be told from a change.
_REPEATED = 1.5
# In a shorter study they are, if they add to a change with a p-value under this.
_CLEAR_CYCLE = 0.01
# Two waves a year are fitted from this many crossings.
_TWO_WAVES = 60
# The standard deviation of each half of a yearly wave in log permeability: about a fivefold swing.
_USUAL_SWING = 0.7
_CONTROL_LEVELS = 10
BEFORE, AFTER, CHANGE = np.array([[1, 0], [1, 1], [0, 1]])


class Change(NamedTuple):
    """What is known of one row. Permeability is per km, and dates are UTC seconds.

    seasons   whether a yearly cycle was allowed for
    relative  the ratio over that of unchanged lines, with `relative_p`
    plain_p   the p-value if the line is taken to follow the seasons no more than it clearly does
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
    plain_p: float = np.nan

    @property
    def withheld(self) -> bool:
        """Whether the line differs before and after, but the seasons could account for that."""
        return bool(self.plain_p < ALPHA <= self.p_value)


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


def cycle_shows(trials: Trials, after: np.ndarray, progress: Progress) -> bool:
    """Whether a yearly cycle clearly adds to the model of a change."""
    cycle = season_columns(trials)
    if not cycle.shape[1]:
        return False
    both = fitted(trials, progress, after, cycle)
    return both.test(np.eye(both.terms)[2:]).p_value < _CLEAR_CYCLE


def beyond_seasons(trials: Trials, after: np.ndarray, progress: Progress) -> float:
    """The p-value of a change, if the line may also follow the seasons.

    Any line may swing smoothly through the year by about `_USUAL_SWING`. Beyond that, a spline lets
    it vary in any way that it shows, apart from the change, such as by shutting every winter. Only
    a step that is too sharp for both, or that lasts into the same season again, stands out. In a
    single year, none does on a line that clearly varies at other times too.
    """
    if not repeats(trials) and (
        cycle_shows(trials, after, progress)
        or any(_changes_again(trials.take(side), progress) for side in (after, ~after))
    ):
        return 1.0
    share = share_of_year(trials.time)
    columns = np.hstack([waves(share, 1), CYCLIC.columns(share)])
    design = np.column_stack([after, columns - columns.mean(axis=0)])
    nuisance = np.hstack([line_columns(trials), herd_columns(trials)])
    spline, swing = np.arange(4, 1 + design.shape[1]), dict.fromkeys((2, 3), _USUAL_SWING)
    model = Model(trials, design, progress, nuisance, [trials.periods()], [spline], swing)
    return model.test(CHANGE).p_value


def _changes_again(trials: Trials, progress: Progress) -> bool:
    if trials.counted().sum() < FEWEST_CROSSINGS:
        return False
    return shuffled_p_value(trials, fitted(trials, progress)) < _CLEAR_CYCLE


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


def compare_at(
    trials: Trials,
    dates: np.ndarray,
    scale: float,
    progress: Progress,
    season_p: float | None = None,
) -> Change:
    """`dates` has the date for each trial's line. `season_p` stands in for `beyond_seasons`."""
    after = trials.time >= dates
    if not testable(trials, after):
        return Change()
    seasons = repeats(trials) or cycle_shows(trials, after, progress)
    model = fitted(trials, progress, after, *[season_columns(trials)] * seasons)
    shuffled = shuffled_p_value(trials, unchanged(trials, progress), dates)
    plain = max(model.test(CHANGE).p_value, shuffled)
    if season_p is None:
        season_p = beyond_seasons(trials, after, progress) if plain < ALPHA else plain
    return described(model, np.nan, scale, max(plain, season_p))._replace(plain_p=plain)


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
