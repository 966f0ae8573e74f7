"""Permeability of mapped lines: by feature or stretch, by group, and for the whole map."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..geometry.cells import cell_keys
from ..messages import tr
from ..progress import SILENT, Progress
from ..results import Lines, Points
from ..steps import Steps
from .preparing import check_study, number_groups
from .rates.summary import log_summary
from .rates.tally import count_distinct, once_per_row, tally
from .stretches import Stretches
from .survey.approaches import Approaches, take_crossings
from .survey.crossings import crossing_points
from .survey.meetings import Survey

# Gives the row of each meeting of a step and a line, from (step, path, distance along the path).
RowOf = Callable[[np.ndarray, np.ndarray, np.ndarray], np.ndarray]


@dataclass(frozen=True)
class Permeability:
    """The result of `measure_permeability`.

    lines      fields for each row, and the paths; path i belongs to row `owners[i]`
    feature    for each row, the feature it describes
    pooled     the same fields for all lines together: one row, then one for each group
    crossings  a point for each crossing of a feature, and `crossed` that feature
    survey     the steps that met the lines, for further models
    """

    lines: Lines
    owners: np.ndarray
    feature: np.ndarray
    pooled: dict[str, np.ndarray]
    crossings: Points
    crossed: np.ndarray
    gps_error: float
    survey: Survey


def measure_permeability(
    steps: Steps,
    paths: Sequence[np.ndarray],
    feature: np.ndarray | None = None,
    *,
    names: Sequence[str] | None = None,
    segment_length: float | None = None,
    gps_error: float | None = None,
    width: float = 0.0,
    groups: np.ndarray | None = None,
    pace: np.ndarray | None = None,
    progress: Progress = SILENT,
) -> Permeability:
    """Estimate the rate per km at which lines are crossed.

    feature         for each path, in rising order, the feature it is part of; by default its own
    names           the animals' names, for the crossings
    segment_length  cut the lines into stretches of at most this many metres
    gps_error       standard deviation along one axis, in metres, of the fixes and the map
                    together; guessed when None
    width           of the barriers, in metres
    groups          for each step, a label such as the season, or None for a blank
    pace            for each step a class of speed, from `pace_classes`
    """
    check_study(steps, paths, segment_length)
    group, labels = np.zeros(len(steps), np.int32), np.array([None])
    if groups is not None:
        group, labels = number_groups(np.asarray(groups), progress.part(0, 0.02))
    feature = np.arange(len(paths)) if feature is None else np.asarray(feature)
    count = len(labels)
    stretches = Stretches(paths, feature, segment_length, count, progress.part(0.02, 0.03))
    kind = group if pace is None else pace * count + group
    survey = Survey(steps, kind, paths, gps_error, width, progress.part(0.03, 0.6))
    sums, group = _Sums(survey, progress.part(0.6, 0.75)), group[survey.origin]

    def row_of(step: np.ndarray, path: np.ndarray, along: np.ndarray) -> np.ndarray:
        return stretches.row_at(path, along) * count + group[step]

    fields = {
        **({} if groups is None else {"grp": np.tile(labels, len(stretches))}),
        **{name: np.repeat(values, count) for name, values in stretches.fields.items()},
        **sums.table(row_of, len(stretches) * count, progress.part(0.75, 0.85)),
    }
    pooled = sums.table(lambda step, *_: 0 * step, 1, progress.part(0.85, 0.9))
    if groups is not None:
        each = sums.table(lambda step, *_: group[step], count, progress.part(0.9, 0.95))
        pooled = {name: np.concatenate([pooled[name], each[name]]) for name in pooled}
        pooled = {"grp": np.concatenate([[tr("(all)")], labels]), **pooled}

    crossings, step, path = sums.crossings(row_of, names)
    if groups is not None:
        crossings.fields["grp"] = labels[group[step]]
    pieces = [piece for piece in stretches.pieces(progress.part(0.96, 1)) for _ in range(count)]
    owners = (stretches.row[:, None] * count + np.arange(count)).ravel()
    log_summary(fields, pooled, survey.gps_error, survey.margin, survey.scale, progress)
    described = np.repeat(stretches.feature, count)
    lines = Lines(pieces, fields)
    crossed = feature[path]
    return Permeability(
        lines, owners, described, pooled, crossings, crossed, survey.gps_error, survey
    )


class _Sums:
    """Sums a survey into rows, in any way.

    Animals that stroll out and dash home, or the opposite, can fall short of their reverses on open
    ground. A real barrier shows with the tracks played backwards too, so both must agree on it.
    """

    def __init__(self, survey: Survey, progress: Progress) -> None:
        self.survey, self.met = survey, survey.met
        self.backward = survey.backward
        self.company = survey.company(survey.approaches.step, progress.part(0, 0.5))
        self.company_back = survey.company(survey.backward.step, progress.part(0.5, 1))
        segments = survey.network.segments
        self.path = segments.path[self.met.segment]
        self.along = segments.along(self.met.segment, self.met.on_segment)

    def table(self, row_of: RowOf, rows: int, progress: Progress) -> dict[str, np.ndarray]:
        row = _rows(self.backward, row_of)
        back = tally(
            self.backward, self.company_back, row, rows, self.survey.scale, progress.part(0, 0.5)
        )
        doubt = np.nan_to_num(back["p_value"], nan=1)
        row = _rows(self.survey.approaches, row_of)
        phase = progress.part(0.5, 1)
        fields = tally(
            self.survey.approaches, self.company, row, rows, self.survey.scale, phase, doubt
        )
        crossed = row_of(self.met.step, self.path, self.along)
        return {**fields, "n_all": count_distinct(crossed, self.met.step, rows)}

    def crossings(
        self, row_of: RowOf, names: Sequence[str] | None
    ) -> tuple[Points, np.ndarray, np.ndarray]:
        """A point for each step and row that it crosses, with the step and the path of each."""
        row = row_of(self.met.step, self.path, self.along)
        once = np.sort(once_per_row(row, self.met.step))
        met = take_crossings(self.met, once)
        points = crossing_points(self.survey.steps, self.survey.network, met, names)
        judged = np.column_stack(
            [_rows(self.survey.approaches, row_of), self.survey.approaches.step]
        )
        keys = cell_keys(np.column_stack([row[once], met.step]))
        counted = np.isin(keys, cell_keys(judged[self.survey.approaches.crossed]))
        points.fields["counted"] = counted.astype(int)
        return points, met.step, self.path[once]


def _rows(approaches: Approaches, row_of: RowOf) -> np.ndarray:
    return row_of(approaches.step, approaches.path, approaches.along)
