"""Periods: night, day, a part of every year or a span of dates, and how they are written."""

from __future__ import annotations

import datetime
import re
import unicodedata
from typing import NamedTuple

import numpy as np
import pandas as pd

from ..messages import InputError, named, tr
from .sun import DAY, is_dark

ALWAYS, NIGHT, DAYTIME = "always", "night", "day"
# Days of the year are counted from 0 as in a leap year, so that a date always has one number.
YEAR_DAYS, _LEAP_YEAR, _LEAP_DAY = 366, np.datetime64("2000-01-01"), 59
_MONTH_STARTS = np.cumsum([0, 31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30])
_DATE = r"(?:(\d{4})-)?(\d\d?)-(\d\d?)"
_EPOCH = datetime.date(1970, 1, 1)

# A first and a last day, both included.
Span = tuple[int, int]


class Period(NamedTuple):
    """A moment is in the period if it fits each of the three parts that is not empty.

    light   `NIGHT`, from sunset to sunrise, or `DAYTIME`
    yearly  spans of days of the year; one that ends before it starts runs over New Year
    dated   spans of days since 1970
    """

    light: str = ""
    yearly: tuple[Span, ...] = ()
    dated: tuple[Span, ...] = ()

    def __bool__(self) -> bool:
        return any(self)

    def __str__(self) -> str:
        """As `read_period` reads it."""
        spans = ["/".join(str(_LEAP_YEAR + day)[5:] for day in span) for span in self.yearly]
        spans += ["/".join(map(_date, span)) for span in self.dated]
        return ";".join(filter(None, [self.light, *spans])) or ALWAYS

    def words(self) -> str:
        """As a reader would say it, so that a day taken for a month is noticed."""
        light = {NIGHT: tr("between sunset and sunrise"), DAYTIME: tr("between sunrise and sunset")}
        span, either = tr("from {first} to {last}"), " " + tr("or") + " "
        yearly = [span.format(first=_day_name(a), last=_day_name(b)) for a, b in self.yearly]
        dated = [span.format(first=_date(a), last=_date(b)) for a, b in self.dated]
        parts = [
            light.get(self.light),
            tr("{spans} of each year").format(spans=either.join(yearly)) * bool(yearly),
            either.join(dated),
        ]
        return ", ".join(filter(None, parts))

    def holds(
        self, time: np.ndarray, zone: str | float = 0.0, degrees: np.ndarray | None = None
    ) -> np.ndarray:
        """Which UTC seconds are in the period. Night and day need each one's place in `degrees`."""
        days = local_days(time, zone)
        held = self.holds_days(days)
        if self.light and degrees is not None:
            held &= is_dark(time, degrees) == (self.light == NIGHT)
        return held

    def holds_days(self, days: np.ndarray) -> np.ndarray:
        """Which days since 1970 are in the period, at some hour."""
        held = np.ones(len(days), bool)
        if self.yearly:
            day = day_of_year(days)
            held &= np.any(
                [(day - a) % YEAR_DAYS <= (b - a) % YEAR_DAYS for a, b in self.yearly], axis=0
            )
        if self.dated:
            held &= np.any([(days >= a) & (days <= b) for a, b in self.dated], axis=0)
        return held


def read_period(text: str, setting: str = "PERIOD") -> Period:
    """Parts of one kind add up, and parts of different kinds narrow each other.

    A part of the year that ends on 28 February runs to the end of that month.

    >>> str(read_period("12-1 / 2-28; Night"))
    'night;12-01/02-29'
    """
    lights, yearly, dated = set(), [], []
    for part in listed_parts(text):
        plain = re.sub(r"\s", "", re.sub("[\u2010-\u2015\u2212]", "-", part)).lower()
        found = re.fullmatch(f"{_DATE}/{_DATE}", plain)
        if plain in (NIGHT, DAYTIME):
            lights.add(plain)
        elif found and found[1] and found[4]:
            first, last = ((day - _EPOCH).days for day in _days(found, part, setting))
            if last < first:
                raise _unreadable(part, setting, tr("It ends before it starts."))
            dated.append((first, last))
        elif found and not (found[1] or found[4]):
            first, last = (day.timetuple().tm_yday - 1 for day in _days(found, part, setting))
            yearly.append((first, last + (last == _LEAP_DAY - 1 and first != _LEAP_DAY)))
        elif plain != ALWAYS:
            raise _unreadable(part, setting, "")
    return Period(lights.pop() if len(lights) == 1 else "", tuple(yearly), tuple(dated))


def listed_parts(text: str) -> list[str]:
    """The parts between semicolons, without the spaces and quotes that come with pasted text."""
    parts = re.split(r"[;\r\n]", unicodedata.normalize("NFKC", text))
    return list(filter(None, (part.strip(" \t\"'“”\ufeff\u200b") for part in parts)))


def local_seconds(time: np.ndarray, zone: str | float) -> np.ndarray:
    """What the clock of a zone shows, in seconds since 1970. A number is its lead on UTC."""
    if not isinstance(zone, str):
        return time + zone
    quarters, quarter = np.unique(np.floor(time / 900).astype(np.int64) * 900, return_inverse=True)
    moments = pd.DatetimeIndex(quarters.astype("datetime64[s]").astype("datetime64[ns]"), tz="UTC")
    shown = moments.tz_convert(zone).tz_localize(None).to_numpy().astype("datetime64[s]")
    return time + (shown.astype(np.int64) - quarters)[quarter]


def local_days(time: np.ndarray, zone: str | float = 0.0) -> np.ndarray:
    """The date on that clock, in days since 1970."""
    return np.floor(local_seconds(time, zone) / DAY).astype(np.int64)


def months_of(days: np.ndarray) -> np.ndarray:
    """In months since January 1970."""
    return days.astype("datetime64[D]").astype("datetime64[M]").astype(np.int64)


def day_of_year(days: np.ndarray) -> np.ndarray:
    months = months_of(days)
    firsts = months.astype("datetime64[M]").astype("datetime64[D]").astype(np.int64)
    return _MONTH_STARTS[months % 12] + days - firsts


def month_names() -> list[str]:
    return tr("Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec").split()


def _days(found: re.Match[str], part: str, setting: str) -> list[datetime.date]:
    try:
        ends = found.groups()[:3], found.groups()[3:]
        return [datetime.date(int(year or 2000), int(month), int(day)) for year, month, day in ends]
    except ValueError:
        cause = tr("There is no such date. The month comes before the day.")
        raise _unreadable(part, setting, cause) from None


def _date(day: int) -> str:
    return str(np.datetime64(int(day), "D"))


def _day_name(day: int) -> str:
    month = int(np.searchsorted(_MONTH_STARTS, day, "right")) - 1
    return f"{day - _MONTH_STARTS[month] + 1} {month_names()[month]}"


def _unreadable(part: str, setting: str, cause: str) -> InputError:
    sentences = [
        tr("'{part}' in {setting} cannot be read as a period.").format(
            part=part[:60], setting=named(setting)
        ),
        cause,
        tr(
            "Write night, day, a part of every year such as 12-01/02-28 (month first), or dates "
            "such as 2019-05-01/2020-04-30. Put ; between several."
        ),
    ]
    return InputError(" ".join(filter(None, sentences)))
