"""Steps filed by where they start, each weighted by how much independent evidence it carries."""

from __future__ import annotations

import copy
from typing import NamedTuple

import numpy as np

from ..geometry.cells import cell_keys, ranges
from ..geometry.paths import norm
from ..movement.frame import frame_of
from ..progress import SILENT, Progress
from ..steps import Steps

# In step scales. A shorter step is a rest, and a longer one says little about where it crossed.
SHORTEST, LONGEST = 0.05, 6.0
CELL = 2.0


class Sample(NamedTuple):
    start: np.ndarray
    move: np.ndarray
    weight: np.ndarray


class StepIndex:
    """Hands out the steps around a place, thinned evenly where there are more than are needed."""

    def __init__(
        self,
        steps: Steps,
        weight: np.ndarray,
        scale: float,
        progress: Progress = SILENT,
    ) -> None:
        self.steps, self.weight, self.scale, self.cell = steps, weight, scale, CELL * scale
        self._frame = frame_of(steps.start)
        keys, useful = np.empty(len(steps), np.int64), np.empty(len(steps), bool)
        occupied = [keys[:0]]
        for batch in progress.batches(len(steps)):
            lengths = steps[batch].lengths()
            useful[batch] = (lengths > SHORTEST * scale) & (lengths < LONGEST * scale)
            keys[batch] = cell_keys(np.floor(self._frame.places(steps.start[batch]) / self.cell))
            occupied.append(np.unique(keys[batch][useful[batch]]))
        self.keys = np.unique(np.concatenate(occupied))
        # Shuffled, so that the first steps of a cell are a fair sample of it.
        members = np.flatnonzero(useful)
        np.random.default_rng(0).shuffle(members)
        slots = np.empty(len(members), np.intp)
        for batch in progress.batches(len(members)):
            slots[batch] = np.searchsorted(self.keys, keys[members[batch]])
        self.counts = np.bincount(slots, minlength=len(self.keys))
        self._first = np.cumsum(self.counts) - self.counts
        # A counting sort in batches, since one sort of many millions could not be cancelled.
        self._members, filled = np.empty_like(members), self._first.copy()
        for batch in progress.batches(len(members)):
            added = np.bincount(slots[batch], minlength=len(self.keys))
            order = np.argsort(slots[batch], kind="stable")
            self._members[ranges(filled, added)] = members[batch][order]
            filled += added
        # The steps of a cell lie together, since a scattered read costs several times as much.
        start, end = (xy.take(self._members, axis=0) for xy in (steps.start, steps.end))
        self._filed = Sample(start, end - start, weight[self._members])

    def only(self, chosen: np.ndarray) -> StepIndex:
        """The same index with no weight on the other steps."""
        part = copy.copy(self)
        part.weight = self.weight * chosen
        part._filed = self._filed._replace(weight=part.weight[self._members])
        return part

    def near(self, places: np.ndarray, reach: float, density: float) -> Sample:
        """The steps that start within about `reach` of any of a few places."""
        radius = reach / self.cell + 0.5
        places = self._frame.places(places) / self.cell
        low, high = np.floor(places.min(axis=0) - radius), np.ceil(places.max(axis=0) + radius)
        cells = np.mgrid[low[0] : high[0], low[1] : high[1]].reshape(2, -1).T
        keys = cell_keys(cells[norm(cells[:, None] + 0.5 - places).min(axis=1) <= radius])
        slots = np.searchsorted(self.keys, keys)
        inside = slots < len(self.keys)
        slots = slots[inside]
        return self._sample(slots[self.keys[slots] == keys[inside]], density)

    def _sample(self, slots: np.ndarray, density: float) -> Sample:
        """The steps of some cells, thinned to about `density` steps per squared step scale.

        All cells lose the same share, since uneven thinning would itself look like an edge.
        """
        counts = self.counts[slots]
        if len(counts):
            share = min(1.0, density * CELL**2 / float(np.median(counts)))
            counts = np.round(counts * share).astype(int)
        chosen = ranges(self._first[slots], counts)
        chosen = chosen.compress(self._filed.weight.take(chosen) > 0)
        return Sample(*(column.take(chosen, axis=0) for column in self._filed))
