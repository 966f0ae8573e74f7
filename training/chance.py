"""The random draws that all parts of a simulated world are made from."""

from __future__ import annotations

import numpy as np


class Dice(np.random.Generator):
    def __init__(self, seed: int) -> None:
        super().__init__(np.random.PCG64(seed))

    def spread(self, low: float, high: float) -> float:
        """A number whose logarithm is uniform."""
        return float(np.exp(self.uniform(np.log(low), np.log(high))))

    def odds(self, chance: float) -> bool:
        return bool(self.random() < chance)

    def maybe(self, chance: float, value: float) -> float:
        """The value with that chance, and otherwise 0."""
        return value if self.odds(chance) else 0.0

    def pick(self, shares: dict[str, float]) -> str:
        weights = np.array(list(shares.values()))
        return list(shares)[self.choice(len(weights), p=weights / weights.sum())]
