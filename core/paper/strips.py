"""Algorithm 3 with every parameter given: strips that steps start in but rarely leap out of."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..progress import Progress
from ..results import Points
from ..runtime.threads import batches, run_all
from ..steps import Steps
from .cells import GridPoints
from .limits import refuse_excess
from .rectangles import Rectangles, unit_vectors

_MOST_TRIALS = 1e9
_MOST_SORTED = 1e10
_MOST_MEMBERSHIPS = 1e12
_AT_ONCE = 1_000_000


class Strips(NamedTuple):
    """The paper's epsilon, l, s, n0 and sqrt(t)."""

    cell_size: float
    half_length: float
    threshold: float
    min_visits: float
    step_scale: float

    def passes(self, visits: np.ndarray, leaps: np.ndarray) -> np.ndarray:
        return (visits >= self.min_visits) & (leaps / np.maximum(visits, 1) < self.threshold)


def rare_leaps(steps: Steps, strips: Strips, progress: Progress) -> Points:
    """The grid points that pass in some direction, with N and M of the first such direction."""
    size, length = strips.cell_size, strips.half_length
    grid = GridPoints(
        steps.start, size, math.hypot(2 * strips.step_scale, length), progress.part(0, 0)
    )
    chosen = grid.nearby >= strips.min_visits
    directions, fixes = 2 * math.pi * length / size + 1, grid.nearby[chosen].sum() / 9
    trials = float(chosen.sum()) * grid.side**2 * directions
    memberships = fixes * directions * 2 * length * strips.step_scale / size**2
    sorting = (fixes * directions / _MOST_SORTED) ** 2
    refuse_excess(max(trials / _MOST_TRIALS, memberships / _MOST_MEMBERSHIPS, sorting), size)

    def search(blocks: np.ndarray, check: Progress) -> np.ndarray:
        near = grid.fixes_near(blocks)
        start, end = steps.start.take(near, axis=0), steps.end.take(near, axis=0)
        nodes, found = grid.nodes(blocks).reshape(-1, 2), []
        for v in unit_vectors(size, length):
            node, visits, leaps = _passing(start, end, nodes, v, strips, check)
            found.append(np.column_stack([nodes[node], visits, leaps]))
            nodes = np.delete(nodes, node, axis=0)
        return np.vstack(found)

    parts = run_all(search, grid.batches(chosen, fixes=300_000, nodes=40_000), progress)
    rows = np.unique(np.vstack([np.empty((0, 4)), *parts]), axis=0)
    return Points(rows[:, :2], {"visits": rows[:, 2].astype(int), "leaps": rows[:, 3].astype(int)})


def _passing(
    start: np.ndarray,
    end: np.ndarray,
    nodes: np.ndarray,
    v: np.ndarray,
    strips: Strips,
    check: Progress,
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The grid points that pass in the direction `v`, and their N and M.

    Only the few steps that go far enough against `v` can count in M. Given M, an upper limit on N
    rules out most points, and only the rest have their N counted.
    """
    check(0)
    scale = strips.step_scale
    shape = (v, scale, 2 * scale, strips.half_length)
    # More lanes make each grid point dearer, and each fix cheaper.
    lanes = int(np.clip(2 * math.sqrt(len(start) / max(len(nodes), 1)), 3, 16))
    every = Rectangles(start, *shape, lanes)
    most = every.at_most(nodes)
    node = np.flatnonzero(most >= strips.min_visits)
    long = np.flatnonzero((end - start) @ v < -1.99 * scale)
    leaping, landing = Rectangles(start[long], *shape, 3), end[long]

    visits, leaps = np.zeros((2, len(node)), int)
    for part in batches(most[node] / 4 + lanes, _AT_ONCE):
        check(0)
        centres = nodes[node[part]]
        strip, step, _ = leaping.members(centres)
        x, y = (landing[step] - centres[strip]).T
        leaps[part] = np.bincount(strip[x * v[0] + y * v[1] < -scale], minlength=len(centres))
        hopeful = strips.passes(most[node[part]], leaps[part])
        visits[part][hopeful] = every.counts(centres[hopeful])
    passed = strips.passes(visits, leaps)
    return node[passed], visits[passed], leaps[passed]
