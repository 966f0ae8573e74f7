"""Real tracks rearranged so that they hold no barrier."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from trackbarriers.core.steps import Steps

DAY = 86400.0


def shuffled(steps: Steps, rng: np.random.Generator, days: float = 1) -> Steps:
    """Each animal's track cut into blocks of some days, each turned at random, and chained."""
    first = np.diff(steps.animal, prepend=-1) != 0
    block = np.cumsum(first | (np.diff(steps.time // (days * DAY), prepend=0) != 0)) - 1
    turn = np.exp(2j * np.pi * rng.random(block[-1] + 1))[block]
    move = (steps.end - steps.start) @ [1, 1j] * turn
    before, own = np.cumsum(move) - move, np.flatnonzero(first)[np.cumsum(first) - 1]
    start = before - before[own] + steps.start[own] @ [1, 1j]
    start, end = (np.column_stack([z.real, z.imag]) for z in (start, start + move))
    return replace(steps, start=start, end=end)
