"""Sparse grids: cells as sortable keys, and groups as flat arrays."""

from __future__ import annotations

import numpy as np


def expand(counts: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """For groups of the given sizes, each member's group and its rank within the group."""
    group = np.repeat(np.arange(len(counts)), counts)
    return group, np.arange(len(group)) - (np.cumsum(counts) - counts)[group]


def ranges(first: np.ndarray, counts: np.ndarray) -> np.ndarray:
    """The indices from each `first` on, `counts` of them, joined together."""
    return np.repeat(first - (np.cumsum(counts) - counts), counts) + np.arange(counts.sum())


def cell_keys(cells: np.ndarray) -> np.ndarray:
    """One sortable integer for each (j, k) pair of grid indices."""
    return (cells[..., 0].astype(np.int64) << 32) + (cells[..., 1].astype(np.int64) + 2**31)


def key_cells(keys: np.ndarray) -> np.ndarray:
    """The inverse of `cell_keys`."""
    return np.stack([keys >> 32, (keys & 0xFFFFFFFF) - 2**31], axis=-1)


def key_order(keys: np.ndarray) -> np.ndarray:
    """The stable order of some keys, in linear time unless their cells lie very far apart."""
    if not len(keys):
        return np.zeros(0, np.intp)
    place = _places(keys, 2**32)
    if place is None:
        return np.argsort(keys, kind="stable")
    # numpy sorts 16 bits by counting.
    if place.max() < 2**16:
        return np.argsort(place.astype(np.uint16), kind="stable")
    return np.lexsort([place.astype(np.uint16), (place >> 16).astype(np.uint16)])


def key_counts(keys: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The distinct ones of some keys, and how often each occurs. Crowded cells need no sort."""
    place = _places(keys, 4 * len(keys)) if len(keys) else None
    if place is None:
        return np.unique(keys, return_counts=True)
    counts = np.bincount(place)
    key_at = np.empty(len(counts), np.int64)
    key_at[place] = keys
    return key_at[counts > 0], counts[counts > 0]


def _places(keys: np.ndarray, most: int) -> np.ndarray | None:
    """The cells numbered through their bounding box, or None if that holds more than `most`."""
    column, row = keys >> 32, keys & 0xFFFFFFFF
    column -= column.min()
    row -= row.min()
    rows = int(row.max()) + 1
    if (int(column.max()) + 1) * rows > most:
        return None
    column *= rows
    column += row
    return column


def key_ranks(keys: np.ndarray) -> np.ndarray:
    """The place of each key among the distinct ones."""
    order, ranks = key_order(keys), np.empty(len(keys), np.intp)
    ordered = keys[order]
    ranks[order] = np.cumsum(np.diff(ordered, prepend=ordered[:1]) != 0)
    return ranks


def square(reach: int) -> np.ndarray:
    """The shifts from a cell to itself and to those up to `reach` away along both axes."""
    return np.mgrid[-reach : reach + 1, -reach : reach + 1].reshape(2, -1).T


def key_shifts(reach: int) -> np.ndarray:
    """What to add to a cell's key to get each key of the square around it, in rising order."""
    return cell_keys(square(reach)) - cell_keys(np.zeros(2))


def sum_around(keys: np.ndarray, values: np.ndarray, reach: int) -> np.ndarray:
    """For each of some cells, in order of key, the sum of their values over the square around."""
    total = np.zeros(len(keys))
    for shift in key_shifts(reach):
        slot = np.minimum(np.searchsorted(keys, keys + shift), len(keys) - 1)
        total += values[slot] * (keys[slot] == keys + shift)
    return total
