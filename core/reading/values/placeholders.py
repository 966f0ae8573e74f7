"""Numbers and dates that stand for a missing value."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from ...messages import tr
from ..headings import listed

# Programs fill empty cells with 1e20, 9.97e36, 3.4e38 and the like. Nothing measured is so large.
HUGE = 1e15
_REPEATED = [
    float(digit * whole + "." + digit * decimals)
    for digit in "789"
    for whole in range(2 if digit == "9" else 3, 11)
    for decimals in range(4 if digit == "9" else 1)
]
# The ends of the ranges of whole numbers in 8, 16 and 32 bits.
_LIMITS = [2**bits - less for bits in (7, 8, 15, 16, 31, 32) for less in (0, 1)]
_CODES = np.array([*_REPEATED, 998, 9998, 99998, *_LIMITS, HUGE], np.float32)
# Day 0 or 1 of spreadsheets, databases and programs, in any time zone, and their last day.
_DAYS = (
    "0-0-0 1-1-1 1601-1-1 1753-1-1 1899-12-29 1899-12-30 1899-12-31 1900-1-0 1900-1-1 1904-1-1 "
    "1960-1-1 1969-12-31 1970-1-1 9999-1-1 9999-9-9 9999-12-31 9999-99-99 0 9999 99999999"
)


class Placeholders(NamedTuple):
    """`sure` lie far from all real values. `doubtful` stand out too, but could be real."""

    sure: np.ndarray
    doubtful: np.ndarray


def is_code(values: np.ndarray) -> np.ndarray:
    """Whether each is one of the numbers that are commonly written for a missing value."""
    size = np.minimum(np.abs(values), HUGE).astype(np.float32)
    return np.isin(size, _CODES)


def find_placeholders(values: np.ndarray) -> Placeholders:
    """The usual codes for a missing value, such as 9999 or -32768, that are unlike the others.

    >>> find_placeholders(np.array([0, 20, 150, -99, 9999])).sure.tolist()
    [-99, 9999]
    >>> find_placeholders(np.array([0, 20, 99, 150])).sure.tolist()
    []
    """
    distinct, counts = np.unique(values[~np.isnan(values)], return_counts=True)
    is_huge, coded = np.abs(distinct) >= np.float32(HUGE), is_code(distinct)
    real, codes = distinct[~coded], distinct[coded]
    if not len(real):
        return Placeholders(codes[is_huge[coded] | (codes < 0)], codes[:0])
    gap = np.maximum(real[0] - codes, codes - real[-1])
    # A column with one value beside the code, such as 0 and 255, may be a yes or no.
    span = real[-1] - real[0] if len(real) > 1 else 1000
    sure = is_huge[coded] | (gap > span) | ((codes < 0) & (real[0] >= 0))
    is_heaped = (counts[coded] > 10 * np.median(counts)) & (np.abs(codes) >= 999)
    stands_out = gap > np.diff(real).max(initial=0)
    return Placeholders(codes[sure], codes[~sure & (stands_out | is_heaped)])


def listed_numbers(values: np.ndarray) -> str:
    return listed([f"{value:.3g}" if abs(value) > 1e10 else f"{value:.10g}" for value in values], 5)


def without_blank_dates(name: str, cells: Sequence[Any]) -> tuple[list[Any], list[str]]:
    """The cells with None for 1899-12-30, 1970-01-01 and the like, and a warning if any had."""
    days = set(map(_day, _DAYS.split()))
    blanks = {cell for cell in set(cells) if cell is not None and _day(str(cell)) in days}
    if not blanks:
        return list(cells), []
    warning = tr(
        "Dates such as '{date}' in '{name}' are placeholders that programs write for a missing "
        "value, and were taken as blank: {count:,}."
    ).format(name=name, date=min(map(str, blanks)), count=sum(cell in blanks for cell in cells))
    return [None if cell in blanks else cell for cell in cells], [warning]


def _day(text: str) -> tuple[int, ...]:
    """The year, month and day in order of size, since the order in the text varies."""
    text = re.sub(r"^(\d{4})(\d\d)(\d\d)\b", r"\1-\2-\3", text.strip())
    return tuple(sorted(int(part) for part in re.findall(r"\d{1,9}", text)[:3]))
