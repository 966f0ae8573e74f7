"""When each step was made: on which day, and whether in the dark."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..steps import Steps, usual_interval
from ..tracks import Tracks
from .periods import NIGHT, Period, local_days
from .sun import LONGEST_IN_A_DAY, is_dark

# The sun is placed at one step in so many, for the next ones are made close by.
_PLACED = 16


class Moments(NamedTuple):
    """For the middle of each step, its day since 1970, and whether the sun was down."""

    day: np.ndarray
    dark: np.ndarray

    def take(self, steps: np.ndarray) -> Moments:
        return Moments(self.day[steps], self.dark[steps])

    def within(self, period: Period) -> np.ndarray:
        held = period.holds_days(self.day)
        return held & (self.dark == (period.light == NIGHT)) if period.light else held


def moments_of(steps: Steps, tracks: Tracks | None) -> Moments:
    """Without the `tracks` that the steps are from, or with long steps, none counts as dark."""
    middle, dark = steps.time + steps.duration / 2, np.zeros(len(steps), bool)
    if tracks is not None and tracks.crs and usual_interval(steps) <= LONGEST_IN_A_DAY:
        places = tracks.degrees(steps.fix[::_PLACED]).repeat(_PLACED, axis=0)
        dark = is_dark(middle, places[: len(steps)])
    return Moments(local_days(middle, tracks.zone if tracks else 0.0), dark)
