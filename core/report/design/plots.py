"""A result against the number of collars, with a curve for each length of study."""

from __future__ import annotations

import numpy as np

from ...messages import tr
from ..markup import Markup, svg, tag

CSS = """
.panels { display: grid; grid-template-columns: repeat(auto-fill, minmax(250px, 1fr));
          gap: 0 16px; }
.trend { fill: none; stroke-width: 2; }
.beyond { stroke-dasharray: 5 3; }
.enough { stroke: #39434a; stroke-dasharray: 2 3; }
.designs td { white-space: nowrap; }
"""
# From pale to dark, so that the order survives grey print and colour blindness.
_INKS = ("#e69f00", "#009e73", "#2a6496", "#7f0022", "#1a1a1a")
MOST_CURVES = len(_INKS)


def curves(
    collars: np.ndarray,
    shares: np.ndarray,
    errors: np.ndarray,
    beyond: np.ndarray,
    title: str,
    enough: float | None,
) -> Markup:
    """The three tables are (collars, curves). A band shows one error on each side."""
    width, left, right, top, bottom = 280, 40.0, 268.0, 26.0, 186.0
    logs = np.log(collars)
    x = np.interp(logs, [logs[0] - 0.1, logs[-1] + 0.1], [left, right])

    def y(share: np.ndarray | float) -> np.ndarray:
        return bottom + np.clip(share, 0, 1) * (top - bottom)

    def points(across: np.ndarray, share: np.ndarray) -> str:
        return " ".join(f"{a:.1f},{b:.1f}" for a, b in zip(across, y(share)))

    parts = [
        tag("text", title, x=left, y=14, font_weight="bold"),
        tag("text", tr("Collars"), x=right, y=bottom + 32, text_anchor="end"),
    ]
    for level in np.linspace(0, 1, 6):
        kind = "enough" if enough and np.isclose(level, enough) else "rule"
        parts.append(tag("line", x1=left, x2=right, y1=y(level), y2=y(level), class_=kind))
        parts.append(tag("text", f"{level:.0%}", x=left - 5, y=y(level) + 4, text_anchor="end"))
    free = 0.0
    for place, count in zip(x, collars):
        if place >= free:
            parts.append(tag("text", f"{count:g}", x=place, y=bottom + 17, text_anchor="middle"))
            free = place + 22
    for share, error, dashed, ink in zip(shares.T, errors.T, beyond.T, _INKS):
        band = points(np.r_[x, x[::-1]], np.r_[share + error, (share - error)[::-1]])
        kind = "trend beyond" if dashed.any() else "trend"
        parts += [
            tag("polygon", points=band, fill=ink, stroke=ink, opacity="0.15"),
            tag("polyline", points=points(x, share), stroke=ink, class_=kind),
            *(tag("circle", cx=a, cy=b, r=2.5, fill=ink) for a, b in zip(x, y(share))),
        ]
    return svg(width, bottom + 38, title, *parts)


def key(months: np.ndarray, any_beyond: bool) -> Markup:
    entries = [(f"{count:g}", ink, "trend") for count, ink in zip(months, _INKS)]
    entries += [(tr("Beyond the pilot"), "#8a949b", "trend beyond")] * any_beyond
    items = (
        tag("li", svg(40, 14, label, tag("path", d="M3 7H37", stroke=ink, class_=kind)), label)
        for label, ink, kind in entries
    )
    return tag("ul", tag("li", tag("strong", tr("Months"))), *items, class_="key")
