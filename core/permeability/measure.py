"""Permeability of mapped lines: by feature or stretch, by group, and for the whole map."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..geometry import Crossings, cell_keys
from ..messages import InputError, tr
from ..progress import SILENT, Progress
from ..results import Lines, Points
from ..steps import Steps
from .approaches import Approaches, find_approaches, margin_for
from .gps_error import guess_gps_error
from .herds import find_company
from .model import RESISTANCES
from .network import Network
from .stretches import Stretches
from .summary import log_summary
from .tally import count_distinct, once_per_row, tally


@dataclass(frozen=True)
class Permeability:
    """The result of `measure_permeability`.

    lines      fields for each row, and the paths; path i belongs to row `owners[i]`
    feature    for each row, the feature it describes
    pooled     the same fields for all lines together: one row, then one for each group
    crossings  a point for each crossing of a feature, and `crossed` that feature
    """

    lines: Lines
    owners: np.ndarray
    feature: np.ndarray
    pooled: dict[str, np.ndarray]
    crossings: Points
    crossed: np.ndarray
    gps_error: float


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
    """
    scale = _checked_scale(steps, paths, segment_length)
    group, labels = _number_groups(groups, len(steps), progress.part(0, 0.02))
    feature = np.arange(len(paths)) if feature is None else np.asarray(feature)
    stretches = Stretches(paths, feature, segment_length, len(labels))
    gps_error = guess_gps_error(steps) if gps_error is None else gps_error
    margin = margin_for(gps_error, width)
    progress(0.04)

    network = Network(paths, scale, margin)
    approaches, met = find_approaches(network, steps, group, margin, progress.part(0.05, 0.7))
    company = find_company(steps, approaches.step, scale, progress.part(0.7, 0.8))
    met_path = network.segments.path[met.segment]
    met_along = network.segments.along(met.segment, met.on_segment)

    def table(
        row: np.ndarray, met_row: np.ndarray, rows: int, phase: Progress
    ) -> dict[str, np.ndarray]:
        fields = tally(approaches, company, row, rows, RESISTANCES * scale, phase)
        return {**fields, "n_all": count_distinct(met_row, met.step, rows)}

    count, in_group, met_group = len(labels), group[approaches.step], group[met.step]
    row = stretches.row_at(approaches.path, approaches.along) * count + in_group
    met_row = stretches.row_at(met_path, met_along) * count + met_group
    fields = {
        **({} if groups is None else {"grp": np.tile(labels, len(stretches))}),
        **{name: np.repeat(values, count) for name, values in stretches.fields.items()},
        **table(row, met_row, len(stretches) * count, progress.part(0.8, 0.88)),
    }
    pooled = table(0 * in_group, 0 * met_group, 1, progress.part(0.88, 0.92))
    if groups is not None:
        each = table(in_group, met_group, count, progress.part(0.92, 0.96))
        pooled = {name: np.concatenate([pooled[name], each[name]]) for name in pooled}
        pooled = {"grp": np.concatenate([[tr("(all)")], labels]), **pooled}

    once = np.sort(once_per_row(met_row, met.step))
    crossings = _crossing_points(
        steps, Crossings(*(column[once] for column in met)), met_row[once], approaches, row, names
    )
    if groups is not None:
        crossings.fields["grp"] = labels[met_group[once]]
    pieces = [piece for piece in stretches.pieces(progress.part(0.96, 1)) for _ in labels]
    owners = (stretches.row[:, None] * count + np.arange(count)).ravel()
    log_summary(fields, pooled, gps_error, margin, scale, progress)
    return Permeability(
        Lines(pieces, fields),
        owners,
        np.repeat(stretches.feature, count),
        pooled,
        crossings,
        feature[met_path[once]],
        gps_error,
    )


def _checked_scale(
    steps: Steps, paths: Sequence[np.ndarray], segment_length: float | None
) -> float:
    if not any(len(path) > 1 and np.ptp(path, axis=0).any() for path in paths):
        raise InputError(
            tr("There are no lines to measure. Give BARRIERS a layer of lines or polygons.")
        )
    if segment_length is not None and not segment_length >= 0:
        raise InputError(tr("SEGMENT_LENGTH must be a length in metres, or blank."))
    scale = steps.scale()
    if not scale:
        raise InputError(
            tr("No animal ever moves, so nothing can be measured. Check the coordinate columns.")
        )
    return scale


def _number_groups(
    groups: np.ndarray | None, count: int, progress: Progress
) -> tuple[np.ndarray, np.ndarray]:
    """For each step the number of its group, and the sorted labels, with blanks last."""
    if groups is None:
        return np.zeros(count, int), np.array([None])
    # Labels come in long runs, so only the first of each run is looked up.
    groups = np.asarray(groups, object)
    starts = np.flatnonzero(np.concatenate([[True], groups[1:] != groups[:-1]]))
    progress(0.5)
    runs = groups[starts].tolist()
    labels = sorted(set(runs), key=lambda label: (label is None, str(label)))
    number = {label: index for index, label in enumerate(labels)}
    numbers = np.fromiter(map(number.__getitem__, runs), int, len(runs))
    return np.repeat(numbers, np.diff(starts, append=count)), np.array(labels, object)


def _crossing_points(
    steps: Steps,
    met: Crossings,
    met_row: np.ndarray,
    approaches: Approaches,
    row: np.ndarray,
    names: Sequence[str] | None,
) -> Points:
    """Place and time are where the straight step meets the line."""
    crossing = steps[met.step]
    seconds = crossing.time + met.on_step * crossing.duration
    time = np.round(seconds).astype(np.int64).astype("datetime64[s]")
    counted = cell_keys(np.column_stack([row, approaches.step])[approaches.crossed])
    return Points(
        crossing.start + met.on_step[:, None] * (crossing.end - crossing.start),
        {
            "animal": crossing.animal
            if names is None
            else np.array(names, object)[crossing.animal],
            "time": time if steps.timed else np.full_like(time, "NaT"),
            "direction": np.array(["rl", "lr"], object)[met.from_left.astype(int)],
            "counted": np.isin(cell_keys(np.column_stack([met_row, met.step])), counted).astype(
                int
            ),
        },
    )
