"""The one way from a layer to the barriers that every tool works on."""

from __future__ import annotations

from collections import Counter
from dataclasses import replace
from itertools import compress
from typing import Any, Literal

import numpy as np

from ...geometry.paths import is_closed, path_length
from ...geometry.shapes import AnyShapes, Shapes
from ...messages import InputError, tr
from ...progress import Progress
from ...tracks import Tracks
from . import wording
from .copies import without_copies
from .doubling import without_doubling
from .lines import MAP_ERROR, TOUCHING, Line
from .neighbours import side_by_side
from .polygons import as_centre_lines
from .strips import NARROW, Strips

Overlaps = Literal["merge", "within rows", "keep"]
# In metres, beyond the box that holds the fixes.
_FAR = 20_000


def clean_barriers(
    shapes: AnyShapes,
    progress: Progress,
    name: str = "BARRIERS",
    *,
    tracks: Tracks | None = None,
    keep_rejected: bool = False,
    overlaps: Overlaps = "merge",
    points: bool = False,
) -> AnyShapes:
    """The input `name` with each barrier there once, along its middle. The log says what was done.

    A feature that lies wholly along others is left out, and an edge that two outlines share becomes
    a feature of its own, so `row` may skip or repeat.

    tracks         of the animals, if there are any. Their steps tell how wide a barrier can be.
                   Features far from all of them are left as drawn
    keep_rejected  keep the rows whose field `review` says `rejected`
    overlaps       "within rows" for a tool that has its own rule for rows that overlap, as those
                   of several groups do; "keep" to only warn of lines that overlap
    points         whether a layer of points will do
    """
    if shapes.kind == "point" and not points:
        raise InputError(
            tr("{name} holds points. Choose a layer of lines or polygons.").format(name=name)
        )
    if not keep_rejected:
        shapes = without_rejected(shapes, progress)
    every = [
        Line(_inside_left(xy, hole) if shapes.kind == "polygon" else xy, n, hole, is_closed(xy))
        for xy, n, hole in zip(shapes.paths, shapes.feature.tolist(), shapes.hole.tolist())
    ]
    near = _near_features(shapes, tracks)
    is_cleaned = [near[line.feature] and (line.xy != line.xy[0]).any() for line in every]
    lines = list(compress(every, is_cleaned))
    as_drawn = list(compress(every, np.logical_not(is_cleaned)))
    if not lines:
        return replace(shapes, paths=[line.xy for line in every])
    strips = Strips(tracks)

    thinned: Counter[Any] = Counter()
    if shapes.kind == "polygon":
        for widest in sorted({NARROW, max(NARROW, strips.scale)}):
            lines, changed = as_centre_lines(lines, widest, strips, progress.part(0, 0.4))
            thinned.update(changed)
        if thinned:
            progress.warn(wording.of_polygons(name, shapes, thinned))
        if any(line.outline for line in lines):
            progress.info(
                tr(
                    "The barriers are the outlines of polygons. Left is inside, and right is "
                    "outside."
                )
            )
    single, copied, doubled = _once(lines, overlaps == "within rows", strips, progress.part(0.4, 1))
    if overlaps != "keep":
        lines = single
        for metres, describe in ((copied, wording.of_copies), (doubled, wording.of_doubling)):
            if metres:
                progress.warn(describe(name, shapes, metres))
        if close := side_by_side(lines, strips, progress.part(1, 1)):
            progress.warn(wording.of_neighbours(name, shapes, close))
    elif copied or doubled:
        progress.warn(wording.of_kept(name, shapes, copied + doubled))
    lines += as_drawn
    if absorbed := sorted(set(range(shapes.count)) - {line.feature for line in lines}):
        progress.warn(wording.of_absorbed(name, shapes, absorbed))
    return _rebuilt(shapes, lines, strips, progress)


