"""Times of day that are written as bare numbers, such as 1430."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..cells import numbers
from .dates import DAY, clock_seconds, digit_clock

FRACTION = "0.5 = 12:00"


def clock_form(cells: Sequence[str]) -> str:
    """The one form that nearly all of a column's numbers fit; empty if there is none."""
    values = numbers(cells)
    values = values[np.isfinite(values)]
    if not len(values):
        return ""
    # A total or a typing error must not change how all the others are read.
    top, is_whole = np.sort(values)[-1 - len(values) // 10], np.mean(values % 1 == 0) >= 0.9
    digits = [cell.strip() for cell in cells[:200] if cell.strip().isdigit()]
    padded = {len(cell) for cell in digits if cell[0] == "0" and len(cell) > 2}
    if top > 2400 or padded - {3, 4}:
        form = "hhmmss"
    elif is_whole and (top >= 100 or padded):
        form = "hhmm"
    elif top < 1:
        form = FRACTION
    else:
        # 14.30 is half past two on a clock, but decimal hours have higher figures, or only .5.
        hundredths = np.round(values % 1 * 100, 6)
        is_clock = (
            (hundredths < 60).all() and not (hundredths % 1).any() and (hundredths % 50).any()
        )
        form = "hh.mm" if is_clock and not np.isin(hundredths, (0, 25, 50)).all() else "hh"
    return form if np.isfinite(form_seconds(values, form)).mean() >= 0.9 else ""


def form_seconds(values: np.ndarray, form: str) -> np.ndarray:
    """Seconds since midnight, or NaN for a number that does not fit a `clock_form`."""
    if form in ("hhmmss", "hhmm", "hh.mm"):
        return digit_clock(np.round(values * {"hhmmss": 1, "hhmm": 100, "hh.mm": 1e4}[form], 3))
    if not form:
        return np.full(len(values), np.nan)
    hours = values * (DAY / 3600 if form == FRACTION else 1)
    return whole_seconds(clock_seconds(hours, *np.zeros((2, len(values)))))


def whole_seconds(seconds: np.ndarray) -> np.ndarray:
    """Fractions of a day are inexact, so round them: to milliseconds if fixes are that close."""
    steps = np.abs(np.diff(seconds))
    is_fast = ((steps > 0.002) & (steps < 0.6)).mean() > 0.5 if len(steps) else False
    return np.round(seconds, 3 if is_fast else 0)
