"""A pilot for those who have none: animals that wander about a home."""

from __future__ import annotations

import numpy as np
from scipy.signal import lfilter

from ...geometry.paths import as_complex, as_xy
from ...messages import InputError, tr
from ...tracks import Tracks

HOUR = 3600.0
_ANIMALS, _FIXES = 12, 8766
# The standard deviation of the logarithm of each step's scale, as in real animals.
_ACTIVITY = 0.7
# The area that holds 95% of the fixes, over their variance along one axis.
_AREA = -2 * np.log(0.05) * np.pi


def stand_in(daily_distance: float | None, range_size: float | None) -> Tracks:
    """A year of hourly fixes of an Ornstein-Uhlenbeck walk, with steps of very varied length.

    `daily_distance` is the sum of a day's hourly steps in metres, and `range_size` the km² that
    hold 95% of the fixes.
    """
    if not (daily_distance and range_size and 0 < min(daily_distance, range_size) < np.inf):
        raise InputError(
            tr(
                "Give a pilot as INPUT: a few tracks of this or a like population. With no pilot, "
                "give both DAILY_DISTANCE and RANGE_SIZE, above 0."
            )
        )
    variance = range_size * 1e6 / _AREA
    step_variance = (daily_distance / 24) ** 2 * 2 / np.pi * np.exp(_ACTIVITY**2)
    if not step_variance < variance < np.inf:
        raise InputError(
            tr(
                "An animal that walks {km:,.1f} km a day would cross a range of {area:g} km² from "
                "one hourly fix to the next. Check that DAILY_DISTANCE is in metres and RANGE_SIZE "
                "in km², or give a pilot with faster fixes."
            ).format(km=daily_distance / 1000, area=range_size)
        )
    kept, rng = 1 - step_variance / variance / 2, np.random.RandomState(0)
    push = as_complex(rng.standard_normal((_ANIMALS, _FIXES, 2)))
    push[:, 1:] *= rng.lognormal(-(_ACTIVITY**2), _ACTIVITY, (_ANIMALS, _FIXES - 1))
    push[:, 1:] *= np.sqrt(1 - kept**2)
    xy = as_xy(lfilter([np.sqrt(variance)], [1, -kept], push).ravel())
    animal, number = np.divmod(np.arange(len(xy)), _FIXES)
    return Tracks(xy, number * HOUR, animal, ("",) * _ANIMALS, np.arange(len(xy)))
