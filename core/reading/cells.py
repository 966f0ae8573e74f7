"""The text of cells as numbers, flags, labels and attribute columns."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Callable

import numpy as np
import pandas as pd

from ..progress import Progress

# Letter case matters, since an animal may be called Nan or Na.
BLANKS = frozenset(
    {"", "NA", "N/A", "n/a", "#N/A", "<NA>", "NaN", "nan", "NaT", "NULL", "null", "None", "\\N"}
    | {"-", "--", "---", ".", "?"}
)
TRUE_WORDS = frozenset(
    {"true", "t", "yes", "y", "1", "1.0", "x", "outlier", "ja", "oui", "si", "sí"}
    | {"wahr", "sann", "sant", "sand", "waar", "vrai", "vero", "verdadero", "verdadeiro", "tosi"}
)
FALSE_WORDS = frozenset(
    {"false", "f", "no", "n", "0", "0.0", "nei", "nej", "nein", "non", "falsch", "usann"}
    | {"falsk", "falskt", "onwaar", "faux", "falso", "epätosi"}
)
_SEPARATOR = "\x1f"
_INTEGER = re.compile(r"0|-?[1-9][0-9]{0,14}")
_DECIMAL = re.compile(r"-?(?:(?:0|[1-9][0-9]{0,14})(?:[.,][0-9]+)?|\.[0-9]+)(?:[eE][-+][0-9]+)?")
_THOUSANDS = re.compile(r"-?[1-9][0-9]{0,2},[0-9]{3}")


def is_blank(cell: str) -> bool:
    return cell.strip() in BLANKS


def number(cell: str) -> float:
    """A number with a decimal point or comma, or NaN."""
    try:
        return float(cell.replace(",", ".").replace("−", "-").replace("_", "?"))
    except ValueError:
        return np.nan


def numbers(cells: Sequence[str], read: Callable[[str], float] = number) -> np.ndarray:
    """Cells as floats. `read` is asked only when some cell is not a plain number."""
    try:
        return np.array(cells, float)
    except ValueError:
        return np.array([read(cell) if cell else np.nan for cell in cells], float)


def matches(cells: Sequence[str], test: Callable[[str], object]) -> np.ndarray:
    """Whether each cell passes `test`, which sees it trimmed and in lower case."""
    passing = {cell for cell in set(cells) if test(cell.strip().lower())}
    if not passing:
        return np.zeros(len(cells), bool)
    return np.fromiter(map(passing.__contains__, cells), bool, len(cells))


def label(cell: str) -> str | None:
    """Text as written, less the apostrophe that keeps a spreadsheet from running it."""
    text = cell.strip()
    if text in BLANKS:
        return None
    return text[1:] if text[:2] in ("'=", "'+", "'-", "'@") else text


def _distinct(cells: Sequence[str]) -> tuple[np.ndarray, list[str | None]]:
    codes, values = pd.factorize(np.array(cells, object))
    return codes, [label(value) for value in values]


class Labels:
    """Gathers a column of names as codes into `names`, with -1 for a blank."""

    def __init__(self) -> None:
        self._code: dict[str, int] = {}
        self._chunks: list[np.ndarray] = [np.empty(0, np.int32)]

    def add(self, cells: Sequence[str]) -> None:
        codes, names = _distinct(cells)
        known = self._code
        lookup = [-1 if name is None else known.setdefault(name, len(known)) for name in names]
        self._chunks.append(np.array(lookup, np.int32)[codes])

    def result(self) -> tuple[np.ndarray, list[str]]:
        return np.concatenate(self._chunks), list(self._code)


class Attribute:
    """Gathers a column that is only carried along. It is held as packed text, to save memory."""

    def __init__(self) -> None:
        self._chunks: list[str] = []

    def add(self, cells: Sequence[str]) -> None:
        if cells:
            packed = _SEPARATOR.join(cells)
            if packed.count(_SEPARATOR) >= len(cells):
                packed = _SEPARATOR.join(cell.replace(_SEPARATOR, " ") for cell in cells)
            self._chunks.append(packed)

    def extend(self, other: Attribute) -> None:
        self._chunks += other._chunks

    def texts(self, progress: Progress) -> np.ndarray:
        """The column as text, with None for a blank."""
        parts = []
        for packed in self._chunks:
            progress(len(parts) / len(self._chunks))
            codes, values = _distinct(packed.split(_SEPARATOR))
            parts.append(np.array(values, object)[codes])
        return np.concatenate(parts)

    def typed(self, progress: Progress) -> np.ndarray:
        """Numbers if no cell would lose by it, as 007 would. Blanks are NaN or masked."""
        parts, whole, has_comma, comma_is_decimal = [], True, False, False
        for packed in self._chunks:
            progress(len(parts) / len(self._chunks))
            codes, values = _distinct(packed.split(_SEPARATOR))
            filled = list(filter(None, values))
            whole = whole and all(map(_INTEGER.fullmatch, filled))
            if not whole and not all(map(_DECIMAL.fullmatch, filled)):
                return self.texts(progress)
            if "," in packed:
                has_comma = True
                comma_is_decimal |= any("," in v and not _THOUSANDS.fullmatch(v) for v in filled)
            parts.append(numbers([value or "nan" for value in values])[codes])
        column = np.concatenate(parts)
        blank = np.isnan(column)
        if blank.all() or (has_comma and not comma_is_decimal):
            return self.texts(progress)
        if not whole:
            return column
        integers = np.where(blank, 0, column).astype(np.int64)
        return np.ma.array(integers, mask=blank) if blank.any() else integers
