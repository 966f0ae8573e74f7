"""Which designs get full runs: those that tell most about the whole curve for their cost."""

from __future__ import annotations

from typing import Callable, Generic, NamedTuple, TypeVar

import numpy as np

from ...progress import Progress
from ...statistics.curves import Curve, fit_curve

Outcome = TypeVar("Outcome")

# Runs stop early once no chance has a larger error than this.
_PRECISE = 0.025


class Effort(NamedTuple):
    """The designs that are run `first`, and the `seconds` for more runs at each one's `cost`."""

    first: np.ndarray
    cost: np.ndarray
    seconds: float

    @property
    def total(self) -> float:
        return float(self.cost[self.first].sum()) + self.seconds


class Runs(Generic[Outcome]):
    """For each run, the row of its `design` and its outcome; and the `curve` of their successes."""

    def __init__(
        self,
        run: Callable[[int, int, Progress], Outcome],
        succeeded: Callable[[Outcome], bool],
        prior: Curve,
        effort: Effort,
        progress: Progress,
    ) -> None:
        """`run` takes the row of a design, and how many runs it has had."""
        self.design: list[int] = []
        self.outcomes: list[Outcome] = []
        spent, total = 0.0, effort.total

        def add(row: int) -> None:
            nonlocal spent
            phase = progress.part(spent / total, (spent + effort.cost[row]) / total)
            phase(0)
            self.outcomes.append(run(row, self.design.count(row), Progress(phase.still())))
            self.design.append(row)
            spent += effort.cost[row]

        for row in effort.first.tolist():
            add(row)
        while True:
            self.successes = np.array([*map(succeeded, self.outcomes)], float)
            self.curve = fit_curve(prior, np.array(self.design), self.successes)
            affordable = effort.cost <= total - spent
            if not affordable.any() or self.curve.error.max() <= _PRECISE:
                break
            add(int(np.argmax(affordable * self.curve.gain() / effort.cost)))
