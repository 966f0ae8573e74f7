"""Where lines run alongside each other.

The lines are laid end to end on one axis, with room between them, so that one number tells a place
on any of them.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Callable, NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ..progress import Progress
from .cells import expand
from .paths import cross, distances_along, dot, norm, unit

_MOST_PIECES, _BATCH = 2_000_000, 20_000


class Axis:
    """`marks` holds the place of each vertex of each path, and `bounds` those of its two ends."""

    def __init__(self, paths: Sequence[np.ndarray], room: float) -> None:
        along = [distances_along(path) for path in paths]
        self.lengths = lengths = np.array([own[-1] for own in along])
        starts = np.cumsum(lengths + room) - lengths
        self.paths, self.marks = paths, [own + start for own, start in zip(along, starts)]
        self.bounds = np.column_stack([starts, starts + lengths])
        self._edges = starts[1:] - room / 2
        self.vertices, self.places = np.vstack(paths), np.concatenate(self.marks)

    def path_at(self, places: np.ndarray) -> np.ndarray:
        return np.searchsorted(self._edges, places)

    def points(self, places: np.ndarray) -> np.ndarray:
        """The points at some places, which must lie on the paths."""
        after = np.clip(np.searchsorted(self.places, places), 1, len(self.places) - 1)
        first, last = self.places[after - 1], self.places[after]
        share = np.clip((places - first) / np.maximum(last - first, 1e-12), 0, 1)[:, None]
        return self.vertices[after - 1] * (1 - share) + self.vertices[after] * share

    def between(self, first: float, last: float) -> np.ndarray:
        """The places of the vertices of a part of one path, with its two ends."""
        low, high = np.searchsorted(self.places, [first + 1e-6, last - 1e-6])
        return np.concatenate([[first], self.places[low:high], [last]])

    def pieces(self, length: float) -> np.ndarray:
        """The places of the two ends of each segment, cut to about `length` or less."""
        spans = np.column_stack([self.places[:-1], self.places[1:]])
        spans = spans[(np.ptp(self.path_at(spans), axis=1) == 0) & (np.ptp(spans, axis=1) > 1e-6)]
        return divided(spans, length)


class Matches(NamedTuple):
    """Parts of line that have an earlier one alongside, in order of place.

    own, other  (n, 2) the places of the two ends of each, and of the two that face them
    gap         the distance between them
    """

    own: np.ndarray
    other: np.ndarray
    gap: np.ndarray

    def take(self, keep: np.ndarray | slice) -> Matches:
        return Matches(*(column[keep] for column in self))


class Run(NamedTuple):
    """An unbroken part of one line with matches all along it. `gap` is their mean distance."""

    first: float
    last: float
    gap: float
    matches: Matches


def divided(spans: np.ndarray, length: float) -> np.ndarray:
    """Spans cut into equal pieces of at most `length`, or longer where that would be too many."""
    sizes = spans[:, 1] - spans[:, 0]
    count = np.ceil(sizes / max(length, sizes.sum() / _MOST_PIECES)).astype(int)
    owner, rank = expand(count)
    return spans[owner, :1] + (rank[:, None] + [0, 1]) * (sizes[owner] / count[owner])[:, None]


def merged(spans: np.ndarray, bridge: float) -> tuple[np.ndarray, np.ndarray]:
    """The union of spans, across holes up to `bridge`, and the part of it that holds each."""
    spans = np.sort(spans, axis=1)
    order = np.argsort(spans[:, 0], kind="stable")
    low, high = spans[order, 0], np.maximum.accumulate(spans[order, 1])
    new = low - np.append(-np.inf, high[:-1]) > bridge
    part = np.empty(len(spans), int)
    part[order] = np.cumsum(new) - 1
    return np.column_stack([low[new], high[np.roll(new, -1)]]), part


def runs_alongside(
    axis: Axis,
    pieces: np.ndarray,
    reach: float,
    may_match: Callable[[np.ndarray, np.ndarray], np.ndarray],
    shortest: np.ndarray,
    progress: Progress,
) -> list[Run]:
    """The runs of the `pieces` that lie within `reach` of pieces earlier on the axis.

    `may_match(later, earlier)` tells which pairs count. `shortest` is each path's shortest run.
    """
    if not len(pieces):
        return []
    ends = np.stack([axis.points(places) for places in pieces.T], axis=1)
    middles, radius = ends.mean(axis=1), reach + np.ptp(pieces, axis=1).max()
    tree, parts = cKDTree(middles, balanced_tree=False), []
    for some in progress.batches(len(pieces), _BATCH):
        near = cKDTree(middles[some], balanced_tree=False)
        pairs = near.sparse_distance_matrix(tree, radius, output_type="ndarray")
        later, earlier = pairs["i"] + some.start, pairs["j"]
        keep = np.flatnonzero(later > earlier)
        keep = keep[may_match(later[keep], earlier[keep])]
        parts.append(_matches(pieces, ends, later[keep], earlier[keep], reach))
    matches = Matches(*map(np.concatenate, zip(*parts)))
    matches = matches.take(np.lexsort((matches.other[:, 0], matches.own[:, 0])))
    spans, run = merged(matches.own, 2 * reach)
    weight = np.ptp(matches.own, axis=1)
    gaps = np.bincount(run, weight * matches.gap) / np.bincount(run, weight)
    edges = np.searchsorted(run, np.arange(len(spans) + 1))
    return [
        Run(spans[n, 0], spans[n, 1], gaps[n], matches.take(slice(edges[n], edges[n + 1])))
        for n in np.flatnonzero(np.ptp(spans, axis=1) >= shortest[axis.path_at(spans[:, 0])])
    ]


def _matches(
    pieces: np.ndarray, ends: np.ndarray, later: np.ndarray, earlier: np.ndarray, reach: float
) -> Matches:
    """The shadow that each earlier piece casts square on the later one, where it is the nearest.

    A line that only crosses another, or carries on from its end, casts next to none.
    """
    vector = ends[later, 1] - ends[later, 0]
    way, length = unit(vector)[:, None], np.maximum(norm(vector), 1e-9)[:, None]
    offsets = ends[earlier] - ends[later, :1]
    ahead, aside = dot(way, offsets), cross(way, offsets)
    shadow = np.clip(np.sort(ahead, axis=1), 0, length)
    is_cast = np.ptp(shadow, axis=1) > 1e-3
    share = (shadow - ahead[:, :1]) / np.where(is_cast[:, None], np.diff(ahead), 1)
    gaps = np.abs(aside[:, :1] + share * np.diff(aside))
    gap = np.where(is_cast & (gaps.max(axis=1) <= reach), gaps.mean(axis=1), np.inf)
    nearest = np.full(len(pieces), np.inf)
    np.minimum.at(nearest, later, gap)
    own = pieces[later, :1] + shadow / length * np.diff(pieces[later])
    other = pieces[earlier, :1] + share * np.diff(pieces[earlier])
    return Matches(own, other, gap).take(np.isfinite(gap) & (gap <= nearest[later] + reach / 2))
