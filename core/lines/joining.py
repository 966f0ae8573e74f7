"""Joins rough ridges into the lines a person would draw: straight through junctions, no spurs."""

from __future__ import annotations

from collections import Counter
from typing import NamedTuple

import numpy as np
from scipy.ndimage import binary_dilation
from scipy.spatial import cKDTree

from ..geometry.paths import dot, is_closed, norm, path_length, unit

# In cells: the longest spur, and the longest loop or detour, that is only a tracing's stumble.
_SPUR, _LOOP = 6, 14
# In cells: how far apart the ends of one line can lie on another that it crosses.
_CROSSING = 7
# A link is at most this share of the length of either ridge that it joins.
_LINK = 0.5
# The cosine of the most that a line turns where it passes through a junction.
THROUGH = 0.6
# A ridge's direction at an end is taken over this many vertices.
_AIM = 4


class Ridge(NamedTuple):
    """A rough line, and the cell size at which each of its vertices was seen."""

    path: np.ndarray
    cell: np.ndarray

    def part(self, vertices: slice) -> Ridge:
        return Ridge(self.path[vertices], self.cell[vertices])

    def near(self, others: list[Ridge], reach: float) -> np.ndarray:
        """Which vertices lie within `reach` of one of the others', or within two cells."""
        return _vertices(others).query(self.path)[0] < np.maximum(reach, 2 * self.cell)

    def stretches(self, kept: np.ndarray) -> list[Ridge]:
        """The runs of more than three vertices that are kept."""
        bounds = np.flatnonzero(np.diff(kept, prepend=False, append=False)).reshape(-1, 2)
        return [self.part(slice(start, end)) for start, end in bounds if end - start > 3]

    def cells_long(self) -> float:
        return float(np.sum(norm(np.diff(self.path, axis=0)) / self.cell[1:]))

    def ends(self) -> tuple[bytes, bytes]:
        return self.path[0].tobytes(), self.path[-1].tobytes()


def joined(ridges: list[Ridge]) -> list[Ridge]:
    """Ridges that share vertices, taken apart there and put together the straightest way."""
    pieces = _pieces(ridges)
    meeting = Counter(end for piece in pieces for end in piece.ends())
    kept, linked = [], set()
    for piece in sorted(pieces, key=Ridge.cells_long):
        fewer, more = sorted(meeting[end] for end in piece.ends())
        again = is_closed(piece.path) or frozenset(piece.ends()) in linked
        if piece.cells_long() < (_LOOP if again else _SPUR if fewer == 1 and more > 2 else 0):
            meeting.subtract(piece.ends())
        else:
            kept.append(piece)
            linked.add(frozenset(piece.ends()))
    return _chains(kept, _partners(kept))


def with_links(kept: list[Ridge], others: list[Ridge]) -> list[Ridge]:
    """The ridges, and those others that close a short break between two of them."""
    length: dict[bytes, float] = {}
    for ridge in kept:
        length.update(dict.fromkeys(map(np.ndarray.tobytes, ridge.path), path_length(ridge.path)))
    return kept + [
        ridge
        for ridge in others
        if path_length(ridge.path) < _LINK * min(length.get(end, 0) for end in ridge.ends())
    ]


def apart_from(ridge: Ridge, others: list[Ridge], reach: float) -> list[Ridge]:
    """The stretches of a ridge that keep clear of the others. Where cut, each ends on a vertex."""
    near = ridge.near(others, reach)
    if not near.any():
        return [ridge]
    vertices, path = _vertices(others), ridge.path.copy()
    path[near] = vertices.data[vertices.query(path[near])[1]]
    return Ridge(path, ridge.cell).stretches(binary_dilation(~near))


def _vertices(ridges: list[Ridge]) -> cKDTree:
    return cKDTree(np.vstack([np.empty((0, 2)), *(ridge.path for ridge in ridges)]))


def _pieces(ridges: list[Ridge]) -> list[Ridge]:
    uses = Counter(vertex.tobytes() for ridge in ridges for vertex in ridge.path)
    pieces = []
    for ridge in ridges:
        inner = [at for at in range(1, len(ridge.path) - 1) if uses[ridge.path[at].tobytes()] > 1]
        bounds = [0, *inner, len(ridge.path) - 1]
        pieces += [ridge.part(slice(a, b + 1)) for a, b in zip(bounds[:-1], bounds[1:])]
    return [piece for piece in pieces if len(piece.path) > 3 or len(set(piece.ends())) == 2]


def _partners(pieces: list[Ridge]) -> dict[int, int]:
    """Which end carries on as which other. Piece k has the ends 2k and 2k + 1."""
    if not pieces:
        return {}
    outward = [piece.part(slice(None, None, way)) for piece in pieces for way in (1, -1)]
    tips, cell = (np.array([values[0] for values in column]) for column in zip(*outward))
    leaving = unit(np.array([path[min(_AIM, len(path) // 2)] for path, _ in outward]) - tips)
    meeting = Counter(tip.tobytes() for tip in tips)
    links = []
    for a, b in cKDTree(tips).query_pairs(_CROSSING * cell.max()):
        apart, bend = norm(tips[a] - tips[b]) / max(cell[a], cell[b]), dot(leaving[a], leaving[b])
        # Two ridges that end on a third from either side are one line that crosses it.
        straight = bend < -THROUGH and apart < _CROSSING and (a // 2 != b // 2 or not apart)
        if straight or (not apart and meeting[tips[a].tobytes()] == 2):
            links.append((apart > 0, bend, a, b))
    partner: dict[int, int] = {}
    for *_, a, b in sorted(links):
        if a not in partner and b not in partner:
            partner[a], partner[b] = b, a
    return partner


def _chains(pieces: list[Ridge], partner: dict[int, int]) -> list[Ridge]:
    """Walk from each free end, and then around each ring, merging pieces on the way."""
    chains, visited = [], set()
    for end in sorted(range(2 * len(pieces)), key=lambda end: end in partner):
        parts: list[Ridge] = []
        while end >= 0 and end // 2 not in visited:
            visited.add(end // 2)
            piece = pieces[end // 2].part(slice(None, None, -1 if end % 2 else 1))
            parts.append(piece.part(slice(1 if parts else 0, None)))
            end = partner.get(end ^ 1, -1)
        if parts:
            chains.append(Ridge(*map(np.concatenate, zip(*parts))))
            if end >= 0:
                chains[-1].path[-1] = chains[-1].path[0]
    return chains
