"""Weighs the evidence along a line, and finds the stretches that it supports."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.ndimage import maximum_filter1d, uniform_filter1d

from ..geometry.paths import path_length, points_at, turns
from ..progress import SILENT, Progress
from .counts import NEAR, NEAR_ALLOWANCE, Counts, Lattice, log_odds, open_share
from .fitting import turn_density
from .index import StepIndex

# Parallels to a line, which is itself column 6.
_PARALLELS = Lattice(spacing=NEAR / 2, offsets=6, slopes=0, density=400, near=NEAR / 2)
_LINE, _TOUCHING, _CLOSE, _FAR = 6, [5, 7], [3, 9], [0, 12]
# Stations per step scale.
STATIONS = 3
# At a true barrier, reversed steps cross about this much more often than steps on open ground.
_REBOUND = 1.35
# Density beside the line is judged over a stretch with about this many reversed crossings.
_WINDOW_CROSSINGS = 60
# Log odds: paid per step scale, paid per end, and the most that one step scale can give.
LENGTH_COST, _END_COST, MOST_PER_SCALE = 0.35, 4.0, 6.0
# Paid per step scale where no animal came close, so that lines bridge only short unseen stretches.
_UNVISITED_COST = 2.0
# The notch that a line needs, and how much less per step scale of GPS error.
_LEAST_NOTCH, _BLUR_ALLOWANCE = 0.3, 2.5
# With less `room` than this, a line runs along a trail.
_LEAST_ROOM = 0.55
# Animals are not ideal, so counts beyond this many per station add little.
_TRUSTED = 50


@dataclass(frozen=True)
class Profile:
    """Weighted counts at evenly spaced stations along a line."""

    path: np.ndarray
    length: float  # in step scales
    seen: np.ndarray
    expected: np.ndarray
    beside: np.ndarray  # (stations, 2): use of the ground to the right and to the left
    notch: float  # how sharply crossings dip at the line, as a share of the shortfall
    room: float  # the crossings a step away from the line, as a share of those beside it

    def ratio(self) -> float:
        """The share of the expected crossings that happened."""
        return float((self.seen.sum() + 0.5) / (self.expected.sum() + 1))

    def usual_ratio(self) -> float:
        """The ratio once gaps and dead ends are set aside."""
        station = (np.arange(len(self.seen)) + 0.5) / len(self.seen)
        inside = np.zeros(len(station), bool)
        for start, end in self.stretches(float(np.clip(self.ratio(), 0.1, 0.5))):
            inside |= (station > start) & (station < end)
        return float((self.seen[inside].sum() + 0.5) / (self.expected[inside].sum() + 1))

    def is_sharp(self, blur: float) -> bool:
        """Whether crossings recover within a step of the line, as they do beside a barrier.

        Across a barrier they form a V with rounded shoulders, and `notch` is about 0.85. Across
        the soft edge of a range they form a bowl, and it is negative. GPS error, of `blur` step
        scales, blunts the V.
        """
        return self.notch >= max(_LEAST_NOTCH - _BLUR_ALLOWANCE * blur, 0)

    def is_trail(self) -> bool:
        """Whether animals only walk along here. Reverses leave a narrow trail at every bend.

        Beside a barrier `room` is about 1.2, and beside a trail about 0.2.
        """
        return self.room < _LEAST_ROOM

    def sides(self) -> int:
        fewer, more = np.sort(self.beside.sum(axis=0))
        return 1 if fewer < 0.01 * more else 2

    def odds(self, ratio: float) -> np.ndarray:
        """The log odds of a barrier at each station."""
        trust = 1 / (1 + (self.seen + self.expected) / _TRUSTED)
        return trust * log_odds(self.seen, self.expected, ratio)

    def unvisited(self, few: float) -> np.ndarray:
        """The length, in step scales, of each station around which `few` crossings are expected."""
        usual = uniform_filter1d(self.expected, 2 * STATIONS + 1, mode="nearest")
        return (usual <= few) * self.length / len(self.seen)

    def evidence(self) -> float:
        """The log odds of the whole line, less the cost of having chosen its course."""
        blocks = max(round(self.length), 1)
        block = np.arange(len(self.seen)) * blocks // len(self.seen)
        odds = np.bincount(
            block, log_odds(self.seen, self.expected, min(self.ratio(), 1.0)), blocks
        )
        odds[1:] -= self._bending(blocks)
        return float(np.minimum(odds, MOST_PER_SCALE).sum() - LENGTH_COST * self.length)

    def _bending(self, blocks: int) -> np.ndarray:
        """The log odds against the turn between each two of some equal blocks of the line."""
        bends = turns(points_at(self.path, np.linspace(0, path_length(self.path), blocks + 1)))
        return np.log(turn_density(np.zeros(1), 1.0) / turn_density(bends, 1.0))

    def stretches(
        self, ratio: float, blocked: np.ndarray | bool = False
    ) -> list[tuple[float, float]]:
        """Where a barrier of this strength is present, as fractions of the length."""
        cost = _UNVISITED_COST * self.unvisited(0.05 * self.expected.mean())
        # A line may run straight on where no animal came, but it may not cut across a bay.
        blocks = max(round(self.length), 1)
        joints = np.arange(1, blocks) * len(cost) // blocks
        cost[joints] += self._bending(blocks) * (maximum_filter1d(cost, 4 * STATIONS)[joints] > 0)
        gain = self.odds(ratio) - np.maximum(cost, LENGTH_COST * self.length / len(self.seen))
        gain = np.where(blocked, -np.inf, gain)
        off, on = 0.0, -_END_COST
        came_from_on = np.zeros((len(gain), 2), bool)
        for station, value in enumerate(gain.tolist()):
            came_from_on[station] = on - _END_COST > off, on >= off - _END_COST
            off, on = max(off, on - _END_COST), max(on, off - _END_COST) + value
        state = on - _END_COST > off
        present = np.zeros(len(gain) + 2, bool)
        for station in range(len(gain) - 1, -1, -1):
            present[station + 1] = state
            state = came_from_on[station, int(state)]
        bounds = np.flatnonzero(present[1:] != present[:-1]) / len(gain)
        return list(zip(bounds[::2], bounds[1::2]))


def profile(index: StepIndex, path: np.ndarray, progress: Progress = SILENT) -> Profile:
    """Count along a line, discounting the places where animals thin out before they reach it.

    Reversed steps also overshoot the soft edge of a home range. What sets a barrier apart is
    that animals come right up to it. So the crossings expected are capped by those that the fixes
    beside the line would make, after carrying any fall in their density on to the line itself.
    """
    length = path_length(path)
    stations = max(round(length / index.scale * STATIONS), 1)
    guide = points_at(path, np.linspace(0, length, stations + 1))
    counts = Counts(*(column[:, 0] for column in _PARALLELS.crossings(index, guide, progress)))
    seen, mirrored = counts.seen[:, _LINE], counts.mirrored[:, _LINE]
    inner, outer = counts.nearby[:, _TOUCHING] / 2, counts.nearby[:, _CLOSE] / 2

    total = np.cumsum(mirrored) - mirrored / 2
    station = np.arange(stations)
    low = np.minimum(np.searchsorted(total, total - _WINDOW_CROSSINGS / 2), station - STATIONS)
    high = np.maximum(np.searchsorted(total, total + _WINDOW_CROSSINGS / 2), station + STATIONS + 1)
    close, further = _window_sums(inner, low, high), _window_sums(outer, low, high)
    at_line = (close * np.minimum(close / np.maximum(further, 1e-9), 1)).sum(axis=1)
    share = _REBOUND * at_line / np.maximum(_window_sums(mirrored, low, high), 1e-9)
    nearby = _window_sums(inner.sum(axis=1), station - 1, station + 2) / 3
    controls = (_window_sums(count[:, _CLOSE].sum(axis=1), low, high) for count in counts[:2])
    share = np.minimum(share, 1) * open_share(*controls)
    expected = np.minimum(mirrored * share, 2 * NEAR_ALLOWANCE * nearby)
    across = counts.seen.sum(axis=0)
    notch = 2 * across[_CLOSE].sum() - across[_FAR].sum() - 2 * across[_LINE]
    shortfall = max(mirrored.sum() - seen.sum(), 1)
    room = (across[_FAR].sum() + 1) / max(across[_CLOSE].sum(), shortfall)
    beside = counts.nearby[:, _FAR]
    return Profile(path, length / index.scale, seen, expected, beside, notch / shortfall, room)


def _window_sums(values: np.ndarray, low: np.ndarray, high: np.ndarray) -> np.ndarray:
    running = np.concatenate([np.zeros_like(values[:1]), np.cumsum(values, axis=0)])
    return running[np.minimum(high, len(values))] - running[np.maximum(low, 0)]
