"""Cheap lower and upper bounds on the Wasserstein distance between many pairs of samples."""

from __future__ import annotations

import numpy as np

from ..geometry.cells import ranges
from ..runtime.threads import batches

# Arrays of this many numbers stay in the processor's cache.
_CHUNK = 60_000
_MOST_STRIPS = 8


class Samples:
    """Samples of points, none empty, stored one after another: where each region's steps ended."""

    def __init__(self, xy: np.ndarray, counts: np.ndarray) -> None:
        self.xy, self.counts = xy, counts
        self.first = np.cumsum(counts) - counts
        # Sums are taken from a point of the sample itself, as map coordinates are large.
        origin = xy[self.first].T
        self._local = [xy[:, axis] - np.repeat(origin[axis], counts) for axis in (0, 1)]
        mean = np.array([np.add.reduceat(values, self.first) for values in self._local]) / counts
        for values, centre in zip(self._local, mean):
            values -= np.repeat(centre, counts)
        self._mean = mean + (origin - origin[:, :1])

    def __getitem__(self, index: int) -> np.ndarray:
        return self.xy[self.first[index] : self.first[index] + self.counts[index]]

    def mean_gap(self, one: np.ndarray, other: np.ndarray) -> np.ndarray:
        """A lower bound when distances are not truncated."""
        return np.hypot(*(self._mean[:, one] - self._mean[:, other]))

    def ramp_gap(self, one: np.ndarray, other: np.ndarray, truncation: float) -> np.ndarray:
        """A lower bound under truncation: the gap in the mean of a ramp between the samples.

        The ramp has slope 1 and height `truncation`, so it changes by no more than the truncated
        distance between any two points.
        """
        result = np.empty(len(one))
        for part in batches(self.counts[one] + self.counts[other], _CHUNK):
            offset = self._mean[:, one[part]] - self._mean[:, other[part]]
            gap = np.hypot(*offset)
            unit = offset / np.where(gap > 0, gap, 1)
            heights = []
            for sample, centre in ((one[part], gap / 2), (other[part], -gap / 2)):
                counts = self.counts[sample]
                point = ranges(self.first[sample], counts)
                height = np.repeat(centre, counts)
                for values, slope in zip(self._local, unit):
                    height += values[point] * np.repeat(slope, counts)
                height = np.clip(height, -truncation / 2, truncation / 2)
                heights.append(np.add.reduceat(height, np.cumsum(counts) - counts) / counts)
            result[part] = heights[0] - heights[1]
        return result

    def coupling_cost(self, one: np.ndarray, other: np.ndarray, truncation: float) -> np.ndarray:
        """An upper bound: the cost of sending each slice of one sample to that of the other.

        Two slices are coupled independently, and their mean distance is at most the root of the
        mean squared distance, which needs only their means and variances.
        """
        x, y, variance = self._slices()
        offset = self._mean[:, one] - self._mean[:, other]
        result, rows = np.empty(len(one)), _CHUNK // x.shape[1]
        for first in range(0, len(one), rows):
            part = slice(first, first + rows)
            a, b = one[part], other[part]
            square = (x[a] - x[b] + offset[0, part, None]) ** 2
            square += (y[a] - y[b] + offset[1, part, None]) ** 2
            square += variance[a] + variance[b]
            result[part] = np.minimum(np.sqrt(square), truncation).mean(axis=1)
        return result

    def serpentine(self, strips: int) -> np.ndarray:
        """An order of each sample's points: up its westmost strip, down the next, and so on.

        Any order gives a true bound, so 16-bit keys will do, which numpy sorts in linear time.
        """
        scale = float(np.abs(self._local[0]).mean() + np.abs(self._local[1]).mean()) or 1.0
        x, y = ((v / (np.abs(v) + scale) * 32767).astype(np.int16) for v in self._local)
        kind = np.min_scalar_type(len(self.counts) * strips)
        sample = np.repeat(np.arange(len(self.counts), dtype=kind), self.counts)
        order = np.lexsort((x, sample))
        edges = (self.counts[:, None] * np.arange(strips + 1) + strips // 2) // strips
        sizes = np.diff(edges).ravel()
        strip = np.repeat(np.arange(len(sizes), dtype=kind), sizes)
        sign = np.tile((-1) ** np.arange(strips, dtype=np.int16), len(self.counts))
        return order[np.lexsort((y[order] * np.repeat(sign, sizes), strip))]

    def _slices(self) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Each sample cut into slices of equal mass: their mean x, mean y and total variance."""
        strips = int(np.clip(np.sqrt(self.counts.mean()), 2, _MOST_STRIPS))
        slices = strips**2
        order = self.serpentine(strips)
        x, y = (values[order] for values in self._local)
        # A cut usually falls inside a point, whose mass is then shared.
        cuts = self.counts[:, None] * (np.arange(slices + 1) / slices)
        whole = np.minimum(cuts.astype(int), self.counts[:, None] - 1)
        point, share = whole + self.first[:, None], cuts - whole
        moments = []
        for values in (x, y, x * x + y * y):
            total = np.cumsum(values)
            running = total[point] + (share - 1) * values[point]
            moments.append(np.diff(running) * (slices / self.counts[:, None]))
        mean_x, mean_y, square = moments
        rounding = 1e-15 * slices * total[point[:, -1:]]
        return mean_x, mean_y, np.maximum(square - mean_x**2 - mean_y**2, 0) + rounding
