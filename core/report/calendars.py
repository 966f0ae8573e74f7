"""A calendar: the months and the hours in which each line is met, and crossed."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from ..messages import tr
from ..movement.periods import local_days, local_seconds, month_names, months_of
from ..movement.sun import DAY, LONGEST_IN_A_DAY, share_of_day
from ..steps import Steps, usual_interval
from ..tracks import Tracks
from . import wording
from .markup import Markup, join, svg, table, tag
from .shell import note

CSS = """
.calendar td { vertical-align: middle; overflow-wrap: break-word; }
.calendar td svg { width: 280px; height: 54px; }
.calendar text { font-size: 10px; }
.calendar td:nth-child(n+2) { white-space: nowrap; }
.met { fill: #f4a259; }
.effort { fill: #b5bcc1; }
"""
MOST_LINES = 20
_WIDTH, _HEIGHT = 280, 40
# The hours that one bar may stand for.
_BAR_HOURS = np.array([1, 2, 3, 4, 6, 8, 12])
_MOST_STEPS = 50_000


class Meetings(NamedTuple):
    """When animals met some lines: UTC seconds, a fix made then, and whether they got across."""

    time: np.ndarray
    fix: np.ndarray
    crossed: np.ndarray


def calendar_table(
    tracks: Tracks, steps: Steps, met: Meetings, lines: Mapping[str, np.ndarray], meaning: str
) -> Markup:
    """A row for each of the `lines`, which picks from `met`. `meaning` says what a meeting is."""
    if not tracks.timed or not len(met.time):
        return Markup()
    # Multiples of the golden ratio spread evenly, and cannot fall in step with a daily cycle.
    spread = np.arange(_MOST_STEPS) * (np.sqrt(5) - 1) / 2 % 1
    some = steps if len(steps) <= _MOST_STEPS else steps[(spread * len(steps)).astype(int)]
    moments = (met.time, met.fix), (some.time + some.duration / 2, some.fix)
    months = [months_of(local_days(time, tracks.zone)) % 12 for time, _ in moments]
    axes = {tr("Month"): (months, month_names())}
    if usual_interval(steps) <= LONGEST_IN_A_DAY and tracks.crs:
        width = int(_BAR_HOURS[np.searchsorted(_BAR_HOURS, 0.95 * usual_interval(steps) / 3600)])
        hours = [(_hours(tracks, *each) // width).astype(int) for each in moments]
        heading = tr("Hour, on the local clock") if tracks.zone else tr("Hour, by the sun")
        spans = [f"{hour:02}" + f"–{hour + width:02}" * (width > 2) for hour in range(0, 24, width)]
        axes[heading] = (hours, spans)

    def row(name: str, own: np.ndarray) -> list[object]:
        charts = (
            _bars(labels, {"met": bins[own], "bar": bins[own][met.crossed[own]]})
            for (bins, _), labels in axes.values()
        )
        return [name, *map(wording.count, (len(met.time[own]), met.crossed[own].sum())), *charts]

    effort = (_bars(labels, {"effort": bins}, some.duration) for (_, bins), labels in axes.values())
    rows = [row(name, own) for name, own in lines.items()]
    rows.append([tr("Time tracked"), "", "", *effort])
    reading = note(
        tr(
            "A whole bar is the times that the line was met, and its blue part the times that it "
            "was crossed. A gate helps most where bars are tall with little blue. Each chart has "
            "its own scale, and the last row shows when the animals were tracked at all."
        ),
        meaning,
    )
    return join([table([tr("Line"), tr("Met"), tr("Crossed"), *axes], rows, "calendar"), reading])


def _hours(tracks: Tracks, time: np.ndarray, fix: np.ndarray) -> np.ndarray:
    if tracks.zone:
        return local_seconds(time, tracks.zone) % DAY / 3600
    return 24 * share_of_day(time, np.nan_to_num(tracks.degrees(fix)[:, 0])) % 24


def _bars(
    labels: list[str], layers: Mapping[str, np.ndarray], weight: np.ndarray | None = None
) -> Markup:
    """For each class of the stylesheet, the bar that each thing falls in. Later ones lie on top."""
    counts = np.array([np.bincount(bins, weight, len(labels)) for bins in layers.values()])
    pitch, heights = _WIDTH / len(labels), _HEIGHT * counts / max(counts.max(), 1)
    parts = [tag("line", x1=0, x2=_WIDTH, y1=_HEIGHT, y2=_HEIGHT, class_="tick")]
    for index, label in enumerate(labels):
        tip = tag("title", f"{label}: " + " / ".join(map(wording.count, counts[:, index])))
        for kind, height in zip(layers, heights[:, index]):
            tall = max(float(height), 1.0)
            box = {"x": index * pitch + 1, "y": _HEIGHT - tall, "width": pitch - 2, "height": tall}
            parts += [tag("rect", *[tip] * (weight is None), class_=kind, **box)] * bool(height)
        if len(labels) <= 12 or index % 3 == 0:
            x = (index + 0.5) * pitch
            parts.append(tag("text", label, x=x, y=_HEIGHT + 12, text_anchor="middle"))
    return svg(_WIDTH, _HEIGHT + 14, tr("Calendar"), *parts)
