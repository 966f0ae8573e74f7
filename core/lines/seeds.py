"""Scans short straight segments in all directions for places to start a line from."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..geometry.cells import cell_keys
from ..progress import Progress
from .counts import CONTROL, NEAR, Counts, log_odds, open_share
from .index import CELL, LONGEST, Sample, StepIndex

DIRECTIONS = 24
# In step scales: the resolution of the scan along and across a segment.
_ALONG, _ACROSS = 1.5, 1 / 6
# The lengths tried, in units of _ALONG, each twice the last.
_LENGTHS = (2, 4)
# Blocks of index cells are scanned one at a time, with a margin of cells around each.
_BLOCK, _MARGIN = 20, 2
# Columns to spare on each side, for the longest step.
_PAD = int(LONGEST / _ACROSS) + 3
_DENSITY = 80
_LEAST_ODDS = 5.0
# Steps in the busiest nine cells of a block. Fewer than the first give no seed that could grow into
# a significant line, and fewer than the second cannot tell neighbouring directions apart.
_FEWEST, _FEW = 35, 80
# The weakest barrier sought lets through this share of the crossings.
WEAKEST = 0.6


class Seeds(NamedTuple):
    """Promising segments, the best first."""

    xy: np.ndarray
    heading: np.ndarray
    ratio: np.ndarray


def find_seeds(index: StepIndex, progress: Progress) -> Seeds:
    found = [np.empty((0, 5))]
    busy = index.around(index.weights)
    blocks = list(_blocks(index, index.around(busy >= _FEWEST) > 0))
    for number, (block, slots) in enumerate(blocks):
        centre = (block + 0.5) * _BLOCK * index.cell
        start, move, weight = index.sample(slots, _DENSITY)
        sample = Sample((start - centre) / index.scale, move / index.scale, weight)
        for turn in range(0, DIRECTIONS, 2 if busy[slots].max() < _FEW else 1):
            progress((number + turn / DIRECTIONS) / len(blocks))
            rows = _scan(sample, np.pi * turn / DIRECTIONS)
            rows = rows[np.abs(rows[:, :2]).max(axis=1) <= _BLOCK * CELL / 2]
            rows[:, :2] = rows[:, :2] * index.scale + centre
            found.append(rows)
    rows = np.vstack(found)
    rows = rows[np.argsort(-rows[:, 4], kind="stable")]
    # Keep the best in each cell for each of a few broad directions.
    group = np.column_stack([np.floor(rows[:, :2] / index.cell), rows[:, 2] // (np.pi / 3)])
    if len(rows):
        rows = rows[np.sort(np.unique(group, axis=0, return_index=True)[1])]
    return Seeds(rows[:, :2], np.column_stack([np.cos(rows[:, 2]), np.sin(rows[:, 2])]), rows[:, 3])


def _blocks(index: StepIndex, wanted: np.ndarray) -> Iterator[tuple[np.ndarray, np.ndarray]]:
    """Each block with some of the wanted cells, and the slots of those in and around it."""
    corners = _MARGIN * np.array([[-1, -1], [-1, 1], [1, -1], [1, 1]])
    blocks = ((index.cells()[wanted, None] + corners) // _BLOCK).reshape(-1, 2)
    slots = np.repeat(np.flatnonzero(wanted), len(corners))
    keys = cell_keys(blocks)
    order = np.argsort(keys, kind="stable")
    for members in np.split(order, np.flatnonzero(np.diff(keys[order])) + 1):
        inside = np.unique(slots[members])
        if index.weights[inside].sum() >= _FEWEST:
            yield blocks[members[0]], inside


def _scan(sample: Sample, angle: float) -> np.ndarray:
    """Rows of x, y, angle, ratio and log odds for the good segments in one direction."""
    forward = np.array([np.cos(angle), np.sin(angle)])
    left = forward[::-1] * [-1, 1]
    along, across = sample.start @ forward / _ALONG, sample.start @ left / _ACROSS
    drift = sample.move @ left / _ACROSS
    first, lowest = np.floor(along.min()), np.floor(across.min()) - _PAD
    across -= lowest
    shape = (max(int(along.max() - first) + 1, *_LENGTHS), int(across.max()) + _PAD)
    cell = (along - first).astype(np.intp) * shape[1] + across

    def between(
        begin: np.ndarray | float, end: np.ndarray | float, weight: np.ndarray
    ) -> np.ndarray:
        """Each step's weight, on the columns between two shifts of its start."""
        where = np.concatenate([cell + begin, cell + end]).astype(np.intp) + 1
        change = np.bincount(where, np.concatenate([weight, -weight]), shape[0] * shape[1])
        return np.cumsum(change).reshape(shape).astype(np.float32)

    signed, strip = sample.weight * np.sign(drift), round(NEAR / _ACROSS)
    seen, mirrored = between(0, drift, signed), between(-drift, 0, signed)
    nearby = between(-strip, strip, signed * drift / (2 * strip))
    expected = Counts(seen, mirrored, nearby).expected()
    rows = [np.empty((0, 5))]
    for length in _LENGTHS:
        seen, mirrored, expected = (
            count[: -length // 2] + count[length // 2 :] for count in (seen, mirrored, expected)
        )
        promising = (expected > _LEAST_ODDS / np.log(2)) & (seen < WEAKEST * expected)
        i, j = np.divmod(np.flatnonzero(promising), shape[1])
        if not len(i):
            continue
        controls = i, j + round(CONTROL / _ACROSS) * np.array([[-1], [1]])
        share = open_share(seen[controls].sum(axis=0), mirrored[controls].sum(axis=0))
        crossed, due = np.maximum(seen[i, j], 0), share * expected[i, j]
        ratio = np.minimum((crossed + 0.5) / (due + 1), WEAKEST)
        odds = log_odds(crossed, due, ratio)
        good = odds > _LEAST_ODDS
        xy = np.outer((i[good] + first + length / 2) * _ALONG, forward)
        xy += np.outer((j[good] + lowest) * _ACROSS, left)
        rows.append(np.column_stack([xy, np.full(len(xy), angle), ratio[good], odds[good]]))
    return np.vstack(rows)
