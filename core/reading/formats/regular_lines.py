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
    data = np.frombuffer(text.encode() + bytes(WIDEST_CELL + 1), np.uint8)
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
    """The places of the separators and line breaks between the cells, after a -1."""
    is_break, is_quote = data == _BREAK, data == _QUOTE
    is_end = is_break | (data == separator)
    ends = np.flatnonzero(is_end)
    if is_quote.any():
        quotes = np.flatnonzero(is_quote)
        opening, closing = quotes[::2], quotes[1::2]
        if len(quotes) % 2 or not is_end[np.r_[opening[opening > 0] - 1, closing + 1]].all():
            return None
        # Only a quoted cell that runs past the next separator has any inside it.
        following = np.searchsorted(ends, opening)
        is_bound = np.ones(len(ends), bool)
        while len(closing):
            inside = ends[following] < closing
            following, closing = following[inside], closing[inside]
            is_bound[following] = False
            following += 1
        ends = ends[is_bound]
    lines = np.count_nonzero(is_break)
    if len(ends) != lines * width or not is_break[ends[width - 1 :: width]].all():
        return None
    bounds = np.r_[-1, ends]
    return None if (np.diff(bounds[::width]) <= width).any() else bounds
