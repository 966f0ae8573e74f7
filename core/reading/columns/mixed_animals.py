"""Finds the column that tells the animals apart from what it does, when no heading says so."""

from __future__ import annotations

import numpy as np

from ...progress import Progress
from ..cells import Labels
from ..cleaning.spikes import SHORTEST_LEG
from ..table import Table

# The fixes nearest the middle of the study that are examined.
WINDOW = 50_000
# Animals are mixed when this share of the steps is faster than this many metres a second.
MIXED_SHARE, IMPOSSIBLE_SPEED = 0.05, 40.0
FEWEST_FIXES_EACH = 5
METRES_PER_DEGREE = 111_000.0


def separating_column(
    table: Table,
    xy: np.ndarray,
    in_degrees: bool,
    time: np.ndarray,
    animal: np.ndarray | None,
    usable: np.ndarray,
    progress: Progress,
) -> int | None:
    """The column that turns a track which is in several places at once into possible tracks.

    None if the tracks are possible as they are, or if no column makes them so.
    """
    rows = _middle_rows(time, usable)
    if len(rows) < 2 * FEWEST_FIXES_EACH:
        return None
    xy, time = xy[rows], time[rows]
    if in_degrees:
        xy = xy * METRES_PER_DEGREE * [np.cos(np.radians(np.median(xy[:, 1]))), 1]
    impossible, step = _judge(xy, time, np.zeros(len(rows)) if animal is None else animal[rows])
    if impossible < MIXED_SHARE:
        return None
    ways = []
    for column, labels in _labels(table, rows, progress).items():
        progress(1)
        codes, names = labels.result()
        if 1 < len(names) <= len(rows) / FEWEST_FIXES_EACH and (codes >= 0).mean() > 0.9:
            still_impossible, new_step = _judge(xy, time, codes)
            if still_impossible < impossible / 20 and new_step < step / 2:
                ways.append((round(still_impossible, 2), len(names), column))
    return min(ways)[2] if ways else None


def _middle_rows(time: np.ndarray, usable: np.ndarray) -> np.ndarray:
    """The usable rows in a span of time that holds about `WINDOW` of them."""
    count = int(usable.sum())
    if count > WINDOW:
        share = WINDOW / count / 2
        first, last = np.quantile(time[usable][:: count // WINDOW], [0.5 - share, 0.5 + share])
        usable = usable & (time >= first) & (time <= last)
    return np.flatnonzero(usable)[: 4 * WINDOW]


def _judge(xy: np.ndarray, time: np.ndarray, animal: np.ndarray) -> tuple[float, float]:
    """The share of impossible steps, and the mean step, if these were the animals."""
    order = np.lexsort((xy[:, 1], xy[:, 0], time, animal))
    own = np.diff(animal[order]) == 0
    length = np.hypot(*np.diff(xy[order], axis=0).T)[own]
    if not len(length):
        return 0.0, 0.0
    reach = np.maximum(IMPOSSIBLE_SPEED * np.diff(time[order])[own], SHORTEST_LEG)
    return float((length > reach).mean()), float(length.mean())


def _labels(table: Table, rows: np.ndarray, progress: Progress) -> dict[int, Labels]:
    """Each column that has a heading of its own, in the given rows."""
    header = list(table.header)
    labels = {i: Labels() for i, name in enumerate(header) if name and header.index(name) == i}
    first = 0
    for chunk in table.chunks(list(labels), progress):
        start, end = np.searchsorted(rows, [first, first + len(chunk.lines)])
        own = (rows[start:end] - first).tolist()
        for column, gatherer in labels.items() if own else ():
            gatherer.add([chunk.cells[column][row] for row in own])
        first += len(chunk.lines)
        if end == len(rows):
            break
    return labels
