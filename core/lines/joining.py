"""Joins pieces of barrier end to end, at corners and at junctions, unless steps pass between."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ..geometry.paths import is_closed, norm, path_length, points_at
from ..geometry.segments import Segments
from ..progress import Progress
from .evidence import Profile
from .index import StepIndex
from .links import BRIDGE, CUT, REACH, carried, heading, link_between, link_odds

# Animals that walk round an end seem to cross the last this many step scales of it.
_HIDDEN_END = 0.3


class Piece(NamedTuple):
    """A line, with the evidence for each of the parts it was made from."""

    path: np.ndarray
    parts: tuple[Profile, ...]

    def ratio(self) -> float:
        seen = sum(part.seen.sum() for part in self.parts)
        return float((seen + 0.5) / (sum(part.expected.sum() for part in self.parts) + 1))

    def sides(self) -> int:
        return max(part.sides() for part in self.parts)


def join_ends(index: StepIndex, pieces: list[Piece], progress: Progress) -> list[Piece]:
    """Make ends meet, the straightest and closest first, and merge pieces of the same kind."""
    if not pieces:
        return []
    outward = [piece.path[::way] for piece in pieces for way in (-1, 1)]
    tips = np.array([path[-1] for path in outward])
    links = []
    pairs = sorted(cKDTree(tips).query_pairs(BRIDGE * index.scale))
    for number, (a, b) in enumerate(pairs):
        progress(number / len(pairs))
        shortest_ring = max(3 * REACH * index.scale, 2 * float(norm(tips[a] - tips[b])))
        if a // 2 != b // 2 or path_length(outward[a]) > shortest_ring:
            ratio = max(pieces[a // 2].ratio(), pieces[b // 2].ratio())
            link = link_between(index, outward[a], outward[b], ratio)
            links += [] if link is None else [((a, b), link)]

    partner: dict[int, int] = {}
    paths = [piece.path for piece in pieces]
    used: set[int] = set()
    for (a, b), link in sorted(links, key=lambda pair: pair[1].cost):
        if used.isdisjoint((a, b)):
            used.update((a, b))
            for end, cut, middle in zip((a, b), link.cuts, (link.middle, link.middle[-1:])):
                way = 1 if end % 2 else -1
                paths[end // 2] = carried(paths[end // 2][::way], cut, middle)[::way]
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
            cut = min(CUT * index.scale, path_length(path) / 3)
            back = points_at(path, np.array([path_length(path) - cut]))
            ahead = path[-1] + heading(path, index.scale) * REACH * index.scale
            hits = segments.crossings(np.vstack([back, path[-1]]), np.vstack([path[-1], ahead]))
            beyond = np.where(
                hits.step == 0, (hits.on_step - 1) * cut, hits.on_step * REACH * index.scale
            )
            other = np.flatnonzero(segments.path[hits.segment] != number)
            end = path[-1]
            if len(other):
                hit = other[np.abs(beyond[other]).argmin()]
                segment = hits.segment[hit]
                meeting = segments.start[segment] + hits.on_segment[hit] * segments.vector[segment]
                link = np.array([path[-1], meeting])
                if beyond[hit] <= 0 or link_odds(index, link, pieces[number].ratio()) is not None:
                    path = carried(path, max(-beyond[hit], 0), meeting)
            free = np.array_equal(path[-1], end) and not _is_shared(end, number, pieces)
            if free and pieces[number].sides() == 2:
                path = carried(
                    path, 0, end + heading(path, index.scale) * _HIDDEN_END * index.scale
                )
            path = path[::-1]
        pieces[number] = Piece(path, parts)
    return pieces


def _is_shared(end: np.ndarray, number: int, pieces: list[Piece]) -> bool:
    others = (piece.path for other, piece in enumerate(pieces) if other != number)
    return any(np.array_equal(end, path[side]) for path in others for side in (0, -1))


def _alike(a: Piece, b: Piece) -> bool:
    """False when one piece clearly lets through several times as much as the other."""
    low, high = sorted((a, b), key=Piece.ratio)
    seen = sum(part.seen.sum() for part in high.parts)
    return high.ratio() * (1 - 2 / np.sqrt(seen + 1)) < 2 * low.ratio() + 0.06


def _chains(pieces: list[Piece], paths: list[np.ndarray], partner: dict[int, int]) -> list[Piece]:
    """Walk from each free end, and then around each ring, merging pieces on the way."""
    merged: list[Piece] = []
    visited = set()
    for end in sorted(range(2 * len(pieces)), key=lambda end: end in partner):
        path = np.empty((0, 2))
        parts: tuple[Profile, ...] = ()
        while end >= 0 and end // 2 not in visited:
            visited.add(end // 2)
            path = np.vstack([path[:-1], paths[end // 2][:: -1 if end % 2 else 1]])
            parts += pieces[end // 2].parts
            end = partner.get(end ^ 1, -1)
        if parts:
            merged.append(Piece(path, parts))
    return merged
