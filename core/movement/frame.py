"""Axes that move with the fixes. A grid laid on them does not depend on the CRS."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..steps import Steps

_SAMPLE = 100_000


class Frame(NamedTuple):
    origin: np.ndarray
    angle: float

    def places(self, xy: np.ndarray) -> np.ndarray:
        offsets = np.ascontiguousarray(xy, float).view(complex) - complex(*self.origin)
        offsets *= np.exp(-1j * self.angle)
        return offsets.view(float)


def frame_of(xy: np.ndarray) -> Frame:
    """From the mean of the fixes, towards the side where they reach farthest."""
    origin = xy.mean(axis=0)
    offset = (xy[:: len(xy) // _SAMPLE + 1] - origin) @ [1, 1j]
    return Frame(origin, float(np.angle(np.sum(offset * np.abs(offset)))))


def framed(steps: Steps) -> Steps:
    """The steps on their own axes."""
    frame = frame_of(steps.start)
    return replace(steps, start=frame.places(steps.start), end=frame.places(steps.end))
