"""Gathers the time columns of a table, and turns them into seconds once all have been seen."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...messages import InputError, tr
from ...progress import Progress
from ..cells import is_blank, matches, number, numbers
from ..growing import Growing
from ..table import Chunk, Table
from .clock_numbers import clock_form, form_seconds, whole_seconds
from .date_shapes import ANY_ORDER, MONTHS
from .dates import (
    DAY,
    EPOCH_UNITS,
    Stamps,
    calendar_days,
    clock_seconds,
    number_kind,
    number_seconds,
    read_stamps,
)
from .day_order import DayOrder
from .time_columns import TimeColumns
from .zones import cell_offset

# With a larger share of unreadable times, the column is misunderstood and not merely flawed.
MOST_UNREADABLE = 0.2
_DOTTED_CLOCK = re.compile(r"[^:.]*\.[^:.]*\.[^:]*$")
_CUT_BY_SPREADSHEET = re.compile(r"\d\d?:\d\d[.,]\d+")
_ROUNDED_BY_SPREADSHEET = re.compile(r"\d[.,]\d{1,5}E\+\d\d")


class UnreadableTimes(InputError):
    """These columns cannot give the time, though others might."""


@dataclass(frozen=True)
class Times:
    """Seconds since 1970, or NaN. They are UTC where `is_utc`, and elsewhere a clock's reading.

    is_count  they are no dates, but count from the start of the study
    form      for the log, how a time of day that is a bare number was read
    """

    seconds: np.ndarray
    is_utc: np.ndarray
    order: str
    unknown_zone: bool
    is_count: bool
    form: str


class TimeReader:
    def __init__(self, table: Table, columns: TimeColumns) -> None:
        self._roles = columns.roles
        self.heading = " + ".join(table.header[column] for column in self._roles.values())
        date = self._roles.get("date", self._roles.get("digit_date", -1))
        self._order = DayOrder(self.heading, table.units.get(date, ""))
        self._has_clock = "clock" in self._roles or "hour" in self._roles
        self._seconds, self._is_utc, self._days = Growing(float), Growing(bool), Growing(np.float32)
        # For each chunk, what waits for the whole column: its days by order, and its numbers.
        self._waiting: list[tuple[slice, dict[str, np.ndarray], np.ndarray | None]] = []
        self._has_dates = False
        self._unknown_zone = False
        self._clock_form = ""
        self._unreadable, self._example = 0, ("", 0)

    def add(self, chunk: Chunk, wanted: np.ndarray) -> None:
        """`wanted` marks the rows that have a position: the time of the others does not matter."""
        stamps = self._date(chunk)
        clock = self._clock(chunk, stamps) if self._has_clock else np.nan_to_num(stamps.clock)
        if "half_day" in self._roles:
            clock = _in_24_hours(clock, chunk.cells[self._roles["half_day"]])
        if "offset" in self._roles:
            offset = np.array(list(map(cell_offset, chunk.cells[self._roles["offset"]])))
            stamps.offset = np.where(np.isnan(stamps.offset), offset, stamps.offset)
        is_number = np.isfinite(stamps.number)
        readable = np.isfinite([stamps.number, *stamps.days.values()]).any(axis=0)
        self._note_unreadable(chunk, wanted & ~(readable & np.isfinite(clock)))
        if is_number.any():
            self._refuse_rounded(chunk, int(is_number.argmax()))
        self._unknown_zone |= stamps.unknown_zone
        self._has_dates |= bool(stamps.days)
        rows = slice(len(self._days), len(self._days) + len(clock))
        self._is_utc.add(np.isfinite(stamps.offset))
        self._seconds.add(clock - np.nan_to_num(stamps.offset))
        self._days.add(stamps.days.pop(ANY_ORDER, np.full(len(clock), np.nan)))
        by_order = {order: days.astype(np.float32) for order, days in stamps.days.items()}
        self._waiting.append((rows, by_order, stamps.number if is_number.any() else None))

    def result(self, wanted: int, order: str, warnings: list[str], progress: Progress) -> Times:
        self._report_unreadable(wanted, warnings)
        order = self._order.settle(order, warnings)
        given = (own[np.isfinite(own)] for _, _, own in self._waiting if own is not None)
        some = [own[:: len(own) // 500 + 1].copy() for own in given]
        kind = number_kind(np.concatenate(some)) if some else ""
        is_count = bool(some) and not kind and not self._has_dates
        if is_count:
            warnings.append(
                tr(
                    "Column '{column}' holds numbers that are not dates. They were taken as "
                    "seconds from the start of the study."
                ).format(column=self.heading)
            )
        seconds, is_utc, days = self._seconds.array(), self._is_utc.array(), self._days.array()
        converted: set[int] = set()
        left_as_text: set[int] = set()
        for rows, by_order, values in self._waiting:
            progress(rows.start / len(seconds))
            start = days[rows].astype(float) * DAY
            if values is not None and (kind or is_count):
                start = np.fmax(start, values if is_count else self._from_numbers(values, kind))
                is_utc[rows] |= np.isfinite(values) & (is_count or kind in EPOCH_UNITS)
            if order != ANY_ORDER:
                ordered = by_order.get(order, np.full(len(start), np.nan)).astype(float) * DAY
                converted |= _days_of_month(start)
                left_as_text |= _days_of_month(ordered)
                start = np.fmax(start, ordered)
            seconds[rows] += start
        progress(1)
        if converted and left_as_text and max(converted) <= 12 < min(left_as_text):
            raise InputError(
                tr(
                    "A spreadsheet has converted the dates in column '{column}' up to the 12th of "
                    "each month and left the others as text, so it has exchanged their days and "
                    "months. Use the file as it came from the collar."
                ).format(column=self.heading)
            )
        self._waiting, self._days = [], Growing(np.float32)
        form = self._clock_form and f" ({self._clock_form})"
        return Times(seconds, is_utc, order, self._unknown_zone, is_count, form)

    def _date(self, chunk: Chunk) -> Stamps:
        for role in {"date", "digit_date"} & set(self._roles):
            cells = chunk.cells[self._roles[role]]
            stamps = read_stamps(cells if role == "date" else list(map(_hyphenated, cells)))
            self._order.add(stamps.days, chunk, self._roles[role])
            return stamps
        stamps = read_stamps([""] * len(chunk.lines))
        month = self._part(chunk, "month") if "month" in self._roles else None
        day = self._part(chunk, "day_of_year" if month is None else "day")
        stamps.days[ANY_ORDER] = calendar_days(self._part(chunk, "year"), month, day, True)
        return stamps

    def _clock(self, chunk: Chunk, date: Stamps) -> np.ndarray:
        """The time of day from its own columns. Its zone, if it names one, goes into `date`."""
        if "hour" in self._roles:
            return clock_seconds(*(self._part(chunk, p) for p in ("hour", "minute", "second")))
        cells = chunk.cells[self._roles["clock"]]
        if matches(cells[:200], _DOTTED_CLOCK.match).any():
            cells = [c.replace(".", ":", 2) if _DOTTED_CLOCK.match(c) else c for c in cells]
        stamps = read_stamps(cells)
        date.offset = stamps.offset
        date.unknown_zone |= stamps.unknown_zone
        if not self._clock_form and np.isfinite(stamps.number).any():
            self._clock_form = clock_form(cells)
        return np.fmax(stamps.clock, form_seconds(stamps.number, self._clock_form))

    def _part(self, chunk: Chunk, role: str) -> np.ndarray:
        if role not in self._roles:
            return np.zeros(len(chunk.lines))
        values = numbers(chunk.cells[self._roles[role]], _month if role == "month" else number)
        return np.where(np.abs(values) < 1e4, values, np.nan)

    def _from_numbers(self, values: np.ndarray, kind: str) -> np.ndarray:
        seconds = number_seconds(values, kind)
        if self._has_clock:
            return np.floor(seconds / DAY) * DAY
        return seconds if kind in EPOCH_UNITS else whole_seconds(seconds)

    def _note_unreadable(self, chunk: Chunk, failed: np.ndarray) -> None:
        for row in np.flatnonzero(failed).tolist():
            cells = [chunk.cells[column][row].strip() for column in self._roles.values()]
            if not all(map(is_blank, cells)):
                if not self._unreadable:
                    self._example = " ".join(cells)[:60], chunk.lines[row]
                self._unreadable += 1

    def _refuse_rounded(self, chunk: Chunk, row: int) -> None:
        value = chunk.cells[self._roles["date"]][row].strip()
        if _ROUNDED_BY_SPREADSHEET.fullmatch(value):
            raise UnreadableTimes(self._cut_message(value, chunk.lines[row]))

    def _cut_message(self, value: str, line: int) -> str:
        return tr(
            "A spreadsheet such as Excel has cut the times in column '{column}' to '{value}' "
            "(line {line}), and the rest of each is lost. Use the file as it was downloaded, "
            "without saving it from a spreadsheet."
        ).format(column=self.heading, value=value, line=line)

    def _report_unreadable(self, wanted: int, warnings: list[str]) -> None:
        if not self._unreadable:
            return
        value, line = self._example
        if _CUT_BY_SPREADSHEET.fullmatch(value.split()[-1]):
            raise UnreadableTimes(self._cut_message(value, line))
        details = {"column": self.heading, "value": value, "line": line, "count": self._unreadable}
        if self._unreadable > max(MOST_UNREADABLE * wanted, 1) or self._unreadable == wanted:
            raise UnreadableTimes(
                tr(
                    "Column '{column}' cannot be read as a date and time in {count:,} rows, such "
                    "as '{value}' on line {line}. Name the right column in TIME_FIELD, or write "
                    "the times like 2024-03-31 14:05:00."
                ).format(**details)
            )
        warnings.append(
            tr(
                "Rows left out because column '{column}' is not a date and time: {count:,}, such "
                "as '{value}' on line {line}."
            ).format(**details)
        )


def _hyphenated(digits: str) -> str:
    digits = digits.strip().zfill(6)
    return f"{digits[:2]}-{digits[2:4]}-{digits[4:]}"


def _month(cell: str) -> float:
    return MONTHS.get(cell.strip().lower()) or number(cell)


def _in_24_hours(clock: np.ndarray, half_day: Sequence[str]) -> np.ndarray:
    """Times that already say 13:00, or 00:30, are left as they are."""
    hour = clock // 3600
    is_pm = matches(half_day, lambda cell: cell.startswith("p"))
    is_am = matches(half_day, lambda cell: cell.startswith("a"))
    return clock + DAY / 2 * (is_pm & (hour < 12)) - DAY / 2 * (is_am & (hour == 12))


def _days_of_month(seconds: np.ndarray) -> set[int]:
    days = np.unique(seconds[np.isfinite(seconds)] // DAY).astype(np.int64).astype("datetime64[D]")
    return set(((days - days.astype("datetime64[M]")).astype(int) + 1).tolist())
