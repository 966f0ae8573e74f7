"""What Measure permeability says of the same lines and fixes, in the rows of the ranking."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ..crossings import measure_permeability
from ..crossings.measure import YEAR
from ..crossings.rates.fields import MOVED
from ..crossings.summary import offset_texts
from ..crossings.survey.meetings import Survey
from ..crossings.verdict import UNKNOWN
from ..progress import Progress
from ..steps import Steps, travel_scale
from .rows import Rows
from .settings import Settings
from .traffic import row_traffic

_BLANKS = {
    **dict.fromkeys(["perm", "perm_lo", "perm_hi", "p_value", "p_adjusted"], np.nan),
    **dict.fromkeys(["avoid_m", "avoid_lo", "avoid_hi", "more_mo"], np.nan),
    **{"effect": UNKNOWN, "exp_from": None, "n_obs": 0, "n_exp": 0.0},
    **{
        "inflation": 1.0,
        "approaches": 0.0,
        "judged": np.nan,
        "steps": 0.0,
        "step_inflation": 1.0,
        "freedom": np.inf,
    },
}


class Measured(NamedTuple):
    """The fields of each row, of each whole line and group, and of all lines for each group.

    Besides those of `measure_permeability`, `pooled` has the animal-`years`, and the rows have:

    steps           their crossings seen and expected together, were every step judged
    judged          the share of the steps that were
    inflation       the factor on the variance of the share that crossed
    step_inflation  the factor on that of `steps`, with its degrees of `freedom`
    """

    rows: dict[str, np.ndarray]
    lines: dict[str, np.ndarray]
    pooled: dict[str, np.ndarray]
    cautions: list[str]
    survey: Survey | None


def measure_rows(
    steps: Steps,
    paths: Sequence[np.ndarray],
    rows: Rows,
    settings: Settings,
    width: float,
    offset: float | None,
    progress: Progress,
) -> Measured:
    groups, lines = len(rows.labels), int(rows.barrier.max()) + 1
    years = np.bincount(rows.group[steps.fix], steps.duration, groups) / YEAR
    found: Sequence[Mapping[str, np.ndarray]] = [{}] * 3
    present, result = np.zeros(1, int), None
    if travel_scale(steps):
        result = measure_permeability(
            steps,
            paths,
            rows.barrier,
            segment_length=settings.segment_length,
            gps_error=settings.gps_error,
            width=width,
            offset=offset,
            groups=rows.group[steps.fix] if rows.grouped else None,
            progress=Progress(progress.part(0, 0.9)),
        )
        # A group may have fixes but no step, and so no row there.
        present = result.pooled["grp"][1:].astype(int) if rows.grouped else present
        each = {name: column[-len(present) :] for name, column in result.pooled.items()}
        found = [{**result.lines.fields, **result.evidence}, result.uncut, each]
    own, whole, pooled = (
        _spread_out(fields, parts, present, groups)
        for fields, parts in zip(found, (len(rows.stretches), lines, 1))
    )
    if result is not None:
        count, (own["step_inflation"], own["freedom"]) = row_traffic(
            result.survey, rows, progress.part(0.9, 1)
        )
        # Moved tracks count every step, and reversed steps only those that can be judged.
        moved, tried = own["exp_from"] == MOVED, own["approaches"]
        traffic = np.maximum(count, tried)
        own["judged"] = np.where(moved, 1, tried / np.where(traffic > 0, traffic, np.nan))
        counted, known = own["n_obs"] + own["n_exp"], own["judged"] > 0
        own["steps"] = np.where(known, counted / np.where(known, own["judged"], 1), traffic)
    survey = result.survey if result else None
    cautions = offset_texts(result.survey, result.pooled["effect"]) if result else []
    return Measured(own, whole, {**pooled, "years": years}, cautions, survey)


def _spread_out(
    fields: Mapping[str, np.ndarray], parts: int, present: np.ndarray, groups: int
) -> dict[str, np.ndarray]:
    """With a row for every group, and blanks for those that are not `present`."""
    where, table = (np.arange(parts)[:, None] * groups + present).ravel(), {}
    for name, blank in _BLANKS.items():
        table[name] = np.full(parts * groups, blank, object if isinstance(blank, str) else None)
        if name in fields:
            table[name][where] = fields[name]
    return table
