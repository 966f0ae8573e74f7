"""What makes millions of queries against the same lines cheap."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy.ndimage import distance_transform_edt

from .cells import expand
from .paths import norm
from .segments import Crossings, Nearest, Segments

_MOST_CELLS = 200_000
_MOST_PIXELS = 700
_MOST_SAMPLES = 1e6
# The map of distances reaches this many pixels beyond the lines.
_BORDER = 48
# In pixels: half a diagonal for each of two points, and half the spacing of the samples.
_SLACK = np.sqrt(2) + 0.25
# With fewer chords than this, sifting them costs more than it saves.
_FEW = 200


def indexed(paths: Sequence[np.ndarray], scale: float) -> Segments:
    """Segments in cells of `scale`, or finer where lines are drawn in fine detail."""
    segments = Segments(paths, scale)
    length = segments.length.sum()
    detail = np.clip(10 * length / max(len(segments), 1), scale / 20, scale)
    segments.cell = float(max(detail, length / _MOST_CELLS))
    return segments


class Proximity:
    """Gives the answers of `Segments`, after a coarse map has ruled out all that is far off.

    `scale` is the usual length of a chord.
    """

    def __init__(self, paths: Sequence[np.ndarray], scale: float) -> None:
        self.segments = segments = indexed(paths, scale)
        ends = np.vstack([segments.start, segments.end]) if len(segments) else np.zeros((1, 2))
        size, finest = np.ptp(ends, axis=0), 2 * segments.length.sum() / _MOST_SAMPLES
        self._pixel = pixel = max(scale / 12, size.max() / _MOST_PIXELS, finest)
        self._low = ends.min(axis=0) - _BORDER * pixel
        self._shape = (size / pixel).astype(int) + 2 * _BORDER
        count = np.ceil(2 * segments.length / pixel).astype(int)
        owner, rank = expand(count)
        share = (rank + 0.5) / count[owner]
        free = np.ones(self._shape.prod(), bool)
        free[self._index(segments.start[owner] + share[:, None] * segments.vector[owner])] = False
        self._map = (distance_transform_edt(free.reshape(self._shape)).ravel() - _SLACK) * pixel

    def crossings(self, start: np.ndarray, end: np.ndarray) -> Crossings:
        if len(start) < _FEW:
            return self.segments.crossings(start, end)
        near = self._within((start + end) / 2, norm(end - start) / 2)
        met = self.segments.crossings(start.take(near, axis=0), end.take(near, axis=0))
        return met._replace(step=near[met.step])

    def distance(self, points: np.ndarray, reach: float) -> np.ndarray:
        """The distance to the nearest line; infinite beyond `reach`."""
        return self.nearest(points, reach).distance

    def nearest(self, points: np.ndarray, reach: float) -> Nearest:
        count, near = len(points), self._within(points, reach)
        result = Nearest(np.full(count, -1), np.zeros(count), np.full(count, np.inf))
        for column, found in zip(result, self.segments.nearest(points[near], reach)):
            column[near] = found
        return result

    def _within(self, points: np.ndarray, reach: np.ndarray | float) -> np.ndarray:
        return np.flatnonzero(self._map[self._index(points)] <= reach)

    def _index(self, points: np.ndarray) -> np.ndarray:
        """A point off the map takes the nearest pixel, which is no farther from any line."""
        column, row = (
            np.minimum(np.maximum((axis - low) / self._pixel, 0), count - 1).astype(int)
            for axis, low, count in zip(points.T, self._low, self._shape)
        )
        return column * self._shape[1] + row
