"""Algorithm 2 with every parameter given: thin rectangles laid along a first estimate."""

from __future__ import annotations

import math
from typing import Callable

import numpy as np
from scipy.spatial import cKDTree

from ..geometry.segments import Segments
from ..progress import Progress
from ..results import Lines, Points
from ..runtime.threads import batches, run_all
from ..steps import Steps
from .bounds import Samples
from .cells import GridPoints
from .limits import refuse_excess
from .pairs import Rule, flag_pairs
from .rectangles import Rectangles, unit_vectors

# Whether each point lies within a distance of the estimate.
Within = Callable[[np.ndarray, float], np.ndarray]

_SHIFTS = (0, -2, -1, 1, 2)
_UNKNOWN, _SAME, _DIFFERENT = 0, 1, 2
_MOST_TRIALS = 1e9
_MOST_MEMBERSHIPS = 2e11
_MEMBERSHIPS_AT_ONCE = 300_000


def nearness(estimate: Points | Lines, resolution: float) -> Within:
    if isinstance(estimate, Lines):
        segments = Segments(estimate.paths, resolution)
        # A line of no length has no segment, but it is still a place.
        dots = [path[0] for path in estimate.paths if np.all(path == path[0])]
        near_dot = nearness(Points(np.reshape(dots, (-1, 2))), resolution)
        return lambda xy, reach: (segments.nearest(xy, reach).segment >= 0) | near_dot(xy, reach)
    if not len(estimate):
        return lambda xy, reach: np.zeros(len(xy), bool)
    tree = cKDTree(estimate.xy)
    return lambda xy, reach: tree.query(xy, distance_upper_bound=reach * 1.001)[0] <= reach


class Refiner:
    """Applies Algorithm 2 any number of times.

    Whether the rectangles at a grid point and direction differ does not depend on the estimate, so
    each verdict is kept for the later rounds.
    """

    def __init__(
        self, steps: Steps, cell_size: float, half_length: float, rule: Rule, progress: Progress
    ) -> None:
        self.steps, self.cell_size, self.half_length = steps, cell_size, half_length
        self.rule = rule
        reach = math.hypot(2.5 * cell_size, half_length / 10)
        self.grid = GridPoints(steps.start, cell_size, reach, progress)
        self._block_radius = self.grid.side * cell_size / math.sqrt(2)
        self._verdicts: dict[int, np.ndarray] = {}

    def apply(self, estimate: Points | Lines, error: float, progress: Progress) -> np.ndarray:
        """The improved estimate, from one that is within `error` of the barriers."""
        grid, ratio = self.grid, self.half_length / self.cell_size
        reach = error + 2 * self.cell_size

        def prepare(blocks: np.ndarray, check: Progress) -> tuple[Within, np.ndarray]:
            within = nearness(estimate, 4 * self.cell_size)
            return within, within(
                grid.centres(blocks), self.half_length + reach + self._block_radius
            )

        ((within, chosen),) = run_all(prepare, [grid.blocks], progress.part(0, 0))
        trials = float(chosen.sum()) * grid.side**2 * 2 * math.pi * ratio
        memberships = grid.nearby[chosen].sum() / 9 * 2 * math.pi * ratio**2
        refuse_excess(max(trials / _MOST_TRIALS, memberships / _MOST_MEMBERSHIPS), self.cell_size)
        if not self.rule.reachable():
            return np.empty((0, 2))
        found = run_all(
            lambda blocks, check: self._search(blocks, within, reach, check),
            grid.batches(chosen, fixes=200_000, nodes=6000),
            progress,
        )
        return np.unique(np.vstack([np.empty((0, 2)), *found]), axis=0)

    def _search(
        self, blocks: np.ndarray, within: Within, reach: float, check: Progress
    ) -> np.ndarray:
        """The grid points of some blocks that have a direction whose rectangles differ."""
        nodes, centres = self.grid.nodes(blocks), self.grid.centres(blocks)
        vectors = unit_vectors(self.cell_size, self.half_length)
        blank = np.full((nodes.shape[1], len(vectors)), _UNKNOWN, np.int8)
        verdict = np.array([self._verdicts.get(key, blank) for key in blocks.tolist()])
        found = np.zeros(nodes.shape[:2], bool)

        def aligned(xy: np.ndarray, w: np.ndarray, reach: float) -> np.ndarray:
            ahead = np.flatnonzero(within(xy + self.half_length * w, reach))
            return ahead[within(xy[ahead] - self.half_length * w, reach)]

        for n, w in enumerate(vectors):
            check(0)
            near = aligned(centres, w, reach + self._block_radius)
            block, node = np.nonzero(~found[near] & (verdict[near, :, n] != _SAME))
            block = near[block]
            keep = aligned(nodes[block, node], w, reach)
            block, node = block[keep], node[keep]
            new = verdict[block, node, n] == _UNKNOWN
            if new.any():
                fixes = self.grid.fixes_near(blocks[np.unique(block[new])])
                differs = self._differ(nodes[block[new], node[new]], w, fixes, check)
                verdict[block[new], node[new], n] = np.where(differs, _DIFFERENT, _SAME)
            found[block, node] = verdict[block, node, n] == _DIFFERENT
        for key, table in zip(blocks.tolist(), verdict):
            if table.any():
                self._verdicts[key] = table.copy()
        return nodes[found]

    def _differ(
        self, nodes: np.ndarray, w: np.ndarray, fixes: np.ndarray, check: Progress
    ) -> np.ndarray:
        """Whether the middle rectangle at each grid point differs from one of the other four."""
        size, ends = self.cell_size, self.steps.end.take(fixes, axis=0)
        starts, across = self.steps.start.take(fixes, axis=0), np.array([-w[1], w[0]])
        stacks = Rectangles(starts, across, -2.6 * size, 2.6 * size, self.half_length / 10, 6)
        differs = np.zeros(len(nodes), bool)
        for part in batches(stacks.at_most(nodes) + len(_SHIFTS), _MEMBERSHIPS_AT_ONCE):
            check(0)
            flagged = differs[part]
            node, fix, depth = stacks.members(nodes[part])
            inside = [np.flatnonzero(np.abs(depth - h * size) <= size / 2) for h in _SHIFTS]
            counts = np.array([np.bincount(node[own], minlength=len(flagged)) for own in inside])
            flagged |= self.rule.against_empty(counts[0], counts[1:]).any(axis=0)
            shift, owner = np.nonzero(self.rule.compared(counts[0], counts[1:]) & ~flagged)
            if len(owner):
                sample = np.cumsum(counts > 0).reshape(counts.shape) - 1
                samples = Samples(
                    ends.take(fix[np.concatenate(inside)], axis=0), counts[counts > 0]
                )
                pairs = np.array([sample[0, owner], sample[shift + 1, owner]])
                flag_pairs(samples, pairs, np.array([owner, owner]), flagged, self.rule, check)
        return differs
