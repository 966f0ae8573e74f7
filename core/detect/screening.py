"""Counts quickly in each part of the year, the day and the study, for lines that hold only then."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..lines.index import StepIndex
from ..lines.timing import SHORTEST
from ..movement.moments import Moments
from ..movement.periods import YEAR_DAYS
from ..progress import Progress
from ..steps import travel_scale
from .seams import Seam, Seams

# So many windows overlap by half, so any quarter of a year fills three quarters of one of them.
_WINDOWS = 8
# A part with fewer steps than this, or more than this share of them all, has nothing new to show.
_FEWEST_STEPS, _MOST = 300, 0.8
# No more steps than this are counted in one part.
_PLENTY = 100_000
# The log odds of a seam that is worth following up.
_PROMISING = 7.0


def screened(
    index: StepIndex, moments: Moments, known: list[np.ndarray], progress: Progress
) -> list[Seam]:
    """The best seam of each part that has one, away from the `known` paths; the strongest first."""
    found, parts = [], list(_parts(moments))
    for number, part in enumerate(parts):
        progress(number / len(parts))
        if _FEWEST_STEPS <= part.sum() <= _MOST * len(part):
            some = np.flatnonzero(part)[:: part.sum() // _PLENTY + 1]
            steps = index.steps[some]
            # Animals may rest through most of a part, and their steps are then no guide to a scale.
            own = StepIndex(steps, index.weight[some], max(travel_scale(steps), index.scale / 2))
            found += Seams(own).glance(known, _PROMISING, number, progress.still())
    return sorted(found, key=lambda seam: -seam.strength)


def _parts(moments: Moments) -> Iterator[np.ndarray]:
    day = moments.day - moments.day.min()
    days = day.max() + 1
    window = (day / min(days, 365.25) % 1 * _WINDOWS).astype(int)
    for first in range(_WINDOWS if days >= 2 * SHORTEST else 0):
        yield (window - first) % _WINDOWS < 2
    yield from (moments.dark, ~moments.dark)
    if days > 1.5 * YEAR_DAYS:
        early, late = np.quantile(day, [0.3, 0.7])
        yield from (day <= early, day >= late)
