"""Finds the tables on the sheets of a workbook of any format."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from itertools import chain, islice
from typing import Callable

from ...progress import Progress
from ..table import Chunk, Table
from .grid import HEAD_ROWS, TableBlock, any_grid, find_grid

# The number of a row, and its cells.
Row = tuple[int, list[str]]
# Gives the rows from the top, some at a time.
Sheet = Callable[[Progress], Iterator[list[Row]]]


def sheet_tables(sheets: Mapping[str, Sheet], name: str, progress: Progress) -> list[Table]:
    """One table for each sheet that has any cells."""
    grids = {}
    for title, sheet in sheets.items():
        head = [cells for _, cells in islice(chain.from_iterable(sheet(progress)), HEAD_ROWS)]
        if any(map(any, head)):
            width = max(map(len, head))
            head = [cells + [""] * (width - len(cells)) for cells in head]
            grids[title] = find_grid(head), head
    several = sum(grid is not None for grid, _ in grids.values()) > 1
    tables = []
    for title, (found, head) in grids.items():
        grid = found or any_grid(head)
        is_whole_book = len(grids) == 1 or (found is not None and not several)
        own_name = name if is_whole_book else f"{name}/{title}"
        chunks = partial(_chunks, sheets[title], grid)
        tables.append(Table(own_name, grid.header, chunks, units=grid.units))
    return tables


def _chunks(
    sheet: Sheet, grid: TableBlock, columns: Sequence[int], progress: Progress
) -> Iterator[Chunk]:
    to_skip, width = grid.start, len(grid.header)
    for rows in sheet(progress):
        data, to_skip = rows[to_skip:], max(to_skip - len(rows), 0)
        cells = [row[:width] + [""] * (width - len(row)) for _, row in data]
        yield grid.chunk(cells, [line for line, _ in data], columns)
