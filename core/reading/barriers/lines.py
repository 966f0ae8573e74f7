"""The barriers while they are being cleaned."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...geometry.segments import Segments

# In metres: lines this close were snapped together, and this close on average were meant to be.
TOUCHING, MAP_ERROR = 0.05, 5.0


class Line(NamedTuple):
    """A path of a feature.

    outline    whether it is, or was cut from, a closed line
    width      in metres, if it is a centre line
    neighbour  the other feature whose edge it is too, or -1
    """

    xy: np.ndarray
    feature: int
    hole: bool = False
    outline: bool = False
    width: float = 0.0
    neighbour: int = -1


class Cleaned(NamedTuple):
    """The lines after a stage, and the metres that it changed, by (feature kept, feature cut)."""

    lines: list[Line]
    changed: dict[tuple[int, int], float]


def rejoined(
    lines: list[Line], gone: Sequence[np.ndarray], instead: Sequence[np.ndarray], reach: float
) -> list[Line]:
    """Lines that ended on a path that is `gone` are drawn on to what came `instead`.

    Otherwise each junction would become a gap.
    """
    ends = np.array([line.xy[[0, -1]] for line in lines]).reshape(-1, 2)
    cell = max(reach, 4 * MAP_ERROR)
    loose = np.flatnonzero(Segments(gone, cell).nearest(ends, 10 * TOUCHING).segment >= 0)
    segments = Segments(instead, cell)
    lines = list(lines)
    for end, segment, share, gap in zip(loose, *segments.nearest(ends[loose], reach)):
        line = lines[end // 2]
        if segment >= 0 and gap > TOUCHING and (line.xy[0] != line.xy[-1]).any():
            target = segments.start[segment] + share * segments.vector[segment]
            xy = np.vstack([line.xy, target] if end % 2 else [target, line.xy])
            lines[end // 2] = line._replace(xy=xy)
    return lines


def remainder(span: np.ndarray, cuts: np.ndarray, scrap: float) -> np.ndarray:
    """The spans left of one by some `cuts` that lie in order, but for any shorter than `scrap`."""
    first, last = span
    edges = np.clip(np.concatenate([[first], cuts.ravel(), [last]]), first, last).reshape(-1, 2)
    return edges[edges[:, 1] - edges[:, 0] > scrap]


def overlapping(spans: np.ndarray, first: float, last: float) -> slice:
    """Those of some spans, which lie apart and in order, that overlap the one given."""
    return slice(np.searchsorted(spans[:, 1], first, "right"), np.searchsorted(spans[:, 0], last))
