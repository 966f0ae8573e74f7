"""The steps behind each row's shortfall: how much it varies, and what share could be judged."""

from __future__ import annotations

import numpy as np

from ..crossings.rates.tally import once_per_row
from ..crossings.survey.meetings import Survey
from ..geometry.cells import key_cells
from ..progress import Progress
from .barriers import pair_keys
from .rows import Rows

# Each group's steps are cut into this many periods of equal size.
PERIODS = 12
_BATCH = 20_000


def variance_and_share(
    survey: Survey, rows: Rows, progress: Progress
) -> tuple[np.ndarray, np.ndarray]:
    """For each row, the variance of its shortfall, and the share of its traffic that was judged.

    Animals come in herds, try a fence many times in one visit, and each have their own haunts. So
    the variance is the largest of those between steps, between periods and between animals.
    """
    steps, tries = survey.steps, survey.approaches
    row = rows.at(tries.path, tries.along, steps.fix[tries.step])
    once = once_per_row(row, tries.step)
    row, step = row[once], tries.step[once]
    lost = np.where(tries.crossed, tries.bounced[:, 0] - 1, tries.direct[:, 0])[once]

    group = rows.group[steps.fix]
    sizes = np.bincount(group)
    place = np.empty(len(steps), int)
    place[np.lexsort((steps.time, group))] = np.arange(len(steps))
    period = (place - (np.cumsum(sizes) - sizes)[group]) * PERIODS // sizes[group]
    variance = np.bincount(row, lost**2, len(rows))
    for cluster in (period, steps.animal):
        progress(0)
        variance = np.maximum(variance, _between(cluster, group, step, row, lost, rows))

    judged = np.bincount(row, minlength=len(rows))
    traffic = np.maximum(_traffic(survey, rows, progress), judged)
    return variance, judged / np.where(traffic > 0, traffic, np.nan)


def _between(
    cluster: np.ndarray,
    group: np.ndarray,
    step: np.ndarray,
    row: np.ndarray,
    value: np.ndarray,
    rows: Rows,
) -> np.ndarray:
    """The variance of each row's total, from how far its clusters stray from their share of it.

    `cluster` and `group` are those of every step. Each `value` comes from a `step` in a `row`.
    """
    keys, member, sizes = np.unique(
        pair_keys(group, cluster), return_inverse=True, return_counts=True
    )
    owner = key_cells(keys)[:, 0]
    effort = sizes / np.bincount(group)[owner]
    evenness = rows.per_group(np.bincount(owner, effort**2, len(rows.labels)))
    cells, cell = np.unique(pair_keys(row, member[step]), return_inverse=True)
    (at, of), sums = key_cells(cells).T, np.bincount(cell, value)
    total, squares, shared = (
        np.bincount(at, terms, len(rows)) for terms in (sums, sums**2, sums * effort[of])
    )
    strayed = squares - 2 * total * shared + total**2 * evenness
    return strayed / np.where(evenness < 1, 1 - evenness, np.inf)


def _traffic(survey: Survey, rows: Rows, progress: Progress) -> np.ndarray:
    """For each row, the steps that meet it first, either as they are or reversed.

    A step too short to clear the GPS error on both sides may be that of a collar at rest.
    """
    steps, network = survey.steps, survey.network
    moved = np.flatnonzero(steps.lengths() > 2 * survey.margin)
    traffic = np.zeros(len(rows), int)
    for some in progress.batches(len(moved), _BATCH):
        part, keys = steps[moved[some]], []
        for end in (part.end, 2 * part.start - part.end):
            met = network.crossings(part.start, end)
            step, first = np.unique(met.step, return_index=True)
            segment = met.segment[first]
            along = network.segments.along(segment, met.on_segment[first])
            keys.append(
                pair_keys(rows.at(network.segments.path[segment], along, part.fix[step]), step)
            )
        np.add.at(traffic, key_cells(np.setxor1d(keys[0], keys[1]))[:, 0], 1)
    return traffic
