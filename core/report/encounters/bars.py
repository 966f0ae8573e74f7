"""Stacked bars of the classes, and their colours."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...encounters.events import CLASSES
from .. import wording
from ..markup import Markup, join, svg, tag

# As in encounters.qml, in the order of `CLASSES`.
COLOURS = ("#009e73", "#e69f00", "#56b4e9", "#cc79a7", "#00529e", "#c81e14", "#aaaaaa")
_DARK = {COLOURS[0], COLOURS[4], COLOURS[5]}
_WIDTH, _LEFT, _RIGHT, _ROW = 860, 130.0, 620.0, 20.0


def class_bars(
    caption: str, labels: Sequence[str], values: np.ndarray, remarks: Sequence[str]
) -> Markup:
    """A bar for each row of `values`, which has a column for each class, and a remark after it."""
    widths = values * (_RIGHT - _LEFT) / (values.sum(axis=1).max() or 1)
    parts = []
    for index, (label, remark) in enumerate(zip(labels, remarks)):
        top, left = index * _ROW, _LEFT
        short = label if len(label) <= 18 else label[:17] + "…"
        parts.append(tag("text", short, x=_LEFT - 8, y=top + 13, text_anchor="end"))
        for kind in np.flatnonzero(values[index]):
            width, text = widths[index, kind], wording.number(values[index, kind])
            hint = tag("title", f"{CLASSES[kind]}: {text}")
            size = {"width": width, "height": _ROW - 3}
            parts.append(tag("rect", hint, x=left, y=top, fill=COLOURS[kind], **size))
            if width > 7 * len(text) + 4:
                ink = f"fill: {'#fff' if COLOURS[kind] in _DARK else '#000'}; text-anchor: middle"
                parts.append(tag("text", text, x=left + width / 2, y=top + 13, style=ink))
            left += width
        parts.append(tag("text", remark, x=_RIGHT + 10, y=top + 13))
    return join(
        [tag("h3", caption), tag("figure", svg(_WIDTH, len(labels) * _ROW, caption, *parts))]
    )


def class_key() -> Markup:
    patches = (tag("rect", x=20, width=20, height=14, fill=colour) for colour in COLOURS)
    items = (tag("li", svg(40, 14, name, patch), name) for patch, name in zip(patches, CLASSES))
    return tag("ul", *items, class_="key")
