"""The tool Find crossing places: from tracks and barriers to a point for each place."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from ...crossings.preparing import check_study, long_enough, within_reach
from ...crossings.survey.approaches import margin_for
from ...geometry.numbering import feature_names, line_numbers
from ...geometry.paths import path_length
from ...geometry.segments import Segments
from ...geometry.shapes import Shapes
from ...messages import InputError, tr
from ...movement.gps_error import guess_gps_error
from ...progress import SILENT, Progress
from ...results import Points
from ...steps import Steps, travel_scale
from .passages import Course
from .scanning import Recorder
from .searching import Place, Use, search
from .structures import OFF_THE_LINE, ONE_OF_SEVERAL, USED, Structure, judge_structures

FOUND, UNLISTED = "crossing place", "unlisted"
FALSE_ALARM = 0.05


class Places(NamedTuple):
    """The places, the clearest first, then the other structures. `structure` is -1 for none."""

    points: Points
    structure: np.ndarray


class _Row(NamedTuple):
    xy: np.ndarray
    status: str
    structure: int
    use: Use | None
    place: Place | None


def crossing_places(
    steps: Steps,
    barriers: Shapes,
    structures: Shapes | None = None,
    *,
    name_field: str = "",
    false_alarm: float = FALSE_ALARM,
    gps_error: float | None = None,
    barrier_width: float = 0.0,
    progress: Progress = SILENT,
) -> Places:
    """Find where animals get through the barriers more than the traffic there explains.

    structures   culverts, bridges or gates, in the CRS of the steps
    name_field   the field that names them; by default `name`, or else their row
    false_alarm  the largest chance that evenly leaky lines give any place
    """
    check_study(steps, barriers.paths, None)
    if not 0.005 <= false_alarm <= 0.5:
        raise InputError(tr("FALSE_ALARM must be between 0.005 and 0.5. The usual value is 0.05."))
    listed, names = _listed(structures, name_field)
    gps_error = guess_gps_error(steps) if gps_error is None else gps_error
    margin = margin_for(gps_error, barrier_width or barriers.width)
    steps = long_enough(steps, margin, progress.part(0, 0.04))
    near = within_reach(barriers.paths, steps, progress.still())
    paths = [path for path in near if len(path) > 1 and path_length(path)]
    if not paths:
        raise InputError(
            tr("No barrier lies near the tracks. Check that both layers have the right CRS.")
        )
    course = Course(paths, travel_scale(steps), margin, progress.part(0.04, 0.06))
    recorder = Recorder(steps, course, progress.part(0.06, 0.1))
    whole, at_ends = recorder.real()
    progress.info(
        tr(
            "The step scale is {scale:,.0f} m, and GPS_ERROR={error:g} m. Animals got through "
            "{count:,} times, from {depth:,.0f} m on one side to as far on the other. Left out, "
            "as they may have gone round the end of a line: {ends:,} more."
        ).format(
            scale=course.scale,
            error=gps_error,
            count=len(whole.weight),
            depth=course.depth,
            ends=at_ends,
        )
    )
    moved = recorder.moved(progress.part(0.1, 0.8))
    places, rest = search(whole, moved, course, false_alarm, progress.part(0.8, 0.92))
    judged = judge_structures(
        listed, places, whole, rest, moved, course, false_alarm, progress.part(0.92, 1)
    )
    rows = _rows(course, places, listed, judged, FOUND if structures is None else UNLISTED)
    points = _layer(rows, names, steps, barriers, course.scale)
    _log(points.fields, len(places), len(listed), progress)
    return Places(points, np.array([row.structure for row in rows], int))


def _listed(structures: Shapes | None, name_field: str) -> tuple[np.ndarray, list[str]]:
    """The middle and the name of each structure. A bridge may be drawn as a short line."""
    if structures is None or not structures.paths:
        return np.empty((0, 2)), []
    parts = np.split(
        np.arange(len(structures.paths)), np.flatnonzero(np.diff(structures.feature)) + 1
    )
    vertices = (np.vstack([structures.paths[part] for part in own]) for own in parts)
    middles = [(xy.min(axis=0) + xy.max(axis=0)) / 2 for xy in vertices]
    names = feature_names(structures, name_field)
    return np.array(middles), [name or str(row + 1) for name, row in zip(names, structures.row)]


def _rows(
    course: Course,
    places: Sequence[Place],
    listed: np.ndarray,
    judged: Sequence[Structure],
    unmatched: str,
) -> list[_Row]:
    rows = []
    for index in (*range(len(places)), -1):
        place = places[index] if index >= 0 else None
        own = [n for n, structure in enumerate(judged) if structure.found == index]
        rows += [_Row(listed[n], judged[n].status, n, judged[n].use, place) for n in own]
        if place is not None and not own:
            xy = course.axis.points(np.array([place.location.place]))[0]
            rows.append(_Row(xy, unmatched, -1, place.use, place))
    return rows


def _layer(
    rows: Sequence[_Row], names: Sequence[str], steps: Steps, barriers: Shapes, scale: float
) -> Points:
    def column(values: Any, kind: type = float) -> np.ndarray:
        """From a value for each row, which is None where it has none."""
        own = list(values)
        known: np.ndarray = np.array([value or 0 for value in own], kind)
        return np.ma.masked_array(known, [value is None for value in own]) if None in own else known

    xy = np.reshape([row.xy for row in rows], (-1, 2))
    segments, numbers = Segments(barriers.paths, scale), line_numbers(barriers)
    paths = segments.path[segments.nearest(xy).segment]
    uses, where = [row.use for row in rows], [row.place and row.place.location for row in rows]
    fields = {
        "status": np.array([row.status for row in rows], object),
        "structure": np.array([[*names, None][row.structure] for row in rows], object),
        "line": np.array([use and numbers[path] for use, path in zip(uses, paths)], object),
        "n_obs": column((use and len(use.steps) for use in uses), int),
        "n_exp": column(use and use.expected for use in uses),
        "animals": column((use and len(set(steps.animal[use.steps])) for use in uses), int),
        "width_m": column(one and float(f"{one.width:.2g}") for one in where),
        "error_m": column(one and float(f"{one.error:.2g}") for one in where),
        "p_value": column(use and float(f"{use.p_value:.2g}") for use in uses),
    }
    return Points(xy, fields)


def _log(fields: dict[str, np.ndarray], places: int, listed: int, progress: Progress) -> None:
    status = fields["status"]
    if places:
        progress.info(tr("Crossing places found: {count:,}.").format(count=places))
    else:
        progress.info(
            tr(
                "No crossing place was found: animals got through too seldom to show one, or as "
                "evenly as their traffic explains."
            )
        )
    if listed:
        text = tr(
            "Structures used more than chance would give: {used:,} of {total:,}. Places that are "
            "on no list: {unlisted:,}."
        )
        used, unlisted = np.sum(status == USED), np.sum(status == UNLISTED)
        progress.info(text.format(used=used, total=listed, unlisted=unlisted))
    clear = np.isin(status, [FOUND, UNLISTED, USED])
    for rows, text in (
        (
            status == OFF_THE_LINE,
            tr("Structures not judged, as no barrier lies within a step scale: {count:,}."),
        ),
        (
            status == ONE_OF_SEVERAL,
            tr("Structures too close together to tell which of them is used: {count:,}."),
        ),
        (
            clear & (np.ma.filled(fields["animals"], 0) == 1),
            tr("Places that only one animal used, and that may be its own habit: {count:,}."),
        ),
    ):
        if rows.any():
            progress.warn(text.format(count=rows.sum()))
