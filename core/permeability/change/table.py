"""Changes as the fields of a table."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...crossings.rates.tally import count_distinct
from ...crossings.verdict import UNKNOWN
from ...statistics.discoveries import adjusted
from ..regression import ALPHA, Trials
from .comparing import Change
from .dates import as_datetimes

EASIER, HARDER, NO_CHANGE, CONTROL = "easier", "harder", "no clear change", "control"
SEASONAL = "change or season"


def change_fields(
    changes: Sequence[Change], trials: Trials, row: np.ndarray, control: np.ndarray
) -> dict[str, np.ndarray]:
    """`row` has the row of each trial, and `control` marks the rows of unchanged lines."""

    def column(name: str) -> np.ndarray:
        return np.array([getattr(change, name) for change in changes], float)

    p_value, rows = column("p_value"), len(changes)
    p_adjusted, ratio = adjusted(p_value), column("ratio")
    # A ratio too high to estimate is NaN.
    verdict = np.where(p_adjusted < ALPHA, np.where(ratio[:, 0] < 1, HARDER, EASIER), NO_CHANGE)
    doubted = (adjusted(column("plain_p")) < ALPHA) & (column("withheld") > 0)
    verdict = np.where(doubted, SEASONAL, verdict)
    verdict = np.where(np.isnan(p_value), np.where(control, CONTROL, UNKNOWN), verdict)
    return {
        "change": verdict.astype(object),
        "date": as_datetimes(column("date")),
        "date_lo": as_datetimes(column("earliest")),
        "date_hi": as_datetimes(column("latest")),
        **dict(zip(("perm_pre", "pre_lo", "pre_hi"), column("before").T)),
        **dict(zip(("perm_post", "post_lo", "post_hi"), column("after").T)),
        **dict(zip(("ratio", "ratio_lo", "ratio_hi"), ratio.T)),
        "p_value": p_value,
        "p_adjusted": p_adjusted,
        **dict(zip(("rel_ratio", "rel_lo", "rel_hi"), column("relative").T)),
        "rel_p": column("relative_p"),
        "seasons": column("seasons").astype(int),
        "n_obs": np.bincount(row[trials.counted()], minlength=rows),
        "animals": count_distinct(row, trials.clusters.animal, rows),
    }
