"""Cuts columns out of regular delimited text, without making a string of every other cell."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

# A column is gathered at the width of its widest cell, so a wider one would cost too much memory.
WIDEST_CELL = 250
_QUOTE, _BREAK = b'"\n'


def regular_columns(
    text: str, separator: str, width: int, columns: Iterable[int]
) -> dict[int, list[str]] | None:
    """The cells of `columns`, from text that ends with a line break.

    None unless each line has `width` cells, not all empty, and quotes only around whole cells.

    >>> regular_columns('1,"a, b",x\\n2,c,y\\n', ",", 3, [1])
    {1: ['a, b', 'c']}
    """
    data = np.frombuffer(text.encode() + bytes(WIDEST_CELL + 1), np.uint8)
    spans = _cell_spans(data, ord(separator), width)
    if spans is None:
        return None
    starts, ends = spans
    found = {}
    for column in columns:
        is_quoted = data[starts[:, column]] == _QUOTE
        first = starts[:, column] + is_quoted
        lengths = ends[:, column] - is_quoted - first
        if lengths.max() > WIDEST_CELL:
            return None
        found[column] = _texts(data, first, lengths)
    return found


def _cell_spans(
    data: np.ndarray, separator: int, width: int
) -> tuple[np.ndarray, np.ndarray] | None:
    """Where each cell starts and ends, by line and column."""
    ends = np.flatnonzero((data == separator) | (data == _BREAK) | (data == _QUOTE))
    marks = data[ends]
    is_quote = marks == _QUOTE
    if is_quote.any():
        quotes = ends[is_quote]
        opening = quotes[::2]
        beside = np.r_[data[opening[opening > 0] - 1], data[quotes[1::2] + 1]]
        quoted = np.logical_xor.accumulate(is_quote)
        if ((beside != separator) & (beside != _BREAK)).any() or (marks[quoted] == _BREAK).any():
            return None
        ends = ends[~(quoted | is_quote)]
    lines = np.count_nonzero(marks == _BREAK)
    if len(ends) != lines * width or (data[ends[width - 1 :: width]] != _BREAK).any():
        return None
    starts, ends = np.r_[0, ends[:-1] + 1].reshape(-1, width), ends.reshape(-1, width)
    return None if (ends[:, -1] - starts[:, 0] < width).any() else (starts, ends)


def _texts(data: np.ndarray, starts: np.ndarray, lengths: np.ndarray) -> list[str]:
    widest = int(lengths.max())
    cells = sliding_window_view(data, widest + 1)[starts]
    cells[np.arange(len(cells)), lengths] = _BREAK
    if lengths.min() < widest:
        cells = cells[np.arange(widest + 1, dtype=np.uint8) <= lengths.astype(np.uint8)[:, None]]
    packed = cells.tobytes()
    first = packed[: lengths[0] + 1]
    if packed == first * len(starts):
        return [first[:-1].decode()] * len(starts)
    return packed[:-1].decode().split("\n")
