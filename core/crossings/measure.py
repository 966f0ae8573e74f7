"""Permeability of mapped lines: by feature or stretch, by group, and for the whole map."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..geometry.cells import cell_keys
from ..messages import tr
from ..progress import SILENT, Progress
from ..results import Lines, Points
from ..steps import Steps
from .enough import more_months
from .judging import Judge, Judged
from .null.avoidance import Use
from .preparing import check_study, number_groups
from .rates.fields import MOVED
from .rates.levelling import Curve, levelled
from .rates.tally import count_distinct, once_per_row
from .stretches import Stretches
from .summary import log_summary
from .survey.approaches import take_crossings
from .survey.crossings import crossing_points
from .survey.meetings import Survey
from .verdict import hinders

YEAR = 365.25 * 24 * 3600


@dataclass(frozen=True)
class Permeability:
    """The result of `measure_permeability`.

    lines      fields for each row, and the paths; path i belongs to row `owners[i]`
    feature    for each row, the feature it describes
    pooled     the same fields for all lines together: one row, then one for each group
    crossings  a point for each crossing of a feature, and `crossed` that feature
    survey     the steps that met the lines, for further models
    uncut      the fields of each whole feature and group, which are `lines`' if none was cut
    profile    the use of the ground by distance from the lines, for each row of `pooled`
    curve      the pooled rate at longer and longer strides, if there is a barrier
    evidence   for each row, its `approaches`, and the `inflation` of their variance by herds
    """

    lines: Lines
    owners: np.ndarray
    feature: np.ndarray
    pooled: dict[str, np.ndarray]
    crossings: Points
    crossed: np.ndarray
    gps_error: float
    survey: Survey
    uncut: dict[str, np.ndarray]
    profile: dict[str, np.ndarray]
    curve: Curve | None
    evidence: dict[str, np.ndarray]
    stretches: Stretches


def measure_permeability(
    steps: Steps,
    paths: Sequence[np.ndarray],
    feature: np.ndarray | None = None,
    *,
    names: Sequence[str] | None = None,
    segment_length: float | None = None,
    gps_error: float | None = None,
    width: float = 0.0,
    offset: float | None = None,
    groups: np.ndarray | None = None,
    pace: np.ndarray | None = None,
    progress: Progress = SILENT,
) -> Permeability:
    """Say which lines are barriers, at what rate per km they are crossed, and what they cost.

    feature         for each path, in rising order, the feature it is part of; by default its own
    names           the animals' names, for the crossings
    segment_length  cut the lines into stretches of at most this many metres
    gps_error       standard deviation along one axis, in metres, of the fixes and the map
                    together; guessed when None
    width           of the barriers, in metres
    offset          how far the lines are out of place, in metres; sought when None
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
    survey = Survey(steps, kind, paths, gps_error, width, progress.part(0.03, 0.2), offset)
    judge = Judge(survey, steps, stretches, group, count, progress.part(0.2, 0.55))
    tables, curve = judge.tables(progress.part(0.55, 0.6)), None
    if any(hinders(judged.fields()["effect"]).any() for judged in tables):
        phase = progress.part(0.6, 0.8)
        stride, curve = levelled(judge.stride, steps.fix, kind, group, tables.whole.table, phase)
        if curve.chosen:
            tables = tables.at_stride(stride, phase)
    phase = progress.part(0.8, 0.9)
    use = Use(judge.sites, survey.walked, judge.moves, width, judge.group, count, phase)
    years = np.bincount(group, steps.duration, count) / (YEAR if steps.timed else np.nan)

    def described(judged: Judged) -> dict[str, np.ndarray]:
        progress(0.9)
        return _fields(judged, judge, use, years)

    fields = described(tables.stretches)
    uncut = fields if tables.lines is tables.stretches else described(tables.lines)
    crossings, step, path = _crossings(judge, tables.stretches, fields["exp_from"] == MOVED, names)
    fields = {**{name: each.repeat(count) for name, each in stretches.fields.items()}, **fields}
    together = [tables.whole, *[tables.groups] * (groups is not None)]
    pooled = _stacked([described(judged) for judged in together])
    profiles = [use.profile(judge.sites.summing(judged.table)) for judged in together]
    profiles[-1]["row"] += groups is not None
    profile = _stacked(profiles)
    row = profile.pop("row")
    if groups is not None:
        fields = {"grp": np.tile(labels, len(stretches)), **fields}
        pooled = {"grp": np.concatenate([[tr("(all)")], labels]), **pooled}
        profile = {"grp": pooled["grp"][row], **profile}
        crossings.fields["grp"] = labels[judge.stride.group[step]]
    pieces = [piece for piece in stretches.pieces(progress.part(0.96, 1)) for _ in range(count)]
    log_summary(fields, pooled, survey, curve, progress)
    return Permeability(
        lines=Lines(pieces, fields),
        owners=(stretches.row[:, None] * count + np.arange(count)).ravel(),
        feature=np.repeat(stretches.feature, count),
        pooled=pooled,
        crossings=crossings,
        crossed=feature[path],
        gps_error=survey.gps_error,
        survey=survey,
        uncut=uncut,
        profile=profile,
        curve=curve,
        evidence={name: tables.stretches.rates[name] for name in ("approaches", "inflation")},
        stretches=stretches,
    )


def _fields(judged: Judged, judge: Judge, use: Use, years: np.ndarray) -> dict[str, np.ndarray]:
    """`years` are the animal-years of each group."""
    table, fields = judged.table, judged.fields()
    crossings = count_distinct(judge.crossed_rows(table), judge.survey.met.step, table.rows)
    tracked = years[table.family()] if table.by_group else years.sum()
    effort = table.kilometres() * tracked
    return {
        **fields,
        "animals": np.maximum(fields["animals"], judge.animals(table, fields["exp_from"] == MOVED)),
        "more_mo": more_months(fields, judged.rates["inflation"], 12 * tracked),
        "n_all": crossings,
        "traffic": crossings / np.where(effort > 0, effort, np.nan),
        "stride_h": np.where(np.isnan(fields["perm_lo"]), np.nan, judged.rates["stride_h"]),
        **use.widths(judge.sites.summing(table)).fields(),
    }


def _crossings(
    judge: Judge, judged: Judged, moved: np.ndarray, names: Sequence[str] | None
) -> tuple[Points, np.ndarray, np.ndarray]:
    """A point for each step and row that it crosses, with the step and the path of each.

    `moved` marks the rows whose counts are set against the moved tracks.
    """
    survey, row = judge.survey, judge.crossed_rows(judged.table)
    once = np.sort(once_per_row(row, survey.met.step))
    met, row = take_crossings(survey.met, once), row[once]
    points = crossing_points(survey.steps, survey.network, met, names)
    approaches = np.column_stack([judge.stride.rows(judged.table), survey.approaches.step])
    keys = cell_keys(np.column_stack([row, met.step]))
    reversible = np.isin(keys, cell_keys(approaches[survey.approaches.crossed]))
    points.fields["counted"] = np.where(moved[row], judge.clear[once], reversible).astype(int)
    return points, met.step, survey.network.segments.path[met.segment]


def _stacked(tables: Sequence[dict[str, np.ndarray]]) -> dict[str, np.ndarray]:
    return {name: np.concatenate([table[name] for table in tables]) for name in tables[0]}
