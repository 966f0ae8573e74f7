"""The report's plots, as SVG whose size does not grow with the data."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Callable

import numpy as np

from ..geometry.framing import round_down
from . import wording
from .markup import Markup, svg, tag
from .wording import DAY, HOUR, MINUTE

BARS = 48
TIME_SLOTS = 240
DURATION_TICKS = (
    *(1, 5, 15, MINUTE, 5 * MINUTE, 15 * MINUTE),
    *(HOUR, 2 * HOUR, 4 * HOUR, 12 * HOUR, DAY, 7 * DAY, 30 * DAY, 365 * DAY),
)
LENGTH_TICKS = tuple(10.0**power for power in range(-1, 7))


def histogram(
    values: np.ndarray, ticks: Sequence[float], spell: Callable[[float], str], label: str
) -> Markup:
    """The share of the values in each bar of a logarithmic axis. The end bars take the extremes."""
    width, height, left, right, top, bottom = 420, 200, 42.0, 400.0, 10.0, 174.0
    positive = values[values > 0]
    least, most = np.quantile(positive, [0.002, 0.998]) if len(positive) else (1.0, 1.0)
    # Uneven margins keep a fixed schedule off the edge between two bars.
    low, high = np.log(least / 3.3), np.log(most * 3.7)
    logs = np.log(np.clip(values, least, most))
    shares = 100 * np.histogram(logs, BARS, (low, high))[0] / len(values)
    per_percent, bar = (bottom - top) / shares.max(), (right - left) / BARS

    parts = []
    for level in np.arange(0, shares.max() * 1.001, round_down(shares.max() / 2)):
        y = bottom - level * per_percent
        parts.append(tag("line", x1=left, x2=right, y1=y, y2=y, class_="rule"))
        parts.append(tag("text", f"{level:g}%", x=left - 5, y=y + 4, text_anchor="end"))
    for index in np.flatnonzero(shares):
        tall = max(shares[index] * per_percent, 0.6)
        x = left + index * bar
        parts.append(tag("rect", x=x, y=bottom - tall, width=bar - 1, height=tall, class_="bar"))
    free = 0.0
    for tick in ticks:
        x = left + (np.log(tick) - low) / (high - low) * (right - left)
        if max(left, free) <= x <= right:
            parts.append(_tick(x, bottom, spell(tick)))
            free = x + 44
    return svg(width, height, label, *parts)


def timeline(names: Sequence[str], times: Sequence[np.ndarray], label: str) -> Markup:
    """One row for each animal, filled where it has fixes. Each of `times` is sorted."""
    width, left, right, row = 860, 130.0, 820.0, 15.0
    first, last = min(time[0] for time in times), max(time[-1] for time in times)
    edges = np.linspace(first, last + 1, TIME_SLOTS + 1)
    places = np.linspace(left, right, TIME_SLOTS + 1)
    parts = []
    for index, (name, time) in enumerate(zip(names, times)):
        y = (index + 0.7) * row
        short = name if len(name) <= 18 else name[:17] + "…"
        parts.append(tag("text", short, x=left - 8, y=y + 4, text_anchor="end"))
        parts.append(tag("line", x1=left, x2=right, y1=y, y2=y, class_="rule"))
        filled = np.diff(np.searchsorted(time, edges)) > 0
        runs = places[np.flatnonzero(np.diff(np.r_[0, filled, 0]))].reshape(-1, 2)
        path = "".join(f"M{start:.0f} {y:.0f}H{end:.0f}" for start, end in runs)
        parts.append(tag("path", d=path, class_="tracked"))
    bottom = (len(names) + 0.4) * row
    for slot in range(0, TIME_SLOTS + 1, TIME_SLOTS // 4):
        parts.append(_tick(places[slot], bottom, wording.date(edges[slot])))
    return svg(width, bottom + 24, label, *parts)


def intervals(rows: np.ndarray, label: str) -> list[Markup]:
    """A small plot for each row of (estimate, lower, upper), all on one logarithmic axis.

    A lower limit of 0 runs off the left end, and a missing upper limit off the right.
    """
    width, middle = 130, 8
    known = rows[np.isfinite(rows) & (rows > 0)]
    if not len(known):
        return [Markup()] * len(rows)
    low, high = known.min() / 2, known.max() * 2
    places = np.interp(np.log(np.clip(rows, low, high)), np.log([low, high]), [4, width - 4])
    plots = []
    for estimate, lower, upper in places:
        parts = [tag("line", x1=0, x2=width, y1=middle, y2=middle, class_="rule")]
        if np.isfinite(lower):
            end = upper if np.isfinite(upper) else width
            parts.append(tag("line", x1=lower, x2=end, y1=middle, y2=middle, class_="interval"))
        if np.isfinite(estimate):
            parts.append(tag("circle", cx=estimate, cy=middle, r=3.5, class_="bar"))
        plots.append(svg(width, 2 * middle, label, *parts))
    return plots


def _tick(x: float, y: float, text: str) -> Markup:
    mark = tag("line", x1=x, x2=x, y1=y, y2=y + 5, class_="tick")
    return tag("g", mark, tag("text", text, x=x, y=y + 18, text_anchor="middle"))
