"""Cuts columns out of regular delimited text, without making a string of every other cell."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from ..packed import Packed

# A column is gathered at the width of its widest cell, so a wider one would cost too much memory.
WIDEST_CELL = 248
_QUOTE, _BREAK = b'"\n'


def regular_columns(
    text: str, separator: str, width: int, columns: Iterable[int]
) -> dict[int, Packed] | None:
    """The cells of `columns`, from text that ends with a line break.

    None unless each line has `width` cells, not all empty, and quotes only around whole cells.

    >>> list(regular_columns('1,"a, b",x\\n2,c,y\\n', ",", 3, [1])[1])
    ['a, b', 'c']
    """
    data = np.frombuffer(b"".join([b"\n", text.encode(), bytes(WIDEST_CELL + 1)]), np.uint8)
    bounds = _cell_bounds(data, ord(separator), width)
    if bounds is None:
        return None
    found = {}
    for column in columns:
        starts, ends = bounds[column:-1:width] + 1, bounds[column + 1 :: width]
        is_quoted = data.take(starts) == _QUOTE
        starts += is_quoted
        lengths = ends - is_quoted - starts
        if lengths.max() > WIDEST_CELL:
            return None
        found[column] = Packed.cut(data, starts, lengths)
    return found


def _cell_bounds(data: np.ndarray, separator: int, width: int) -> np.ndarray | None:
    """The places of the separators and line breaks around the cells. `data` starts with a break."""
    is_mark = data == _BREAK
    lines = np.count_nonzero(is_mark)
    is_mark |= data == separator
    is_mark |= data == _QUOTE
    bounds = np.flatnonzero(is_mark)
    is_quote = data.take(bounds) == _QUOTE
    if is_quote.any():
        quotes = np.flatnonzero(is_quote)
        opening, closing = quotes[::2], quotes[1::2]
        if len(quotes) % 2 or (opening[1:] - closing[:-1] < 2).any():
            return None
        before = bounds.take(opening) - bounds.take(opening - 1)
        if (before != 1).any() or (bounds.take(closing + 1) - bounds.take(closing) != 1).any():
            return None
        bounds = np.compress(~(is_quote | np.logical_xor.accumulate(is_quote)), bounds)
    ends = bounds[::width]
    if len(bounds) != (lines - 1) * width + 1 or (data.take(ends) != _BREAK).any():
        return None
    return None if (np.diff(ends) <= width).any() else bounds
