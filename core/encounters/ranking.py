"""Ranks stretches by the crossings that they prevent, per km and animal-year.

The crossings prevented are those that the permeability model expects on open ground, less those
seen. It can judge fewer steps near ends and junctions, so each count is scaled up to all of its
stretch's traffic. Encounters have no part in this: animals turn back by chance beside any line.
"""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np
from scipy.special import stdtrit

from ..crossings import measure_permeability
from ..crossings.rates import BARRIER, NO_EFFECT, UNKNOWN
from ..progress import Progress
from ..steps import Steps, travel_scale
from .barriers import Barriers
from .rows import Rows
from .settings import HOUR, Settings
from .traffic import PERIODS, variance_and_share

POSSIBLE = "possible barrier"
YEAR = 365.25 * 24 * HOUR
# The expected share of open ground among the rows that are called barriers.
FALSE_DISCOVERIES = 0.025
# Where barriers are known to be at work, a row with a p-value under this is a possible one.
LEANING = 0.1
# With fewer crossings expected and seen, not even a wall could show, so the row is not a test.
_TESTABLE = 3
_MEASURED = ("perm", "perm_lo", "perm_hi", "n_obs", "n_exp", "p_value")


def rank_rows(
    steps: Steps, barriers: Barriers, rows: Rows, settings: Settings, progress: Progress
) -> tuple[dict[str, np.ndarray], dict[str, np.ndarray]]:
    """The fields of each row, and those of all lines together for each group."""
    measured, pooled = _measure(steps, barriers, rows, settings, progress)
    expected, seen = measured["n_exp"], measured["n_obs"]
    sure, group = confirmed(measured), rows.per_group(np.arange(len(rows.labels)))
    at_work = confirmed(pooled) | (np.bincount(group, sure) > 0)
    open_ground = measured["effect"] == NO_EFFECT
    possible = at_work[group] & (expected > seen) & (measured["p_value"] < LEANING)
    verdicts = [BARRIER, NO_EFFECT, POSSIBLE]
    effect = np.select([sure, open_ground, possible], verdicts, UNKNOWN).astype(object)

    years = np.bincount(rows.group[steps.fix], steps.duration, len(rows.labels)) / YEAR
    effort = rows.per_group(years) * rows.per_stretch(rows.stretches.fields["length_m"]) / 1000
    effort[(expected + seen == 0) | (effort == 0)] = np.nan
    dispersion = measured["variance"] / np.where(np.isnan(effort), np.nan, expected + seen)
    prevented, low, high = shortfall(expected, seen, dispersion) / (effort * measured["judged"])
    low[(effect != BARRIER) & (low > 0)] = 0

    rank, top = np.zeros((2, len(rows)), int)
    ranked = (effect == BARRIER) | (effect == POSSIBLE)
    for own in rows.of_groups():
        rank[own], top[own] = ranks(prevented[own], low[own], high[own], ranked[own])
    fields = {
        "rank": np.ma.masked_array(rank, ~ranked),
        "top_rank": np.ma.masked_array(top, ~ranked),
        "effect": effect,
        "prevented": prevented,
        "prev_lo": low,
        "prev_hi": high,
        **{name: measured[name] for name in (*_MEASURED, "judged")},
    }
    return fields, {**pooled, "years": years}


def confirmed(measured: Mapping[str, np.ndarray]) -> np.ndarray:
    """Which rows are barriers, allowing for how many were tested, by Benjamini and Hochberg."""
    expected, seen, alone = measured["n_exp"], measured["n_obs"], measured["effect"]
    chance = np.nan_to_num(measured["p_value"], nan=1)
    tests = np.sort(chance[(expected + seen >= _TESTABLE) | (alone == BARRIER)])
    passed = tests[tests * len(tests) <= FALSE_DISCOVERIES * np.arange(1, len(tests) + 1)]
    return (alone == BARRIER) & (expected > seen) & (chance <= passed.max(initial=-1))


def shortfall(expected: np.ndarray, seen: np.ndarray, dispersion: np.ndarray) -> np.ndarray:
    """The crossings prevented and their 95% limits, as three rows. None is below zero.

    A shortfall `d` has the variance of two counts, `dispersion * (d + 2 * seen)`. The limits are
    the two `d` that lie the critical number of their own standard errors from the estimate.
    """
    estimate, weight = expected - seen, stdtrit(PERIODS - 1, 0.975) ** 2 * dispersion
    half = np.sqrt(weight * (expected + seen + weight / 4))
    return np.maximum([estimate, estimate + weight / 2 - half, estimate + weight / 2 + half], 0)


def ranks(
    value: np.ndarray, low: np.ndarray, high: np.ndarray, ranked: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The rank of each `ranked` row, and whether the data leave open that it is the first.

    They do unless another is surely higher: the interval of their difference is above zero.
    """
    order = np.flatnonzero(ranked)
    order = order[np.argsort(-value[order], kind="stable")]
    rank, top = np.zeros(len(value), int), ranked.copy()
    rank[order] = np.arange(1, len(order) + 1)
    # A row is no threat if one with a higher value also has a higher lower limit.
    for rival in order[low[order] >= np.maximum.accumulate(low[order])]:
        doubt = np.hypot(value[rival] - low[rival], high[order] - value[order])
        top[order] &= value[rival] - value[order] <= doubt
    return rank, top


def _measure(
    steps: Steps, barriers: Barriers, rows: Rows, settings: Settings, progress: Progress
) -> tuple[dict[str, np.ndarray], dict[str, np.ndarray]]:
    """The permeability and traffic of each row, and the permeability of all lines by group."""
    fields, pooled = _unmeasured(len(rows)), _unmeasured(len(rows.labels))
    if not travel_scale(steps):
        return {
            **fields,
            **dict.fromkeys(("variance", "judged"), np.full(len(rows), np.nan)),
        }, pooled
    result = measure_permeability(
        steps,
        barriers.paths,
        rows.barrier,
        segment_length=settings.segment_length,
        gps_error=settings.gps_error,
        groups=rows.group[steps.fix] if rows.grouped else None,
        # Its log would count barriers without allowing for the number of rows.
        progress=Progress(progress.part(0, 0.9)),
    )
    # A group may have fixes but no step, and so no row there.
    groups = result.pooled["grp"][1:].astype(int) if rows.grouped else np.zeros(1, int)
    present = (np.arange(len(rows.stretches))[:, None] * len(rows.labels) + groups).ravel()
    for name in fields:
        fields[name][present] = result.lines.fields[name]
        pooled[name][groups] = result.pooled[name][-len(groups) :]
    variance, judged = variance_and_share(result.survey, rows, progress.part(0.9, 1))
    return {**fields, "variance": variance, "judged": judged}, pooled


def _unmeasured(count: int) -> dict[str, np.ndarray]:
    return {
        **{name: np.full(count, np.nan) for name in _MEASURED},
        "effect": np.full(count, UNKNOWN, object),
        "n_obs": np.zeros(count, int),
        "n_exp": np.zeros(count),
    }
