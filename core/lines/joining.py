"""Joins pieces of barrier end to end, at corners and at junctions, unless steps pass between."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ..geometry import (
    Segments,
    cross,
    dot,
    is_closed,
    norm,
    path_length,
    points_at,
    subpath,
    unit,
)
from ..progress import Progress
from .evidence import Profile, profile
from .index import StepIndex

# In step scales: the furthest an end is carried on, and the most that is cut from one.
_REACH, _CUT = 2.5, 1.5
# Ends that point the same way to within about 35 degrees meet without a corner.
_STRAIGHT = 0.82
# A link is refused when the steps give it worse log odds than this.
_REFUSED = -3.0


class Piece(NamedTuple):
    """A line, with the evidence for each of the parts it was made from."""

    path: np.ndarray
    parts: tuple[Profile, ...]

    def ratio(self) -> float:
        seen = sum(part.seen.sum() for part in self.parts)
        return float((seen + 0.5) / (sum(part.expected.sum() for part in self.parts) + 1))


class _Link(NamedTuple):
    cost: float
    ends: tuple[int, int]  # twice the number of the piece, plus 1 for its last vertex
    cuts: tuple[float, float]
    meeting: np.ndarray


def join_ends(index: StepIndex, pieces: list[Piece], progress: Progress) -> list[Piece]:
    """Make ends meet, the straightest and closest first, and merge pieces of the same kind."""
    if not pieces:
        return []
    outward = [piece.path[::way] for piece in pieces for way in (-1, 1)]
    tips = np.array([path[-1] for path in outward])
    links = []
    pairs = sorted(cKDTree(tips).query_pairs(2 * _REACH * index.scale))
    for number, (a, b) in enumerate(pairs):
        progress(number / len(pairs))
        if a // 2 != b // 2 or path_length(outward[a]) > 3 * _REACH * index.scale:
            ratio = max(pieces[a // 2].ratio(), pieces[b // 2].ratio())
            links += _links(index, outward[a], outward[b], (a, b), ratio)

    partner: dict[int, int] = {}
    paths = [piece.path for piece in pieces]
    used: set[int] = set()
    for link in sorted(links, key=lambda link: (link.cost, link.ends)):
        if used.isdisjoint(link.ends):
            used.update(link.ends)
            for end, cut in zip(link.ends, link.cuts):
                way = 1 if end % 2 else -1
                paths[end // 2] = _carried(paths[end // 2][::way], cut, link.meeting)[::way]
            a, b = link.ends
            if _alike(pieces[a // 2], pieces[b // 2]):
                partner[a], partner[b] = b, a
    return _chains(pieces, paths, partner)


def join_sides(index: StepIndex, pieces: list[Piece], progress: Progress) -> list[Piece]:
    """Make an end that stops just short of another line, or just past it, stop on it."""
    pieces = list(pieces)
    segments = Segments([piece.path for piece in pieces], index.scale)
    for number, (path, parts) in enumerate(pieces):
        progress(number / len(pieces))
        if is_closed(path):
            continue
        for _ in range(2):
            cut = min(_CUT * index.scale, path_length(path) / 3)
            back = points_at(path, np.array([path_length(path) - cut]))
            ahead = path[-1] + _heading(path, index.scale) * _REACH * index.scale
            hits = segments.crossings(np.vstack([back, path[-1]]), np.vstack([path[-1], ahead]))
            beyond = np.where(
                hits.step == 0, (hits.on_step - 1) * cut, hits.on_step * _REACH * index.scale
            )
            other = np.flatnonzero(segments.path[hits.segment] != number)
            if len(other):
                hit = other[np.abs(beyond[other]).argmin()]
                segment = hits.segment[hit]
                meeting = segments.start[segment] + hits.on_segment[hit] * segments.vector[segment]
                link = np.array([path[-1], meeting])
                if beyond[hit] <= 0 or _holds(index, link, pieces[number].ratio()):
                    path = _carried(path, max(-beyond[hit], 0), meeting)
            path = path[::-1]
        pieces[number] = Piece(path, parts)
    return pieces


def _links(
    index: StepIndex, first: np.ndarray, second: np.ndarray, ends: tuple[int, int], ratio: float
) -> list[_Link]:
    """The way, if any, in which the last vertices of two paths can meet."""
    scale = index.scale
    u, v = _heading(first, scale), _heading(second, scale)
    between = second[-1] - first[-1]
    if dot(u, -v) > _STRAIGHT:
        axis = unit(u - v)
        ahead, aside = float(dot(between, axis)), abs(float(cross(axis, between)))
        # Cut back enough to turn a sideways jog into a gentle bend.
        cut = max(0.0, min(2 * aside + 0.2 * scale, scale) - ahead / 2)
        cuts, cost = (cut, cut), abs(ahead) / scale
        possible = aside < 0.8 * scale + 0.3 * ahead and ahead < 1.5 * _REACH * scale
        stubs = _carried(first, cut)[-1], _carried(second, cut)[-1]
        meeting = (stubs[0] + stubs[1]) / 2
    elif abs(cross(u, v)) > 0.4:
        reach = np.array([cross(between, v), cross(between, u)]) / cross(u, v)
        meeting = first[-1] + reach[0] * u
        cuts = (max(0.3 * scale - reach[0], 0), max(0.3 * scale - reach[1], 0))
        cost, possible = 2 * _REACH + np.abs(reach).sum() / scale, reach.max() < _REACH * scale
        stubs = _carried(first, cuts[0])[-1], _carried(second, cuts[1])[-1]
    else:
        return []
    room = min(path_length(first), path_length(second)) / 2.5
    if not possible or max(cuts) > min(room, (_CUT + 0.5) * scale):
        return []
    if not _holds(index, np.array([stubs[0], meeting, stubs[1]]), ratio):
        return []
    return [_Link(cost, ends, cuts, meeting)]


def _holds(index: StepIndex, link: np.ndarray, ratio: float) -> bool:
    """Whether a link could be barrier. Corners and ends are cut by chords, so it may leak more."""
    if path_length(link) < 0.3 * index.scale:
        return True
    return profile(index, link).odds(float(np.clip(ratio, 0.15, 0.6))).sum() > _REFUSED


def _heading(path: np.ndarray, scale: float) -> np.ndarray:
    back = points_at(path, np.array([max(path_length(path) - 1.5 * scale, 0)]))[0]
    return unit(path[-1] - back)


def _carried(path: np.ndarray, cut: float, to: np.ndarray | None = None) -> np.ndarray:
    """The path with `cut` taken off its end, then carried on to a point."""
    if cut > 0:
        path = subpath(path, 0, max(path_length(path) - cut, 0))
    if to is None:
        return path
    return np.vstack([path if norm(path[-1] - to) > 1e-6 else path[:-1], to])


def _alike(a: Piece, b: Piece) -> bool:
    """False when one piece clearly lets through several times as much as the other."""
    low, high = sorted((a, b), key=Piece.ratio)
    seen = sum(part.seen.sum() for part in high.parts)
    return high.ratio() * (1 - 2 / np.sqrt(seen + 1)) < 2 * low.ratio() + 0.06


def _chains(pieces: list[Piece], paths: list[np.ndarray], partner: dict[int, int]) -> list[Piece]:
    """Walk from each free end, and then around each ring, merging pieces on the way."""
    merged, visited = [], set()
    for end in sorted(range(2 * len(pieces)), key=lambda end: end in partner):
        path, parts = np.empty((0, 2)), ()
        while end >= 0 and end // 2 not in visited:
            visited.add(end // 2)
            path = np.vstack([path[:-1], paths[end // 2][:: -1 if end % 2 else 1]])
            parts += pieces[end // 2].parts
            end = partner.get(end ^ 1, -1)
        if parts:
            merged.append(Piece(path, parts))
    return merged
