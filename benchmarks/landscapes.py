"""Landscapes with known barriers, for benchmarks and tests."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from trackbarriers.core.simulation import Barrier, simulate
from trackbarriers.core.tracks import Tracks


@dataclass(frozen=True)
class Landscape:
    """An area, the barriers in it and a step scale that suits them, in metres."""

    domain: list[np.ndarray]
    barriers: list[Barrier]
    step_scale: float

    @property
    def paths(self) -> list[np.ndarray]:
        """Everything there is to find: the walls of the area, then the barriers."""
        return [*self.domain, *(barrier.path for barrier in self.barriers)]

    def simulate(self, **settings: Any) -> Tracks:
        """Takes the settings of `core.simulation.simulate`; `fixes` is per animal."""
        return simulate(self.domain, self.barriers, **{"step_scale": self.step_scale, **settings})


def circle(radius: float, centre: tuple[float, float] = (0, 0), sides: int = 400) -> np.ndarray:
    """A closed anticlockwise ring, so its left is its inside."""
    angle = 2 * np.pi * (np.arange(sides + 1) % sides) / sides
    return np.column_stack([np.cos(angle), np.sin(angle)]) * radius + centre


def rectangle(width: float, height: float) -> np.ndarray:
    """A closed anticlockwise ring with its lower left corner at the origin."""
    return np.array([[0, 0], [width, 0], [width, height], [0, height], [0, 0]], float)


def two_rings(
    radius: float = 5000.0, centre: tuple[float, float] = (0, 0), t: float = 0.005
) -> Landscape:
    """The paper's example: a wall, and a ring of rate 4 / radius at 0.7 of its radius.

    `t` is the paper's time between fixes. `radius=1` gives the paper's own units.
    """
    rate = 4 / radius * 1000
    ring = Barrier(circle(0.7 * radius, centre), rate, rate)
    return Landscape([circle(radius, centre)], [ring], radius * float(np.sqrt(t)))
