"""The barriers, indexed to give every line within some distance of a point, exactly."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ..crossings.network import Network
from ..geometry.cells import cell_keys, expand
from ..geometry.paths import dot, norm
from ..messages import InputError, tr
from ..progress import Progress

_MOST_PIECES = 1_000_000
# Pairs of a point and a piece of line: in one batch, and in one query.
_BATCH, _MOST_PAIRS = 1_000_000, 500_000_000
_SAMPLE = 1000


class Near(NamedTuple):
    """Points paired with their closest place on a line, in order of point."""

    point: np.ndarray
    path: np.ndarray
    along: np.ndarray
    distance: np.ndarray

    def take(self, keep: np.ndarray) -> Near:
        return Near(*(column[keep] for column in self))


def best_of_each(group: np.ndarray, *keys: np.ndarray) -> np.ndarray:
    """For each group in rising order, the index of its least entry: by the first key, and so on."""
    order = np.lexsort((*keys[::-1], group))
    return order[np.unique(group[order], return_index=True)[1]]


def pair_keys(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    return cell_keys(np.column_stack([first, second]))


class Barriers:
    """`scale` is the size of the usual query, in metres.

    feature  for each path, the feature it is part of
    chain    for each path, the barrier it forms with those that join it end to end
    sense    for each path, +1 or -1 for whether it runs with its chain
    """

    def __init__(
        self, paths: Sequence[np.ndarray], feature: np.ndarray, scale: float, progress: Progress
    ) -> None:
        self.paths, self.feature = paths, feature
        self.network = Network(paths, scale, 0, progress)
        self.chain, self.sense = self.network.chain, self.network.sense
        self.segments = segments = self.network.segments
        self.piece = max(scale / 2, segments.length.sum() / _MOST_PIECES)
        self._owner, middles = cut_up(segments.start, segments.end, self.piece)
        self._tree = cKDTree(middles, balanced_tree=False)

    def within(
        self, points: np.ndarray, reach: np.ndarray, label: np.ndarray, progress: Progress
    ) -> Near:
        """One entry for each point and each label that has a path within reach of it.

        `reach` and `label` have a value for each path. The limit itself is within reach.
        """
        segments = self.segments
        parts = [Near(np.zeros(0, int), np.zeros(0, int), np.zeros(0), np.zeros(0))]
        for point, segment in self.candidates(points, reach.max(), progress):
            offset, vector = points[point] - segments.start[segment], segments.vector[segment]
            share = np.clip(dot(offset, vector) / dot(vector, vector), 0, 1)
            distance, path = norm(offset - share[:, None] * vector), segments.path[segment]
            near = Near(point, path, segments.along(segment, share), distance)
            near = near.take(distance <= reach[path] + 1e-9)
            group = pair_keys(near.point, label[near.path])
            beyond = near.distance - reach[near.path]
            parts.append(near.take(best_of_each(group, beyond, near.path, near.along)))
        return Near(*map(np.concatenate, zip(*parts)))

    def candidates(
        self, points: np.ndarray, radius: float, progress: Progress
    ) -> Iterator[tuple[np.ndarray, np.ndarray]]:
        """Batches of (point, segment) that include every pair at most `radius` apart."""
        if not len(points):
            return
        radius += self.piece / 2 + 1e-6
        sample = points[:: len(points) // _SAMPLE + 1]
        each = self._tree.query_ball_point(sample, radius, return_length=True)
        if each.mean() * len(points) > _MOST_PAIRS:
            raise InputError(
                tr(
                    "So much line lies within reach of each fix that the run would take too long. "
                    "Choose a smaller REACH (it is in metres), or simplify the barriers."
                )
            )
        for some in progress.batches(len(points), _BATCH // max(each.max(), 10) + 1):
            tree = cKDTree(points[some], balanced_tree=False)
            pairs = tree.sparse_distance_matrix(self._tree, radius, output_type="ndarray")
            yield pairs["i"] + some.start, self._owner[pairs["j"]]

    def paths_in(self, frame: np.ndarray) -> np.ndarray:
        """The paths that may run through a frame."""
        radius = norm(frame[1] - frame[0]) / 2 + self.piece
        pieces = self._tree.query_ball_point(frame.mean(axis=0), radius)
        return np.unique(self.segments.path[self._owner[pieces]])

    def distance_to(self, points: np.ndarray) -> float:
        """About how close any of the points comes to a line."""
        sample = points[:: len(points) // _SAMPLE + 1]
        return float(self._tree.query(sample, eps=0.02)[0].min())


def cut_up(start: np.ndarray, end: np.ndarray, length: float) -> tuple[np.ndarray, np.ndarray]:
    """Cut chords into pieces of at most `length`: each piece's chord, and its middle."""
    count = np.maximum(np.ceil(norm(end - start) / length), 1).astype(int)
    owner, rank = expand(count)
    return owner, start[owner] + ((rank + 0.5) / count[owner])[:, None] * (end - start)[owner]
