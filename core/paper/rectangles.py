"""The fixes in many closed rectangles that share one direction, as Algorithms 2 and 3 need."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..geometry.cells import ranges

# Where rounding could matter, as a share of the largest coordinate, a fix is tested one by one.
_ROUNDING = 1e-13


def unit_vectors(cell_size: float, half_length: float) -> np.ndarray:
    """The paper's unit vectors, at angles n * epsilon / l for n up to 2 pi l / epsilon."""
    count = math.floor(2 * math.pi * half_length / cell_size) + 1
    angles = [n * cell_size / half_length for n in range(count)]
    return np.array([(math.cos(angle), math.sin(angle)) for angle in angles])


class Members(NamedTuple):
    """One entry for each fix in each rectangle, in order of rectangle."""

    rectangle: np.ndarray
    fix: np.ndarray
    depth: np.ndarray


class Rectangles:
    """For any centre p, the points x with near <= <x - p, v> <= far and |<x - p, v⊥>| <= half.

    Fixes are sorted into lanes along v. The lanes inside a rectangle are counted by bisection, and
    only those on its two sides are looked through.
    """

    def __init__(
        self, xy: np.ndarray, v: np.ndarray, near: float, far: float, half: float, lanes: int
    ) -> None:
        self.v, self.near, self.far, self.half = v, near, far, half
        self._width = 2.02 * half / lanes
        depth, side = self._turn(xy[:, 0], xy[:, 1])
        self._low, self._left = (float(v.min()) if len(xy) else 0.0 for v in (depth, side))
        self._span = depth.max(initial=self._low) - self._low + 4 * (far - near)
        key = self._lane(side) * self._span + (depth - self._low)
        self._order = np.argsort(key)
        self._key, self._x, self._y = key[self._order], xy[self._order, 0], xy[self._order, 1]
        largest = np.abs(xy).max(initial=0) + key.max(initial=0) + abs(near) + abs(far) + half
        self._pad = _ROUNDING * largest

    def at_most(self, centres: np.ndarray) -> np.ndarray:
        """A quick upper limit on the number of fixes in each rectangle."""
        first, last = self._runs(centres, self._pad)
        return (last - first).sum(axis=1)

    def members(self, centres: np.ndarray) -> Members:
        return self._inside(centres, *self._runs(centres, self._pad))

    def counts(self, centres: np.ndarray) -> np.ndarray:
        first, last = self._runs(centres, self._pad)
        sure_first, sure_last = self._runs(centres, -self._pad)
        side = self._turn(*centres.T)[1][:, None]
        lane = self._lanes_of(side)
        whole = (lane > self._lane(side - self.half + self._pad)) & (
            lane < self._lane(side + self.half - self._pad)
        )
        sure = whole & (sure_first == first) & (sure_last == last)
        doubtful = self._inside(centres, first, np.where(sure, first, last)).rectangle
        return ((last - first) * sure).sum(axis=1) + np.bincount(doubtful, minlength=len(centres))

    def _turn(self, x: np.ndarray, y: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        return x * self.v[0] + y * self.v[1], y * self.v[0] - x * self.v[1]

    def _lane(self, side: np.ndarray) -> np.ndarray:
        return np.floor((side - self._left) / self._width)

    def _lanes_of(self, side: np.ndarray) -> np.ndarray:
        reach = self.half + self._pad
        return self._lane(side - reach) + np.arange(int(2 * reach / self._width) + 2)

    def _runs(self, centres: np.ndarray, pad: float) -> tuple[np.ndarray, np.ndarray]:
        """For each centre and lane, the run of sorted fixes between the near and far edges."""
        depth, side = self._turn(centres[:, :1], centres[:, 1:])
        margin = self.far - self.near
        base = self._lanes_of(side) * self._span
        first, last = (
            np.searchsorted(
                self._key,
                base + np.clip(depth - self._low + edge, -margin, self._span - 2 * margin),
            )
            for edge in (self.near - pad, self.far + pad)
        )
        return first, last

    def _inside(self, centres: np.ndarray, first: np.ndarray, last: np.ndarray) -> Members:
        slot = ranges(first.ravel(), (last - first).ravel())
        sizes = (last - first).sum(axis=1)
        depth, side = self._turn(
            self._x[slot] - np.repeat(centres[:, 0], sizes),
            self._y[slot] - np.repeat(centres[:, 1], sizes),
        )
        keep = np.flatnonzero(
            (np.abs(side) <= self.half) & (depth >= self.near) & (depth <= self.far)
        )
        rectangle = np.repeat(np.arange(len(centres)), sizes)
        return Members(rectangle[keep], self._order[slot[keep]], depth[keep])
