"""The text of cells as numbers, flags, labels and attribute columns."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from contextlib import suppress
from typing import Callable

import numpy as np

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
# The control character that joins cells, where text is cheaper to hold or search in one piece.
_SEPARATOR = "\x1f"
_PLAIN_SPACES = str.maketrans("\u00a0\u202f", "  ", "\u200b\ufeff")
_AS_NAN = dict.fromkeys(BLANKS, "nan")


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
    packed = _SEPARATOR.join(cells)
    plain = packed.replace(",", ".").split(_SEPARATOR) if "," in packed else cells
    if "_" not in packed and len(plain) == len(cells):  # To Python, 1_2 is twelve.
        for attempt in (plain, map(_AS_NAN.get, plain, plain)):
            with suppress(ValueError):
                return np.fromiter(map(float, attempt), float, len(cells))
    return np.array([read(cell) if cell else np.nan for cell in cells], float)


def matches(cells: Sequence[str], test: Callable[[str], object]) -> np.ndarray:
    """Whether each cell passes `test`, which sees it trimmed and in lower case."""
    distinct = set(cells)
    passing = {cell for cell in distinct if test(cell.strip().lower())}
    if len(passing) in (0, len(distinct)):
        return np.full(len(cells), bool(passing))
    return np.fromiter(map(passing.__contains__, cells), bool, len(cells))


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


def _distinct(cells: Sequence[str]) -> tuple[np.ndarray, list[str]]:
    """The different cells, and the place of each cell among them."""
    distinct = list(dict.fromkeys(cells))
    if len(distinct) in (1, len(cells)):
        return np.arange(len(cells)) % len(distinct), distinct
    place = dict(zip(distinct, range(len(distinct))))
    return np.fromiter(map(place.__getitem__, cells), np.intp, len(cells)), distinct


class Labels:
    """Gathers a column of names as codes into `names`, with -1 for a blank."""

    def __init__(self) -> None:
        self._code: dict[str, int] = {}
        self._chunks: list[np.ndarray] = [np.empty(0, np.int32)]

    def add(self, cells: Sequence[str]) -> None:
        codes, distinct = _distinct(cells)
        known, names = self._code, map(label, distinct)
        lookup = [-1 if name is None else known.setdefault(name, len(known)) for name in names]
        self._chunks.append(np.array(lookup, np.int32)[codes])

    def result(self) -> tuple[np.ndarray, list[str]]:
        return np.concatenate(self._chunks), list(self._code)


class Attribute:
    """Gathers a column that is only carried along, as its different cells packed into one text."""

    def __init__(self) -> None:
        self._chunks: list[tuple[np.ndarray, str]] = []

    def add(self, cells: Sequence[str]) -> None:
        codes, distinct = _distinct(cells)
        packed = _SEPARATOR.join(distinct)
        if packed.count(_SEPARATOR) >= len(distinct):
            packed = _SEPARATOR.join(cell.replace(_SEPARATOR, " ") for cell in distinct)
        self._chunks.append((codes.astype(np.min_scalar_type(len(distinct))), packed))

    def extend(self, other: Attribute) -> None:
        self._chunks += other._chunks

    def is_empty(self) -> bool:
        return not any(packed.strip(_SEPARATOR + " ") for _, packed in self._chunks)

    def texts(self, progress: Progress) -> np.ndarray:
        """The column as text, with None for a blank."""
        parts: list[np.ndarray] = []
        for codes, packed in self._chunks:
            progress(len(parts) / len(self._chunks))
            parts.append(np.array(list(map(label, packed.split(_SEPARATOR))), object)[codes])
        return np.concatenate(parts)

    def typed(self, progress: Progress) -> np.ndarray:
        """Numbers if no cell would lose by it, as 007 would. Blanks are NaN or masked."""
        parts: list[np.ndarray] = []
        whole, has_comma, comma_is_decimal = True, False, False
        for codes, packed in self._chunks:
            progress(len(parts) / len(self._chunks))
            enclosed = f"{_SEPARATOR}{packed}{_SEPARATOR}"
            whole = whole and not _NO_INTEGER.search(enclosed)
            if not whole and _NO_DECIMAL.search(enclosed):
                return self.texts(progress)
            if "," in packed:
                has_comma = True
                comma_is_decimal = comma_is_decimal or bool(_DECIMAL_COMMA.search(enclosed))
            parts.append(numbers(packed.split(_SEPARATOR))[codes])
        column = np.concatenate(parts)
        blank = np.isnan(column)
        if blank.all() or (has_comma and not comma_is_decimal):
            return self.texts(progress)
        if not whole:
            return column
        integers = np.where(blank, 0, column).astype(np.int64)
        return np.ma.array(integers, mask=blank) if blank.any() else integers
