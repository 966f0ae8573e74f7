"""The centre lines of a narrow polygon, with its branches and loops.

The polygon is cut into triangles that reach from bank to bank. The centre lines join the middles
of the cuts, and fork in each triangle that has a cut on all three sides.
"""

from __future__ import annotations

from typing import Any

import numpy as np
from scipy.spatial import Delaunay

from ..progress import Progress
from .cells import cell_keys
from .chains import chains
from .paths import distances_along, heading, norm, path_length, pieces, points_at
from .polygons import contains, rings_of
from .segments import Segments

_MOST_POINTS = 400_000


def centre_lines(polygon: Any, width: float, progress: Progress) -> list[np.ndarray]:
    """Paths that meet at their ends, and reach the ends of the polygon. `width` is its usual one.

    They have a vertex about every quarter of a width.
    """
    rings = rings_of(polygon)
    spacing = max(width / 2, polygon.length / _MOST_POINTS)
    banks = np.vstack([_evenly(ring, spacing) for ring in rings])
    places, widths, links = _skeleton(polygon, banks, width)
    while True:
        progress(0)
        found = chains(links)
        routes = [np.append(links.ravel()[own], links.ravel()[own[-1] ^ 1]) for own in found]
        free = np.bincount(links.ravel()) == 1
        spurs = [
            own // 2
            for own, route in zip(found, routes)
            if free[route[0]] != free[route[-1]]
            and path_length(places[route]) < widths[route].max()
        ]
        if not spurs or len(spurs) == len(found):
            break
        links = np.delete(links, np.concatenate(spurs), axis=0)
    outline = Segments(rings, spacing)
    paths = []
    for route in routes:
        path = places[route]
        for end in (0, -1):
            path = _to_the_outline(path[::-1], outline, width) if free[route[end]] else path[::-1]
        paths.append(path)
    return paths


def _evenly(ring: np.ndarray, spacing: float) -> np.ndarray:
    length = path_length(ring)
    return points_at(ring, np.linspace(0, length, max(pieces(length, spacing), 3), endpoint=False))


def _skeleton(
    polygon: Any, banks: np.ndarray, width: float
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The places of the nodes, the polygon's width at each, and the pairs that are linked."""
    # Points in straight rows make Qhull very slow, so they are shaken a little.
    shaken = banks - banks[0] + np.random.default_rng(0).normal(0, width / 1000, banks.shape)
    triangles = Delaunay(shaken).simplices
    middles = banks[triangles].mean(axis=1)
    inside = contains(polygon.buffer(-width / 50, 2), middles)
    triangles, middles = triangles[inside], middles[inside]
    sides = np.sort(np.stack([triangles, np.roll(triangles, 1, axis=1)], axis=-1)).reshape(-1, 2)
    _, first, side, count = np.unique(
        cell_keys(sides), return_index=True, return_inverse=True, return_counts=True
    )
    side, ends = side.reshape(-1, 3), banks[sides[first]]
    is_cut, lengths = count[side] == 2, norm(ends[:, 0] - ends[:, 1])
    plain, forks = (np.flatnonzero(is_cut.sum(axis=1) == cuts) for cuts in (2, 3))
    hubs = np.repeat(len(first) + np.arange(len(forks)), 3)
    links = [
        side[plain][is_cut[plain]].reshape(-1, 2),
        np.column_stack([side[forks].ravel(), hubs]),
    ]
    return (
        np.vstack([ends.mean(axis=1), middles[forks]]),
        np.append(lengths, lengths[side[forks]].max(axis=1)),
        np.vstack(links),
    )


def _to_the_outline(path: np.ndarray, outline: Segments, width: float) -> np.ndarray:
    """The path with its last width, which bends towards some corner, drawn straight on."""
    along = distances_along(path)
    if along[-1] > 4 * width:
        path = path[: max(int(np.searchsorted(along, along[-1] - width)), 2)]
    ahead = 3 * width * heading(path, width)
    shares = outline.crossings(path[-1:], path[-1:] + ahead).on_step
    return np.vstack([path, path[-1] + shares.min() * ahead]) if len(shares) else path
