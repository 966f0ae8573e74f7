"""Steps filed by where they start, each weighted by how much independent evidence it carries."""

from __future__ import annotations

import copy
from typing import NamedTuple

import numpy as np

from ..geometry import cell_keys, expand, key_cells, norm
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
        gps_error: float = 0.0,
        progress: Progress = SILENT,
    ) -> None:
        self.steps, self.weight, self.scale, self.cell = steps, weight, scale, CELL * scale
        self.gps_error = gps_error
        lengths = steps.lengths()
        useful = np.flatnonzero((lengths > SHORTEST * scale) & (lengths < LONGEST * scale))
        progress(0.7)
        # Shuffled within each cell, so that the first steps of a cell are a fair sample of it.
        np.random.default_rng(0).shuffle(useful)
        progress(0.8)
        keys = cell_keys(np.floor(steps.start[useful] / self.cell))
        order = np.argsort(keys, kind="stable")
        progress(0.9)
        self._members, keys = useful[order], keys[order]
        self._first = np.flatnonzero(np.diff(keys, prepend=keys[:1] - 1))
        self.keys = keys[self._first]
        self.counts = np.diff(self._first, append=len(keys))

    def only(self, chosen: np.ndarray) -> StepIndex:
        """The same index with no weight on the other steps."""
        part = copy.copy(self)
        part.weight = self.weight * chosen
        return part

    def cells(self) -> np.ndarray:
        return key_cells(self.keys)

    def near(self, places: np.ndarray, reach: float, density: float) -> Sample:
        """The steps that start within about `reach` of any of a few places."""
        radius = reach / self.cell + 0.5
        places = places / self.cell
        low, high = np.floor(places.min(axis=0) - radius), np.ceil(places.max(axis=0) + radius)
        cells = np.mgrid[low[0] : high[0], low[1] : high[1]].reshape(2, -1).T
        keys = cell_keys(cells[norm(cells[:, None] + 0.5 - places).min(axis=1) <= radius])
        slots = np.searchsorted(self.keys, keys)
        inside = slots < len(self.keys)
        slots = slots[inside]
        return self.sample(slots[self.keys[slots] == keys[inside]], density)

    def sample(self, slots: np.ndarray, density: float) -> Sample:
        """The steps of some cells, thinned to about `density` steps per squared step scale.

        All cells lose the same share, since uneven thinning would itself look like an edge.
        """
        counts = self.counts[slots]
        if len(counts):
            share = min(1.0, density * CELL**2 / float(np.median(counts)))
            counts = np.round(counts * share).astype(int)
        cell, rank = expand(counts)
        chosen = self._members[self._first[slots][cell] + rank]
        start, end = (xy.take(chosen, axis=0) for xy in (self.steps.start, self.steps.end))
        return Sample(start, end - start, self.weight[chosen])