def without_rejected(shapes: AnyShapes, progress: Progress) -> AnyShapes:
    """The features whose field `review` does not say `rejected`."""
    if not shapes.has("review"):
        return shapes
    rejected = np.array([str(v).strip().lower() == "rejected" for v in shapes.column("review")])
    if not rejected.any():
        return shapes
    progress.info(
        tr("Rows left out because their 'review' is rejected: {count:,} of {total:,}.").format(
            count=rejected.sum(), total=len(rejected)
        )
    )
    return shapes.take(np.flatnonzero(~rejected))


def _near_features(shapes: Shapes, tracks: Tracks | None) -> np.ndarray:
    """Whether each comes near the fixes. The rest of a national map is not worth the time."""
    if tracks is None or not shapes.paths:
        return np.ones(shapes.count, bool)
    xy, first = np.vstack(shapes.paths), np.cumsum([0, *map(len, shapes.paths[:-1])])
    low, high = (np.array([end(axis) for axis in tracks.xy.T]) for end in (np.min, np.max))
    reaches = (np.maximum.reduceat(xy, first) >= low - _FAR) & (
        np.minimum.reduceat(xy, first) <= high + _FAR
    )
    return np.bincount(shapes.feature, reaches.all(axis=1)) > 0


def _inside_left(path: np.ndarray, hole: bool) -> np.ndarray:
    """File formats disagree on which way rings run, so each is turned to have its inside left."""
    x, y = (path - path[0]).T
    clockwise = x[:-1] @ y[1:] < x[1:] @ y[:-1]
    return path[::-1] if is_closed(path) and clockwise != hole else path


def _once(
    lines: list[Line], within_rows: bool, strips: Strips, progress: Progress
) -> tuple[list[Line], Counter[Any], Counter[Any]]:
    """The lines, then what was copied and what was doubled. The surest cases are taken first."""
    copied: Counter[Any] = Counter()
    doubled: Counter[Any] = Counter()
    lines, changed = without_copies(lines, TOUCHING, within_rows, progress.part(0, 0.25))
    copied.update(changed)
    lines, changed = without_doubling(lines, NARROW, within_rows, strips, progress.part(0.25, 0.5))
    doubled.update(changed)
    lines, changed = without_copies(lines, 5 * MAP_ERROR, within_rows, progress.part(0.5, 0.8))
    copied.update(changed)
    if (reach := strips.scale / 2) > NARROW:
        lines, changed = without_doubling(lines, reach, within_rows, strips, progress.part(0.8, 1))
        doubled.update(changed)
    return lines, copied, doubled


def _rebuilt(shapes: AnyShapes, lines: list[Line], strips: Strips, progress: Progress) -> AnyShapes:
    lines = sorted(lines, key=lambda line: (line.feature, line.neighbour))
    keys = [(line.feature, line.neighbour) for line in lines]
    rows, feature = np.unique(keys, axis=0, return_inverse=True)
    feature, paths = feature.ravel(), [line.xy for line in lines]
    if shared := int((rows[:, 1] >= 0).sum()):
        progress.info(
            tr("Edges that two outlines share, each now a row of its own: {count:,}.").format(
                count=shared
            )
        )
    widths, usual = np.zeros(len(rows)), 0.0
    if any(line.width for line in lines):
        own, lengths = np.array([[line.width, path_length(line.xy) + 1e-9] for line in lines]).T
        widths = np.bincount(feature, own * lengths) / np.bincount(feature, lengths)
        visits = strips.visits(paths)
        usual = _weighted_median(own, visits if visits.any() else lengths)
        progress.info(
            tr(
                "The centre lines are up to {most:,.0f} m wide. Where one width must "
                "serve the whole layer and none is given, it is {usual:,.0f} m."
            ).format(most=own.max(), usual=usual)
        )
    return replace(
        shapes.take(rows[:, 0]),
        paths=paths,
        feature=feature,
        hole=np.array([line.hole for line in lines], bool),
        widths=widths.round(1),
        width=round(usual, 1),
    )


def _weighted_median(values: np.ndarray, weights: np.ndarray) -> float:
    order = np.argsort(values)
    total = np.cumsum(weights[order])
    return float(values[order[np.searchsorted(total, total[-1] / 2)]])
