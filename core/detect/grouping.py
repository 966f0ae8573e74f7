"""Judges barriers, not fragments: the pieces of one coast or pasture add up their evidence."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np
from scipy.spatial import cKDTree

from ..geometry.paths import dot, heading, norm
from ..lines.joining import Ridge

# The strength that it costs to join two pieces, and to bridge each cell of the break between them.
_JOINT, _PER_CELL = 3.0, 0.3
# In cells: the longest break, how far two ends may run past each other, and the length over which
# the direction of an end is taken.
_LONGEST, _OVERSHOOT, _AIM = 30, 8, 4


def joint_strengths(pieces: Sequence[Ridge], strengths: Sequence[float]) -> np.ndarray:
    """For each piece, the strength of the whole barrier that it is a part of.

    Breaks are bridged from the shortest up, wherever both sides are worth more than the bridge. So
    a scrap gains nothing from lying near a sure line, and a barrier is never weaker than its parts.
    """
    barrier, total = np.arange(len(pieces)), np.array(strengths, float)
    for cells, one, other in sorted(_breaks(pieces)):
        first, second, cost = barrier[one], barrier[other], _JOINT + _PER_CELL * cells
        if first != second and min(total[first], total[second]) > cost:
            total[first] += total[second] - cost
            barrier[barrier == second] = first
    return total[barrier]


def _breaks(pieces: Sequence[Ridge]) -> Iterator[tuple[float, int, int]]:
    """The length in cells of each way from the end of one piece on to another, and their numbers.

    A piece that runs into the side of another is no part of it.
    """
    if not pieces:
        return
    cell = np.repeat([np.median(piece.cell) for piece in pieces], 2)
    ways = [piece.path[::way] for piece in pieces for way in (1, -1)]
    tips = np.array([path[-1] for path in ways])
    ahead = np.array([heading(path, _AIM * size) for path, size in zip(ways, cell)])
    for one, other in cKDTree(tips).query_pairs(_LONGEST * cell.max()):
        across = (tips[other] - tips[one]) / np.sqrt(cell[one] * cell[other])
        is_onward = min(dot(ahead[one], across), -dot(ahead[other], across)) > -_OVERSHOOT
        if is_onward and norm(across) < _LONGEST:
            # Rounded, so that the order of equal breaks does not depend on the CRS.
            yield round(float(norm(across)), 3), one // 2, other // 2
