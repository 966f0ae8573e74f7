"""Finds the column that tells the animals apart by what it does, when no heading says so."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...progress import Progress
from ..cells import Labels, taken
from ..fixes import Fixes, Names
from .grouping import MIXED_SHARE, Sample

# A column that no heading proposed must give each animal this many fixes, on average.
FEWEST_FIXES_EACH = 5


def separating_column(
    fixes: Fixes, sample: Sample, current: np.ndarray, progress: Progress
) -> tuple[int, bool] | None:
    """The column that turns zigzags into tracks, and whether it needs the `current` groups too."""
    now, ways = sample.fit(current), []
    in_file_order = np.argsort(sample.rows)
    columns = read_names(
        fixes, range(len(fixes.table.header)), sample.rows[in_file_order], progress
    )
    for column, labels in columns.items():
        progress(1)
        codes = np.empty(len(current), np.int64)
        codes[in_file_order] = labels.codes
        takes_turns = sample.changes(current, codes) >= max(MIXED_SHARE * len(codes), 5)
        if not takes_turns or (codes >= 0).mean() < 0.9:
            continue
        for together, groups in ((False, codes), (True, codes + current * (codes.max() + 2))):
            count, fit = len(np.unique(groups)), sample.fit(groups)
            if count <= len(codes) / FEWEST_FIXES_EACH and now.mixes(fit, is_expected=False):
                ways.append((fit, count, together, column))
    if not ways:
        return None
    # Of the groupings that leave about the least zigzag, the simplest.
    least = min(fit.impossible for fit, *_ in ways)
    ways = [way for way in ways if way[0].impossible <= least + MIXED_SHARE / 5]
    shortest = min(fit.step for fit, *_ in ways)
    _, together, column = min(way[1:] for way in ways if way[0].step <= 1.5 * shortest)
    return column, together


def read_names(
    fixes: Fixes, columns: Sequence[int], rows: np.ndarray, progress: Progress
) -> dict[int, Names]:
    """Columns that the scan passed over, in some rows, which are in order."""
    labels, first = {column: Labels() for column in columns}, 0
    for chunk in fixes.table.chunks(columns, progress):
        start, end = np.searchsorted(rows, [first, first + len(chunk.lines)])
        for column in columns if end > start else ():
            labels[column].add(taken(chunk.cells[column], rows[start:end] - first))
        first += len(chunk.lines)
        if end == len(rows):
            break
    return {column: Names(*labels[column].result()) for column in columns}
