"""Simulated studies in which a barrier, or the animals' movement, changes in a known way."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from trackbarriers.core.movement.sun import YEAR
from trackbarriers.core.tracks import Tracks

from .straight_barrier import beside_barrier, collared

# 1 January 2021, in UTC seconds.
START = 1_609_459_200.0
GPS_ERROR = 10.0


@dataclass(frozen=True)
class Design:
    """Several studies side by side: arrays are (fixes, studies * animals)."""

    studies: int
    animals: int
    fixes: int
    years: float = 0.25

    @property
    def shape(self) -> tuple[int, int]:
        return self.fixes, self.studies * self.animals

    @property
    def time(self) -> np.ndarray:
        """When each step starts, as a column."""
        return START + np.arange(self.fixes)[:, None] * self.years * YEAR / self.fixes

    def at(self, share: float) -> float:
        return START + share * self.years * YEAR

    def season(self, rng: np.random.Generator) -> np.ndarray:
        """A yearly wave from -1 to 1, at another phase in each study."""
        phase = rng.random(self.studies).repeat(self.animals)
        return np.sin(2 * np.pi * (self.time / YEAR + phase))

    def unlike(self, rng: np.random.Generator, spread: float) -> np.ndarray:
        """A factor for each animal, whose log has the given standard deviation."""
        return rng.lognormal(0, spread, self.shape[1])

    def simulate(
        self,
        rng: np.random.Generator,
        rate: np.ndarray | float,
        pace: np.ndarray | float = 1.0,
        hold: float = 0.0,
        shift: np.ndarray | float = 0.0,
    ) -> Iterator[Tracks]:
        """With heavy tails and GPS error. Row i of `rate` and `pace` is for the step from fix i."""
        pace = np.roll(pace * rng.lognormal(0, 0.3, self.shape), 1, axis=0)
        rate = np.roll(np.broadcast_to(rate, self.shape), 1, axis=0)
        everyone = beside_barrier(rng, rate, rate, pace, hold=hold, shift=shift)
        for xy in np.split(everyone, self.studies, axis=1):
            tracks = collared(rng, xy, GPS_ERROR)
            yield replace(tracks, time=np.tile(self.time[:, 0], self.animals))

    def by_fix(self, values: np.ndarray) -> list[np.ndarray]:
        """For each study, a column of its fixes."""
        parts = np.split(np.broadcast_to(values, self.shape), self.studies, axis=1)
        return [part.T.ravel() for part in parts]
