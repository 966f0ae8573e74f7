"""What the tracks can support: their step scale, how densely they cover the ground, how evenly."""

from __future__ import annotations

import math
from functools import cached_property

import numpy as np

from ..geometry.cells import key_shifts
from ..geometry.paths import norm
from ..messages import InputError, tr
from ..progress import Progress
from ..steps import Steps
from .cells import Tally, tally
from .schedule import one_interval

# Settings cannot be chosen from fewer steps than this.
FEWEST_STEPS = 50
# Settings are fitted to the ground that holds all but this share of the steps.
_THINNEST = 0.2
# In squared step scales. The authors' example covers 630.
_SMALLEST_RANGE = 50
# With this many steps to expect, a region is empty by chance once in 20,000.
_NEVER_EMPTY = 10
_UNLIKE = 4
_SAMPLE = 200_000


class EvenSteps:
    """The steps at one fix interval, and the figures from which blank settings are chosen.

    scale  the paper's sqrt(t), in metres
    moves  an even sample of the steps' displacements
    """

    def __init__(self, steps: Steps, progress: Progress) -> None:
        if not len(steps):
            raise _too_few(0)
        self._progress = progress.part(1, 1)
        self.steps = one_interval(steps, progress)
        sample = self.steps[:: len(self.steps) // _SAMPLE + 1]
        self.scale = sample.scale()
        self.moves, self._animal = sample.end - sample.start, sample.animal

    @cached_property
    def density(self) -> float:
        """Steps per square metre, on the thinner part of the ground that the animals use."""
        counts = np.sort(self._squares.counts)
        total = np.cumsum(counts)
        # A step's own presence says nothing about the ground around it.
        others = counts[np.searchsorted(total, _THINNEST * total[-1])] - 1
        return max(float(others), 1.0) / self._squares.size**2

    @cached_property
    def ground(self) -> float:
        """The area that the animals use, in squared step scales."""
        return float(len(self._squares))

    @cached_property
    def even(self) -> bool:
        """Whether the range ends abruptly, as the paper assumes, and has no thin fringe."""
        squares, usual = self._squares, self.density * self._squares.size**2
        full = squares.counts >= usual / 2
        if usual < _NEVER_EMPTY or full.mean() < 0.5:
            return False
        beside = squares.find(squares.keys[~full, None] + key_shifts(1))
        fringe = ~((beside >= 0) & full[beside]).any(axis=1)
        return bool(fringe.sum() <= 0.005 * len(squares))

    def fewest_steps(self, area: float) -> int:
        """MIN_STEPS for regions of `area`: 1, the paper's, unless chance would leave some bare."""
        count = self.density * area
        if self.even and count >= _NEVER_EMPTY:
            return 1
        return min(max(math.ceil(count / 2), 2 * _NEVER_EMPTY), 100)

    def warn_if_unsuited(self) -> None:
        """Warn if the fixes are too coarse, or the animals too unlike for one set of settings."""
        if not self.usable():
            return
        if self._pace_ratio() > _UNLIKE:
            self._progress.warn(
                tr(
                    "Some animals take steps {ratio:.0f} times as long as others, and no single "
                    "setting suits both. Run each group on its own, or use Find barriers "
                    "(findbarriers)."
                ).format(ratio=self._pace_ratio())
            )
        if self.ground < _SMALLEST_RANGE:
            self._progress.warn(
                tr(
                    "The fixes are too far apart in time for this algorithm: the whole range is "
                    "only about {across:.0f} steps across, so a barrier does not look straight "
                    "from one fix to the next. Use Find barriers (findbarriers) instead."
                ).format(across=max(math.sqrt(self.ground) - 1, 1))
            )

    def usable(self) -> bool:
        """Whether settings can be chosen, or judged, from these steps."""
        return len(self.steps) >= FEWEST_STEPS and self.scale > 0

    def require_usable(self) -> None:
        if len(self.steps) < FEWEST_STEPS:
            raise _too_few(len(self.steps))
        if self.scale == 0:
            raise InputError(
                tr(
                    "No animal ever moves in these tracks. Check that the coordinate columns are "
                    "right."
                )
            )

    def _pace_ratio(self) -> float:
        """The mean step length of the fast animals over that of the slow ones."""
        animal = self._animal
        counts = np.bincount(animal)
        pace = np.bincount(animal, norm(self.moves)) / np.maximum(counts, 1)
        paces = pace[animal[(counts[animal] >= FEWEST_STEPS) & (pace[animal] > 0)]]
        return float(np.divide(*np.quantile(paces, [0.9, 0.1]))) if len(paces) else 1.0

    @cached_property
    def _squares(self) -> Tally:
        self.require_usable()
        return tally(self.steps.start, self.scale, self._progress)


def _too_few(steps: int) -> InputError:
    return InputError(
        tr(
            "Too few fixes: {steps:,} steps share a fix interval, and this algorithm needs tens "
            "of thousands. Add more tracks, or use Find barriers (findbarriers), which needs "
            "fewer and takes any schedule."
        ).format(steps=steps)
    )
