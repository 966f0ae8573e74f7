"""The chance that a step crosses a straight barrier, against the chance of its reverse.

Take a step that starts `x` from a barrier and moves `z > x` across it, and the same step reversed.
On open ground the two are equally likely. With rate `a` away from the starting side and `b` back,
their odds are `q(z)` to `1 + r (1 - q(z + 2x))`, where `q` is the passing chance and `r` is the
relative density of reaching the reversed end by way of a bounce.
"""

from __future__ import annotations

import numpy as np
from scipy.special import ndtr

from ...simulation.walk import passing_chance
from .movement import StepScales

# The resistances 1 / rate at which the odds are tabulated, in step scales: from open ground to a
# wall. Crossings fall off nearly as 1 / (1 + resistance), so few are needed.
RESISTANCES = np.array([1e-9, 0.03, 0.1, 0.3, 0.6, 1, 2, 4, 10, 30, 300, 1e9])


def crossing_odds(
    x: np.ndarray, z: np.ndarray, scales: StepScales, resistances: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Tables `direct` and `bounced`, (steps, resistances), for a barrier alike on both sides.

    The odds of crossing are `direct / (1 - bounced)`. Where the rates differ, the resistance is
    that of their mean, and both tables are multiplied by this side's rate over the mean.
    """
    x, z, deviation = x[scales.step], z[scales.step], scales.deviation
    echo = np.exp(-2 * x * (x + z) / deviation**2)
    total = 1 + scales.mean(echo)
    direct, bounced = np.empty((2, len(total), len(resistances)), np.float32)
    for column, rate in enumerate(1 / resistances):
        direct[:, column] = scales.mean(passing_chance(z, rate, rate, deviation)) / total
        after_bounce = echo * passing_chance(z + 2 * x, rate, rate, deviation)
        bounced[:, column] = scales.mean(after_bounce) / total
    return direct, bounced


def detour_chance(length: np.ndarray, detour: np.ndarray, scales: StepScales) -> np.ndarray:
    """About how often a step of some `length` goes round an end that it takes `detour` to reach.

    This is Sommerfeld's solution for a half-line, with the bounce taken as equal to the direct way.
    """
    extra = np.sqrt(np.maximum(detour**2 - length**2, 0))
    return scales.mean(2 * ndtr(-extra[scales.step] / scales.deviation))
