"""Where simulated animals live: an area with a wall around it, and barriers inside."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..geometry.paths import is_closed
from ..geometry.proximity import indexed
from ..messages import InputError, tr

_STRIPS = 2048


class Barrier(NamedTuple):
    """A line and its rates per km: from its left to its right as drawn, and back.

    A rate of 0 is a wall. The left of an anticlockwise ring is its inside.
    """

    path: np.ndarray
    rate_lr: float = 0.0
    rate_rl: float = 0.0


class Domain:
    """The area inside an odd number of the rings, so holes and several parts are allowed.

    It is held as thin horizontal strips, which give its area and uniform points in it
    however little of its bounding box it fills.
    """

    def __init__(self, rings: Sequence[np.ndarray]) -> None:
        self.rings = [
            ring if is_closed(ring) else np.vstack([ring, ring[:1]])
            for ring in (np.asarray(ring, float) for ring in rings)
            if len(ring) >= 3
        ]
        vertices = np.vstack([np.empty((0, 2)), *self.rings])
        if not len(vertices) or not np.isfinite(vertices).all() or not np.ptp(vertices, 0).all():
            raise _no_area()
        low, high = vertices.min(axis=0), vertices.max(axis=0)
        size = float((high - low).max())
        limits = [(ring[:, 1].min(), ring[:, 1].max()) for ring in self.rings]
        edges = np.union1d(np.linspace(low[1], high[1], _STRIPS + 1), np.ravel(limits))
        height = np.diff(edges)
        y = edges[:-1] + height / 2
        west, east = low[0] - size / 100, high[0] + size / 100
        met = indexed(self.rings, size / 24).crossings(
            np.column_stack([np.full_like(y, west), y]), np.column_stack([np.full_like(y, east), y])
        )
        order = np.lexsort((met.on_step, met.step))
        x, strip = west + met.on_step[order] * (east - west), met.step[order][::2]
        self._west, self._width, self._y = x[::2], x[1::2] - x[::2], y[strip]
        self._areas = self._width * height[strip]
        self.area = float(self._areas.sum())
        if self.area <= 1e-12 * size**2:
            raise _no_area()

    def scatter(self, count: int, rng: np.random.Generator) -> np.ndarray:
        """Points spread evenly over the area."""
        strip = rng.choice(len(self._areas), count, p=self._areas / self.area)
        x = self._west[strip] + rng.random(count) * self._width[strip]
        return np.column_stack([x, self._y[strip]])


def _no_area() -> InputError:
    return InputError(
        tr("The study area (DOMAIN) is empty. Give a layer with at least one polygon.")
    )
