"""Numbers, lengths, durations and dates as a reader would write them."""

from __future__ import annotations

import math

import numpy as np

from ..messages import significant, tr

MISSING = "–"
MINUTE, HOUR, DAY = 60, 3600, 86400


def count(value: float) -> str:
    return tr("{count:,}").format(count=round(value)) if math.isfinite(value) else MISSING


def number(value: float) -> str:
    """Two significant digits, or the whole number from 10 up."""
    if not math.isfinite(value) or abs(value) >= 9.95:
        return count(value)
    return significant(value, 2)


def length(metres: float) -> str:
    return f"{number(metres / 1000)} km" if metres >= 999.5 else f"{number(metres)} m"


def duration(seconds: float) -> str:
    if seconds >= 2 * DAY:
        return tr("{days} d").format(days=number(seconds / DAY))
    if seconds >= 0.99 * HOUR:
        return tr("{hours} h").format(hours=number(seconds / HOUR))
    if seconds >= MINUTE:
        return f"{number(seconds / MINUTE)} min"
    return f"{number(seconds)} s"


def date(seconds: float) -> str:
    return str(np.datetime64(int(seconds), "s").astype("datetime64[D]"))
