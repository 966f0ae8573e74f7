"""Text with one row to a line: CSV, TSV and their relatives."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Generator, Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass
from functools import partial
from itertools import accumulate, chain, islice
from pathlib import Path
from typing import IO

from ...messages import InputError, tr
from ...progress import Progress
from ...runtime.threads import ahead
from ..headings import find_column
from ..limits import MAX_LINE, check_rows
from ..table import Chunk, NotTracks, Options, Table
from .encoding import STRAY_BYTES, text_encoding
from .grid import HEAD_ROWS, TableBlock, any_grid, find_grid
from .regular_lines import regular_columns
from .truncation import is_cut_short
from .unquoted import Quoter

SEPARATORS = ",;\t| "
BLOCK = 1 << 21


@dataclass(frozen=True)
class _Text:
    """How a file is written. Its rows begin after `head_lines`."""

    path: Path
    encoding: str
    separator: str
    quoter: Quoter
    grid: TableBlock
    head_lines: int


def delimited_table(path: Path, name: str, options: Options, progress: Progress) -> Table:
    encoding, is_guess = text_encoding(path, options.encoding, progress)
    with path.open(encoding=encoding, errors=STRAY_BYTES) as file:
        head = _block(file, 1).split("\n")[:HEAD_ROWS]
    if not any(line.strip() for line in head):
        raise NotTracks(tr("The file is empty."))
    for separator in SEPARATORS:
        quoter = Quoter.needed(head, separator)
        rows, lines = _head_rows(list(map(quoter, head)), separator)
        found = find_grid(rows)
        if found is not None:
            break
    else:
        separator, quoter = max(SEPARATORS[:-1], key="".join(head[:20]).count), Quoter()
        rows, lines = _head_rows(head, separator)
    grid = found or any_grid(rows)
    text = _Text(path, encoding, separator, quoter, grid, lines[grid.start - 1])
    is_named = find_column(grid.header, options.x_field) is not None
    shows_fixes = is_named or (found is not None and grid.has_coordinates(rows))
    if shows_fixes and grid.is_only_quoted(rows):
        raise _no_table()
    chunks = partial(_chunks if shows_fixes else _chunks_if_a_table, text)
    return Table(name, grid.header, chunks, units=grid.units, code_page=encoding * is_guess)


def _head_rows(head: list[str], separator: str) -> tuple[list[list[str]], list[int]]:
    """The first rows, and the line on which each ends."""
    reader = csv.reader(head, delimiter=separator, skipinitialspace=True)
    rows, lines = [], []
    try:
        for row in reader:
            rows.append(row or [""])
            lines.append(reader.line_num)
    except csv.Error:
        pass  # Reading the data will come to the same line, and report it.
    return rows or [[""]], lines or [1]


def _block(file: IO[str], line: int) -> str:
    """The next whole lines. `line` is the number of the first."""
    text = file.read(BLOCK)
    rest = file.readline(MAX_LINE)
    if len(text) - text.rfind("\n") + len(rest) > MAX_LINE:
        raise NotTracks(
            tr(
                "This is not a table: a line is longer than the limit of {limit:,} characters."
            ).format(limit=MAX_LINE)
        )
    text += rest
    if "\0" in text:
        raise InputError(
            tr(
                "The file is damaged: line {line} holds binary data. Download or copy it again."
            ).format(line=line + text.count("\n", 0, text.index("\0")))
        )
    return text.rstrip("\x1a")


def _chunks_if_a_table(text: _Text, columns: Sequence[int], progress: Progress) -> Iterator[Chunk]:
    """Prose breaks every rule of a table, and is not damaged for that."""
    has_shown_rows = False
    try:
        for chunk in _chunks(text, columns, progress):
            yield chunk
            has_shown_rows = True
    except InputError:
        if has_shown_rows:
            raise
        raise _no_table() from None


def _no_table() -> NotTracks:
    return NotTracks(
        tr("No table of fixes was found in it, with a header row that names the coordinates.")
    )


def _chunks(source: _Text, columns: Sequence[int], progress: Progress) -> Iterator[Chunk]:
    with closing(ahead(_split(source, columns))) as chunks:
        for chunk, done in chunks:
            progress(done)
            yield chunk


def _split(source: _Text, columns: Sequence[int]) -> Generator[tuple[Chunk, float], None, None]:
    """Each chunk, and the share of the file that has been read."""
    path, separator, grid = source.path, source.separator, source.grid
    size, line, before, rows_read = path.stat().st_size, source.head_lines + 1, "", 0
    with path.open("rb") as raw, io.TextIOWrapper(raw, source.encoding, STRAY_BYTES) as file:
        for _ in range(source.head_lines):
            file.readline()
        while text := source.quoter(_block(file, line)):
            done = raw.tell() / size
            if not text.endswith("\n"):
                _check_ending(before + text, separator, line + text.count("\n"))
                text += "\n"
            before = text
            chunk = _split_regular(text, separator, grid, line, columns)
            if chunk is None:
                rows, lines = _split_quoted(text, file, separator, line)
                chunk, line = grid.chunk(rows, lines, columns), lines[-1]
            else:
                line += len(chunk.lines)
            rows_read += len(chunk.lines)
            check_rows(int(0.8 * rows_read / done))  # Refuse now what will surely be too many.
            yield chunk, done


def _split_regular(
    text: str, separator: str, grid: TableBlock, line: int, columns: Sequence[int]
) -> Chunk | None:
    """The quick way, for lines that are all rows of data of the right length."""
    if separator == " ":
        return None
    cells = regular_columns(text, separator, len(grid.header), {grid.key, *columns})
    if cells is None or not grid.is_plain(cells[grid.key]):
        return None
    lines = range(line, line + len(cells[grid.key]))
    return Chunk({column: cells[column] for column in columns}, lines)


def _split_quoted(
    text: str, file: IO[str], separator: str, line: int
) -> tuple[list[list[str]], Sequence[int]]:
    """Rows, and the line on which each begins, followed by the line after the last.

    A quoted cell may hold line breaks, so more lines are taken from `file` as needed.
    """
    pieces = [piece + "\n" for piece in text.split("\n")[:-1]]
    more = iter(partial(file.readline, MAX_LINE), "")
    reader = csv.reader(chain(pieces, more), delimiter=separator, skipinitialspace=True)
    rows: list[list[str]] = []
    try:
        rows.extend(islice(reader, len(pieces)))
    except csv.Error:
        raise _open_quote(line + len(rows)) from None
    if reader.line_num == len(rows) and "\n" not in "".join(rows[-1]):
        return rows, range(line, line + len(rows) + 1)
    lines = list(accumulate((1 + "".join(row).count("\n") for row in rows), initial=line))
    usual = max(map(len, rows))
    for row, first, after in zip(rows, lines, lines[1:]):
        for cell in row if after - first > 1 else ():
            swallowed = "\n" in cell and cell.count(separator) >= max(usual - 1, 2)
            if swallowed and re.search(r"\d[.,]\d{3}|\d:\d\d", cell.partition("\n")[2]):
                raise _open_quote(first)
    if lines[-1] - line > reader.line_num:
        raise _open_quote(lines[-2])
    return rows, lines


def _open_quote(line: int) -> InputError:
    return InputError(
        tr(
            "A quotation mark on line {line} is never closed, so the rows after it cannot be told "
            "apart. Remove or close it."
        ).format(line=line)
    )


def _check_ending(text: str, separator: str, line: int) -> None:
    """Refuse a last line without a line break if it looks like the start of the lines above it."""
    lines = text.rsplit("\n", 201)[-201:]
    *above, last = _head_rows(lines, separator)[0]
    in_quotes = lines[-1].count(f'{separator}"') > lines[-1].count('"') / 2
    if in_quotes or is_cut_short(last, above):
        raise InputError(
            tr(
                "The file seems to be cut short (truncated): it ends in the middle of line {line}. "
                "Download or copy it again. To use what is there, delete that line; if the line "
                "is whole, add a line break after it."
            ).format(line=line)
        )
