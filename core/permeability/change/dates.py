"""The dates of changes, as UTC seconds."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd

from ...messages import InputError, named, tr
from ...reading.cells import is_blank
from ...steps import Steps

_YEAR_FIRST = re.compile(r"\d{4}([-/.])\d\d?\1\d\d?([ T].+)?|\d{8}")
_DOTTED = re.compile(r"(\d\d?)\.(\d\d?)\.(\d{4})")


def read_date(value: Any, setting: str) -> float:
    """A date or its text, or NaN for a blank. Forms that could be read two ways are refused."""
    text = "" if value is None else str(value).strip()
    if is_blank(text):
        return np.nan
    dotted = _DOTTED.fullmatch(text)
    ordered = "-".join(dotted.groups()[::-1]) if dotted else text
    try:
        if _YEAR_FIRST.fullmatch(ordered):
            return pd.Timestamp(ordered).timestamp()
    except (ValueError, OverflowError):
        pass
    raise InputError(
        tr("{setting}: '{text}' cannot be read as a date. Write it like 2021-06-30.").format(
            setting=setting, text=text[:40]
        )
    )


def day(seconds: float) -> str:
    return str(np.datetime64(int(seconds), "s").astype("datetime64[D]"))


def as_datetimes(seconds: np.ndarray) -> np.ndarray:
    whole = np.nan_to_num(seconds).astype(np.int64).astype("datetime64[s]")
    return np.where(np.isnan(seconds), np.datetime64("NaT"), whole)


def common_date(value: Any, steps: Steps) -> float:
    """DATE, or NaN if it is blank."""
    date, (first, last) = read_date(value, named("DATE")), _span(steps)
    if outside(np.array(date), steps):
        raise InputError(
            tr(
                "DATE is {date}, outside the study, which runs from {first} to {last}. Choose a "
                "date with fixes before and after it, or leave it blank to search for one."
            ).format(date=day(date), first=day(first), last=day(last))
        )
    return date


def own_dates(cells: Sequence[Any], name: str, steps: Steps) -> tuple[np.ndarray, str]:
    """The date of each feature, or NaN; and a warning of those outside the study, or ""."""
    known = {cell: read_date(cell, named("DATE_FIELD") + f" ({name})") for cell in set(cells)}
    dates, (first, last) = np.array([known[cell] for cell in cells]), _span(steps)
    if np.isnan(dates).all():
        raise InputError(
            tr(
                "The field '{name}' holds no dates. Give each changed line its date, or leave "
                "DATE_FIELD blank."
            ).format(name=name)
        )
    count = int(outside(dates, steps).sum())
    values = {"name": name, "first": day(first), "last": day(last), "count": count}
    if count == np.isfinite(dates).sum():
        raise InputError(
            tr(
                "Every date in '{name}' is outside the study, which runs from {first} to {last}. "
                "A change can be tested only with fixes before and after it."
            ).format(**values)
        )
    warning = tr(
        "Lines that were not tested, since their date in '{name}' is outside the study ({first} "
        "to {last}): {count:,}."
    )
    return dates, warning.format(**values) if count else ""


def outside(dates: np.ndarray, steps: Steps) -> np.ndarray:
    """Whether each date has no fixes before it, or none after. NaN is not outside."""
    first, last = _span(steps)
    return (dates <= first) | (dates >= last)


def _span(steps: Steps) -> tuple[float, float]:
    return float(steps.time.min()), float((steps.time + steps.duration).max())
