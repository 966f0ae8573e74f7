"""The two plots of a work plan: gain against budget, and encounters by month."""

from __future__ import annotations

import numpy as np

from ...geometry.framing import round_down
from ...messages import tr
from .. import wording
from ..markup import Markup, svg, tag

CSS = """
.gained { fill: none; stroke: #2a6496; stroke-width: 2.5; }
.limit { stroke: #39434a; stroke-dasharray: 4 3; }
.chosen { fill: #7020c8; stroke: #1a1a1a; }
"""


def gain_curve(curve: np.ndarray, plan: np.ndarray, budget: float | None, across: str) -> Markup:
    """`curve` has rows of (spent, gained), and `plan` is one more. `across` names what is spent."""
    width, left, right, top, bottom = 700, 50.0, 670.0, 26.0, 220.0
    most = np.maximum(np.vstack([curve, plan, [budget or 0, 0]]).max(axis=0) * 1.05, 1e-6)

    def at(values: np.ndarray) -> np.ndarray:
        return [left, bottom] + values / most * [right - left, top - bottom]

    label = tr("Crossings given back per animal and year")
    parts = [tag("text", label, x=0, y=12), tag("text", across, x=right, y=256, text_anchor="end")]
    for level in np.arange(0, most[1], round_down(most[1] / 3)):
        y = at(np.array([0, level]))[1]
        parts.append(tag("line", x1=left, x2=right, y1=y, y2=y, class_="rule"))
        parts.append(tag("text", wording.number(level), x=left - 6, y=y + 4, text_anchor="end"))
    for level in np.arange(0, most[0], round_down(most[0] / 3)):
        x = at(np.array([level, 0]))[0]
        parts.append(tag("line", x1=x, x2=x, y1=bottom, y2=bottom + 5, class_="tick"))
        parts.append(tag("text", wording.number(level), x=x, y=bottom + 18, text_anchor="middle"))
    if budget is not None:
        x = at(np.array([budget, 0]))[0]
        parts.append(tag("line", x1=x, x2=x, y1=top, y2=bottom, class_="limit"))
        parts.append(tag("text", tr("Budget"), x=x - 5, y=bottom - 6, text_anchor="end"))
    points = " ".join(f"{x:.1f},{y:.1f}" for x, y in at(curve))
    x, y = at(plan)
    parts += [
        tag("polyline", points=points, class_="gained"),
        tag("circle", cx=x, cy=y, r=6, class_="chosen"),
        tag(
            "text", tr("This plan"), x=max(x - 9, 110.0), y=y - 8, text_anchor="end", class_="halo"
        ),
    ]
    return svg(width, 262, label, *parts)


def month_bars(counts: np.ndarray) -> Markup:
    """Twelve bars, each with its count."""
    pitch, bottom, parts = 29.0, 84.0, []
    names = tr("Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec").split()
    for index, (name, count) in enumerate(zip(names, counts)):
        x, tall = pitch * (index + 0.5), float(68 * count / counts.max())
        parts.append(tag("text", name, x=x, y=bottom + 14, text_anchor="middle"))
        if count:
            parts.append(
                tag("rect", x=x - 11, y=bottom - tall, width=22, height=tall, class_="bar")
            )
            parts.append(tag("text", count, x=x, y=bottom - tall - 3, text_anchor="middle"))
    base = tag("line", x1=0, x2=12 * pitch, y1=bottom, y2=bottom, class_="tick")
    return svg(12 * pitch, bottom + 18, tr("Encounters by month"), base, *parts)
