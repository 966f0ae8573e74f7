"""The tool Test for a change, from tracks to all of its results."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ...crossings.earlier import found_texts, known_offset
from ...crossings.judging import Judge
from ...crossings.preparing import check_study
from ...crossings.stretches import Stretches
from ...crossings.summary import offset_texts
from ...crossings.survey.meetings import Survey
from ...crossings.survey.pace import in_bins, pace_classes
from ...geometry.shapes import Shapes
from ...messages import InputError, tr
from ...progress import SILENT, Progress
from ...reading.values.placeholders import without_blank_dates
from ...results import Lines
from ...steps import Steps, make_steps
from ...tracks import Tracks
from ..regression import Trials, trials_of
from . import findings
from .comparing import Change
from .dates import common_date, outside, own_dates
from .rows import Rows
from .table import change_fields

# Speed is followed through this many parts of the study.
_PARTS = 48


@dataclass(frozen=True)
class BarrierChange:
    """The result of `barrier_change`.

    lines     fields for each row, and the paths; path i belongs to row `owners[i]`
    feature   for each row, the feature it describes
    changes   for each row, the same as its fields
    pooled    the fields of the changed lines together, as one row; `overall` is the same
    trials    on rows; `together` are those behind `pooled`
    searched  whether the dates were found, and not given
    cautions  what the log warned of
    """

    tracks: Tracks
    steps: Steps
    survey: Survey
    lines: Lines
    owners: np.ndarray
    feature: np.ndarray
    changes: list[Change]
    pooled: dict[str, np.ndarray]
    overall: Change
    trials: Trials
    together: Trials
    searched: bool
    cautions: list[str]


def barrier_change(
    tracks: Tracks,
    barriers: Shapes,
    *,
    date: Any = None,
    date_field: str = "",
    segment_length: float | None = None,
    gps_error: float | None = None,
    barrier_width: float = 0.0,
    progress: Progress = SILENT,
) -> BarrierChange:
    """Compare the permeability of each line after a date with that before it.

    date        a date, or text such as "2021-06-30". With no date at all, each line's is sought
    date_field  of the barriers, with each line's own date. Lines with a blank are the unchanged
                controls; they are tested at `date`, or at the others' date if those have but one
    """
    if not tracks.timed:
        raise InputError(
            tr("A change needs the times of the fixes. Name their column in TIME_FIELD.")
        )
    steps = make_steps(tracks, progress.part(0, 0.02))
    check_study(steps, barriers.paths, segment_length)
    dates, control, cautions = _dates(barriers, date, date_field, steps)
    stretches = Stretches(barriers.paths, barriers.feature, segment_length, 1, progress.still())
    dates, control = dates[stretches.feature], control[stretches.feature]
    given = np.unique(dates[np.isfinite(dates)])
    pace = pace_classes(steps, [in_bins(steps.time, _PARTS), np.searchsorted(given, steps.time)])
    width = barrier_width or barriers.width
    survey = Survey(
        steps,
        pace,
        barriers.paths,
        gps_error,
        width,
        progress.part(0.05, 0.2),
        known_offset(barriers),
    )
    judge = Judge(survey, steps, stretches, np.zeros(len(steps), int), 1, progress.part(0.2, 0.45))
    tables = judge.tables(progress.part(0.45, 0.5))
    trials = trials_of(survey, lambda met: stretches.row_at(met.path, met.along), progress.still())
    rows = Rows(trials, dates, control, survey.scale)
    changes = rows.each(progress.part(0.5, 0.9))
    overall, together = rows.together(~outside(dates, steps), progress.part(0.9, 0.95))
    pooled = change_fields([overall], together, 0 * together.line, np.zeros(1, bool))
    fields = {**stretches.fields, **change_fields(changes, trials, trials.line, control)}
    fields["effect"] = tables.stretches.fields()["effect"]
    if control.any():
        fields["control"] = control.astype(int)
    else:
        pooled["effect"] = tables.whole.fields()["effect"]
    cautions += [*found_texts(barriers), *offset_texts(survey, tables.whole.fields()["effect"])]
    cautions += findings.cautions(overall, together, fields, control)
    findings.log(overall, pooled, fields, survey, cautions, progress)
    lines = Lines(stretches.pieces(progress.part(0.95, 1)), fields)
    return BarrierChange(
        tracks=tracks,
        steps=steps,
        survey=survey,
        lines=lines,
        owners=stretches.row,
        feature=stretches.feature,
        changes=changes,
        pooled=pooled,
        overall=overall,
        trials=trials,
        together=together,
        searched=rows.searched,
        cautions=cautions,
    )


def _dates(
    barriers: Shapes, date: Any, field: str, steps: Steps
) -> tuple[np.ndarray, np.ndarray, list[str]]:
    """Each feature's date, or NaN, and whether it is a control; then any warnings."""
    common, count = common_date(date, steps), int(barriers.feature.max()) + 1
    if not field:
        return np.full(count, common), np.zeros(count, bool), []
    cells, cautions = without_blank_dates(field, barriers.column(field))
    dates, warning = own_dates(cells, field, steps)
    control = np.isnan(dates)
    if np.isnan(common) and np.ptp(dates[~control]) == 0:
        common = dates[~control][0]
    return np.where(control, common, dates), control, cautions + [warning] * bool(warning)
