"""The value of a covariate for each trial, whichever way its step is played."""

from __future__ import annotations

import numpy as np

from ...steps import Steps
from ..regression import Trials
from .sources import FIXES, Covariate

# A column describes the ground if it differs between the near and far ends of steps by this many
# of its standard deviations, and by this many standard errors.
_OF_THE_GROUND, _SURE = 0.2, 4.0


def trial_values(covariate: Covariate, steps: Steps, trials: Trials) -> np.ndarray:
    """A step has the value of the fix it starts at, and keeps it when played backwards.

    That would not do for a column such as habitat or distance to the road: played backwards, the
    value would give away where the step ends. Such a column is read where each trial starts.
    """
    values = covariate.of(steps[trials.step], trials.line)
    if covariate.source != FIXES:
        return values
    following = np.minimum(trials.step + 1, len(steps) - 1)
    joined = (steps.start[following] == steps.end[trials.step]).all(axis=1)
    at_end = covariate.values[np.where(joined, steps.fix[following], steps.fix[trials.step] + 1)]
    start = np.where(trials.backward, at_end, values)
    end = np.where(trials.backward, values, at_end)
    away = ~trials.crossed & np.isfinite(start + end)
    near, far = start[away, None], end[away, None]
    if covariate.levels:
        near, far = (1.0 * (side == np.arange(len(covariate.levels))) for side in (near, far))
    return start if away.any() and _differ(near, far) else values


def _differ(near: np.ndarray, far: np.ndarray) -> bool:
    gap, error = np.abs((near - far).mean(axis=0)), (near - far).std(axis=0) / np.sqrt(len(near))
    size = np.vstack([near, far]).std(axis=0)
    return bool(np.any((gap > _OF_THE_GROUND * size) & (gap > _SURE * error)))
