"""Whether a long strip between two lines is one barrier, or ground with a barrier on each side.

It is one barrier if animals pass over it, rather than live in it.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy.spatial import cKDTree

from ...geometry.segments import Segments
from ...steps import GAP_FACTOR, steps_between, travel_scale, usual_interval
from ...tracks import Tracks

# In metres: as wide as a motorway. Wider strips are barriers only to animals with longer steps.
NARROW = 50.0
# A strip is lived in when this share of the distance travelled from within it stays within it.
_STAYING, _FEWEST_STEPS = 0.9, 30
_SAMPLE = 100_000


class Strips:
    """`scale` is the animals' step scale, or 0 with no tracks."""

    def __init__(self, tracks: Tracks | None) -> None:
        self.scale, self._steps = 0.0, None
        if tracks is None:
            return
        first = np.flatnonzero(np.diff(tracks.pieces()) == 0)
        first = first[:: len(first) // _SAMPLE + 1]
        if len(first):
            steps = steps_between(tracks, first, first + 1)
            self._steps = steps[steps.duration <= GAP_FACTOR * usual_interval(steps)]
            self.scale = travel_scale(self._steps)

    def lived_in(self, centres: Sequence[Sequence[np.ndarray]], widths: np.ndarray) -> np.ndarray:
        """For each strip, given by its centre lines and its width, whether it holds animals in."""
        steps = self._steps
        if steps is None or not len(centres):
            return np.zeros(len(centres), bool)
        paths = [path for own in centres for path in own]
        strip = np.append(np.repeat(np.arange(len(centres)), [*map(len, centres)]), -1)
        inside = []
        for points in (steps.start, steps.end):
            path, distance = self._nearest(paths, points, widths.max() / 2)
            inside.append(np.where(distance <= widths[strip[path]] / 2, strip[path], -1))
        count, travelled, stayed = (
            np.bincount(inside[0] + 1, weights, len(centres) + 1)[1:]
            for weights in (None, steps.lengths(), steps.lengths() * (inside[0] == inside[1]))
        )
        return (count >= _FEWEST_STEPS) & (stayed > _STAYING * travelled)

    def visits(self, paths: Sequence[np.ndarray]) -> np.ndarray:
        """For each path, how many steps start near it and no nearer to another."""
        if self._steps is None:
            return np.zeros(len(paths))
        path = self._nearest(paths, self._steps.start, 2 * self.scale)[0]
        return np.bincount(path[path >= 0], minlength=len(paths))

    def are_visited(self, points: np.ndarray) -> np.ndarray:
        """Whether a step starts within two step scales of each point."""
        if self._steps is None:
            return np.zeros(len(points), bool)
        starts = cKDTree(self._steps.start, balanced_tree=False)
        return np.isfinite(starts.query(points, distance_upper_bound=2 * self.scale)[0])

    def _nearest(
        self, paths: Sequence[np.ndarray], points: np.ndarray, reach: float
    ) -> tuple[np.ndarray, np.ndarray]:
        """The nearest path to each point, or -1, and the distance to it."""
        segments = Segments(paths, max(reach, NARROW))
        nearest = segments.nearest(points, reach)
        return np.append(segments.path, -1)[nearest.segment], nearest.distance
