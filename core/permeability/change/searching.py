"""The likeliest date of a change, and a p-value that allows for having searched for it."""

from __future__ import annotations

import numpy as np
from scipy.special import ndtr, ndtri

from ...progress import Progress
from ..regression import ALPHA, Model, Trials
from .comparing import (
    CHANGE,
    FEWEST_CROSSINGS,
    FEWEST_TRIALS,
    Change,
    beyond_seasons,
    cycle_shows,
    described,
    fitted,
    repeats,
    season_columns,
    unchanged,
)
from .shuffling import shuffled_p_value

# No date is tried within this share of the trials from either end.
_TRIM = 0.05
# A smooth season leaves the best date free to wander over about a fifth of the study.
_SEASON_TRIM = 0.4
_MOST_DATES = 1000
# The levels tried on each side of a date, about the level of all the trials.
_LEVELS = np.arange(-8, 8.01, 1 / 3)
# Dates within this deviance of the best hold the true one 95 times in 100: the deviance there is
# the larger of two exponential variables, one for each side.
_DATE_DEVIANCE = -2 * np.log(1 - np.sqrt(1 - ALPHA))


def search(trials: Trials, scale: float, progress: Progress) -> Change:
    count = len(trials.step)
    if trials.share.sum() < 4 * FEWEST_TRIALS or trials.counted().sum() < 2 * FEWEST_CROSSINGS:
        return Change()
    trials = trials.take(np.argsort(trials.time, kind="stable"))
    edge = max(int(_TRIM * count), 2 * FEWEST_TRIALS)
    cuts = np.arange(edge, count - edge + 1, count // _MOST_DATES + 1)
    # Steps made at one time stay together.
    cuts = np.unique(np.searchsorted(trials.time, trials.time[cuts]))
    cuts = cuts[cuts > 0]
    if not len(cuts):
        return Change()

    # Seasons blur a date, so they have a say in it only if they show.
    model, cut, deviance = _best(trials, cuts, [], progress)
    shows = cycle_shows(trials, np.arange(count) >= cut, progress)
    seasons = [season_columns(trials)] if shows or repeats(trials) else []
    if shows:
        model, cut, deviance = _best(trials, cuts, seasons, progress)
    excess = (deviance - deviance.min()) / model.spread(CHANGE).inflation
    if seasons and not shows:
        model = fitted(trials, progress, np.arange(count) >= cut, *seasons)
    shuffled = shuffled_p_value(trials, unchanged(trials, progress))
    p_value = plain = max(searched(model.test(CHANGE).p_value, edge / count), shuffled)
    if plain < ALPHA:
        seasonal = beyond_seasons(trials, np.arange(count) >= cut, progress)
        p_value = max(plain, searched(seasonal, _SEASON_TRIM))

    bounds = np.concatenate([[0], cuts, [count]])
    likely = excess <= _DATE_DEVIANCE
    near = np.flatnonzero(likely)
    earliest, latest = trials.time[bounds[near[0]]], trials.time[bounds[near[-1] + 2] - 1]
    change = described(model, trials.time[cut - 1 : cut + 1].mean(), scale, p_value)
    date = change.date
    if plain < ALPHA:
        date = _middle(trials.time[bounds[:-1]], np.where(likely, excess, np.inf))
    if p_value < ALPHA:
        central = described(fitted(trials, progress, trials.time >= date, *seasons), date, scale, 0)
        # Between two rival dates, the middle may show another change than the one that was tested.
        if central.p_value < ALPHA and (central.ratio.value < 1) == (change.ratio.value < 1):
            change = central
        date = change.date
    date = float(np.clip(date, earliest, latest))
    change = change._replace(date=date, earliest=earliest, latest=latest)
    return change._replace(p_value=p_value, plain_p=plain)


def _middle(times: np.ndarray, excess: np.ndarray) -> float:
    """The date with half the likelihood on each side. It errs less than the jagged peak does.

    The deviance is `excess[i]` above its least from `times[i]` to `times[i + 1]`.
    """
    mass = np.cumsum(np.append(0, np.exp(-excess / 2) * np.diff(times)))
    return float(np.interp(mass[-1] / 2, mass, times))


def searched(p_value: float, trim: float) -> float:
    """The chance that some date, more than `trim` from either end, gives so small a p-value.

    The test at each date is a Brownian bridge over its standard deviation, and this is the rate at
    which that passes a high level. It is a little too large for dates that are few.
    """
    level = -ndtri(max(p_value, 1e-300) / 2)
    span = 2 * np.log((1 - trim) / trim)
    density = np.exp(-(max(level, 1) ** 2) / 2) / np.sqrt(2 * np.pi)
    return float(1 - (1 - 2 * ndtr(-level)) * np.exp(-span * max(level, 1) * density)) or p_value


def _best(
    trials: Trials, cuts: np.ndarray, seasons: list[np.ndarray], progress: Progress
) -> tuple[Model, int, np.ndarray]:
    """The model at the best cut, that cut, and the deviance at each cut.

    A scan holds the lines and the seasons fixed, so it is repeated once they are fitted anew.
    """
    model, after, cut = fitted(trials, progress, *seasons), np.zeros(len(trials.step)), -1
    for _ in range(4):
        step = model.fit.coefficients[1] * (after - after.mean()) if cut >= 0 else 0
        deviance = _scan(trials, model.levels() - step, cuts, progress)
        if cuts[deviance.argmin()] == cut:
            break
        cut = cuts[deviance.argmin()]
        after = (np.arange(len(after)) >= cut).astype(float)
        model = fitted(trials, progress, after, *seasons)
    return model, cut, deviance


def _scan(trials: Trials, levels: np.ndarray, cuts: np.ndarray, progress: Progress) -> np.ndarray:
    """The least deviance at each cut, when the trials on each side may shift their `levels`."""
    before, after = np.empty((2, len(_LEVELS), len(cuts)))
    for index, shift in enumerate(_LEVELS):
        progress(0)
        total = np.cumsum(trials.deviances(trials.log_odds(levels + shift)[0]))
        before[index], after[index] = total[cuts - 1], total[-1] - total[cuts - 1]
    return _least(before) + _least(after)


def _least(table: np.ndarray) -> np.ndarray:
    """The least of each column, from a parabola through its lowest row and those beside it."""
    row, column = np.clip(table.argmin(axis=0), 1, len(table) - 2), np.arange(table.shape[1])
    below, at, above = (table[row + shift, column] for shift in (-1, 0, 1))
    dips = (at < below) & (at < above)
    depth = (above - below) ** 2 / (8 * np.where(dips, below + above - 2 * at, np.inf))
    return table.min(axis=0) - depth
