"""Lines that run side by side but never meet, so that the map cannot tell if they are one."""

from __future__ import annotations

from collections import defaultdict

import numpy as np

from ...geometry.alongside import Axis, runs_alongside
from ...progress import Progress
from .lines import Line
from .strips import NARROW, Strips


def side_by_side(
    lines: list[Line], strips: Strips, progress: Progress
) -> dict[tuple[int, int], float]:
    """The metres for each pair of features, where animals meet them. With no tracks, none.

    They count if they lie within 100 m and half a step of each other, for ten times as far.
    """
    reach = min(strips.scale / 2, 2 * NARROW)
    if not reach:
        return {}
    axis = Axis([line.xy for line in lines], 10 * reach)
    pieces = axis.pieces(reach)
    pieces = pieces[strips.are_visited(axis.points(pieces.mean(axis=1)))]
    path = axis.path_at(pieces[:, 0])

    def may_match(later: np.ndarray, earlier: np.ndarray) -> np.ndarray:
        return path[later] != path[earlier]

    metres: dict[tuple[int, int], float] = defaultdict(float)
    for run in runs_alongside(
        axis, pieces, reach, may_match, np.full(len(lines), 10 * reach), progress
    ):
        middle = run.matches.take(slice(len(run.matches.gap) // 2, None))
        other, own = axis.path_at(middle.other[0, 0]), axis.path_at(middle.own[0, 0])
        metres[lines[other].feature, lines[own].feature] += run.last - run.first
    return metres
