"""Steps that cross the lines, and steps that show how many could have, in real and moved tracks.

Two kinds of step show the traffic that a line gets:

near  those that come within a step of it and turn back, far enough to have crossed. They see a
      weak barrier, however the use of the ground varies around it.
far   those that pass in or out of a zone of three steps around it. They see a barrier that animals
      stay back from, or one that the map or the GPS blurs.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_matrix

from ...geometry.paths import as_complex
from ...movement.moving import MOVES, Moves
from ...progress import Progress
from ...steps import Steps
from .sites import Batch, Sites, Summing, Tally, moved_batches

# In step scales beyond the margin: the two zones, and the longest step that is not a journey.
_NEAR, FAR, _LONGEST = 1.0, 3.0, 20.0
# The counts of one move: the crossings, then the near and the far steps on each side.
_CROSSED, _TURNED, _PASSED, _KINDS = 0, 1, 3, 5
# Steps times moves: the work that takes about two seconds. With 39 moves a rank of 1 is p = 0.025.
_WORK, _FEWEST_MOVES = 16_000_000, 39


class Traffic(NamedTuple):
    """Sparse tables of (moves, rows). Move 0 is the real one.

    near, far  from both sides they count in full, and from one side alone by a quarter: at the
               fringe of a range, animals come from one side and turn back with no barrier at all
    two_sided  the near steps of the quieter side, which no fringe can give
    busiest    the far steps of the busier side: no more than these would cross on even ground
    """

    crossed: csr_matrix
    near: csr_matrix
    far: csr_matrix
    two_sided: csr_matrix
    busiest: csr_matrix

    def plus(self, other: Traffic) -> Traffic:
        return Traffic(*(one + two for one, two in zip(self, other)))


def moves_for(steps: int, effort: float = 1.0) -> int:
    """The number of moves for a study of so many steps, with move 0, at a share of the work."""
    return 1 + int(np.clip(effort * _WORK // max(steps, 1), _FEWEST_MOVES, MOVES))


class Passages:
    """The counts for each move, section of line and group of steps.

    A step with an end within `margin` of a line may be on either side of it, and is not counted.
    """

    def __init__(
        self,
        sites: Sites,
        steps: Steps,
        moves: Moves,
        margin: float,
        group: np.ndarray,
        groups: int,
        progress: Progress,
    ) -> None:
        self._sites, self._margin, self._groups = sites, margin, groups
        length = steps.lengths()
        used = np.flatnonzero((length > 2 * margin) & (length <= _LONGEST * sites.scale))
        start, end = as_complex(steps.start[used]), as_complex(steps.end[used])
        self._middle, self._half = (start + end) / 2, ((end - start) / 2).astype(np.complex64)
        self._group = group[used]
        self._reach = (length[used] / 2 + margin + FAR * sites.scale).astype(np.float32)
        tally = Tally(moves.draws * _KINDS, len(sites.section_chain) * groups)
        for batch in moved_batches(sites, moves.of(used), self._middle, self._reach, progress):
            self._count(batch, tally)
        self._counts = tally.total()

    def traffic(self, summing: Summing) -> Traffic:
        counts = self._counts @ summing.into_chains
        near, far = (
            (counts[kind::_KINDS], counts[kind + 1 :: _KINDS]) for kind in (_TURNED, _PASSED)
        )
        tables = (
            counts[_CROSSED::_KINDS],
            *((one + other + 2 * one.multiply(other).sqrt()) / 4 for one, other in (near, far)),
            near[0].minimum(near[1]),
            far[0].maximum(far[1]),
        )
        return Traffic(*(table @ summing.into_rows for table in tables))

    def _count(self, batch: Batch, tally: Tally) -> None:
        sites, margin, chart = self._sites, self._margin, batch.map
        middle = batch.moved(self._middle)
        move, step = np.nonzero(chart.within(middle, self._reach[batch.steps]))
        middle, step = middle[move, step], batch.steps[step]
        half = batch.turn[move] * self._half[step]
        start, end = chart.beside(middle - half), chart.beside(middle + half)
        low, high = (
            np.minimum(start.distance, end.distance),
            np.maximum(start.distance, end.distance),
        )
        first = start.distance <= end.distance

        def add(index: np.ndarray, kind: np.ndarray | int, site: np.ndarray) -> None:
            column = sites.section[site] * self._groups + self._group[step[index]]
            tally.add(batch.moves[move[index]] * _KINDS + kind, column)

        # A step can only have crossed if it is as long as the distances of its ends together.
        at = np.flatnonzero(low + high < 2 * np.abs(half) + chart.pixel)
        one, other = start.site[at], end.site[at]
        alike = (sites.normal[one] * sites.normal[other].conj()).real > 0
        alike |= sites.chain[one] == sites.chain[other]
        at = at[(start.side[at] != end.side[at]) == alike]
        across = np.zeros(len(low), bool)
        across[at] = True
        at = at[low[at] > margin]
        share = (start.distance[at] - end.distance[at]) / (low[at] + high[at])
        met = chart.beside(middle[at] + share * half[at])
        # The rest went round an end, or lie between two lines.
        on_line = met.distance < chart.pixel + np.abs(half[at]) / 5
        add(at[on_line], _CROSSED, met.site[on_line])

        near, far = (margin + zone * sites.scale for zone in (_NEAR, FAR))
        turned = (low > margin) & (low < near) & (high - 2 * low > margin)
        # These clear the edge of the zone by the same margin as a crossing clears the line.
        passed = (low < far - margin) & (high > far + margin)
        could_cross = np.where(first, start.alongside, end.alongside) & ~across
        for kind, chosen in ((_TURNED, turned), (_PASSED, passed)):
            at = np.flatnonzero(chosen & could_cross)
            side = np.where(first[at], start.side[at], end.side[at])
            add(at, kind + side, np.where(first[at], start.site[at], end.site[at]))
