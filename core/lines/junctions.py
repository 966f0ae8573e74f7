"""Cuts a line where it meets another and its permeability changes: a road that ends at a river."""

from __future__ import annotations

from itertools import combinations

import numpy as np
from scipy.spatial import cKDTree
from scipy.special import xlogy

from ..geometry.paths import (
    dot,
    heading,
    is_closed,
    norm,
    path_length,
    points_at,
    resample,
    subpath,
)
from .gaps import Profile
from .joining import THROUGH

# A change is clear at this log likelihood ratio, and when one share crossed is so many times the
# other. Counts that are large enough tell any two stretches of a real road apart.
_CLEAR, _FACTOR = 6.0, 1.5
# In step scales: how near another line comes at a junction, and the shortest part of a line.
_MEETS, _SHORTEST = 0.5, 3.0

Counted = tuple[np.ndarray, Profile]


def cut(lines: list[Counted], scale: float) -> list[Counted]:
    """The lines with their counts, each in as many parts as have a permeability of their own.

    Where two lines cross and both were cut, the parts that are alike are put together.
    """
    dense, parts = [resample(path, scale / 4) for path, _ in lines], []
    for number, line in enumerate(lines):
        others = cKDTree(np.vstack([np.empty((0, 2)), *dense[:number], *dense[number + 1 :]]))
        parts += [line] if is_closed(line[0]) else _parts(*line, others, scale)
    ends = {path[end].tobytes() for path, _ in lines for end in (0, -1)}
    cuts = [path[0] for path, _ in parts if path[0].tobytes() not in ends]
    for place in cuts:
        parts = _rejoined(parts, place, scale)
    return parts


def _rejoined(parts: list[Counted], place: np.ndarray, scale: float) -> list[Counted]:
    """The parts, with any joined that end at a cut, are alike and run straight on."""
    arriving = [
        (number, way)
        for number, (path, counts) in enumerate(parts)
        for way in ((path, counts), (path[::-1], counts.turned()))
        if norm(way[0][-1] - place) < scale and not is_closed(path)
    ]
    pairs = [
        (dot(*(heading(way[0], _SHORTEST * scale) for way in (one, other))), a, b, one, other)
        for (a, one), (b, other) in combinations(arriving, 2)
        if a != b and _change(one[1], other[1]) < _CLEAR / 2
    ]
    if not pairs:
        return parts
    bend, a, b, one, other = min(pairs, key=lambda pair: pair[0])
    if bend > -THROUGH:
        return parts
    middle = (one[0][-1] + other[0][-1]) / 2
    whole = np.vstack([one[0][:-1], middle, other[0][-2::-1]]), one[1].then(other[1].turned())
    rest = [part for number, part in enumerate(parts) if number not in (a, b)]
    return [*_rejoined(rest, place, scale), whole]


def _parts(path: np.ndarray, counts: Profile, others: cKDTree, scale: float) -> list[Counted]:
    length, stations = path_length(path), np.arange(len(counts.seen))
    along = stations * length / len(stations)
    away = others.query(points_at(path, along), distance_upper_bound=_MEETS * scale)[0]
    junction = np.isfinite(away) & (away <= np.minimum(np.roll(away, 1), np.roll(away, -1)))
    tried = np.flatnonzero(junction & (np.minimum(along, length - along) > _SHORTEST * scale))
    changes = [_change(counts.part(stations[:at]), counts.part(stations[at:])) for at in tried]
    if max(changes, default=0) < _CLEAR:
        return [(path, counts)]
    at = tried[np.argmax(changes)]
    before = _parts(subpath(path, 0, along[at]), counts.part(stations[:at]), others, scale)
    return before + _parts(
        subpath(path, along[at], length), counts.part(stations[at:]), others, scale
    )


def _change(before: Profile, after: Profile) -> float:
    """The log likelihood ratio of two shares crossed against one, if they differ enough."""
    low, high = sorted([before.ratio(), after.ratio()])
    if high < _FACTOR * low or before.sides() == after.sides() == 1:
        return 0.0
    table = np.array([[part.seen.sum(), part.expected.sum()] for part in (before, after)]) + 1e-9
    alike = np.outer(table.sum(axis=1), table.sum(axis=0)) / table.sum()
    return float(xlogy(table, table / alike).sum())
