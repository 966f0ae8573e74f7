"""Finds seams by counting: lines with ground in use on both sides, which too few steps cross.

Straight lines are tried at every place and angle, and the best few are followed round their bends.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ..geometry.cells import cell_keys, key_cells, key_ranks
from ..geometry.paths import as_complex, as_xy, heading, resample
from ..lines.counts import Lattice
from ..lines.fitting import polish
from ..lines.index import StepIndex
from ..movement.frame import frame_of
from ..progress import Progress
from .arms import COLUMN, FLANK, LONGEST, RATIO, TOLL, Arms, arms_of, odds_along, seam_odds

# Trial lines lie this many step scales apart, at so many angles.
_ROW, _ANGLES = 0.2, 36
_ROWS, _FLANK_ROWS = round(LONGEST / _ROW), round(FLANK / _ROW)
# So many straight lines are followed, if they have these log odds.
_FOLLOWED, _WORTH_FOLLOWING = 3, 3.5
# A seam is carried on by this many step scales at a time, and at most so many times.
_ONWARD, _ROUNDS = 5.0, 5
_WIDE = Lattice(spacing=1 / 6, offsets=10, slopes=5, density=20, edge=1.5)


class Seam(NamedTuple):
    """A path, and the log odds that it is a barrier, with no allowance for the search."""

    path: np.ndarray
    strength: float


class Seams:
    """The search of one area. Paths are in metres."""

    def __init__(self, index: StepIndex) -> None:
        self.index = index
        some, frame = index.steps.some(), frame_of(index.steps.start)
        self._origin, self._unit = complex(*frame.origin), index.scale * np.exp(1j * frame.angle)
        start, end = (self._places(xy[some]) for xy in (index.steps.start, index.steps.end))
        self._arms = arms_of(start, end, index.weight[some])
        self._fixes = cKDTree(as_xy(self._arms.fix))

    def strongest(self, known: list[np.ndarray], least: float, progress: Progress) -> list[Seam]:
        """The few best seams with log odds above `least`, but for any along the `known` paths."""
        return self._search(known, least, range(_ANGLES), _FOLLOWED, _WORTH_FOLLOWING, progress)

    def glance(
        self, known: list[np.ndarray], least: float, turn: int, progress: Progress
    ) -> list[Seam]:
        """The best one, from every other angle. Each `turn` tries those that the last left out."""
        return self._search(known, least, range(turn % 2, _ANGLES, 2), 1, 0.7 * least, progress)

    def _search(
        self,
        known: list[np.ndarray],
        least: float,
        angles: range,
        most: int,
        worth_following: float,
        progress: Progress,
    ) -> list[Seam]:
        scale, found = self.index.scale, []
        taken = [np.empty((0, 2)), *(resample(path, scale / 2) for path in known)]
        lines = cKDTree(as_xy(self._places(np.vstack(taken))))
        arms = self._arms.only(np.isinf(lines.query(self._fixes.data, distance_upper_bound=1.5)[0]))
        trials: list[Seam] = []
        for number in angles if len(arms.fix) else ():
            progress(number / _ANGLES)
            trials += _straight(arms, np.exp(1j * np.pi * number / _ANGLES), worth_following)
        for ends, strength in sorted(trials, key=lambda trial: -trial.strength):
            path = resample(as_xy(self._origin + ends * self._unit), COLUMN * scale)
            if np.median(cKDTree(np.vstack(taken)).query(path)[0]) > 2 * scale:
                found.append(self._followed(Seam(path, strength), progress.still()))
                taken += [resample(each, scale / 2) for each in (path, found[-1].path)]
            if len(found) == most:
                break
        return sorted((s for s in found if s.strength > least), key=lambda seam: -seam.strength)

    def best_stretch(self, path: np.ndarray) -> Seam:
        """The stretch of a path that is most surely a seam."""
        path = resample(path, COLUMN * self.index.scale)
        runs = _best_runs(odds_along(self._arms, self._fixes, self._places(path)))
        last = int(runs.argmax())
        return Seam(path[_run_start(runs, last) : last + 2], float(runs[last]))

    def _followed(self, seam: Seam, progress: Progress) -> Seam:
        """Carried on at both ends, fitted and cut back, for as long as that makes it stronger."""
        onward = _ONWARD * self.index.scale
        for _ in range(_ROUNDS):
            ways = seam.path[::-1], seam.path
            before, after = (path[-1] + onward * heading(path, onward) for path in ways)
            guide = resample(np.vstack([before, seam.path, after]), self.index.scale)
            longer = self.best_stretch(polish(self.index, guide, RATIO, _WIDE, progress))
            if longer.strength <= seam.strength:
                break
            seam = longer
        return seam

    def _places(self, xy: np.ndarray) -> np.ndarray:
        return (as_complex(xy) - self._origin) / self._unit


def _best_runs(odds: np.ndarray) -> np.ndarray:
    """Along axis 0, the largest sum of a run that ends at each column."""
    total = np.cumsum(odds, axis=0, dtype=float)
    return total - np.minimum(np.minimum.accumulate(total, axis=0), 0)


def _run_start(runs: np.ndarray, last: int) -> int:
    return int(np.flatnonzero(np.append(True, runs[:last] <= 0))[-1])


def _straight(arms: Arms, turn: complex, least: float) -> Iterator[Seam]:
    """The best few straight seams in one direction, with their two ends as complex numbers."""
    cells, counts = _counted(arms.fix / turn, (arms.way / turn).imag, arms.weight)
    column, band = key_cells(cells).T
    order = np.lexsort((column, band))
    counts, column, band = counts[:, order], column[order], band[order]
    odds = seam_odds(counts[:2], counts[2:4], counts[4])
    # The bands follow one another in one array, and no run may pass from one into the next.
    odds[1:] -= np.where(np.diff(band) == 0, TOLL * (np.diff(column) - 1), 1e3)[:, None]
    runs = _best_runs(odds)
    best = runs.max(axis=1)
    for _ in range(_FOLLOWED):
        last = int(best.argmax())
        if best[last] < least:
            return
        row = int(runs[last].argmax())
        ends = np.array([column[_run_start(runs[:, row], last)], column[last] + 1]) * COLUMN
        yield Seam((ends + 1j * (band[last] * _ROWS + row) * _ROW) * turn, float(best[last]))
        best[band == band[last]] = 0


def _counted(
    fix: np.ndarray, rise: np.ndarray, weight: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The keys of the cells that arms reach, and the counts for `seam_odds` on each of their rows.

    A cell is one column long, and as wide as the longest arm. So cost follows the ground in use.
    """
    row = fix.imag / _ROW
    band = np.floor(row / _ROWS)
    keys = cell_keys(np.column_stack([np.floor(fix.real / COLUMN), band]))
    rank = key_ranks(keys)
    used = np.empty(rank.max() + 1, np.int64)
    used[rank] = keys
    cells = np.unique(used[:, None] + [-1, 0, 1])
    size = len(cells) * _ROWS + 1
    row += (np.searchsorted(cells, used)[rank] - band) * _ROWS + 1 + (rise < 0) * size
    level, above, below = (
        np.bincount((row + shift).astype(np.intp), weight, 2 * size).reshape(2, size)
        for shift in (0, np.abs(rise) / _ROW, -np.abs(rise) / _ROW)
    )
    # A line above a fix is met by an arm that rises, or by the reverse of one that falls.
    (rising, falling), (rising_back, falling_down) = level - above, below - level
    changes = np.array([rising, falling_down, falling, rising_back])[:, :-1]
    counts = np.cumsum(changes, axis=1).astype(np.float32).clip(0)
    crossing = counts[0] + counts[1]
    flanks = (np.roll(crossing, _FLANK_ROWS) + np.roll(crossing, -_FLANK_ROWS)) / 2
    return cells, np.vstack([counts, flanks]).reshape(5, -1, _ROWS)
