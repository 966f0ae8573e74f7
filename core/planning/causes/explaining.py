"""The tool Explain barriers: from found lines, maps and rasters to stretches with a cause."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from ...geometry.numbering import line_numbers
from ...geometry.paths import path_length, subpath
from ...geometry.projection import Projector, Pyproj
from ...geometry.rasters import RasterSource
from ...geometry.shapes import Shapes
from ...messages import InputError, named, tr
from ...progress import SILENT, Progress
from ...results import Lines
from .cover import CoverEdges
from .cutting import FALSE_CAUSES, UNEXPLAINED, choose_causes, runs_of
from .evidence import FARTHEST_COPY, Evidence, weigh_candidates
from .known import known_candidates
from .reviews import NOT_VISITED, Review, review_at, reviews_in
from .terrain import Slopes
from .transects import PER_REACH, Candidate, Transects, lay_transects, whole_lines
from .words import length_by_cause, placed

# The default reach: in step scales, at least, and for lines that give no step scale.
_SCALES, _LEAST_REACH, _USUAL_REACH = 1.5, 100.0, 300.0
_MOST_TRANSECTS = 1_000_000
_FIELDS = ("line", "cause", "detail", "review", "note", "cause_p", "length_m")
# After the ranks of known lines.
_SLOPE_RANK, _COVER_RANK = 3, 4


class Explained(NamedTuple):
    """The stretches, and for each the feature that it was cut from, or -1.

    `replaced` names, in lower case, the fields of the input that the stretches hold anew.
    """

    lines: Lines
    feature: np.ndarray
    replaced: set[str]


def choose_reach(barriers: Shapes, reach: float | None) -> float:
    """How far from a line its cause may lie, in metres: `reach`, or else from the step scale."""
    length = sum(map(path_length, barriers.paths))
    if not length:
        raise InputError(tr("There are no lines to explain. Give BARRIERS a layer of lines."))
    if reach is None:
        given = barriers.column("scale_m") if barriers.has("scale_m") else []
        scales = [scale for scale in given if isinstance(scale, (int, float)) and scale > 0]
        reach = max(_SCALES * float(np.median(scales)), _LEAST_REACH) if scales else _USUAL_REACH
        reach = float(f"{reach:.2g}")
    least = max(np.ceil(length * PER_REACH / _MOST_TRANSECTS), 1)
    if not least <= reach <= 1e5:
        text = tr("REACH must be between {least:,.0f} and 100,000 m for these lines, or blank.")
        raise InputError(text.format(least=least))
    return reach


def surroundings(barriers: Shapes, reach: float) -> np.ndarray:
    """The frame outside which no known line matters."""
    xy, margin = np.vstack(barriers.paths), (FARTHEST_COPY + 1) * reach
    return np.array([xy.min(axis=0) - margin, xy.max(axis=0) + margin])


def explain_barriers(
    barriers: Shapes,
    known: Sequence[tuple[str, Shapes]] = (),
    *,
    name_field: str = "",
    dem: RasterSource | None = None,
    land_cover: RasterSource | None = None,
    reach: float | None = None,
    earlier: Sequence[Shapes] = (),
    projector: Projector | None = None,
    progress: Progress = SILENT,
) -> Explained:
    """Cut the lines into stretches, and give each its likely cause.

    known    layers of lines or polygons in the CRS of the barriers, each with its name
    reach    how far from a line its cause may lie, in metres
    earlier  results of other runs, whose reviews are kept like those in `barriers`
    """
    reach = choose_reach(barriers, reach)
    progress.info(tr("A cause may lie up to {reach:g} m from a line.").format(reach=reach))
    transects, owner = lay_transects(barriers.paths, reach)
    lines = whole_lines(barriers.paths, owner)
    mapped = known_candidates(known, name_field, transects.xy, reach, progress.still())
    candidates: list[Candidate] = [*mapped]
    ranks = [candidate.rank for candidate in mapped]
    for name, source, kind, rank in (
        ("DEM", dem, Slopes, _SLOPE_RANK),
        ("LAND_COVER", land_cover, CoverEdges, _COVER_RANK),
    ):
        if source is not None:
            raster = kind(source, barriers.crs, reach, projector or Pyproj(), progress.still())
            _check_covered(name, raster.covers(transects.xy), progress)
            candidates.append(raster)
            ranks.append(rank)
    if not known and not candidates:
        text = tr("Give KNOWN, DEM or LAND_COVER: without any, every stretch is unexplained.")
        progress.warn(text)
    evidence = weigh_candidates(candidates, transects, lines, reach, progress.part(0.05, 0.85))
    chosen, cause = choose_causes(candidates, np.array(ranks), evidence, transects, lines)

    reviews = [review for layer in (barriers, *earlier) for review in reviews_in(layer)]
    reviewed = review_at(reviews, transects, reach)
    numbers, counts = line_numbers(barriers), np.bincount(owner)
    rows, paths, features, runs = [], [], [], runs_of(owner, chosen, cause, reviewed)
    for done, run in enumerate(runs):
        progress(0.85 + 0.15 * done / len(runs))
        first, index = run[0], owner[run[0]]
        path, feature = barriers.paths[index], barriers.feature[index]
        ends = run[[0, -1]] + [0, 1] - np.searchsorted(owner, index)
        paths.append(subpath(path, *ends * path_length(path) / counts[index]))
        features.append(feature)
        detail, chance = _detail(candidates, chosen[first], evidence, transects, run)
        said = reviews[reviewed[first]][1:3] if reviewed[first] >= 0 else (NOT_VISITED, None)
        rows.append((numbers[index], cause[first], detail, *said, chance))
    spacing = np.array([*map(path_length, barriers.paths)]) / counts
    for line in length_by_cause(cause, spacing[owner]):
        progress.info(line)
    for lone in _left_over(reviews, reviewed, progress):
        paths.append(lone.path)
        features.append(-1)
        rows.append((None, lone.cause or UNEXPLAINED, lone.detail, lone.review, lone.note, np.nan))
    return Explained(_layer(paths, rows), np.array(features), _replaced(barriers))


def _check_covered(name: str, covered: np.ndarray, progress: Progress) -> None:
    if not covered.any():
        text = tr(
            "{name} has no data along the lines. Check that it covers the study area, and that "
            "both layers have the right CRS."
        )
        raise InputError(text.format(name=named(name)))
    if covered.mean() < 0.99:
        text = tr("{name} has no data along {share:.0%} of the lines, and explains nothing there.")
        progress.warn(text.format(name=named(name), share=1 - covered.mean()))


def _detail(
    candidates: Sequence[Candidate],
    chosen: int,
    evidence: Evidence,
    transects: Transects,
    run: np.ndarray,
) -> tuple[str | None, float]:
    """The cause in words, then any other that fits most of the stretch; and its p-value."""
    if chosen < 0:
        return None, np.nan
    passed, texts = evidence.p_value[:, run] <= FALSE_CAUSES, []
    others = [n for n in np.flatnonzero(passed.mean(axis=1) > 0.5) if n != chosen]
    for index in (chosen, *others):
        if len(own := run[passed[index]]):
            sighting = candidates[index].sighting(transects.take(own), evidence.offset[index, own])
            texts.append(placed(sighting))
    chances = evidence.p_value[chosen, run[passed[chosen]]]
    detail = tr("; also ").join(dict.fromkeys(filter(None, texts)))
    return detail or None, float(f"{np.median(chances):.2g}") if len(chances) else np.nan


def _left_over(reviews: list[Review], reviewed: np.ndarray, progress: Progress) -> list[Review]:
    """The reviews that no stretch took, but for those that were given twice."""
    taken = set(reviewed.tolist()) - {-1}
    keys = [(one.review, one.note, *one.path[[0, -1]].round().ravel()) for one in reviews]
    kept = {keys[index] for index in taken}
    lone = list({key: one for key, one in zip(keys, reviews) if key not in kept}.values())
    if kept:
        progress.info(tr("Reviews kept from before: {count:,}.").format(count=len(kept)))
    if lone:
        text = tr(
            "Reviewed stretches that lie on none of these lines, or under another review: "
            "{count:,}. They are kept as they were, with no line number."
        )
        progress.warn(text.format(count=len(lone)))
    return lone


def _layer(paths: list[np.ndarray], rows: list[tuple[Any, ...]]) -> Lines:
    columns = [np.array(column, object) for column in zip(*rows)]
    columns[-1] = columns[-1].astype(float)
    if all(isinstance(number, int) for number in columns[0]):
        columns[0] = columns[0].astype(int)
    return Lines(paths, dict(zip(_FIELDS, [*columns, np.array([*map(path_length, paths)])])))


def _replaced(barriers: Shapes) -> set[str]:
    """A layer that this tool did not make may have a `cause` or `note` of its own."""
    if barriers.has("cause_p"):
        return set(_FIELDS)
    return {"line", "length_m", *(("review", "note") if barriers.has("review") else ())}
