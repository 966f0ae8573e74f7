"""The steps that come to each stretch, whether they can be judged or not, and how they vary."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..crossings.summary import FEW_ANIMALS
from ..crossings.survey.meetings import Survey
from ..geometry.cells import key_cells
from ..progress import Progress
from ..statistics.clusters import Spread, cluster_spread, widest
from .barriers import pair_keys
from .rows import Rows

# Each group's steps are cut into this many periods of equal size.
_PERIODS = 12
_BATCH, _ROWS = 20_000, 2000


class Traffic(NamedTuple):
    """For each row: its steps, and how much more their number varies than a Poisson count."""

    steps: np.ndarray
    spread: Spread


def row_traffic(survey: Survey, rows: Rows, progress: Progress) -> Traffic:
    """Animals come in herds, try a fence many times in one visit, and each have their own haunts.

    So the spread is the widest of those between steps, between periods and between herds. With
    few herds the ranking describes those that were tracked, and their differences are left out.
    """
    row, step = _meetings(survey, rows, progress.part(0, 0.8))
    steps, group = survey.steps, rows.group[survey.steps.fix]
    sizes = np.bincount(group)
    place = np.empty(len(steps), int)
    place[np.lexsort((steps.time, group))] = np.arange(len(steps))
    period = (place - (np.cumsum(sizes) - sizes)[group]) * _PERIODS // sizes[group]
    clusters = survey.clusters(step, progress.part(0.8, 0.9))
    herd = np.arange(steps.animal.max() + 1) + steps.animal.max() + 1
    herd[clusters.animal] = clusters.herd
    herd = np.unique(herd, return_inverse=True)[1][steps.animal]

    count = np.bincount(row, minlength=len(rows))
    together = np.maximum(np.bincount(row, clusters.size, len(rows)) / np.maximum(count, 1), 1)
    between = _between(period, group, step, row, rows, progress)
    if herd.max() + 1 >= FEW_ANIMALS:
        by_herd = _between(herd, group, step, row, rows, progress)
        between = Spread(*np.where(by_herd.inflation > between.inflation, by_herd, between))
    return Traffic(count, widest(together, between))


def _between(
    cluster: np.ndarray,
    group: np.ndarray,
    step: np.ndarray,
    row: np.ndarray,
    rows: Rows,
    progress: Progress,
) -> Spread:
    """How far the clusters stray from their share of each row's steps.

    `cluster` and `group` are those of every step. Each `step` met a `row`.
    """
    clusters, groups = int(cluster.max()) + 1, len(rows.labels)
    effort = np.bincount(group * clusters + cluster, minlength=groups * clusters)
    effort = (
        effort.reshape(groups, clusters)
        / np.maximum(np.bincount(group, minlength=groups), 1)[:, None]
    )
    met, rank = np.unique(row, return_inverse=True)
    spread = np.zeros((2, len(rows)))
    for some in progress.still().batches(len(met), _ROWS):
        own, size = (rank >= some.start) & (rank < some.stop), some.stop - some.start
        cell = (rank[own] - some.start) * clusters + cluster[step[own]]
        seen = np.bincount(cell, minlength=size * clusters).reshape(size, clusters)
        due = seen.sum(axis=1, keepdims=True) * effort[met[some] % groups]
        owner = np.arange(size).repeat(clusters)
        spread[:, met[some]] = cluster_spread(owner, size, (seen - due).ravel(), due.ravel())
    return Spread(*spread)


def _meetings(survey: Survey, rows: Rows, progress: Progress) -> tuple[np.ndarray, np.ndarray]:
    """The steps that meet a row first, either as they are or reversed: the rows, and the steps.

    A step too short to clear the GPS error on both sides may be that of a collar at rest.
    """
    steps, network = survey.steps, survey.network
    moved = np.flatnonzero(steps.lengths() > 2 * survey.margin)
    pairs = [np.zeros((0, 2), int)]
    for some in progress.batches(len(moved), _BATCH):
        part, keys = steps[moved[some]], []
        for end in (part.end, 2 * part.start - part.end):
            met = network.crossings(part.start, end)
            step, first = np.unique(met.step, return_index=True)
            segment = met.segment[first]
            along = network.segments.along(segment, met.on_segment[first])
            row = rows.at(network.segments.path[segment], along, part.fix[step])
            keys.append(pair_keys(row, moved[some][step]))
        pairs.append(key_cells(np.setxor1d(keys[0], keys[1])))
    row, step = np.vstack(pairs).T
    return row, step
