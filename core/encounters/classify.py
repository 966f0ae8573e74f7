"""From tracks and barriers to classified encounters and ranked stretches."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ..messages import InputError, named, tr
from ..progress import SILENT, Progress
from ..reading.values.spellings import one_spelling
from ..results import Lines
from ..steps import make_steps, travel_scale
from ..tracks import Tracks
from .barriers import Barriers
from .choosing import reach_of_features, reach_past_avoidance, settle
from .counts import COUNT_FIELDS, count_fields
from .measuring import measure_rows
from .ranking import rank_rows
from .result import Classified
from .rows import Rows, barrier_numbers
from .rules import find_events
from .settings import Settings
from .summary import log_summary
from .waiting import delay_fields, find_waits, open_ground


def classify_encounters(
    tracks: Tracks,
    paths: Sequence[np.ndarray],
    feature: np.ndarray | None = None,
    *,
    reaches: Sequence[object] | None = None,
    widths: np.ndarray | None = None,
    width: float = 0.0,
    offset: float | None = None,
    ids: Sequence[object] | None = None,
    groups: np.ndarray | None = None,
    cautions: Sequence[str] = (),
    progress: Progress = SILENT,
    **settings: Any,
) -> Classified:
    """Classify every meeting of an animal with a barrier, and rank the barriers.

    feature   for each path, the feature it is part of, counted from 0; by default its own
    reaches   for each feature, its own reach in metres, or None for the common one
    widths    for each feature, its width in metres; the reach then starts at its edge
    width     the one width, in metres, with which the barriers are measured
    offset    how far they are out of place, in metres; sought when None
    ids       for each feature, a label; features with the same one are ranked as one barrier
    groups    for each fix, a label such as the season, or None for a blank
    cautions  warnings about the inputs, for the log and the report to repeat
    settings  any of `Settings`, such as `reach=110, rules=1`; None stands for the default
    """
    chosen = Settings(**{name: value for name, value in settings.items() if value is not None})
    chosen.check()
    _check(tracks, paths)
    steps = make_steps(tracks, progress.part(0, 0.02))
    given, chosen = chosen, settle(chosen, tracks, steps, progress)
    feature = np.arange(len(paths)) if feature is None else np.asarray(feature)
    ids = None if ids is None else one_spelling(named("BARRIER_ID"), ids, progress).tolist()
    barrier = feature if ids is None else barrier_numbers(ids)[feature]
    order = np.argsort(barrier, kind="stable")
    paths, feature, barrier = [paths[index] for index in order], feature[order], barrier[order]
    usual = reach = np.full(len(paths), chosen.reach, float)
    if reaches is not None:
        reach = reach_of_features(reaches, reach[0], progress)[feature]
    length = chosen.segment_length
    rows = Rows(paths, barrier, length, groups, len(tracks), progress.part(0.02, 0.03))
    measured = measure_rows(steps, paths, rows, chosen, width, offset, progress.part(0.03, 0.65))
    repeating = chosen
    if given.reach is None and reaches is None:
        reach = reach_past_avoidance(usual[0], measured, progress)[barrier]
        repeating = chosen if np.all(reach == usual) else replace(chosen, reach=None)
    progress.info(
        tr("Settings, as given or as chosen from the data: {settings}").format(settings=repeating)
    )
    if widths is not None:
        reach = reach + widths[feature] / 2
    scale = max(travel_scale(steps), float(np.median(reach)))
    barriers = Barriers(paths, feature, scale, progress.part(0.65, 0.67))

    events = find_events(tracks, steps, barriers, reach, chosen, progress.part(0.67, 0.85))
    counts = count_fields(tracks, events, barriers, reach, rows, chosen, progress.still())
    waits = find_waits(tracks, events, barriers, rows.at(events.path, events.along, events.first))
    chance = open_ground(tracks, steps, barriers, reach, rows, chosen, progress.part(0.85, 0.98))
    classes = np.column_stack([counts[name] for name in COUNT_FIELDS])
    first_path = rows.per_stretch(np.searchsorted(barrier, rows.stretches.feature))
    fields = {
        "stretch": rows.per_stretch(np.arange(len(rows.stretches)) + 1),
        **({"grp": rows.per_group(rows.labels)} if rows.grouped else {}),
        **rank_rows(measured, rows, counts["encounters"] > 0),
        **counts,
        **delay_fields(waits, classes, chance, rows),
        **{name: rows.per_stretch(values) for name, values in rows.stretches.fields.items()},
        "reach_m": reach[first_path],
    }
    pieces, owners = rows.pieces(progress.part(0.98, 1))
    result = Classified(
        lines=Lines(pieces, fields),
        owners=owners,
        feature=feature[first_path],
        pooled=measured.pooled,
        settings=chosen,
        repeating=repeating,
        reach=reach,
        ids=ids,
        events=events,
        waits=waits,
        open_ground=chance,
        cautions=[*cautions, *measured.cautions],
        rows=rows,
        barriers=barriers,
        tracks=tracks,
        steps=steps,
        survey=measured.survey,
    )
    log_summary(result, progress)
    return result


def _check(tracks: Tracks, paths: Sequence[np.ndarray]) -> None:
    if not tracks.timed:
        raise InputError(
            tr(
                "Encounters are classified by how long they last, but the fixes have no times. "
                "Name the time column (TIME_FIELD)."
            )
        )
    if not any(len(path) > 1 and np.ptp(path, axis=0).any() for path in paths):
        raise InputError(
            tr("There are no barriers to meet. Give BARRIERS a layer of lines or polygons.")
        )
