"""The rule for Algorithms 1 and 2: a threshold above what open ground gives by chance."""

from __future__ import annotations

import math

import numpy as np

from ..geometry import norm
from ..messages import tr
from ..progress import Progress
from .distance import wasserstein
from .limits import rounded
from .pairs import Rule
from .survey import Survey
from .threads import run_all

# The threshold is this many standard deviations above the mean distance on open ground.
DEVIATIONS = 3.7
# In step scales: the distance between the kernels on the two sides of a wall.
_WALL = 2 * math.sqrt(2 / math.pi)
# In step scales: a step that Brownian motion all but never makes, and where distances are then cut.
_OUTLIER, _TRUNCATION = 7, 3
_TRIALS = 160
# Larger samples are slow to compare, and their noise is no more than that of this many steps.
_LARGEST_SAMPLE = 150


def choose_rule(
    survey: Survey,
    region: tuple[float, float],
    offset: tuple[float, float],
    threshold: float | None,
    truncation: float | None,
    min_steps: float | None,
    progress: Progress,
) -> Rule:
    """Fill in the blanks, for rectangles of sides `region` that lie up to `offset` apart.

    A given threshold leaves the paper's rule as it is: no truncation, and every region compared.
    """
    if threshold is not None:
        rule = Rule(threshold, truncation or math.inf, min_steps or 1)
        if not rule.reachable():
            progress.warn(
                tr("No distance exceeds TRUNCATION, so none can reach a THRESHOLD above it.")
            )
        if survey.usable() and rule.min_steps == 1:
            _warn_if_bare(survey, region[0] * region[1], progress)
        return rule

    area = region[0] * region[1]
    min_steps = min_steps or survey.fewest_steps(area)
    if truncation is None:
        heavy_tails = norm(survey.moves).max() > _OUTLIER * survey.scale
        truncation = rounded(_TRUNCATION * _spread(survey)) if heavy_tails else math.inf
    count = survey.density * area
    size = int(np.clip(max(count if min_steps == 1 else 0, min_steps), 1, _LARGEST_SAMPLE))
    distances = _open_ground(survey, region, offset, size, truncation, progress)
    threshold = min(rounded(distances.mean() + DEVIATIONS * distances.std(), 3), truncation)
    if threshold > _WALL * _spread(survey) or count < min_steps:
        progress.warn(
            tr(
                "The data is too thin for this algorithm at this CELL_SIZE: with about "
                "{count:.0f} steps to compare at each place, chance differences are as large as "
                "those across a wall. Expect the edge of the range at most. Find barriers "
                "(findbarriers) needs far fewer fixes."
            ).format(count=count)
        )
    return Rule(threshold, truncation, min_steps)


def _spread(survey: Survey) -> float:
    """The step scale from the mean length, which unlike the median is not decided by resting."""
    lengths = norm(survey.moves)
    capped = np.minimum(lengths, max(np.quantile(lengths, 0.99), survey.scale))
    return max(float(capped.mean()) / math.sqrt(math.pi / 2), survey.scale)


def _open_ground(
    survey: Survey,
    region: tuple[float, float],
    offset: tuple[float, float],
    size: int,
    truncation: float,
    progress: Progress,
) -> np.ndarray:
    """Distances between two regions whose steps are drawn at random from the whole study."""
    rng = np.random.default_rng(0)
    shape = (_TRIALS, 2, size)
    ends = survey.moves[rng.integers(len(survey.moves), size=shape)]
    ends += rng.random((*shape, 2)) * region
    ends[:, 1] += offset

    def distance(pair: np.ndarray, check: Progress) -> float:
        return wasserstein(pair[0], pair[1], truncation, progress=check).upper

    return np.array(run_all(distance, list(ends), progress))


def _warn_if_bare(survey: Survey, area: float, progress: Progress) -> None:
    if survey.fewest_steps(area) > 1:
        progress.warn(
            tr(
                "The data is too thin in places for the paper's rule, which marks every visited "
                "place beside an empty one: many points will only mean few fixes. Leave THRESHOLD "
                "blank, set MIN_STEPS to {steps}, or use Find barriers (findbarriers)."
            ).format(steps=survey.fewest_steps(area))
        )
