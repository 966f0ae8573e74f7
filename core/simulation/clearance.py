"""A coarse map of the distance to the nearest barrier, which spares most legs a closer look."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy.ndimage import distance_transform_edt

from ..geometry import path_length, resample

_MOST_PIXELS = 1000
_MOST_SAMPLES = 1e6
# In pixels: half a diagonal for each of the two points, and half the spacing of the samples.
_SLACK = np.sqrt(2) + 0.25


class Clearance:
    """Call it with points, as complex numbers, for distances that are never too long."""

    def __init__(self, paths: Sequence[np.ndarray], pixel: float) -> None:
        vertices = np.vstack(paths)
        self._low, size = vertices.min(axis=0), np.ptp(vertices, axis=0)
        length = sum(map(path_length, paths))
        self._pixel = pixel = max(pixel, size.max() / _MOST_PIXELS, 2 * length / _MOST_SAMPLES)
        self._shape = (size / pixel).astype(int) + 1
        free = np.ones(self._shape.prod(), bool)
        samples = np.vstack([resample(path, pixel / 2) for path in paths if len(path)])
        free[self._index(*samples.T)] = False
        self._distance = (
            distance_transform_edt(free.reshape(self._shape)).ravel() - _SLACK
        ) * pixel

    def __call__(self, points: np.ndarray) -> np.ndarray:
        return self._distance[self._index(points.real, points.imag)]

    def _index(self, x: np.ndarray, y: np.ndarray) -> np.ndarray:
        """A point off the map takes the nearest pixel, which is no farther from any barrier."""
        column, row = (
            np.minimum(np.maximum((axis - low) / self._pixel, 0), count - 1).astype(int)
            for axis, low, count in zip((x, y), self._low, self._shape)
        )
        return column * self._shape[1] + row
