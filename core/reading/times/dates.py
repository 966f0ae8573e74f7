"""A column of dates, times of day or numbers, read in every order that its text allows."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..cells import numbers, taken
from ..packed import Packed
from .date_shapes import Shape, Span, study

DAY = 86400.0
LONGEST_TEXT = 80
CENTURY_PIVOT = 70
SERIAL_OF_1970 = 25569
_WIDE_OFFSET = ord("０") - ord("0")
_NUMBER = re.compile(r"\s*[-+]?(0+[.,]?0*|[.,]0+)([eE][-+]?0+)?\s*")


@dataclass
class Stamps:
    """What each cell of a chunk says. Every array has NaN where the cell does not say it.

    days    whole days since 1970, by the order in which the date was read
    clock   seconds since midnight
    offset  seconds by which the clock is ahead of UTC
    number  the value of a cell that is a bare number
    """

    days: dict[str, np.ndarray]
    clock: np.ndarray
    offset: np.ndarray
    number: np.ndarray
    unknown_zone: bool = False


def read_stamps(cells: Sequence[str]) -> Stamps:
    count = len(cells)
    unsaid = np.full(count, np.nan)
    stamps = Stamps({}, unsaid, unsaid.copy(), unsaid.copy())
    for text, rows, digits in _by_shape(cells):
        if _NUMBER.fullmatch(text):
            stamps.number[rows] = numbers(taken(cells, rows))
            continue
        shape = study(text)
        if shape is None:
            continue
        clock = _clock(shape, digits) if "hour" in shape.clock else None
        if clock is not None:
            stamps.clock[rows] = clock
        stamps.offset[rows] = _offset(shape, digits)
        stamps.unknown_zone |= shape.unknown_zone
        for order, spans in shape.dates.items():
            year, day = _value(digits, spans["y"]), _value(digits, spans["d"])
            month = _value(digits, spans["m"]) if "m" in spans else shape.month or None
            days = calendar_days(year, month, day, spans["y"][1] - spans["y"][0] == 2)
            if clock is not None:
                days[np.isnan(clock)] = np.nan
            stamps.days.setdefault(order, np.full(count, np.nan))[rows] = days
    return stamps


def calendar_days(
    year: np.ndarray, month: np.ndarray | int | None, day: np.ndarray, short_year: bool
) -> np.ndarray:
    """Days since 1970, or NaN for a date that does not exist. With no month, days of the year."""
    if short_year:
        year = np.where(year < CENTURY_PIVOT, year + 2000, np.where(year < 100, year + 1900, year))
    first_month, months = (1, 12) if month is None else (month, 1)
    exists = (year > 1900) & (year < 2200) & (first_month >= 1) & (first_month <= 12) & (day >= 1)
    index = np.where(exists, (year - 1970) * 12 + first_month - 1, 0).astype(np.int64)
    lowest = int(index.min(initial=0))
    starts = np.arange(lowest, index.max(initial=0) + 13).astype("datetime64[M]")
    starts = starts.astype("datetime64[D]").astype(np.int64)
    days = starts[index - lowest] + day - 1
    return np.where(exists & (days < starts[index - lowest + months]), days, np.nan)


def clock_seconds(hour: np.ndarray, minute: np.ndarray, second: np.ndarray) -> np.ndarray:
    """Seconds since midnight, or NaN. 24:00:00 and a leap second are allowed."""
    seconds = hour * 3600.0 + minute * 60 + second
    exists = (minute < 60) & (second < 61) & (seconds <= DAY)
    return np.where(exists & (hour >= 0) & (minute >= 0) & (second >= 0), seconds, np.nan)


def digit_clock(value: np.ndarray) -> np.ndarray:
    """Seconds since midnight from numbers such as 134500."""
    return clock_seconds(*_in_pairs(value))


def _in_pairs(value: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The three parts of 134500 or 20240331."""
    with np.errstate(invalid="ignore"):
        return value // 10_000, value // 100 % 100, value % 100


def number_kind(values: np.ndarray) -> str:
    """What a column of numbers counts, from their size; empty if they are no dates."""
    low, high = np.percentile(values, [10, 90]) if len(values) > 20 else [np.median(values)] * 2
    for kind, (least, most) in _NUMBER_RANGES.items():
        if least <= low and high < most:
            return kind
    return ""


