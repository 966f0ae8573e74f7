"""The columns that are only carried along with the fixes, and the type that each gets."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from ..progress import Progress
from .cells import BLANKS, SEPARATOR, distinct_cells, label, numbers
from .growing import Growing
from .packed import Packed
from .values.separators import GROUPED


def _cell_other_than(form: str) -> re.Pattern[str]:
    """Finds a filled cell of another form, in text with a separator before and after each."""
    blank = "|".join(map(re.escape, sorted(BLANKS - {""})))
    return re.compile(rf"\x1f(?! *(?:(?:{form}|{blank}) *)?\x1f|\Z)")


_NO_INTEGER = _cell_other_than(r"0|-?[1-9][0-9]{0,14}")
_NO_DECIMAL = _cell_other_than(
    r"-?(?:(?:0|[1-9][0-9]{0,14})(?:[.,][0-9]+)?|\.[0-9]+)(?:[eE][-+][0-9]+)?"
)
# 1,234 may be a thousand or a little over one, but these can only have a decimal comma.
_DECIMAL_COMMA = re.compile(r",(?![0-9]{3} *\x1f)|[0-9]{4},|(?<![0-9])0,")


class Attribute:
    """Gathers a column as the different cells of each chunk, in bytes or joined into one text."""

    def __init__(self) -> None:
        self._chunks: list[tuple[np.ndarray | slice, Packed | str]] = []
        self._repeats = True

    def add(self, cells: Sequence[str]) -> None:
        if isinstance(cells, Packed) and not self._repeats:  # Looking for repeats would not pay.
            self._chunks.append((slice(None), cells))
            return
        codes, distinct = distinct_cells(cells)
        self._repeats = len(distinct) <= max(len(cells) / 2, 1000)
        codes = codes.astype(np.min_scalar_type(len(distinct)))
        self._chunks.append((codes, distinct if isinstance(distinct, Packed) else _join(distinct)))

    def extend(self, other: Attribute) -> None:
        self._chunks += other._chunks

    def is_empty(self) -> bool:
        return not any(cell.strip() for _, cells in self._chunks for cell in _split(cells))

    def texts(self, progress: Progress) -> np.ndarray:
        """The column as text, with None for a blank."""
        texts: list[str | None] = []
        places = Growing(np.int32)
        for index, (codes, cells) in enumerate(self._chunks):
            progress(index / len(self._chunks))
            first = len(texts)
            texts += map(label, _split(cells))
            places.add(np.arange(first, len(texts))[codes])
        return np.array(texts, object).take(places.array())

    def typed(self, progress: Progress) -> np.ndarray:
        """Numbers if no cell would lose by it, as 007 would. Blanks are NaN or masked."""
        parts: list[np.ndarray] = []
        whole, has_comma, comma_is_decimal = True, False, False
        for codes, cells in self._chunks:
            progress(len(parts) / len(self._chunks))
            values, are_whole, text = _plain_numbers(cells)
            enclosed = f"{SEPARATOR}{text}{SEPARATOR}"
            whole = whole and are_whole and not _NO_INTEGER.search(enclosed)
            if not whole and _NO_DECIMAL.search(enclosed):
                return self.texts(progress)
            if "," in text:
                has_comma = True
                comma_is_decimal = comma_is_decimal or bool(_DECIMAL_COMMA.search(enclosed))
            parts.append(values[codes])
        column = np.concatenate(parts)
        blank = np.isnan(column)
        if blank.all() or (has_comma and not comma_is_decimal):
            return self.texts(progress)
        if not whole:
            return self.texts(progress) if self._may_mark_thousands(column[~blank]) else column
        integers = np.where(blank, 0, column).astype(np.int64)
        return np.ma.array(integers, mask=blank) if blank.any() else integers

    def _may_mark_thousands(self, values: np.ndarray) -> bool:
        """Whether it is like 850 and 12.500, whose zeros would be lost in a number."""
        if np.abs(values).max() >= 1000 or not (values % 1 == 0).any():
            return False
        has_bare, has_zero = False, False
        for cell in (cell.strip() for _, cells in self._chunks for cell in _split(cells)):
            if "." in cell and not (cell in BLANKS or GROUPED["."].fullmatch(cell)):
                return False
            has_bare = has_bare or (cell.isdigit() and cell != "0")
            has_zero = has_zero or ("." in cell and cell.endswith("0"))
        return has_bare and has_zero


def _plain_numbers(cells: Packed | str) -> tuple[np.ndarray, bool, str]:
    """The cells' values, whether those that are surely numbers are whole, and the other cells."""
    if isinstance(cells, str):
        return numbers(_split(cells)), True, cells
    others = list(cells.take(np.flatnonzero(~cells.decimals.is_plain)))
    return numbers(cells), not cells.decimals.has_point.any(), _join(others)


def _join(cells: Sequence[str]) -> str:
    text = SEPARATOR.join(cells)
    if text.count(SEPARATOR) >= len(cells):
        return SEPARATOR.join(cell.replace(SEPARATOR, " ") for cell in cells)
    return text


def _split(cells: Packed | str) -> Sequence[str]:
    return cells.split(SEPARATOR) if isinstance(cells, str) else cells
