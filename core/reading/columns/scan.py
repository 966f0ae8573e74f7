"""One pass over a table, which keeps only numbers and codes so that its text can be let go."""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import dataclass

import numpy as np

from ...progress import Progress
from ..attributes import Attribute
from ..cells import Labels, matches, taken
from ..growing import Growing
from ..limits import check_rows
from ..table import Chunk, Table
from ..times.reader import TimeReader
from .coordinates import read_positions
from .layout import Layout
from .position_columns import Position

# A column with more names than this numbers the rows, and they would fill the memory.
MOST_NAMES = 250_000
_DIGIT = re.compile(r"\d")


@dataclass(frozen=True)
class Scan:
    """The arrays have one value for each row. `located` counts the rows with coordinates."""

    xy: np.ndarray
    outliers: np.ndarray
    failed: np.ndarray
    garbled: np.ndarray
    garbled_example: tuple[str, int]
    located: int
    times: TimeReader | None
    labels: dict[int, Labels]
    attributes: dict[int, Attribute]
    skipped: Counter[str]


def scan_table(table: Table, layout: Layout, progress: Progress) -> Scan:
    """Read the columns that `layout` ranks first."""
    position = layout.positions[0] if layout.positions else None
    times = TimeReader(table, layout.times[0]) if layout.times else None
    labels = {column: Labels(MOST_NAMES) for column in (*layout.animals, *layout.labels())}
    attributes = {column: Attribute() for column in layout.kept.values()}
    if position and position.zone is not None:
        labels[position.zone] = Labels()
    columns = {*labels, *attributes, *layout.flags.columns()}
    columns.update(position.columns() if position else ())
    columns.update(layout.times[0].roles.values() if layout.times else ())

    points, marks = Growing(float), Growing(bool)
    skipped: Counter[str] = Counter()
    rows, located, example = 0, 0, ("", 0)
    for chunk in table.chunks(sorted(columns), progress):
        skipped.update(reason for _, reason, _ in chunk.skipped)
        rows += len(chunk.lines)
        check_rows(rows)
        if not len(chunk.lines):
            continue
        xy = read_positions(chunk, position) if position else np.asarray(chunk.xy)
        xy = np.where(np.abs(xy) == np.inf, np.nan, np.clip(xy, -1e300, 1e300))
        missing = np.isnan(xy[:, 0] + xy[:, 1])
        garbled = _garbled(chunk, position, xy) if position else np.zeros(len(xy), bool)
        if position and garbled.any() and not example[0]:
            row = int(garbled.argmax())
            cells = [chunk.cells[column][row].strip()[:30] for column in position.columns()]
            example = " ".join(cells), chunk.lines[row]
        failed = layout.flags.failures(chunk)
        points.add(xy)
        marks.add(np.column_stack([layout.flags.outliers(chunk), failed, garbled]))
        wanted = ~missing & ~failed & ((xy[:, 0] != 0) | (xy[:, 1] != 0))
        located += int(wanted.sum())
        if times is not None:
            times.add(chunk, wanted)
        for gathering in (labels, attributes):
            for column, gatherer in gathering.items():
                gatherer.add(chunk.cells[column])
    xy, (outliers, failed, garbled) = points.array().reshape(-1, 2), marks.array().reshape(-1, 3).T
    progress(1)
    return Scan(xy, outliers, failed, garbled, example, located, times, labels, attributes, skipped)


def _garbled(chunk: Chunk, position: Position, xy: np.ndarray) -> np.ndarray:
    """Rows with digits that make no coordinate. Words alone, such as "no fix", are a failed fix."""
    garbled = np.zeros(len(xy), bool)
    for axis, column in enumerate((position.x, position.y)):
        rows = np.flatnonzero(np.isnan(xy[:, axis]))
        if len(rows):
            garbled[rows] |= matches(taken(chunk.cells[column], rows), _DIGIT.search)
    return garbled
