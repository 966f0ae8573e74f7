"""Real tracks rearranged so that the answer is known: no barrier, or one straight wall."""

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


def walled(steps: Steps, rng: np.random.Generator) -> tuple[Steps, np.ndarray]:
    """The tracks mirrored in a straight line through a random fix, and that line."""
    on, angle = steps.start[rng.integers(len(steps))], rng.uniform(0, 2 * np.pi)
    out = np.array([np.cos(angle), np.sin(angle)])
    start, end = (
        xy - 2 * np.maximum((xy - on) @ out, 0)[:, None] * out for xy in (steps.start, steps.end)
    )
    along = out[::-1] * [-1, 1]
    reach = (start - on) @ along
    return replace(steps, start=start, end=end), on + np.outer([reach.min(), reach.max()], along)
