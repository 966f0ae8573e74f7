"""A map of barriers as animals meet it, however it happens to be cut into features."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy.spatial import cKDTree

from ..geometry.links import linked_groups
from ..geometry.paths import dot, norm
from ..geometry.proximity import Proximity
from ..geometry.segments import Crossings, Nearest
from ..progress import Progress

# Lines act as one barrier if they are this many step scales apart or less, and the cosine of the
# angle between them is this or more.
TOGETHER, PARALLEL = 0.5, 0.9
_ENDS = 2000
# Ends closer than this many metres are one node.
_SNAP = 0.05
# Pieces that leave a node in nearly the same direction are copies, not a continuation.
_DOUBLES_BACK = 0.98


def path_lengths(paths: Sequence[np.ndarray], progress: Progress) -> np.ndarray:
    lengths = np.empty(len(paths))
    for some in progress.batches(len(paths), _ENDS):
        owner = np.repeat(np.arange(some.stop - some.start), [len(path) for path in paths[some]])
        pieces = norm(np.diff(np.vstack(paths[some]), axis=0)) * (owner[1:] == owner[:-1])
        lengths[some] = np.bincount(owner[1:], pieces, some.stop - some.start)
    return lengths


class Network:
    """Lines joined end to end into chains, with the free ends that animals can walk round.

    `scale` is the step scale. A line that stops within `margin` of another counts as touching it.
    Each path has a `chain`, and a `sense` of +1 or -1 for whether it runs with it.
    """

    def __init__(
        self, paths: Sequence[np.ndarray], scale: float, margin: float, progress: Progress
    ) -> None:
        self.scale = scale
        self.lengths = path_lengths(paths, progress)
        self._lines = Proximity(paths, scale)
        self.segments = segments = self._lines.segments
        self._before = np.cumsum(segments.length) - segments.length

        drawn, first, count = np.unique(segments.path, return_index=True, return_counts=True)
        last = first + count - 1
        self._origin = np.zeros(len(paths))
        self._origin[drawn] = self._before[first]
        ends = np.vstack([segments.start[first], segments.end[last]])
        unit = segments.vector / segments.length[:, None]
        outward = np.vstack([-unit[first], unit[last]])
        self.chain, self.sense = np.zeros(len(paths), int), np.zeros(len(paths), int)
        self.chain[drawn], self.sense[drawn] = _chains(ends, outward)
        free = np.ones(len(ends), bool)
        for some in progress.batches(len(ends), _ENDS):
            free[some] = ~self._touching(ends[some], outward[some], max(margin, scale / 20))
        self.free_ends = cKDTree(ends[free])

    def crossings(self, start: np.ndarray, end: np.ndarray) -> Crossings:
        """One meeting for each chain that a chord ends up across, in order along the chords.

        A chord that cuts a bend and comes back has not crossed.
        """
        met = self._lines.crossings(start, end)
        path = self.segments.path[met.segment]
        sense = np.where(met.from_left, 1, -1) * self.sense[path]
        keys = met.step * 2 * len(self.chain) + self.chain[path]
        pair = np.unique(keys, return_inverse=True)[1]
        onward = np.flatnonzero(sense * np.bincount(pair, sense)[pair] > 0)
        onward = onward[np.lexsort((met.on_step[onward], met.step[onward]))]
        keep = onward[np.sort(np.unique(pair[onward], return_index=True)[1])]
        return Crossings(*(column[keep] for column in met))

    def blocked(self, start: np.ndarray, end: np.ndarray) -> np.ndarray:
        """Whether each chord ends up across any line."""
        return np.bincount(self.crossings(start, end).step, minlength=len(start)) > 0

    def distance(self, points: np.ndarray, reach: float) -> np.ndarray:
        """The distance to the nearest line; infinite beyond `reach`."""
        return self._lines.distance(points, reach)

    def nearest(self, points: np.ndarray, reach: float) -> Nearest:
        """The closest place on any line within `reach`."""
        return self._lines.nearest(points, reach)

    def normals(self, met: Crossings) -> np.ndarray:
        """Unit vectors across the lines at some meetings, blind to wiggles shorter than a step."""
        return self.normals_at(met.segment, met.on_segment)

    def normals_at(self, segment: np.ndarray, on_segment: np.ndarray) -> np.ndarray:
        """The same at any places on the lines. They point to the right of the path."""
        segments = self.segments
        path, along = segments.path[segment], segments.along(segment, on_segment)
        behind, ahead = (
            self.places(*self.locate(path, along + shift))
            for shift in (-self.scale / 2, self.scale / 2)
        )
        tangent = ahead - behind
        curled = norm(tangent) < self.scale / 10
        tangent[curled] = segments.vector[segment[curled]]
        return tangent[:, ::-1] * [1, -1] / norm(tangent)[:, None]

    def places(self, segment: np.ndarray, on_segment: np.ndarray) -> np.ndarray:
        return self.segments.start[segment] + on_segment[:, None] * self.segments.vector[segment]

    def locate(self, path: np.ndarray, along: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The segment, and the share of it, at some distances along paths, up to their ends."""
        length = self.lengths[path]
        distance = self._origin[path] + np.clip(along, length * 1e-6, length * (1 - 1e-6))
        segment = np.searchsorted(self._before, distance, side="right") - 1
        return segment, (distance - self._before[segment]) / self.segments.length[segment]

    def _touching(self, ends: np.ndarray, outward: np.ndarray, gap: float) -> np.ndarray:
        """Whether some line bars the way round each end, tried on three quarters of a circle."""
        angle = np.radians(np.linspace(-135, 135, 8))[:, None, None]
        arc = ends + gap * (np.cos(angle) * outward + np.sin(angle) * outward[:, ::-1] * [-1, 1])
        met = self.segments.crossings(arc[:-1].reshape(-1, 2), arc[1:].reshape(-1, 2))
        return np.isin(np.arange(len(ends)), met.step % len(ends))


def _chains(ends: np.ndarray, outward: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Each path's chain, and +1 or -1 for whether it runs with it.

    `ends` holds every path's start, then every path's end.
    """
    count = len(ends) // 2
    pairs = cKDTree(ends).query_pairs(_SNAP, output_type="ndarray")
    alone = np.bincount(pairs.ravel(), minlength=len(ends)) == 1
    one, other = pairs[alone[pairs].all(axis=1)].T
    onward = dot(outward[one], outward[other]) < _DOUBLES_BACK
    one, other = one[onward], other[onward]
    # An end stands for travelling its path towards it. Arriving at one end of a joint, travel
    # goes on towards the far end of the other path.
    arriving = np.concatenate([one, other])
    leaving = (np.concatenate([other, one]) + count) % max(len(ends), 1)
    backwards, forwards = linked_groups(arriving, leaving, len(ends)).reshape(2, count)
    return np.minimum(backwards, forwards), np.where(forwards < backwards, 1, -1)
