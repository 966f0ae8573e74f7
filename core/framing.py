"""Which part of the ground a map shows, and round numbers for its scale."""

from __future__ import annotations

import math

import numpy as np

# The share of fixes on each side that may fall off the map, so that strays do not shrink it.
STRAYS = 0.005
MARGIN = 0.06
SMALLEST_SIDE = 100.0
# The least and greatest height of a map, in widths.
SHAPES = (0.6, 1.15)


def map_frame(barriers: np.ndarray, fixes: np.ndarray) -> np.ndarray:
    """The lower left and upper right corners of a map of the barriers and the fixes around them.

    Both arguments are (n, 2) positions in metres; one of them may be empty.
    """
    shown = [barriers]
    if len(barriers):
        low, high = barriers.min(axis=0), barriers.max(axis=0)
        reach = (high - low).max()
        fixes = fixes[inside(fixes, np.array([low - reach, high + reach]))]
    if len(fixes):
        shown.append(np.quantile(fixes, [STRAYS, 1 - STRAYS], axis=0))
    corners = np.vstack(shown)
    low, high = corners.min(axis=0), corners.max(axis=0)
    width, height = np.maximum((high - low) * (1 + 2 * MARGIN), SMALLEST_SIDE)
    half = np.array([max(width, height / SHAPES[1]), max(height, width * SHAPES[0])]) / 2
    return np.array([(low + high) / 2 - half, (low + high) / 2 + half])


def inside(xy: np.ndarray, frame: np.ndarray) -> np.ndarray:
    return np.all((xy >= frame[0]) & (xy <= frame[1]), axis=1)


def round_down(value: float) -> float:
    """The largest of 1, 2 or 5 times a power of ten that does not exceed `value`.

    >>> round_down(730.0)
    500.0
    """
    power = 10.0 ** math.floor(math.log10(value))
    return power * max(digit for digit in (1, 2, 5) if digit * power <= value * (1 + 1e-9))
