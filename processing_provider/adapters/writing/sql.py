"""Reads and fills SQLite tables, whatever their names hold."""

from __future__ import annotations

import itertools
import sqlite3
from collections.abc import Sequence
from functools import lru_cache
from typing import Any, NamedTuple, Union

import numpy as np

# What one statement may hold.
_MOST_VALUES = 32_766 if sqlite3.sqlite_version_info >= (3, 32) else 999
_MOST_ROWS = 500
# So many rows at a time are searched for columns that do not vary, as an animal's name seldom does.
_RUN = 2000


class Packed(NamedTuple):
    """Values of one length, as the rows of an array of bytes. Each is a blob or ASCII text."""

    rows: np.ndarray
    is_text: bool = False


class Same(NamedTuple):
    """One value for `rows` rows."""

    value: Any
    rows: int


Values = Union[list, Packed, Same]


def insert_columns(
    database: sqlite3.Connection, table: str, names: Sequence[str], columns: Sequence[Values]
) -> None:
    """Add rows, given column by column. NaN becomes NULL.

    Handing values over is most of the cost. So one statement adds many rows, and a packed column,
    or one whose values are all the same, is handed over once for them all.
    """
    count = _length(columns[0])
    for first in range(0, count, _RUN):
        parts = [_part(column, slice(first, first + _RUN)) for column in columns]
        _insert_run(database, table, names, parts, min(count - first, _RUN))


def _length(column: Values) -> int:
    if isinstance(column, Same):
        return column.rows
    return len(column.rows if isinstance(column, Packed) else column)


def _part(column: Values, rows: slice) -> Values:
    if isinstance(column, Packed):
        return column._replace(rows=column.rows[rows])
    return column if isinstance(column, Same) else same_or_each(column[rows])


def same_or_each(values: list[Any]) -> Values:
    is_same = values[0] == values[-1] and values.count(values[0]) == len(values)
    return Same(values[0], len(values)) if is_same else values


def _insert_run(
    database: sqlite3.Connection,
    table: str,
    names: Sequence[str],
    columns: list[Values],
    count: int,
) -> None:
    forms = tuple(map(_form, columns))
    once = [column for form, column in zip(forms, columns) if form]
    each = [column for form, column in zip(forms, columns) if not form]
    size = max(min((_MOST_VALUES - len(once)) // max(len(each), 1), _MOST_ROWS), 1)
    for first in range(0, count, size):
        last = min(first + size, count)
        values = [c.rows[first:last].tobytes() if isinstance(c, Packed) else c[0] for c in once]
        values += [None] * (len(each) * (last - first))
        for place, column in enumerate(each, len(once)):
            values[place :: len(each)] = column[first:last]
        database.execute(_insertion(table, tuple(names), forms, last - first), values)


def select(database: sqlite3.Connection, table: str, **equal: Any) -> list[dict[str, Any]]:
    """The matching rows of a table; none if there is no such table."""
    if not database.execute(f"PRAGMA table_info({quoted(table)})").fetchall():
        return []
    conditions = "".join(f" AND {column} = ? COLLATE NOCASE" for column in equal)
    query = f"SELECT * FROM {quoted(table)} WHERE 1{conditions}"  # nosec B608
    return [dict(row) for row in database.execute(query, list(equal.values()))]


def insert(database: sqlite3.Connection, table: str, row: dict[str, Any]) -> None:
    insert_columns(database, table, list(row), [[value] for value in row.values()])


def quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def _form(column: Values) -> str:
    """The SQL that gives a row's value from a column handed over once, or "" if it cannot be."""
    if isinstance(column, Packed):
        width = column.rows.shape[1]
        piece = f"substr(?, column1 * {width} + 1, {width})"
        return f"CAST({piece} AS TEXT)" if column.is_text else piece
    return "?" if isinstance(column, Same) else ""


@lru_cache(maxsize=16)
def _insertion(table: str, names: tuple[str, ...], forms: tuple[str, ...], count: int) -> str:
    """SQLite calls the columns of VALUES column1, column2 and so on. The first numbers the rows."""
    numbers = itertools.count(2)
    cells = ", ".join(form or f"column{next(numbers)}" for form in forms)
    rows = ", ".join(f"({row}{', ?' * forms.count('')})" for row in range(count))
    into = f"{quoted(table)} ({', '.join(map(quoted, names))})"
    return f"INSERT INTO {into} SELECT {cells} FROM (VALUES {rows})"  # nosec B608
