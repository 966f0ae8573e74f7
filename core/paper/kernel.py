"""Algorithm 1 with every parameter given: the cells whose kernel differs from a neighbour's."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..geometry.cells import key_shifts
from ..progress import Progress
from ..runtime.threads import batches, run_all
from .bounds import Samples
from .cells import Cells
from .pairs import Rule, flag_pairs, largest_distances

_NEIGHBOURS = key_shifts(2)
# Each pair is met once, from the cell with the lower key.
_LATER = _NEIGHBOURS[_NEIGHBOURS > 0]
_BATCH = 200_000


class Flags(NamedTuple):
    keys: np.ndarray
    pairs: int
    solved: int


class CellPairs:
    """The visited cells, where their steps ended, and which of them lie beside an empty cell."""

    def __init__(self, cells: Cells, ends: np.ndarray, rule: Rule, progress: Progress) -> None:
        self.cells, self.ends, self.rule = cells, ends, rule
        self.used = np.flatnonzero(cells.counts >= rule.min_steps)
        # A cell weighs as much as its pairs, however few steps it has.
        weights = cells.counts[self.used] + len(_LATER)
        self._batches = [self.used[part] for part in batches(weights, _BATCH)]
        self.exposed = np.zeros(len(cells), bool)
        for batch in self._batches:
            progress(0)
            self.exposed[batch] = (cells.find(self._around(batch)) < 0).any(axis=1)

    def flags(self, progress: Progress) -> Flags:
        """The paper's set, without its empty cells."""
        if not self.rule.reachable():
            return Flags(self.cells.keys[:0], 0, 0)

        def work(batch: np.ndarray, check: Progress) -> Flags:
            involved, samples, pairs = self._pairs(batch)
            flagged = self.exposed[involved]
            solved = flag_pairs(samples, pairs, pairs, flagged, self.rule, check)
            return Flags(self.cells.keys[involved[flagged]], pairs.shape[1], solved)

        parts = run_all(work, self._batches, progress)
        keys = np.unique(np.concatenate([self.cells.keys[:0], *(part.keys for part in parts)]))
        return Flags(keys, sum(part.pairs for part in parts), sum(part.solved for part in parts))

    def empty_neighbours(self, progress: Progress) -> np.ndarray:
        """The keys of the empty cells beside a visited one."""

        def work(part: list[np.ndarray], check: Progress) -> np.ndarray:
            found = [self.cells.keys[:0]]
            for batch in part:
                check(0)
                keys = self._around(batch[self.exposed[batch]])
                found.append(np.unique(keys[self.cells.find(keys) < 0]))
            return np.unique(np.concatenate(found))

        return run_all(work, [self._batches], progress)[0]

    def largest(self, progress: Progress) -> tuple[np.ndarray, np.ndarray]:
        """For each cell in `used`, the bracket on its largest distance to a neighbour."""
        known = np.where(self.exposed, self.rule.truncation, 0.0)

        def work(batch: np.ndarray, check: Progress) -> tuple[np.ndarray, ...]:
            involved, samples, pairs = self._pairs(batch)
            truncation = self.rule.truncation
            return involved, *largest_distances(samples, pairs, known[involved], truncation, check)

        lower, upper = known.copy(), known.copy()
        for involved, low, high in run_all(work, self._batches, progress):
            lower[involved] = np.maximum(lower[involved], low)
            upper[involved] = np.maximum(upper[involved], high)
        return lower[self.used], upper[self.used]

    def _around(self, batch: np.ndarray) -> np.ndarray:
        return self.cells.keys[batch, None] + _NEIGHBOURS

    def _pairs(self, batch: np.ndarray) -> tuple[np.ndarray, Samples, np.ndarray]:
        """The cells that a batch is compared with, their samples, and the pairs among those."""
        cells = self.cells
        other = cells.find(cells.keys[batch, None] + _LATER)
        row, column = np.nonzero((other >= 0) & (cells.counts[other] >= self.rule.min_steps))
        other = other[row, column]
        involved = np.union1d(batch, other)
        samples = Samples(self.ends.take(cells.members(involved), axis=0), cells.counts[involved])
        return involved, samples, np.searchsorted(involved, [batch[row], other])
