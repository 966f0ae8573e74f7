"""What is in a layer more than once: a line drawn twice, or the edge that two paddocks share."""

from __future__ import annotations

from collections import defaultdict

import numpy as np

from ...geometry.alongside import Axis, Run, merged, runs_alongside
from ...geometry.paths import cross, path_length
from ...progress import Progress
from .lines import MAP_ERROR, Cleaned, Line, overlapping, rejoined, remainder

# Lines that cross or fork are close for a while too. A copy is this many gaps long.
_GAPS = 20
_CHANGES = 4


def without_copies(
    lines: list[Line], reach: float, within_features: bool, progress: Progress
) -> Cleaned:
    """The longer line keeps what it shares with another, and of two equally long, the first.

    A copy stays within `reach` metres, and either within `MAP_ERROR` on average or now on one side
    and now on the other. An edge that two outlines share gets a `neighbour`, so that it can
    have a row of its own.
    """
    order = np.argsort([-round(path_length(line.xy), 1) for line in lines], kind="stable")
    ranked = [lines[number] for number in order]
    feature = np.array([line.feature for line in ranked])
    axis = Axis([line.xy for line in ranked], 10 * reach)
    spacing = np.median(np.diff(axis.places))
    pieces = axis.pieces(float(np.clip(2 * spacing, max(reach, MAP_ERROR), 10 * MAP_ERROR)))
    path = axis.path_at(pieces[:, 0])

    def may_match(later: np.ndarray, earlier: np.ndarray) -> np.ndarray:
        one, other = path[later], path[earlier]
        return (one != other) & ((feature[one] == feature[other]) | (not within_features))

    shortest = np.minimum(0.9 * axis.lengths, max(2 * MAP_ERROR, 4 * reach))
    found = runs_alongside(axis, pieces, reach, may_match, shortest, progress)
    runs = [run for run in found if _is_copy(run, axis)]
    if not runs:
        return Cleaned(lines, {})

    cuts = np.array([run[:2] for run in runs])
    changed: dict[tuple[int, int], float] = defaultdict(float)
    edges: dict[int, list[tuple[float, float, int]]] = defaultdict(list)
    instead = []
    for run in runs:
        progress(1)
        copy = ranked[axis.path_at(run.matches.own[0, 0])]
        for first, last in merged(run.matches.other, 2 * reach)[0]:
            keeper = int(axis.path_at(first))
            instead.append(axis.points(axis.between(first, last)))
            if last - first >= min(shortest[keeper], (run.last - run.first) / 2):
                changed[feature[keeper], copy.feature] += last - first
                if copy.outline and ranked[keeper].outline and feature[keeper] != copy.feature:
                    edges[keeper].append((first, last, copy.feature))
    kept = []
    for number in np.argsort(order):
        own = cuts[overlapping(cuts, *axis.bounds[number])]
        if len(own) or number in edges:
            kept += _cut(ranked[number], axis, number, own, edges[number], reach)
        else:
            kept.append(ranked[number])
    gone = [axis.points(axis.between(*cut)) for cut in cuts]
    return Cleaned(rejoined(kept, gone, instead, 2 * reach), changed)


def _is_copy(run: Run, axis: Axis) -> bool:
    length = run.last - run.first
    is_whole = length >= 0.9 * axis.lengths[axis.path_at(run.matches.own[0, 0])]
    if run.gap > length / (2 if is_whole else _GAPS):
        return False
    return bool(run.gap <= MAP_ERROR) or _weaves(run, axis)


def _weaves(run: Run, axis: Axis) -> bool:
    """Whether the two lines change sides time and again, as two walks along one fence do."""
    start, end = (axis.points(places) for places in run.matches.own.T)
    is_left = cross(end - start, axis.points(run.matches.other.mean(axis=1)) - start) > 0
    return bool(np.count_nonzero(np.diff(is_left)) >= _CHANGES and 0.2 < is_left.mean() < 0.8)


def _cut(
    line: Line,
    axis: Axis,
    number: int,
    cuts: np.ndarray,
    edges: list[tuple[float, float, int]],
    scrap: float,
) -> list[Line]:
    """What the `cuts` leave of a line, parted where one of its shared `edges` begins or ends."""
    parts: list[Line] = []
    for first, last in remainder(axis.bounds[number], cuts, scrap):
        marks = [first]
        for mark in sorted(mark for edge in edges for mark in edge[:2]):
            if marks[-1] + scrap < mark < last - scrap:
                marks.append(mark)
        for low, high in zip(marks, [*marks[1:], last]):
            beside = (other for start, end, other in edges if start < (low + high) / 2 < end)
            xy = axis.points(axis.between(low, high))
            parts.append(line._replace(xy=xy, neighbour=next(beside, line.neighbour)))
    # A ring was opened at its first vertex only because it had to start somewhere.
    if len(parts) > 1 and parts[0].neighbour == parts[-1].neighbour:
        head, tail = parts[0].xy, parts[-1].xy
        if np.allclose(head[0], tail[-1], rtol=0, atol=1e-3):
            parts[0] = parts.pop()._replace(xy=np.vstack([tail, head[1:]]))
    return parts
