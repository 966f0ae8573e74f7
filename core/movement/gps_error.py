"""A value for the GPS error when the user gives none."""

from __future__ import annotations

import numpy as np

from ..geometry.paths import dot
from ..steps import Steps

_USUAL = (10.0, 20.0)
# Turning back over more than this many metres is the animal's doing.
_LARGEST = 25.0
_SAMPLE = 200_000
_SHORTEST_SHARES = (0.05, 0.1, 0.2, 0.3, 0.5, 0.7, 0.9, 0.99)


def guess_gps_error(steps: Steps) -> float:
    """The standard deviation of a fix along one axis, in metres.

    The fixes of a resting animal jump away and back, so that two steps in a row have a correlation
    of -1/2, and the size of those jumps is the error. Tracks with no such steps cannot show their
    error: they get 10 m, up to 20 m where steps are so long that caution costs little, and at
    most a fifth of the step scale.
    """
    second = np.flatnonzero(steps.follows())
    second = second[:: len(second) // _SAMPLE + 1]
    before, after = (
        steps.end.take(index, axis=0) - steps.start.take(index, axis=0)
        for index in (second - 1, second)
    )
    size = dot(before, before) + dot(after, after)
    order = np.argsort(size)
    size, reversal = size[order], -dot(before, after)[order]
    scale = steps[:: len(steps) // _SAMPLE + 1].scale()
    error = min(np.clip(scale / 20, *_USUAL), scale / 5)
    for share in _SHORTEST_SHARES:
        count = int(share * len(size))
        if count < 30:
            continue
        mean = reversal[:count].mean()
        clear = mean > 4 * reversal[:count].std() / np.sqrt(count)
        if clear and mean / 2 < _LARGEST**2:
            error = max(error, np.sqrt(mean / 2))
    return float(f"{error:.2g}")
