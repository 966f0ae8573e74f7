"""Crossings as BaBA counts them: the distinct points that a path shares with each feature."""

from __future__ import annotations

import numpy as np

from ...geometry.paths import cross, dot
from ...progress import Progress
from ..barriers import Barriers, cut_up

# Points that agree to this many decimals of a metre are one.
_DECIMALS = 6


def count_shared_points(
    barriers: Barriers,
    start: np.ndarray,
    end: np.ndarray,
    owner: np.ndarray,
    count: int,
    progress: Progress,
) -> np.ndarray:
    """The crossings of each of `count` paths. The chord `start` to `end` is part of path `owner`.

    A touch counts, and a stretch exactly along a barrier counts its vertices.
    """
    segments = barriers.segments
    # A chord that is walked both ways must give the very same point twice.
    backwards = (end @ [1, 1j] < start @ [1, 1j])[:, None]
    start, end = np.where(backwards, end, start), np.where(backwards, start, end)
    chord_of, middles = cut_up(start, end, barriers.piece)
    found = [np.empty((0, 4))]
    for piece, segment in barriers.candidates(middles, barriers.piece / 2, progress):
        chord = chord_of[piece]
        pair, xy = _meet(start[chord], end[chord], segments.start[segment], segments.end[segment])
        feature = barriers.feature[segments.path[segment[pair]]]
        found.append(np.column_stack([owner[chord[pair]], feature, xy.round(_DECIMALS) + 0.0]))
    points = np.vstack(found)
    owners = np.unique(points, axis=0)[:, 0] if len(points) else points[:, 0]
    return np.bincount(owners.astype(int), minlength=count)


def _meet(
    a: np.ndarray, b: np.ndarray, c: np.ndarray, d: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Where `ab` meets `cd`: the index of the pair, and the point, for each meeting."""
    ends = [(a, c, d), (b, c, d), (c, a, b), (d, a, b)]
    sides = [cross(head - tail, point - tail) for point, tail, head in ends]
    through = np.flatnonzero((sides[0] * sides[1] < 0) & (sides[2] * sides[3] < 0))
    share = sides[0][through] / (sides[0] - sides[1])[through]
    pairs, points = [through], [a[through] + share[:, None] * (b - a)[through]]
    for side, (point, tail, head) in zip(sides, ends):
        on = np.flatnonzero(side == 0)
        on = on[dot(point[on] - tail[on], point[on] - head[on]) <= 0]
        pairs.append(on)
        points.append(point[on])
    return np.concatenate(pairs), np.vstack(points)
