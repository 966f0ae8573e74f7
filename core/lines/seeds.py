"""Scans short straight segments in all directions for places to start a line from."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..geometry import cell_keys
from ..progress import Progress
from .counts import CONTROL, NEAR, Counts, log_odds, open_share
from .index import CELL, LONGEST, Sample, StepIndex

DIRECTIONS = 24
# In step scales: the resolution of the scan along and across a segment.
_ALONG, _ACROSS = 1.5, 1 / 6
# The lengths tried, in units of _ALONG.
_LENGTHS = (2, 4)
# Blocks of index cells are scanned one at a time, with a margin of cells around each.
_BLOCK, _MARGIN = 20, 2
# Columns to spare on each side, for the longest step.
_PAD = int(LONGEST / _ACROSS) + 3
_DENSITY = 80
_LEAST_ODDS = 5.0
# The weakest barrier sought lets through this share of the crossings.
WEAKEST = 0.6


class Seeds(NamedTuple):
    """Promising segments, the best first."""

    xy: np.ndarray
    heading: np.ndarray
    ratio: np.ndarray


def find_seeds(index: StepIndex, progress: Progress) -> Seeds:
    found = [np.empty((0, 5))]
    blocks = list(_blocks(index))
    for number, (block, slots) in enumerate(blocks):
        centre = (block + 0.5) * _BLOCK * index.cell
        start, move, weight = index.sample(slots, _DENSITY)
        sample = Sample((start - centre) / index.scale, move / index.scale, weight)
        for turn in range(DIRECTIONS):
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


def _blocks(index: StepIndex) -> Iterator[tuple[np.ndarray, np.ndarray]]:
    """Each block that holds enough steps to give a seed, with the index cells in and around it."""
    cells = index.cells()
    corners = _MARGIN * np.array([[-1, -1], [-1, 1], [1, -1], [1, 1]])
    blocks = (cells[:, None] + corners) // _BLOCK
    slots = np.repeat(np.arange(len(cells)), len(corners))
    keys = cell_keys(blocks).ravel()
    order = np.argsort(keys, kind="stable")
    for members in np.split(order, np.flatnonzero(np.diff(keys[order])) + 1):
        inside = np.unique(slots[members])
        if np.sort(index.counts[inside])[-4:].sum() >= 4 * _LEAST_ODDS:
            yield blocks.reshape(-1, 2)[members[0]], inside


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

    def total(shift: np.ndarray | float, weight: np.ndarray) -> np.ndarray:
        """The weight of the steps that lie to the right of each column once shifted."""
        sums = np.bincount((cell + shift).astype(np.intp) + 1, weight, shape[0] * shape[1])
        return np.cumsum(sums.reshape(shape), axis=1)

    signed, strip = sample.weight * np.sign(drift), round(NEAR / _ACROSS)
    starts, flux = total(0, signed), total(0, signed * drift / (2 * strip))
    nearby = np.zeros(shape)
    nearby[:, strip:-strip] = flux[:, 2 * strip :] - flux[:, : -2 * strip]
    counts = Counts(starts - total(drift, signed), total(-drift, signed) - starts, nearby)
    running = np.zeros((3, shape[0] + 1, shape[1]), np.float32)
    np.cumsum([counts.seen, counts.mirrored, counts.expected()], axis=1, out=running[:, 1:])
    rows = []
    for length in _LENGTHS:
        seen, mirrored, expected = running[:, length:] - running[:, :-length]
        i, j = np.nonzero((expected > _LEAST_ODDS) & (seen < WEAKEST * expected))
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
