"""The pictures of a trail that the network sees, the same in training and in use.

Lengths are cells, and axis 0 of a picture is x. The channels are:

    0      time spent          1  fixes
    2      separate visits     3  different animals
    4-7    ground walked along x, along y and along the two diagonals
    8-11   the same, had each step been made the opposite way from its fix
    12-13  the mean direction in which steps leave the cell, along x and y
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..movement.pacing import PacedTracks

CHANNELS = 14
# Steps shorter than this are folded into their neighbours before they are drawn.
PACE = 0.8
# A fix draws the nearer half of each of its two steps, but no further than this.
REACH = 8
# A return to a cell is a new visit after this many steps.
_AWAY = 12
_DOTS_PER_CELL = 1.3


class Marks(NamedTuple):
    """Some fixes of a trail, in its order. `serial` is their place in it."""

    xy: np.ndarray
    arms: np.ndarray
    serial: np.ndarray
    animal: np.ndarray
    weight: np.ndarray
    dwell: np.ndarray


def marks_of(trail: PacedTracks) -> Marks:
    serial = np.arange(len(trail.xy))
    return Marks(trail.xy, trail.arms(), serial, trail.animal, trail.weight, trail.dwell)


def rasterise(marks: Marks, shape: tuple[int, int]) -> np.ndarray:
    """The channels of the cells from (0, 0) to `shape`, with the axes (x, y, channel)."""
    # Drawn on a wider sheet, so that nothing needs clipping.
    pad = 2 * REACH + 1
    wide = shape[0] + 2 * pad, shape[1] + 2 * pad
    (x, y), (right, top) = marks.xy.T, np.add(shape, REACH)
    near = np.flatnonzero((x > -REACH) & (y > -REACH) & (x < right) & (y < top))
    marks = Marks(*(column.take(near, axis=0) for column in marks))
    xy = (marks.xy + pad).astype(np.float32)
    cell = xy[:, 0].astype(np.intp) * wide[1] + xy[:, 1].astype(np.intp)
    size = wide[0] * wide[1]

    length = np.hypot(marks.arms[..., 0], marks.arms[..., 1])
    heading = marks.arms / np.maximum(length, 1e-6)[..., None]
    counts = [
        *_spread(xy, (marks.weight * marks.dwell, marks.weight), wide),
        *_visitors(marks, cell, size),
        *_walked(xy, heading, length, marks.weight, wide),
    ]
    ends = np.bincount(cell, marks.weight * (length > 0).sum(axis=1), size)
    leaving = (heading[:, 0] + heading[:, 1]) * marks.weight[:, None]
    pulls = [2 * np.bincount(cell, leaving[:, axis], size) / (ends + 2) for axis in (0, 1)]
    sheet = np.array([*counts, *pulls], np.float32).reshape(CHANNELS, *wide)[:, pad:-pad, pad:-pad]
    sheet[: len(counts)] = np.log1p(2 * np.maximum(sheet[: len(counts)], 0)) / 2
    return np.ascontiguousarray(sheet.transpose(1, 2, 0))


def _spread(
    xy: np.ndarray, amounts: tuple[np.ndarray, ...], shape: tuple[int, int]
) -> list[np.ndarray]:
    """Each amount shared among the four nearest cells, which keeps its place within a cell."""
    corner = (xy - 0.5).astype(np.intp)
    u, v = (xy - 0.5 - corner).T
    cells = (corner[:, 0] * shape[1] + corner[:, 1] + np.c_[[0, 1, shape[1], shape[1] + 1]]).ravel()
    shares = np.array([(1 - u) * (1 - v), (1 - u) * v, u * (1 - v), u * v])
    return [np.bincount(cells, (shares * each).ravel(), shape[0] * shape[1]) for each in amounts]


def _visitors(marks: Marks, cell: np.ndarray, size: int) -> list[np.ndarray]:
    order = np.argsort(cell.astype(np.uint16 if size < 2**16 else np.intp), kind="stable")
    cell, animal, serial = cell[order], marks.animal[order], marks.serial[order]
    newcomer = (np.diff(cell, prepend=-1) != 0) | (np.diff(animal, prepend=-1) != 0)
    returned = newcomer | (np.diff(serial, prepend=0) > _AWAY)
    return [np.bincount(cell, marks.weight[order] * first, size) for first in (returned, newcomer)]


def _walked(
    xy: np.ndarray,
    heading: np.ndarray,
    length: np.ndarray,
    weight: np.ndarray,
    shape: tuple[int, int],
) -> list[np.ndarray]:
    """The length of the steps in each cell by direction, and then that of their reverses."""
    half = np.minimum(length.ravel() / 2, REACH)
    dots = np.ceil(half * _DOTS_PER_CELL).astype(np.int8)
    # With the longest arms first, those that have an n-th dot are a slice, and nothing is gathered.
    order = np.argsort(-dots, kind="stable")
    counts = np.cumsum(np.bincount(dots, minlength=2)[:0:-1])[::-1]
    spacing = (half / np.maximum(dots, 1).astype(np.float32))[order]
    x, y = xy.T.take(order >> 1, axis=1)
    east, north = heading.reshape(-1, 2).T.take(order, axis=1)
    amount = weight[order >> 1] * spacing.astype(float) / 2
    moments = [
        np.concatenate([moment[:count] for count in counts])
        for moment in (amount, amount * (east**2 - north**2), amount * (2 * east * north))
    ]
    channels = []
    for sign in (1, -1):
        cells = []
        for rank, count in enumerate(counts.tolist()):
            out = np.float32(sign * (rank + 0.5)) * spacing[:count]
            u, v = x[:count] + out * east[:count], y[:count] + out * north[:count]
            cells.append(u.astype(np.int32) * shape[1] + v.astype(np.int32))
        cell = np.concatenate(cells, dtype=np.intp)
        total, axial, diagonal = (np.bincount(cell, m, shape[0] * shape[1]) for m in moments)
        channels += [total + axial, total - axial, total + diagonal, total - diagonal]
    return channels
