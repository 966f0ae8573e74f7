"""Fills a GeoPackage's spatial index, which is one of SQLite's R-trees.

As a rule SQLite adds the boxes itself, one by one. For a layer of many fixes that would be much of
the whole run, so there the tree is packed here, by sort-tile-recursive, and put straight into the
three tables that store it. Their format is documented at the top of SQLite's rtree.c, and GDAL 3.8
and later fill them in the same way.
"""

from __future__ import annotations

import math
import sqlite3

import numpy as np

from ....core.progress import Progress
from .sql import Packed, insert_columns, quoted

# From this many rows on, packing saves over a fifth of a whole import; see benchmarks/indexing.py.
WORTH_PACKING = 150_000
_CELL = np.dtype([("id", ">i8"), ("box", ">f4", 4)])
_ROOT = 1
_BATCH = 100_000
_SAMPLE = 200


def fill_index(
    database: sqlite3.Connection, index: str, boxes: np.ndarray, progress: Progress
) -> None:
    """Row i of `boxes` is west, east, south and north of the feature i + 1, or NaN for none."""
    boxes = _rounded_outward(boxes)
    ids = np.flatnonzero(np.isfinite(boxes[:, 0] + boxes[:, 2])) + 1
    boxes = boxes if len(ids) == len(boxes) else boxes[ids - 1]
    if len(ids) >= WORTH_PACKING and (size := _emptied(database, index)):
        _pack(database, index, ids, boxes, size, progress)
        return
    for rows in progress.batches(len(ids), _BATCH // 10):
        columns = [ids[rows].tolist(), *boxes[rows].T.tolist()]
        insert_columns(database, index, ("id", "minx", "maxx", "miny", "maxy"), columns)


def _emptied(database: sqlite3.Connection, index: str) -> int:
    """Remove the root, and give its size in bytes; or 0 if only the R-tree itself may do so."""
    (size,) = database.execute(f"SELECT length(data) FROM {quoted(index + '_node')}").fetchone()  # nosec B608
    try:
        database.execute(f"DELETE FROM {quoted(index + '_node')}")  # nosec B608
    except sqlite3.OperationalError:
        return 0
    return size


def _pack(
    database: sqlite3.Connection,
    index: str,
    ids: np.ndarray,
    boxes: np.ndarray,
    size: int,
    progress: Progress,
) -> None:
    """Build the tree from its leaves up. Each node of `size` bytes has a header of four."""
    capacity = (size - 4) // _CELL.itemsize
    depth, free = 0, _ROOT + 1
    while True:
        progress(0)
        count = math.ceil(len(ids) / capacity)
        numbers = np.arange(free, free + count) if count > 1 else np.array([_ROOT])
        order: slice | np.ndarray = slice(None)
        if depth or not _follow_each_other(boxes, capacity):
            order = _tile_order(boxes, capacity)
            boxes = boxes.take(order, axis=0)
        cells = np.zeros(count * capacity, _CELL)
        cells["id"][: len(ids)], cells["box"][: len(ids)] = ids[order], boxes
        starts = np.arange(count) * capacity
        # Only the root holds the depth of the tree.
        headers = [np.full(count, depth * (count == 1)), np.minimum(len(ids) - starts, capacity)]
        nodes = np.zeros((count, size), np.uint8)
        nodes[:, :4] = np.column_stack(headers).astype(">u2").view(np.uint8)
        nodes[:, 4 : 4 + capacity * _CELL.itemsize] = cells.view(np.uint8).reshape(count, -1)
        insert_columns(
            database, f"{index}_node", ("nodeno", "data"), [numbers.tolist(), Packed(nodes)]
        )

        holders = np.empty(len(ids), np.int64)
        holders[order] = np.repeat(numbers, capacity)[: len(ids)]
        if depth:
            columns = [ids.tolist(), holders.tolist()]
            insert_columns(database, f"{index}_parent", ("nodeno", "parentnode"), columns)
        else:
            _note_leaves(database, index, ids, holders, progress)
        if count == 1:
            return
        lowest, highest = np.minimum.reduceat(boxes, starts), np.maximum.reduceat(boxes, starts)
        boxes = np.where([True, False, True, False], lowest, highest)
        ids, depth, free = numbers, depth + 1, free + count


def _note_leaves(
    database: sqlite3.Connection,
    index: str,
    ids: np.ndarray,
    leaves: np.ndarray,
    progress: Progress,
) -> None:
    """Record the leaf that holds each feature. Where no id is skipped, SQLite numbers the rows."""
    columns = {"nodeno": leaves} if ids[-1] == len(ids) else {"nodeno": leaves, "rowid": ids}
    for rows in progress.batches(len(ids), _BATCH):
        values = [column[rows].tolist() for column in columns.values()]
        insert_columns(database, f"{index}_rowid", list(columns), values)


def _follow_each_other(boxes: np.ndarray, capacity: int) -> bool:
    """Whether neighbouring rows lie so close, as in a track, that they need no sorting.

    They do if a node of them covers under a hundredth of what a node of far-flung rows would.
    """
    count = len(boxes) // capacity
    if count < _SAMPLE:
        return False
    nodes = np.linspace(0, count - 1, _SAMPLE).astype(int)[:, None]
    near, far = nodes * capacity + np.arange(capacity), nodes + np.arange(capacity) * count
    areas = [np.ptp(boxes[rows][..., ::2], axis=1).prod(axis=1) for rows in (near, far)]
    return bool(np.median(areas[0]) < np.median(areas[1]) / 100)


def _tile_order(boxes: np.ndarray, capacity: int) -> np.ndarray:
    """West to east in strips that each fill a whole number of nodes, and northward in each."""
    strip = capacity * math.ceil(math.sqrt(len(boxes) / capacity))
    order, north = np.argsort(boxes[:, 0] + boxes[:, 1]), boxes[:, 2] + boxes[:, 3]
    for first in range(0, len(order), strip):
        members = order[first : first + strip]
        members[:] = members[np.argsort(north[members])]
    return order


def _rounded_outward(boxes: np.ndarray) -> np.ndarray:
    """In the index's 32-bit numbers, each box still holds its feature."""
    rounded = np.abs(boxes, dtype=np.float32)
    rounded *= np.array([-1, 1, -1, 1], np.float32) * np.float32(2**-23)
    rounded += boxes
    return rounded
