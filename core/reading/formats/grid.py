"""Finds the table among the rows of a text file or a sheet: its headings, and its rows of data."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from ...messages import InputError, tr
from ..cells import number
from ..columns.position_columns import position_columns
from ..headings import words
from ..limits import MAX_COLUMNS
from ..packed import Packed
from ..table import Chunk, NotTracks

# The headings are looked for in this many rows.
HEAD_ROWS = 500
_FEW_ROWS = 10
_DATA = re.compile(r"\s*[-+−]?[.,]?\d|.*\d[-/:. ]\d")
_COORDINATE = re.compile(r"(?i)\W*(?:[nsew]|(?:srid=\d+;)?point|c)?\W*\d+(?:[.,°]\d|\d{4})")
_ROW_NUMBER = frozenset({"no", "nr", "number", "index", "record", "row", "line"})


@dataclass(frozen=True)
class TableBlock:
    """`start` is the index of the first row of data, and `key` the column of a coordinate."""

    header: list[str]
    units: dict[int, str]
    start: int
    key: int
    furniture: frozenset[tuple[str, ...]]

    def is_plain(self, key_cells: Packed) -> bool:
        """Whether no row repeats the headings or what stands around them, by its `key` cell."""
        suspect = self._furniture_cells()
        return not key_cells.may_hold(suspect) or suspect.isdisjoint(key_cells)

    def has_coordinates(self, rows: Sequence[list[str]]) -> bool:
        """Whether any of the first `rows` has one, or there are too many of them to be prose."""
        cells = (row[self.key] for row in rows[self.start :] if len(row) > self.key)
        return any(map(_COORDINATE.match, cells)) or sum(map(_is_data, rows)) > HEAD_ROWS / 2

    def is_only_quoted(self, rows: Sequence[list[str]]) -> bool:
        """Whether most lines below the headings are not rows, as in notes that give an example."""
        below = [row for row in rows[self.start :] if _filled(row) and row[0][:1] != "#"]
        data = sum(_is_data(row) or len(row) == len(self.header) for row in below)
        return data < min(len(below) / 2, _FEW_ROWS)

    def chunk(
        self, rows: Sequence[list[str]], lines: Iterable[int], columns: Sequence[int]
    ) -> Chunk:
        width, key, suspect = len(self.header), self.key, self._furniture_cells() | {"", " "}
        data, data_lines = [], []
        skipped = []
        for row, line in zip(rows, lines):
            if len(row) != width or row[key] in suspect:
                reason = self._fault(row, line)
                if reason:
                    skipped.append((line, reason, ", ".join(_filled(row))))
                    continue
                row = row + [""] * (width - len(row))
            data.append(row)
            data_lines.append(line)
        cells = {column: [row[column] for row in data] for column in columns}
        return Chunk(cells, data_lines, skipped=skipped)

    def _fault(self, row: list[str], line: int) -> str:
        """Why a row is not data; empty if it is."""
        filled = _filled(row)
        if not filled:
            return tr("empty rows")
        if filled in self.furniture or (filled[0].startswith("#") and len(filled) == 1):
            return tr("repeated headings and comments")
        if len(set(filled) & set(self.header)) > 1 and _key_column(row) is not None:
            raise InputError(
                tr(
                    "The columns change on line {line}, where another table begins. Save each "
                    "table as a file of its own, and choose their folder."
                ).format(line=line)
            )
        if any(cell.strip() for cell in row[len(self.header) :]):
            return tr("more cells than there are headings")
        return ""

    def _furniture_cells(self) -> frozenset[str]:
        cells = {cell for row in self.furniture for cell in row}
        return frozenset({*cells, *(f" {cell}" for cell in cells)})


def find_grid(rows: Sequence[list[str]]) -> TableBlock | None:
    """The table whose headings name coordinates, or None."""
    best: tuple[int, int] | None = None
    for index, row in enumerate(rows):
        if _is_data(row):
            if best is not None:
                break
        elif best is None or len(_filled(row)) > len(_filled(rows[best[0]])):
            key = _key_column(row)
            best = best if key is None else (index, key)
    return None if best is None else _grid(rows, *best)


def any_grid(rows: Sequence[list[str]]) -> TableBlock:
    """The table under the first of the widest rows, for when no heading names coordinates."""
    widths = [len(_filled(row)) for row in rows]
    return _grid(rows, widths.index(max(widths)), 0)


def _grid(rows: Sequence[list[str]], top: int, key: int) -> TableBlock:
    header = [cell.strip() for cell in rows[top]]
    if len(header) > MAX_COLUMNS:
        raise InputError(
            tr("There are more columns than the limit of {limit:,}.").format(limit=MAX_COLUMNS)
        )
    header[0] = header[0].lstrip("#").strip() or header[0]
    start = top + 1
    while start < len(rows) and not any(map(_DATA.match, rows[start])):
        start += 1
    if start == len(rows):
        start = top + 1
    units: dict[int, str] = {}
    for row in rows[top + 1 : start]:
        units.update({i: f"{units.get(i, '')} {cell}" for i, cell in enumerate(row)})
    furniture = frozenset(map(_filled, rows[:start]))

    data = [row for row in rows[start:] if _is_data(row)]
    longer = [row for row in data if any(cell.strip() for cell in row[len(header) :])]
    if len(longer) > len(data) / 2:
        if _has_row_names(header, longer):
            return TableBlock(["", *header], {}, start, key + 1, furniture)
        # Extra cells are harmless at the end of a row, but not if they have shifted the others.
        if not _is_aligned(header, longer[0]):
            # A line or two may be prose that mentions latitude and longitude.
            raise (InputError if len(longer) > 2 else NotTracks)(
                tr(
                    "The rows have {cells} cells but there are {headings} headings, so the "
                    "columns cannot be told apart. Commas may be serving both as separators and "
                    "as decimal marks: save the file with semicolons between the columns."
                ).format(cells=len(longer[0]), headings=len(header))
            )
        header += [""] * (max(map(len, longer)) - len(header))
    return TableBlock(header, units, start, key, furniture)


def _has_row_names(header: list[str], rows: Sequence[list[str]]) -> bool:
    """R names the rows in a first column, mostly by number, and gives it no heading."""
    firsts = {row[0] for row in rows if len(row) == len(header) + 1}
    if not len(firsts) == len(rows) > 1 or words(header[0]) & _ROW_NUMBER:
        return False
    is_shifted = _is_aligned(header, rows[0][1:]) and not _is_aligned(header, rows[0])
    return is_shifted or all(map(str.isdigit, firsts))


def _is_aligned(header: list[str], row: list[str]) -> bool:
    """Whether a row has decimal numbers under the headings of the coordinates."""
    cells = [row[i] for position in position_columns(header)[:1] for i in (position.x, position.y)]
    return all(re.search(r"\d[.,]\d", cell) and abs(number(cell)) >= 0 for cell in cells)


def _filled(row: Sequence[str]) -> tuple[str, ...]:
    return tuple(filter(None, (cell.strip().lstrip("\ufeff") for cell in row)))


def _is_data(row: Sequence[str]) -> bool:
    filled = _filled(row)
    return sum(bool(_DATA.match(cell[:40])) for cell in filled) >= max(len(filled) / 3, 1)


def _key_column(row: Sequence[str]) -> int | None:
    if len(_filled(row)) < 2 and not (len(row) == 1 and row[0].strip().lower() == "wkt"):
        return None
    positions = position_columns(row[:MAX_COLUMNS])
    return positions[0].y if positions else None
