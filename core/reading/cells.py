"""The text of cells as numbers, flags and labels."""

from __future__ import annotations

import unicodedata
from collections.abc import Sequence
from contextlib import suppress
from typing import Callable

import numpy as np

from .growing import Growing
from .packed import Packed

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
# The control character that joins cells, where text is cheaper to hold or search in one piece.
SEPARATOR = "\x1f"
_PLAIN_SPACES = str.maketrans("\u00a0\u202f", "  ", "\u200b\ufeff")
_AS_NAN = dict.fromkeys(BLANKS, "nan")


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
    if isinstance(cells, Packed):
        values, others = cells.decimals.values.copy(), np.flatnonzero(~cells.decimals.is_read)
        if len(others):
            values[others] = numbers(list(cells.take(others)), read)
        return values
    packed = SEPARATOR.join(cells)
    plain = packed.replace(",", ".").split(SEPARATOR) if "," in packed else cells
    if "_" not in packed and len(plain) == len(cells):  # To Python, 1_2 is twelve.
        for attempt in (plain, map(_AS_NAN.get, plain, plain)):
            with suppress(ValueError):
                return np.fromiter(map(float, attempt), float, len(cells))
    return np.array([read(cell) if cell else np.nan for cell in cells], float)


def matches(cells: Sequence[str], test: Callable[[str], object]) -> np.ndarray:
    """Whether each cell passes `test`, which sees it trimmed and in lower case."""
    codes, distinct = distinct_cells(cells)
    return np.array([bool(test(cell.strip().lower())) for cell in distinct], bool)[codes]


def taken(cells: Sequence[str], rows: np.ndarray) -> Sequence[str]:
    """The cells in some rows."""
    return cells.take(rows) if isinstance(cells, Packed) else [cells[row] for row in rows.tolist()]


def label(cell: str) -> str | None:
    """Text as written, less the apostrophe or ="…" that keeps a spreadsheet from changing it."""
    text = cell.strip()
    if not text.isascii():  # macOS writes Å as A and a ring, and web pages have odd spaces.
        text = unicodedata.normalize("NFC", text.translate(_PLAIN_SPACES)).strip()
    if text in BLANKS:
        return None
    if text.startswith('="') and text.endswith('"') and text.count('"') == 2:
        return text[2:-1] or None
    return text[1:] if text[:2] in ("'=", "'+", "'-", "'@") else text


def distinct_cells(cells: Sequence[str]) -> tuple[np.ndarray, Sequence[str]]:
    """The place of each cell among the different ones, and those."""
    if isinstance(cells, Packed):
        return cells.distinct()
    distinct = list(dict.fromkeys(cells))
    if len(distinct) in (1, len(cells)):
        return np.arange(len(cells)) % max(len(distinct), 1), distinct
    place = dict(zip(distinct, range(len(distinct))))
    return np.fromiter(map(place.__getitem__, cells), np.intp, len(cells)), distinct


class Labels:
    """Gathers a column of names as codes into `names`, with -1 for a blank.

    A column with more than `most` names is given up, and counts as blank.
    """

    def __init__(self, most: float = np.inf) -> None:
        self._most = most
        self._names: dict[str, int] = {}
        self._code: dict[str, int] = {}
        self._codes = Growing(np.int32)

    def add(self, cells: Sequence[str]) -> None:
        if len(self._names) > self._most:
            self._codes.add(np.zeros(len(cells)))
            return
        codes, distinct = distinct_cells(cells)
        texts, code, names = list(distinct), self._code, self._names
        for text in texts:
            if text not in code:
                name = label(text)
                code[text] = -1 if name is None else names.setdefault(name, len(names))
        self._codes.add(np.array([code[text] for text in texts], np.int32)[codes])

    def result(self) -> tuple[np.ndarray, list[str]]:
        if len(self._names) > self._most:
            return np.full(len(self._codes), -1, np.int32), []
        return self._codes.array(), list(self._names)
