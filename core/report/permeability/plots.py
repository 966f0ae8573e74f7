"""Factors and rates with their intervals, on logarithmic axes."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...messages import tr
from ...permeability.change.comparing import Change
from ...permeability.change.history import History
from .. import wording
from ..markup import Markup, svg, tag

CSS = """
.band { fill: #2a6496; opacity: .18; }
.curve { fill: none; stroke: #2a6496; stroke-width: 2.5; }
.even { stroke: #39434a; stroke-dasharray: 4 3; }
.fitted { stroke: #c74a00; stroke-width: 2.5; }
.when { fill: #c74a00; }
.wide td { overflow-wrap: break-word; }
.wide td + td { white-space: nowrap; }
"""
_WIDTH = 860
# Limits further than this factor beyond the estimates run off the plot.
_SPARE = 8.0


class _Axis:
    """Places values between two pixels. 0 is at the low end, and NaN at the high end."""

    def __init__(self, rows: np.ndarray, start: float, end: float) -> None:
        """`rows` are (estimate, lower, upper)."""
        known = np.where(rows > 0, rows, np.nan)
        # Where there is no estimate, the limit is the finding.
        found = np.where(np.isnan(known[:, :1]), known[:, 1:], known[:, :1])
        found = found[np.isfinite(found)] if np.isfinite(found).any() else np.ones(1)
        limits = np.append(known[np.isfinite(known)], found)
        self.low = max(limits.min(), found.min() / _SPARE) / 1.3
        self.high = min(limits.max(), found.max() * _SPARE) * 1.3
        self._pixels = [start, end]

    def at(self, values: np.ndarray | Sequence[float] | float) -> np.ndarray:
        logs = np.log(np.clip(np.nan_to_num(values, nan=self.high), self.low, self.high))
        return np.interp(logs, np.log([self.low, self.high]), self._pixels)

    def ticks(self) -> list[tuple[float, str]]:
        for leading in ([1, 1.5, 2, 3, 5, 7], [1, 2, 5], [1, 3], [1]):
            marks = np.outer(10.0 ** np.arange(-8, 9), leading).ravel()
            marks = marks[(marks >= self.low) & (marks <= self.high)]
            if len(marks) <= 8:
                break
        return list(zip(self.at(marks), map(wording.number, marks)))


def factors(names: Sequence[str], rows: np.ndarray, label: str) -> Markup:
    """A row for each (factor, lower, upper), about a line at 1. An arrow marks a missing limit."""
    left, right, pitch = 250.0, _WIDTH - 20.0, 24.0
    axis, bottom = _Axis(np.vstack([rows, [1, 0.6, 1.6]]), left, right), pitch * (len(rows) + 0.3)
    parts = []
    for x, text in axis.ticks():
        parts.append(tag("line", x1=x, x2=x, y1=0, y2=bottom, class_="rule"))
        parts.append(tag("text", text, x=x, y=bottom + 14, text_anchor="middle"))
    even = float(axis.at(1.0))
    parts += [
        tag("line", x1=even, x2=even, y1=0, y2=bottom, class_="even"),
        tag("text", "← " + tr("harder to cross"), x=left, y=bottom + 32),
        tag("text", tr("easier to cross") + " →", x=right, y=bottom + 32, text_anchor="end"),
    ]
    for index, (name, row) in enumerate(zip(names, rows)):
        y, (estimate, lower, upper) = pitch * (index + 0.6), axis.at(row)
        short = name if len(name) <= 38 else name[:37] + "…"
        parts.append(tag("text", short, x=left - 12, y=y + 4, text_anchor="end"))
        if np.isnan(row[1]):
            continue
        parts.append(tag("line", x1=lower, x2=upper, y1=y, y2=y, class_="interval"))
        for x, edge, tip in ((lower, left, -7), (upper, right, 7)):
            if x == edge:
                parts.append(tag("path", d=f"M{x:.0f} {y - 4:.0f}v8l{tip} -4z", class_="bar"))
        if _bounded(row):
            parts.append(tag("circle", cx=estimate, cy=y, r=4.5, class_="bar"))
    return svg(_WIDTH, bottom + 38, label, *parts)


def shares_made(
    curve: np.ndarray, bars: np.ndarray, ends: Sequence[float], marks: dict[str, float], label: str
) -> Markup:
    """Rows of (value, share), with NaN for a gap, and `bars` of (value, share, lower, upper)."""
    left, right, bottom, top = 50.0, _WIDTH - 25.0, 190.0, 8.0

    def pixels(rows: np.ndarray) -> np.ndarray:
        across = np.interp(rows[:, 0], ends, [left, right])
        return np.column_stack([across, bottom + rows[:, 1:] * (top - bottom)])

    ticks = [(bottom + at * (top - bottom), f"{at:.0%}") for at in np.linspace(0, 1, 5)]
    parts, known = frame(ticks, (left, right, bottom), marks), np.flatnonzero(curve[:, 1] >= 0)
    for x, y, lower, upper in pixels(bars):
        parts.append(tag("rect", x=x - 7, y=upper, width=14, height=lower - upper, class_="band"))
        parts.append(tag("circle", cx=x, cy=y, r=3.5, class_="bar"))
    for run in np.split(known, np.flatnonzero(np.diff(known) > 1) + 1):
        parts.append(tag("polyline", points=points(pixels(curve[run]).tolist()), class_="curve"))
    return svg(_WIDTH, bottom + 24, label, *parts)


def through_time(history: History, change: Change, label: str) -> Markup:
    """Each period's rate and interval, with the rates that were fitted before and after."""
    left, right, bottom = 50.0, _WIDTH - 40.0, 190.0
    first, last = history.times.min(), history.times.max() + 1
    axis = _Axis(np.vstack([history.rates, change.before, change.after]), bottom, 8)
    marks = {wording.date(first + share * (last - first)): share for share in np.linspace(0, 1, 6)}
    parts = frame(axis.ticks(), (left, right, bottom), marks)

    def across(*times: float) -> np.ndarray:
        return np.interp(times, [first, last], [left, right])

    if np.isfinite(change.earliest):
        start, end = across(change.earliest, change.latest)
        parts.append(
            tag("rect", x=start, y=0, width=max(end - start, 2.0), height=6, class_="when")
        )
    for times, row in zip(*history):
        (start, end), (y, lower, upper) = across(*times), axis.at(row)
        wide = max(end - start - 1, 2.0)
        parts.append(tag("rect", x=start, y=upper, width=wide, height=lower - upper, class_="band"))
        if _bounded(row):
            parts.append(tag("circle", cx=(start + end) / 2, cy=y, r=3.5, class_="bar"))
    if np.isfinite(change.date):
        (x,) = across(change.date)
        parts.append(tag("line", x1=x, x2=x, y1=8, y2=bottom, class_="even"))
        for side, rate in ((left, change.before), (right, change.after)):
            if _bounded(np.array(rate)):
                y = float(axis.at(rate.value))
                parts.append(tag("line", x1=side, x2=x, y1=y, y2=y, class_="fitted"))
    return svg(_WIDTH, bottom + 24, label, *parts)


def by_stride(names: Sequence[str], rates: np.ndarray, chosen: int, label: str) -> Markup:
    """Rows of (rate, lower, upper), side by side under their `names`."""
    left, right, bottom = 50.0, _WIDTH - 25.0, 150.0
    axis, shares = _Axis(rates, bottom, 8), (np.arange(len(names)) + 0.5) / len(names)
    parts = frame(axis.ticks(), (left, right, bottom), dict(zip(names, shares)))
    for index, (x, row) in enumerate(zip(left + shares * (right - left), rates)):
        y, lower, upper = axis.at(row)
        parts.append(tag("line", x1=x, x2=x, y1=lower, y2=upper, class_="interval"))
        if _bounded(row):
            parts.append(
                tag("circle", cx=x, cy=y, r=5.5, class_="when" if index == chosen else "bar")
            )
    return svg(_WIDTH, bottom + 24, label, *parts)


def _bounded(row: np.ndarray) -> bool:
    """Whether there is an estimate, and at least one limit to give it meaning."""
    return bool(np.isfinite(row[0]) and (row[1] > 0 or np.isfinite(row[2])))


def frame(
    levels: Sequence[tuple[float, str]], edges: tuple[float, float, float], marks: dict[str, float]
) -> list[Markup]:
    """Labelled rules at some heights, and `marks` at shares of the way along the bottom."""
    parts, (left, right, bottom) = [], edges
    for y, text in levels:
        parts.append(tag("line", x1=left, x2=right, y1=y, y2=y, class_="rule"))
        parts.append(tag("text", text, x=left - 6, y=y + 4, text_anchor="end"))
    for text, share in marks.items():
        x = left + share * (right - left)
        parts.append(tag("line", x1=x, x2=x, y1=bottom, y2=bottom + 5, class_="tick"))
        parts.append(tag("text", text, x=x, y=bottom + 18, text_anchor="middle"))
    return parts


def points(places: Sequence[tuple[float, float]]) -> str:
    return " ".join(f"{x:.1f},{y:.1f}" for x, y in places)
