"""Lines that double back: a fence logged out and back, or carriageways that meet at their ends.

A step over both halves ends on the side of the line that it started on, as if it had crossed
nothing. So the way back is dropped, and the way out is moved to the middle.
"""

from __future__ import annotations

from collections import defaultdict
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree
from shapely.geometry import LineString

from ...geometry.alongside import Axis, Matches, Run, divided, merged, runs_alongside
from ...geometry.chains import chains
from ...geometry.links import linked_groups
from ...geometry.paths import norm
from ...progress import Progress
from .lines import MAP_ERROR, TOUCHING, Cleaned, Line, overlapping, rejoined, remainder
from .strips import NARROW, Strips

# A hairpin bend or a meander is not this many times as long as it is wide.
_LONG = 20
# A line has come back to a place, and not just lingered there, after this many hops of a reach.
_HOPS = 3


class _Middle(NamedTuple):
    """The `shifts` that move the `places` of the way out to the middle, and the `width` there."""

    places: np.ndarray
    shifts: np.ndarray
    width: float

    def at(self, places: np.ndarray) -> np.ndarray:
        return np.column_stack([np.interp(places, self.places, own) for own in self.shifts.T])


def without_doubling(
    lines: list[Line], reach: float, within_features: bool, strips: Strips, progress: Progress
) -> Cleaned:
    """Lines joined end to end count as one. The two halves lie within `reach` metres."""
    nodes = _nodes(lines, within_features)
    entries = chains(nodes)
    paths = [
        np.vstack([lines[end // 2].xy[:: -1 if end % 2 else 1] for end in own]) for own in entries
    ]
    axis = Axis(paths, 10 * reach)
    rows = np.array([lines[own[0] // 2].feature * within_features for own in entries])
    runs = _doubled_runs(axis, _junctions(axis, rows), reach, progress)
    middles = [_middle(run, axis) for run in runs]
    centres = [[axis.points(middle.places) + middle.shifts] for middle in middles]
    lived_in = strips.lived_in(centres, np.array([middle.width for middle in middles]))
    chosen = np.flatnonzero(~lived_in)
    if not len(chosen):
        return Cleaned(lines, {})

    cuts = merged(np.array([runs[n][:2] for n in chosen]), 0)[0]
    middles_of = defaultdict(list)
    for n in chosen:
        middles_of[int(axis.path_at(middles[n].places[0]))].append(middles[n])
    changed: dict[tuple[int, int], float] = defaultdict(float)
    spans = {chain: _spans(lines, own, axis, chain) for chain, own in enumerate(entries)}
    starts = np.concatenate([own[:, 0] for own in spans.values()])
    feature = np.array([lines[end // 2].feature for own in entries for end in own])
    for n in chosen:
        matches = runs[n].matches
        places = (side.mean(axis=1) for side in (matches.other, matches.own))
        pairs = zip(*(feature[np.searchsorted(starts, own, "right") - 1] for own in places))
        sizes = np.ptp(matches.own, axis=1)
        for pair, size in zip(pairs, sizes * (runs[n].last - runs[n].first) / sizes.sum()):
            changed[pair] += size

    parts = [[line] for line in lines]
    for chain, own in enumerate(entries):
        if chain in middles_of or len(cuts[overlapping(cuts, *axis.bounds[chain])]):
            progress(1)
            for end, span in zip(own, spans[chain]):
                redrawn = _redrawn(lines[end // 2], axis, span, cuts, middles_of[chain], reach)
                parts[end // 2] = [p._replace(xy=p.xy[:: -1 if end % 2 else 1]) for p in redrawn]
    moved = [middles[n].places[[0, -1]] for n in chosen]
    gone = [axis.points(axis.between(*span)) for span in (*cuts, *moved)]
    kept = [line for own in parts for line in own]
    return Cleaned(rejoined(kept, gone, [centres[n][0] for n in chosen], reach), changed)


def _nodes(lines: list[Line], within_features: bool) -> np.ndarray:
    """For the start and end of each line, a number that it shares with the ends that it meets."""
    ends = np.array([line.xy[[0, -1]] for line in lines]).reshape(-1, 2)
    apart = np.repeat([line.feature * within_features for line in lines], 2)
    pairs = cKDTree(np.column_stack([ends, apart])).query_pairs(TOUCHING, output_type="ndarray")
    return linked_groups(pairs[:, 0], pairs[:, 1], len(ends)).reshape(-1, 2)


def _junctions(axis: Axis, rows: np.ndarray) -> np.ndarray:
    """The two that each chain runs between, where only chains of the same of `rows` can meet.

    Ends are at one junction if they were meant to meet, or if a short link joins them, as a
    crossover joins two carriageways.
    """
    ends = np.array([path[[0, -1]] for path in axis.paths]).reshape(-1, 2)
    places = np.column_stack([ends, NARROW * np.repeat(rows, 2)])
    near = cKDTree(places).query_pairs(MAP_ERROR, output_type="ndarray")
    links = np.arange(len(ends)).reshape(-1, 2)[axis.lengths <= NARROW]
    one, other = np.vstack([near, links]).T
    return np.sort(linked_groups(one, other, len(ends)).reshape(-1, 2))


def _doubled_runs(axis: Axis, ends: np.ndarray, reach: float, progress: Progress) -> list[Run]:
    """Where a chain runs along itself, or closely along another between the same two `ends`."""
    _, route, count = np.unique(ends, axis=0, return_inverse=True, return_counts=True)
    route = route.ravel() if reach <= NARROW else np.arange(len(ends))
    has_twin = count[route] > 1 if reach <= NARROW else False
    detour = axis.lengths - norm(np.array([path[-1] - path[0] for path in axis.paths]))
    pieces = divided(axis.bounds[has_twin | (detour > 4 * reach)], reach / 2)
    chain, hops = axis.path_at(pieces[:, 0]), _hops(axis.points(pieces[:, 0]), reach, progress)

    def may_match(later: np.ndarray, earlier: np.ndarray) -> np.ndarray:
        one, other = chain[later], chain[earlier]
        has_left = hops[later] - hops[earlier] >= _HOPS
        return np.where(one == other, has_left, route[one] == route[other])

    shortest = np.full(len(ends), 2 * reach)
    found = runs_alongside(axis, pieces, reach, may_match, shortest, progress)
    runs = [_from_the_turn(run, axis, reach) for run in found]
    return [run for run in runs if run.last - run.first >= _LONG * run.gap]


def _hops(points: np.ndarray, reach: float, progress: Progress) -> np.ndarray:
    """How often the line has moved on by `reach`. Its length would grow with GPS noise as well."""
    hopped, anchor = np.zeros(len(points), bool), complex(np.inf, 0)
    for some in progress.still().batches(len(points), 200_000):
        for index, point in enumerate((points[some] @ [1, 1j]).tolist(), some.start):
            if abs(point - anchor) > reach:
                hopped[index], anchor = True, point
    return np.cumsum(hopped)


def _from_the_turn(run: Run, axis: Axis, reach: float) -> Run:
    """The run taken back to where the line turned, if the two halves stay close up to there."""
    faced = run.matches.other.max()
    half = (run.first - faced) / 2
    if axis.path_at(faced) != axis.path_at(run.matches.own[0, 0]) or not 0 < half < 20 * reach:
        return run
    offsets = divided(np.array([[0, half]]), reach / 2)
    own, other = faced + half + offsets, faced + half - offsets
    gap = norm(axis.points(own[:, 1]) - axis.points(other[:, 1]))
    if gap.max() > 1.5 * reach:
        return run
    matches = Matches(*map(np.concatenate, zip(Matches(own, other, gap), run.matches)))
    return run._replace(first=faced + half, matches=matches)


def _middle(run: Run, axis: Axis) -> _Middle:
    """Halves that are no farther apart than a map's error need no moving."""
    spans, part = merged(run.matches.other, 2 * NARROW)
    main = np.ptp(spans, axis=1).argmax()
    matches = run.matches.take(part == main)
    places, first = np.unique(matches.other.mean(axis=1), return_index=True)
    width = run.gap if run.gap > MAP_ERROR else 0.0
    shifts = (axis.points(matches.own[first].mean(axis=1)) - axis.points(places)) / 2 * bool(width)
    places = np.concatenate([spans[main, :1], places, spans[main, 1:]])
    return _Middle(places, np.vstack([shifts[:1], shifts, shifts[-1:]]), width)


def _spans(lines: list[Line], entries: np.ndarray, axis: Axis, chain: int) -> np.ndarray:
    """The places of the two ends of each line in a chain."""
    counts = np.array([len(lines[end // 2].xy) for end in entries])
    after = np.cumsum(counts)
    return axis.marks[chain][np.column_stack([after - counts, after - 1])]


def _redrawn(
    line: Line, axis: Axis, span: np.ndarray, cuts: np.ndarray, middles: list[_Middle], reach: float
) -> list[Line]:
    """What the `cuts` leave of a line, moved to the middle. It runs the way of its chain."""
    own = cuts[overlapping(cuts, *span)]
    parts = []
    for first, last in remainder(span, own, reach if len(own) else -1):
        wide = [m for m in middles if m.width and m.places[0] < last and m.places[-1] > first]
        places = np.unique(np.concatenate([axis.between(first, last), *(m.places for m in wide)]))
        places = places[(places >= first) & (places <= last)]
        xy, width = axis.points(places), line.width
        for middle in wide:
            inside = (places >= middle.places[0]) & (places <= middle.places[-1])
            xy[inside] = axis.points(places[inside]) + middle.at(places[inside])
            width = middle.width if np.ptp(places[inside]) > (last - first) / 2 else width
        if wide:
            xy = np.array(LineString(xy).simplify(2 * TOUCHING).coords)
        parts.append(line._replace(xy=xy, width=width))
    return parts
