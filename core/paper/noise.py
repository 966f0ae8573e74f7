"""The rule for Algorithms 1 and 2: a threshold above what open ground gives by chance."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np
from scipy.special import ndtri

from ..geometry.paths import norm
from ..lines import FALSE_ALARM
from ..messages import tr
from ..progress import Progress
from ..runtime.threads import run_all
from .distance import wasserstein
from .even_steps import EvenSteps
from .limits import rounded
from .pairs import Rule

# In step scales: the distance between the kernels on the two sides of a wall.
_WALL = 2 * math.sqrt(2 / math.pi)
# In step scales: a step that Brownian motion all but never makes, and where distances are then cut.
_OUTLIER, _TRUNCATION = 7, 3
_TRIALS = 160
# Larger samples are slow to compare, and their noise is no more than that of this many steps.
_LARGEST_SAMPLE = 150


class Regions(NamedTuple):
    """What an algorithm compares: rectangles with these `sides`, up to `offset` apart.

    For each region's worth of ground, about `chances` separate comparisons could pass by chance.
    """

    sides: tuple[float, float]
    offset: tuple[float, float]
    chances: float


def choose_rule(
    study: EvenSteps,
    regions: Regions,
    threshold: float | None,
    truncation: float | None,
    min_steps: float | None,
    progress: Progress,
) -> Rule:
    """Fill in the blanks.

    A given threshold leaves the paper's rule as it is: no truncation, and every region compared.
    """
    area = math.prod(regions.sides)
    if threshold is not None:
        rule = Rule(threshold, truncation or math.inf, min_steps or 1)
        if not rule.reachable():
            progress.warn(
                tr("No distance exceeds TRUNCATION, so none can reach a THRESHOLD above it.")
            )
        if study.usable() and rule.min_steps == 1:
            _warn_if_bare(study, area, progress)
        return rule

    min_steps = min_steps or study.fewest_steps(area)
    if truncation is None:
        heavy_tails = norm(study.moves).max() > _OUTLIER * study.scale
        truncation = rounded(_TRUNCATION * _spread(study)) if heavy_tails else math.inf
    count = study.density * area
    fewest = count if min_steps == 1 else max(min_steps, 0.7 * count)
    distances = _open_ground(study, regions, fewest, truncation, progress)
    chances = regions.chances * max(len(study.steps) / max(count, min_steps), 1)
    deviations = -ndtri(FALSE_ALARM / chances)
    threshold = min(rounded(distances.mean() + deviations * distances.std(), 3), truncation)
    if threshold > _WALL * _spread(study) or count < min_steps:
        progress.warn(
            tr(
                "The data is too thin for this algorithm at this CELL_SIZE: with about "
                "{count:.0f} steps to compare at each place, chance differences can be as large "
                "as those across a wall. The points may mark only the edge of the range, or "
                "favoured spots. Find barriers (findbarriers) needs far fewer fixes."
            ).format(count=count)
        )
    return Rule(threshold, truncation, min_steps)


def _spread(study: EvenSteps) -> float:
    """The step scale from the mean length, which unlike the median is not decided by resting."""
    lengths = norm(study.moves)
    capped = np.minimum(lengths, max(np.quantile(lengths, 0.99), study.scale))
    return max(float(capped.mean()) / math.sqrt(math.pi / 2), study.scale)


def _open_ground(
    study: EvenSteps, regions: Regions, count: float, truncation: float, progress: Progress
) -> np.ndarray:
    """Distances between two regions whose steps are drawn at random from the whole study."""
    rng = np.random.default_rng(0)

    def ends() -> np.ndarray:
        size = max(rng.poisson(min(count, _LARGEST_SAMPLE)), 1)
        return rng.choice(study.moves, size) + rng.random((size, 2)) * regions.sides

    def distance(pair: tuple[np.ndarray, np.ndarray], check: Progress) -> float:
        return wasserstein(*pair, truncation, progress=check).upper

    pairs = [(ends(), ends() + regions.offset) for _ in range(_TRIALS)]
    return np.array(run_all(distance, pairs, progress))


def _warn_if_bare(study: EvenSteps, area: float, progress: Progress) -> None:
    if study.fewest_steps(area) > 1:
        progress.warn(
            tr(
                "The data is too thin in places for the paper's rule, which marks every visited "
                "place beside an empty one: many points will only mean few fixes. Leave THRESHOLD "
                "blank, set MIN_STEPS to {steps}, or use Find barriers (findbarriers)."
            ).format(steps=study.fewest_steps(area))
        )
