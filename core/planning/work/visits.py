"""When and where animals met each stretch: from a layer of encounters, or the ranking's months."""

from __future__ import annotations

import re
from typing import NamedTuple

import numpy as np

from ...crossings.months import monthly_counts
from ...geometry.shapes import Shapes
from ...messages import InputError, tr
from ...progress import Progress
from .ranking import Ranking, numbers_in

_DATE = re.compile(r"\d{4}[-/](0[1-9]|1[0-2])")
# In reaches: no encounter lies this far from the stretch that it met.
_FAR = 20.0


class Visits(NamedTuple):
    """The encounters by month as (stretches, 12), and the place of every encounter if known."""

    months: np.ndarray
    xy: np.ndarray


def read_visits(ranking: Ranking, encounters: Shapes | None, progress: Progress) -> Visits:
    months = np.zeros((len(ranking), 12), int)
    if encounters is None or not encounters.paths:
        if ranking.shapes.has("months"):
            np.add.at(months, ranking.stretch, monthly_counts(ranking.shapes.column("months")))
        return Visits(months, np.empty((0, 2)))
    if not (encounters.has("stretch") and encounters.has("t_start")):
        raise _of_another_run()
    first = np.unique(encounters.feature, return_index=True)[1]
    xy = np.array([encounters.paths[index][0] for index in first])
    index_of = {number: index for index, number in enumerate(ranking.number.tolist())}
    stretch = np.array([index_of.get(n, -1) for n in numbers_in(encounters, "stretch").tolist()])
    known = np.flatnonzero(stretch >= 0)
    starts = np.array([own[0][0] for own in ranking.paths])[stretch[known]]
    away = np.hypot(*(xy[known] - starts).T) - ranking.length[stretch[known]]
    is_whole = np.array([len(own) == 1 for own in ranking.paths])[stretch[known]]
    counts, listed = (
        np.bincount(stretch[known], minlength=len(ranking)),
        ranking.total("encounters"),
    )
    if np.any(is_whole & (away > _FAR * ranking.reach)) or counts.sum() > np.sum(listed):
        raise _of_another_run()
    dates = [_DATE.match(str(time)) for time in encounters.column("t_start")]
    month = np.array([int(date[1]) - 1 if date else -1 for date in dates])
    if undated := np.sum(month < 0):
        text = tr("Encounters left out of the months for having no time: {count:,}.")
        progress.warn(text.format(count=undated))
    dated = known[month[known] >= 0]
    np.add.at(months, (stretch[dated], month[dated]), 1)
    return Visits(months, xy)


def _of_another_run() -> InputError:
    return InputError(
        tr(
            "ENCOUNTERS does not belong to this ranking. Choose the encounters from the same run "
            "of Classify encounters, or leave it blank."
        )
    )
