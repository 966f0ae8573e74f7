"""How the gains of stretches depend on each other.

The lines are cut into short pieces, each with its share of the gain. A piece gives nothing until
every line that runs close beside it is open too. And animals walk a little way to an opening, so a
piece near one has less left to give.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_matrix
from scipy.spatial import cKDTree

from ...crossings.verdict import NO_EFFECT
from ...geometry.alongside import Axis, divided
from ...geometry.paths import cross, unit
from ...geometry.segments import Segments
from ...progress import Progress
from .ranking import Ranking

_MOST_PIECES = 50_000
# The cosine of the widest angle between lines that run side by side.
_PARALLEL = 0.9
# Beyond this many detours, an opening serves no one.
_FARTHEST = 5.0


class Openings(NamedTuple):
    """A gate is a set of stretches that must all be open for animals to pass at some piece.

    xy, gain, gate  of each piece
    gates, jobs     (sets, stretches). A job is a set that is worth buying as one
    """

    xy: np.ndarray
    gain: np.ndarray
    gate: np.ndarray
    gates: csr_matrix
    jobs: csr_matrix
    tree: cKDTree
    detour: float

    def unserved(self, opened: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The pieces near some that were `opened`, and the share of animals that miss them."""
        if not self.detour or not len(opened):
            return opened[:0], np.zeros(0)
        low, high = self.xy[opened].min(axis=0), self.xy[opened].max(axis=0)
        radius = np.hypot(*(high - low)) / 2 + _FARTHEST * self.detour
        near = np.array(self.tree.query_ball_point((low + high) / 2, radius), int)
        return near, -np.expm1(-cKDTree(self.xy[opened]).query(self.xy[near])[0] / self.detour)


def find_openings(ranking: Ranking, beside: float, detour: float, progress: Progress) -> Openings:
    """Lines up to `beside` metres apart act as one. `detour` is the usual walk to an opening."""
    is_ranked = np.isfinite(ranking.rank) & (ranking.length > 0)
    xy, way, owner, metres = _pieces(ranking, np.flatnonzero(is_ranked))
    needs = [{stretch} for stretch in owner.tolist()]
    for piece, other in zip(*_alongside(ranking, xy, way * beside, progress)):
        needs[piece].add(other)
    numbers: dict[frozenset[int], int] = {}
    gate = np.array([numbers.setdefault(frozenset(own), len(numbers)) for own in needs], int)
    gates = _as_matrix([*numbers], len(ranking))

    # Each of two lines side by side was ranked with the crossings that both prevent.
    density = ranking.prevented * is_ranked
    share = density[owner] / np.maximum(gates @ density, 1e-300)[gate]
    whole: dict[int, frozenset[int]] = {}
    for stretch, own in zip(owner.tolist(), needs):
        whole[stretch] = whole.get(stretch, frozenset()) | own
    jobs = _as_matrix([*dict.fromkeys([*numbers, *whole.values()])], len(ranking))
    gain = density[owner] * share * metres / 1000
    return Openings(xy, gain, gate, gates, jobs, cKDTree(xy), detour)


def _pieces(ranking: Ranking, stretches: np.ndarray) -> tuple[np.ndarray, ...]:
    """The middle, direction, stretch and length of each piece."""
    if not len(stretches):
        return np.empty((0, 2)), np.empty((0, 2)), stretches, np.zeros(0)
    axis = Axis([path for n in stretches for path in ranking.paths[n]], 1.0)
    owner = np.repeat(stretches, [len(ranking.paths[n]) for n in stretches])
    spans = divided(axis.bounds, max(ranking.reach / 2, axis.lengths.sum() / _MOST_PIECES))
    middle, way = spans.mean(axis=1), unit(axis.points(spans[:, 1]) - axis.points(spans[:, 0]))
    return axis.points(middle), way, owner[axis.path_at(middle)], np.ptp(spans, axis=1)


def _alongside(
    ranking: Ranking, xy: np.ndarray, ahead: np.ndarray, progress: Progress
) -> tuple[list[int], list[int]]:
    """Pairs of a piece and a stretch beside it that is not known to be open."""
    progress(0)
    closed = np.flatnonzero(ranking.effect != NO_EFFECT)
    owner = np.repeat(closed, [len(ranking.paths[n]) for n in closed])
    segments = Segments([path for n in closed for path in ranking.paths[n]], 3 * ranking.reach)
    left = ahead[:, ::-1] * [-1, 1]
    met = segments.crossings(xy - left, xy + left)
    parallel = np.abs(cross(unit(left[met.step]), unit(segments.vector[met.segment]))) > _PARALLEL
    return met.step[parallel].tolist(), owner[segments.path[met.segment[parallel]]].tolist()


def _as_matrix(sets: list[frozenset[int]], count: int) -> csr_matrix:
    members = np.array([member for own in sets for member in sorted(own)], int)
    ends = np.cumsum([0, *map(len, sets)])
    return csr_matrix((np.ones(len(members)), members, ends), (len(sets), count))