def number_seconds(values: np.ndarray, kind: str) -> np.ndarray:
    """Seconds since 1970 from numbers of a `number_kind`, with NaN for those that do not fit it."""
    least, most = _NUMBER_RANGES[kind]
    least = 1 if kind == "s" else least  # Simulations often start their clock in 1970.
    values = np.where((values >= least) & (values < most), values, np.nan)
    if kind in _DAY_COUNTS:
        return (values - _DAY_COUNTS[kind]) * DAY
    if kind in EPOCH_UNITS:
        return values / EPOCH_UNITS[kind]
    digits = values * 10 ** (14 - len(kind))
    date = np.floor(digits / 1e6)
    return calendar_days(*_in_pairs(date), False) * DAY + digit_clock(digits - date * 1e6)


_DAY_COUNTS = {"serial": SERIAL_OF_1970, "matlab": 719529, "julian": 2440587.5}
EPOCH_UNITS = {"s": 1.0, "ms": 1e3, "us": 1e6, "ns": 1e9}
# From the 1970s or 1980s to 2100, so that no two kinds overlap.
_NUMBER_RANGES = {
    **{kind: (day_zero + 3652, day_zero + 47482) for kind, day_zero in _DAY_COUNTS.items()},
    **{unit: (3.15e8 * scale, 4.1e9 * scale) for unit, scale in EPOCH_UNITS.items()},
    "yyyymmdd": (1970e4, 2100e4),
    "yyyymmddhhmm": (1970e8, 2100e8),
    "yyyymmddhhmmss": (1970e10, 2100e10),
}


def _by_shape(cells: Sequence[str]) -> Iterator[tuple[str, np.ndarray, np.ndarray]]:
    """Each shape, with the rows that have it and the value of each of their characters."""
    letters = _letters(cells)
    if not letters.size:
        return
    digits = letters - letters.dtype.type(ord("0"))
    shapes = letters - digits * (digits < 10)
    if shapes.itemsize == 1:
        codes, distinct = Packed(shapes).distinct()
    else:
        codes, distinct = pd.factorize(shapes.view(f"U{shapes.shape[1]}").ravel().astype(object))
    if len(distinct) == 1:
        yield distinct[0], np.arange(len(cells)), digits
        return
    groups = np.split(np.argsort(codes, kind="stable"), np.cumsum(np.bincount(codes))[:-1])
    for text, rows in zip(distinct, groups):
        yield text, rows, digits[rows]


def _letters(cells: Sequence[str]) -> np.ndarray:
    """The code of each character of each cell, filled up with zeros."""
    if isinstance(cells, Packed):
        letters = cells.letters
        if letters.shape[1] <= LONGEST_TEXT and letters.max(initial=0) < 128:
            return letters
    cells = list(cells)
    width = max(map(len, cells), default=0) or 1
    if width > LONGEST_TEXT:
        cells = [cell.strip() if len(cell.strip()) <= LONGEST_TEXT else "?" for cell in cells]
        width = LONGEST_TEXT
    letters = np.array(cells, f"U{width}").view(np.uint32).reshape(-1, width)
    if letters.max(initial=0) > _WIDE_OFFSET:  # East Asian keyboards type at full width.
        is_wide = (letters > _WIDE_OFFSET + 32) & (letters < _WIDE_OFFSET + 127)
        letters[is_wide] -= np.uint32(_WIDE_OFFSET)
    return letters


def _value(digits: np.ndarray, span: Span | None) -> np.ndarray:
    value = np.zeros(len(digits))
    for place in range(*span) if span else ():
        value *= 10
        value += digits[:, place]
    return value


def _clock(shape: Shape, digits: np.ndarray) -> np.ndarray:
    hour, minute, second = (
        _value(digits, shape.clock.get(p)) for p in ("hour", "minute", "second")
    )
    if "fraction" in shape.clock:
        start, end = shape.clock["fraction"]
        second = second + _value(digits, (start, end)) / 10.0 ** (end - start)
    if shape.half_day == "a":
        hour = np.where(hour <= 12, hour % 12, np.nan)
    elif shape.half_day == "p":
        hour = np.where(hour < 12, hour + 12, hour)
    seconds = clock_seconds(hour, minute, second)
    return np.where(np.abs(_offset(shape, digits)) > 15 * 3600, np.nan, seconds)


def _offset(shape: Shape, digits: np.ndarray) -> np.ndarray | float:
    if shape.offset:
        hours, minutes = (
            _value(digits, shape.clock.get(p)) for p in ("zone_hours", "zone_minutes")
        )
        return shape.offset * (hours * 3600 + minutes * 60)
    return np.nan if shape.zone is None else shape.zone * 3600.0
