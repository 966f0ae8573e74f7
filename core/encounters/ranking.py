"""Ranks stretches by the crossings that they prevent, per km and animal-year.

Of the steps that come to a stretch, as they are or reversed, half cross on open ground. So the
crossings prevented are its traffic times 1 - 2 q, where q is the share that does cross. A stretch
seldom has steps enough for either, so q borrows from its neighbours, its line and the whole map,
and the traffic from the other stretches. Encounters have no part in this: animals turn back by
chance beside any line.
"""

from __future__ import annotations

import numpy as np
from scipy.special import gammaincinv, stdtrit

from ..crossings.verdict import BARRIER, NO_EFFECT, hinders
from ..statistics.shrinking import prior_weight, shrunken_rate, shrunken_share
from .measuring import Measured
from .rows import Rows

_SHOWN = ("perm", "perm_lo", "perm_hi", "n_obs", "n_exp", "p_value", "p_adjusted", "judged")
# Neighbours, lines and the map each start from what is known of the next larger, with the weight
# of this many steps.
_INHERITED = 4.0
_Z = 1.96


def rank_rows(measured: Measured, rows: Rows, encountered: np.ndarray) -> dict[str, np.ndarray]:
    """The fields of each row. `encountered` marks the rows that have any encounter."""
    fields, line = measured.rows, rows.per_stretch(rows.stretches.feature)
    kilometres = rows.per_stretch(rows.stretches.fields["length_m"]) / 1000
    effort = rows.per_group(measured.pooled["years"]) * kilometres
    met = ((fields["steps"] > 0) | encountered) & (effort > 0)
    group = rows.per_group(np.arange(len(rows.labels)))
    of_barrier = measured.lines["effect"][line * len(rows.labels) + group] == BARRIER
    of_barrier |= (measured.pooled["effect"][group] == BARRIER) & (fields["effect"] != NO_EFFECT)
    at_work = np.bincount(group, of_barrier | (fields["effect"] == BARRIER)) > 0
    at_work |= measured.pooled["effect"] == BARRIER
    ranked = met & (hinders(fields["effect"]) | of_barrier) & at_work[group]

    value, error, low, high = np.full((4, len(rows)), np.nan)
    rank, top = np.zeros((2, len(rows)), int)
    for each in rows.of_groups():
        own = np.arange(len(rows))[each][met[each]]
        if not len(own):
            continue
        counts = {name: column[own] for name, column in fields.items()}
        place = line[own], own // len(rows.labels)
        value[own], error[own], low[own], high[own] = _prevented(counts, effort[own], *place)
        low[own[~ranked[own]]] = 0
        rank[own], top[own] = ranks(value[own], low[own], high[own], ranked[own])
    return {
        "rank": np.ma.masked_array(rank, rank == 0),
        "top_rank": np.ma.masked_array(top, rank == 0),
        "effect": fields["effect"],
        "prevented": value,
        "prev_lo": low,
        "prev_hi": high,
        "prev_sd": error,
        **{name: fields[name] for name in (*_SHOWN, "more_mo")},
    }


def ranks(
    value: np.ndarray, low: np.ndarray, high: np.ndarray, ranked: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The rank of each `ranked` row, or 0, and whether the data leave open that it is the first.

    They do unless another is surely higher: the interval of their difference is above zero. Once
    any row is ranked, so is each other one whose value reaches the lower limit of the first.
    """
    if ranked.any():
        first = np.flatnonzero(ranked)[value[ranked].argmax()]
        ranked = ranked | (value > max(low[first], value[first] / 2))
    order = np.flatnonzero(ranked)
    order = order[np.argsort(-value[order], kind="stable")]
    rank, top = np.zeros(len(value), int), ranked.copy()
    rank[order] = np.arange(1, len(order) + 1)
    # A row is no threat if one with a higher value also has a higher lower limit.
    for rival in order[low[order] >= np.maximum.accumulate(low[order])]:
        doubt = np.hypot(value[rival] - low[rival], high[order] - value[order])
        top[order] &= value[rival] - value[order] <= doubt
    return rank, top


def _prevented(
    counts: dict[str, np.ndarray], effort: np.ndarray, line: np.ndarray, stretch: np.ndarray
) -> np.ndarray:
    """The estimate, its standard error and its 95% limits, as four rows. None is below zero.

    They are for the stretches of one group that were met. `effort` is in km and animal-years.
    """
    inflation = counts["inflation"]
    made, failed = counts["n_obs"] / inflation, counts["n_exp"] / inflation
    prior = _borrowed(made, failed, line, stretch)
    share = shrunken_share(made, failed, prior, prior_weight(made, failed, prior))
    rate = shrunken_rate(counts["steps"] / inflation, effort / inflation)
    doubt = rate.variance * np.maximum(counts["step_inflation"] / inflation, 1)
    stopped = 1 - 2 * share.mean
    variance = doubt * stopped**2 + 4 * share.variance * (rate.mean**2 + doubt)
    # Traffic is skewed like a gamma variable. Each limit of the product adds the two factors' own
    # distances from theirs in squares, so that a sure barrier with unsure traffic stays above zero.
    shape = rate.mean**2 / doubt * (_Z / stdtrit(np.minimum(counts["freedom"], 1e6), 0.975)) ** 2
    least, most = (gammaincinv(shape, tail) / shape for tail in (0.025, 0.975))
    half, above = 2 * _Z * np.sqrt(share.variance), np.maximum(stopped, 0)
    sure = np.maximum(stopped - half, 1e-300) / np.maximum(stopped, 1e-12)
    low = (
        above
        * np.exp(-np.hypot(np.log(np.maximum(least, 1e-300)), np.log(sure)))
        * (stopped > half)
    )
    high = np.maximum(
        stopped + np.hypot(np.minimum(half, 1 - stopped), above * np.maximum(most - 1, 0)), 0
    )
    return np.array([rate.mean * above, np.sqrt(variance), rate.mean * low, rate.mean * high])


def _borrowed(
    made: np.ndarray, failed: np.ndarray, line: np.ndarray, stretch: np.ndarray
) -> np.ndarray:
    """For each stretch, the share that crosses as judged from all the others alone."""
    own = np.array([made, failed])
    on_line = np.array([np.bincount(line, column)[line] for column in own])
    beside = np.zeros_like(own)
    touching = (np.diff(stretch) == 1) & (np.diff(line) == 0)
    beside[:, 1:] += own[:, :-1] * touching
    beside[:, :-1] += own[:, 1:] * touching
    prior = np.full(len(made), 0.5)
    for others in (own.sum(axis=1, keepdims=True) - on_line, on_line - own - beside, beside):
        made, failed = np.maximum(others, 0)
        prior = shrunken_share(made, failed, prior, _INHERITED).mean
    return prior
