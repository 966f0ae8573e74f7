"""Fast queries of many steps or points against polylines."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from .cells import cell_keys, expand
from .paths import cross, dot, norm

_BATCH = 250_000


class Crossings(NamedTuple):
    """One entry per meeting of a step and a segment, in order of step."""

    step: np.ndarray
    segment: np.ndarray
    on_step: np.ndarray  # the fraction of the step at which they meet
    on_segment: np.ndarray
    from_left: np.ndarray


class Nearest(NamedTuple):
    """The closest place on any path, for each point."""

    segment: np.ndarray  # -1 when nothing is within reach
    on_segment: np.ndarray
    distance: np.ndarray  # infinite when nothing is within reach


class Segments:
    """The straight pieces of some paths, indexed so that cost follows length, not extent.

    `cell` is the resolution of the index; about one step length is fastest.
    """

    def __init__(self, paths: Sequence[np.ndarray], cell: float) -> None:
        self.cell = cell
        vertices = np.vstack([np.empty((0, 2)), *paths])
        owner = np.repeat(np.arange(len(paths)), [len(path) for path in paths])
        vector = np.diff(vertices, axis=0)
        real = (owner[1:] == owner[:-1]) & (norm(vector) > 0)
        self.start, self.end = vertices[:-1][real], vertices[1:][real]
        self.vector, self.path = vector[real], owner[:-1][real]
        self.length = norm(self.vector)
        before = np.cumsum(self.length) - self.length
        # The distance from the start of its path to the start of each segment.
        self.offset = before - before[np.searchsorted(self.path, self.path)]

    def __len__(self) -> int:
        return len(self.length)

    def along(self, segment: np.ndarray, on_segment: np.ndarray) -> np.ndarray:
        """The distance along its path of a place on a segment."""
        return self.offset[segment] + on_segment * self.length[segment]

    def crossings(self, start: np.ndarray, end: np.ndarray) -> Crossings:
        """Every meeting of the chords `start` to `end` with a segment."""
        parts = [
            self._crossings(start[first : first + _BATCH], end[first : first + _BATCH], first)
            for first in range(0, max(len(start), 1), _BATCH)
        ]
        return Crossings(*(np.concatenate(column) for column in zip(*parts)))

    def nearest(self, points: np.ndarray, reach: float = np.inf) -> Nearest:
        """The closest place within `reach`; exact but for near ties between distant segments."""
        segment = np.full(len(points), -1)
        fraction, distance = np.zeros(len(points)), np.full(len(points), np.inf)
        if not len(self) or not len(points):
            return Nearest(segment, fraction, distance)
        tree, owner = self._tree
        found = tree.query(points, k=3, distance_upper_bound=reach + self.cell / 8)[1]
        for column in found.T:
            near = np.flatnonzero(column < len(owner))
            trial = owner[column[near]]
            offset = points.take(near, axis=0) - self.start.take(trial, axis=0)
            vector = self.vector.take(trial, axis=0)
            on = np.clip(dot(offset, vector) / self.length[trial] ** 2, 0, 1)
            gap = norm(offset - on[:, None] * vector)
            better = (gap < distance[near]) & (gap <= reach)
            near = near[better]
            segment[near], fraction[near], distance[near] = trial[better], on[better], gap[better]
        return Nearest(segment, fraction, distance)

    def _pieces(self, length: float) -> tuple[np.ndarray, np.ndarray]:
        """The middles of pieces of at most `length`, and the segment each belongs to."""
        count = np.ceil(self.length / length).astype(int)
        owner, rank = expand(count)
        return self.start[owner] + ((rank + 0.5) / count[owner])[:, None] * self.vector[
            owner
        ], owner

    @cached_property
    def _tree(self) -> tuple[cKDTree, np.ndarray]:
        middles, owner = self._pieces(self.cell / 4)
        return cKDTree(middles), owner

    @cached_property
    def _grid(self) -> tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray]:
        """For each cell, the segments that a chord half a cell long, centred in it, could meet."""
        middles, owner = self._pieces(self.cell * 0.49)
        corners = np.array([[-1, -1], [-1, 1], [1, -1], [1, 1]]) * 0.499
        keys = cell_keys(np.floor(middles[:, None] / self.cell + corners)).ravel()
        owner = np.repeat(owner, 4)
        order = np.lexsort((owner, keys))
        keys, owner = keys[order], owner[order]
        new = np.ones(len(keys), bool)
        new[1:] = (keys[1:] != keys[:-1]) | (owner[1:] != owner[:-1])
        cells, first, count = np.unique(keys[new], return_index=True, return_counts=True)
        return (
            np.append(cells, np.iinfo(np.int64).max),
            np.append(first, 0),
            np.append(count, 0),
            owner[new],
        )

    def _crossings(self, start: np.ndarray, end: np.ndarray, first_step: int) -> Crossings:
        cells, first, count, members = self._grid
        move = end - start
        pieces = np.ceil(norm(move) / (self.cell / 2)).astype(int)
        step, rank = expand(pieces)
        origin, move = start.take(step, axis=0), move.take(step, axis=0)
        middle = origin + ((rank + 0.5) / pieces[step])[:, None] * move
        keys = cell_keys(np.floor(middle / self.cell))
        slot = np.searchsorted(cells, keys)
        piece, member = expand(np.where(cells[slot] == keys, count[slot], 0))
        segment = members[first[slot][piece] + member]

        # Sides are judged strictly on one side only, so a chord through a vertex meets one segment.
        origin, move = origin.take(piece, axis=0), move.take(piece, axis=0)
        tail, head = (
            cross(move, ends.take(segment, axis=0) - origin) for ends in (self.start, self.end)
        )
        keep = np.flatnonzero((tail > 0) != (head > 0))
        piece, segment, tail, head = (a[keep] for a in (piece, segment, tail, head))
        step, rank = step[piece], rank[piece]
        vector, corner = self.vector.take(segment, axis=0), self.start.take(segment, axis=0)
        before, after = (cross(vector, ends.take(step, axis=0) - corner) for ends in (start, end))
        keep = np.flatnonzero((before > 0) != (after > 0))
        on_step = before[keep] / (before[keep] - after[keep])
        # A long chord is looked up in pieces; only the piece that holds the meeting reports it.
        total = pieces[step[keep]]
        own = np.minimum((on_step * total).astype(int), total - 1) == rank[keep]
        keep = keep[own]
        on_segment = tail[keep] / (tail[keep] - head[keep])
        return Crossings(
            step[keep] + first_step, segment[keep], on_step[own], on_segment, before[keep] > 0
        )
